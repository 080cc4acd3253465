import type { Key } from '../../api/paths.js'
import type { Change } from '../../api/records.js'
import { childOf, keysOfBoth, normalizeKey } from '../../data/children.js'
import { equalInOrder } from '../../data/equal.js'
import { isBranch, kindOf, MISSING, rowsOf, unwrap } from '../../data/kinds.js'
import type { PatternTrie } from '../../data/pattern-trie.js'
import { nextLevels, onwardKeys, startLevels } from '../../data/patterns.js'
import type { Listener } from '../tree/tree.js'
import type { Region } from './regions.js'

type Level = PatternTrie<Listener>
type Send = (listener: Listener, record: Change) => void

/** Calls `send` for each record of a region, and each listener whose pattern that record changed. */
export function routeRecords(
  listeners: Level,
  { path, before, after }: Region,
  records: Change[],
  send: Send,
): void {
  let levels = startLevels(listeners)
  // These have had all records. With `**`, a pattern may match again further down.
  const served: Level[] = []
  for (const key of path) {
    for (const level of levels) {
      if (!level.items.size || served.includes(level)) continue
      served.push(level)
      for (const listener of level.items) for (const record of records) send(listener, record)
    }
    levels = nextLevels(levels, key)
    if (!levels.length) return
  }
  const changed = changedPositions(levels, before, after, served)
  for (const record of records) changed?.route(record, path.length, send)
}

/** A position whose value changed and that somebody listens to, or listens below. */
class ChangedPosition {
  readonly children = new Map<Key, ChangedPosition>()
  /** For a list: each listener below it, with the first and last position that changed for it. */
  private spans: Map<Listener, [first: number, last: number]> | undefined

  constructor(
    readonly listeners: Listener[],
    private readonly isList: boolean,
  ) {}

  route(record: Change, depth: number, send: Send): void {
    const { path } = record
    for (const listener of depth < path.length ? this.listeners : this.all()) send(listener, record)
    if (depth === path.length) return
    if (!this.isList || depth < path.length - 1 || record.type === 'replace') {
      this.children.get(path[depth])?.route(record, depth + 1, send)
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
    return [...this.listeners, ...[...this.children.values()].flatMap((position) => position.all())]
  }

  private spansByListener(): Map<Listener, [number, number]> {
    if (this.spans) return this.spans
    this.spans = new Map()
    for (const [at, position] of this.children as Map<number, ChangedPosition>) {
      for (const listener of position.all()) {
        const [first, last] = this.spans.get(listener) ?? [at, at]
        this.spans.set(listener, [Math.min(first, at), Math.max(last, at)])
      }
    }
    return this.spans
  }
}

function changedPositions(
  levels: Level[],
  before: unknown,
  after: unknown,
  served: Level[],
): ChangedPosition | undefined {
  if (before === after || !levels.length) return undefined
  const listeners = levels.flatMap((level) => (served.includes(level) ? [] : [...level.items]))
  const present = (raw: unknown): unknown => (raw === MISSING ? undefined : raw)
  const isChanged = listeners.length && !equalInOrder(present(before), present(after))
  const position = new ChangedPosition(isChanged ? listeners : [], rowsOf(after) === unwrap(after))
  const [old, now] = [before, after].map((raw) => (isBranch(kindOf(unwrap(raw))) ? raw : MISSING))
  const named = onwardKeys(levels)
  const keys = named.includes('*')
    ? keysOfBoth(now, old)
    : named.flatMap((key) => [normalizeKey(now, key), normalizeKey(old, key)])
  for (const key of new Set(keys)) {
    const [was, is] = [childOf(old, key), childOf(now, key)]
    const child =
      was === is ? undefined : changedPositions(nextLevels(levels, key), was, is, served)
    if (child) position.children.set(key, child)
  }
  return position.listeners.length || position.children.size ? position : undefined
}
