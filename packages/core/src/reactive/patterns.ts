import type { Key } from '../api/paths.js'
import type { Change } from '../api/records.js'
import { childOf, keysOfBoth, normalizeKey } from '../values/children.js'
import { equalInOrder } from '../values/equal.js'
import { isBranch, kindOf, MISSING, rowsOf, unwrap } from '../values/kinds.js'
import { patternKey } from '../values/path.js'
import type { Region } from './regions.js'

/** A trie of patterns, so that a write visits only those which match it. */
export class Patterns<Listener> {
  readonly listeners = new Set<Listener>()
  readonly below = new Map<Key, Patterns<Listener>>()

  add(keys: readonly Key[], listener: Listener): void {
    let level: Patterns<Listener> = this
    for (const key of keys.map(patternKey)) {
      if (!level.below.has(key)) level.below.set(key, new Patterns())
      level = level.below.get(key) as Patterns<Listener>
    }
    level.listeners.add(listener)
  }

  remove(keys: readonly Key[], listener: Listener, depth = 0): void {
    const key = patternKey(keys[depth])
    const next = depth < keys.length && this.below.get(key)
    if (!next) this.listeners.delete(listener)
    else {
      next.remove(keys, listener, depth + 1)
      if (next.isEmpty) this.below.delete(key)
    }
  }

  get isEmpty(): boolean {
    return !this.listeners.size && !this.below.size
  }

  /** Calls `send` for each listener and each record of a region that changed what it listens to. */
  route(
    { path, before, after }: Region,
    records: Change[],
    send: (listener: Listener, record: Change) => void,
  ): void {
    let levels: Patterns<Listener>[] = [this]
    for (const key of path) {
      for (const { listeners } of levels) {
        for (const listener of listeners) for (const record of records) send(listener, record)
      }
      levels = matching(levels, key)
      if (!levels.length) return
    }
    const hit = changedPositions(levels, before, after)
    for (const record of records) hit?.route(record, path.length, send)
  }
}

function matching<Listener>(levels: Patterns<Listener>[], key: Key): Patterns<Listener>[] {
  const found: Patterns<Listener>[] = []
  for (const { below } of levels) {
    const [named, any] = [below.get(patternKey(key)), below.get('*')]
    if (named && named !== any) found.push(named)
    if (any) found.push(any)
  }
  return found
}

/** A position whose value changed and that somebody listens to, or to something below. */
class ChangedPosition<Listener> {
  readonly below = new Map<Key, ChangedPosition<Listener>>()
  /** For a list: each listener below it, with the first and last position where it was hit. */
  private spans: Map<Listener, [first: number, last: number]> | undefined

  constructor(
    readonly listeners: Listener[],
    private readonly isList: boolean,
  ) {}

  route(record: Change, depth: number, send: (listener: Listener, record: Change) => void): void {
    const { path } = record
    for (const listener of depth < path.length ? this.listeners : this.all()) send(listener, record)
    if (depth === path.length) return
    if (!this.isList || depth < path.length - 1 || record.type === 'replace') {
      this.below.get(path[depth])?.route(record, depth + 1, send)
      return
    }
    // A row that comes, goes or moves changes each position that it shifts.
    const at = path[depth] as number
    const other = record.type === 'move' ? (record.from[depth] as number) : Infinity
    for (const [listener, [first, last]] of this.spansByListener()) {
      if (last >= Math.min(at, other) && first <= Math.max(at, other)) send(listener, record)
    }
  }

  private all(): Listener[] {
    return [...this.listeners, ...[...this.below.values()].flatMap((hit) => hit.all())]
  }

  private spansByListener(): Map<Listener, [number, number]> {
    if (this.spans) return this.spans
    this.spans = new Map()
    for (const [at, hit] of this.below as Map<number, ChangedPosition<Listener>>) {
      for (const listener of hit.all()) {
        const [first, last] = this.spans.get(listener) ?? [at, at]
        this.spans.set(listener, [Math.min(first, at), Math.max(last, at)])
      }
    }
    return this.spans
  }
}

function changedPositions<Listener>(
  levels: Patterns<Listener>[],
  before: unknown,
  after: unknown,
): ChangedPosition<Listener> | undefined {
  if (before === after || !levels.length) return undefined
  const listeners = levels.flatMap((level) => [...level.listeners])
  const present = (raw: unknown): unknown => (raw === MISSING ? undefined : raw)
  const isChanged = listeners.length && !equalInOrder(present(before), present(after))
  const hit = new ChangedPosition(isChanged ? listeners : [], rowsOf(after) === unwrap(after))
  const [old, now] = [before, after].map((raw) => (isBranch(kindOf(unwrap(raw))) ? raw : MISSING))
  const named = levels.flatMap(({ below }) => [...below.keys()])
  const keys = named.includes('*')
    ? keysOfBoth(now, old)
    : named.flatMap((key) => [normalizeKey(now, key), normalizeKey(old, key)])
  for (const key of new Set(keys)) {
    const [was, is] = [childOf(old, key), childOf(now, key)]
    const below = was === is ? undefined : changedPositions(matching(levels, key), was, is)
    if (below) hit.below.set(key, below)
  }
  return hit.listeners.length || hit.below.size ? hit : undefined
}
