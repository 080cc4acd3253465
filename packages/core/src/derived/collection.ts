import type { Key } from '../api/paths.js'
import type { Store } from '../api/store.js'
import { childOf, keysOf, sameItems, spliceItems } from '../data/children.js'
import { classify, fastObjectIs, isBranch, isObject, type Kind, MISSING } from '../data/kinds.js'
import { isIndex } from '../data/path.js'
import { refuse } from '../data/refuse.js'
import { toSnapshot } from '../data/snapshot.js'
import { matchRows } from '../identity/matcher.js'
import { pairUnchanged } from '../identity/pair-rows.js'
import { isReordered, unmovedRows } from '../identity/partners.js'
import { internalsOf } from '../server/part-scope.js'
import { followWrites, structureCountOf } from '../store/selectors/follow-writes.js'
import { toSignalValue } from '../store/signals/deferred-signal.js'
import { Derived, withoutTracking } from '../store/signals/selector-run.js'
import { nodeOf, type TreeNode } from '../store/tree/node.js'
import { trackWhereabouts } from '../store/tree/object-tracking.js'

/** A row of a list, or a value of an object or a Map, as it was at the last `update`. */
export class Row<Note> {
  /** Orders the rows as their collection does; -1 until it is known. */
  rank = -1
  /** Sealed, so any write makes it differ. */
  raw: unknown = MISSING
  snapshot: unknown = undefined
  /** What the owner of the collection keeps about this row. */
  note: Note | undefined = undefined

  constructor(public key: Key) {}
}

/** What has happened to the rows. A row that only shifted is in none of these. */
export class RowUpdates<Note> {
  readonly gone: Row<Note>[] = []
  /** New or edited. */
  readonly changed: Row<Note>[] = []
  moved: Row<Note>[] = []

  get count(): number {
    return this.gone.length + this.changed.length + this.moved.length
  }
}

/** An object lists its keys that are array indices first, and in numeric order. */
const INDEX_LIMIT = 2 ** 32 - 1

/** Follows the rows at a path, for one reader. After a plain write it looks only at the rows that were written. */
export class Collection<Note> {
  private kind: Kind = 'list'
  private list: Row<Note>[] = []
  private byKey = new Map<Key, Row<Note>>()
  private nextRank = 0
  private structureCount = 0
  private readonly writtenKeysOf = followWrites()
  // Only during an update:
  private node: TreeNode | undefined = undefined
  private updates = new RowUpdates<Note>()

  /** Changes when the same rows may have other parts. */
  private readonly shape = new Derived(() => {
    const part = this.store.at(this.keys)
    const node = nodeOf(this.store.get(this.keys))
    if (node) trackWhereabouts(node)
    return [part, part.generation(), node, node ? structureCountOf(node) : {}]
  }, sameItems)

  /** `action` names the caller in a refusal. */
  constructor(
    private readonly store: Store<unknown>,
    private readonly keys: readonly Key[],
    private readonly action: string,
    private readonly isListOnly?: boolean,
  ) {}

  get size(): number {
    return this.list.length + this.byKey.size
  }

  rows(): Row<Note>[] {
    return this.kind === 'list' ? this.list : [...this.byKey.values()]
  }

  /** Catches up with the state. The run that calls it depends on all the rows. */
  update(): RowUpdates<Note> {
    const view = this.store.get(this.keys)
    const written = this.writtenKeysOf(view)
    const node = nodeOf(view)
    // There are no nodes in a held object, so its rows are told apart by their snapshots.
    const data = node ? node.working : (this.store.snapshot(this.keys) ?? [])
    const kind = node?.kind ?? kindOfHeld(data)
    if (this.isListOnly ? kind !== 'list' : !isBranch(kind)) {
      const expected = this.isListOnly ? 'a list' : 'a list, an object or a Map'
      const path = [...internalsOf(this.store).path(), ...this.keys]
      refuse('bad-argument', this.action, path, `it is not ${expected}`)
    }
    const { updates } = this
    this.node = node
    if (kind !== this.kind) this.clear(kind)
    if (kind !== 'list') this.updateValues(data, written)
    else if (written) this.updatePositions(data as unknown[], written as number[])
    else this.updateList(data as unknown[])
    this.node = undefined
    this.updates = new RowUpdates()
    return updates
  }

  /** The parts of some rows. On a form, they are forms. */
  partsOf(rows: readonly Row<Note>[]): Store<unknown>[] {
    const [part] = this.shape.get() as [Store<unknown>]
    return withoutTracking(() => {
      const { scope, form } = internalsOf(part)
      const { address, partAt } = scope
      const list = this.kind === 'list' && nodeOf(part.state)
      return rows.map(({ key, raw }) => {
        const own = partAt(
          list && isObject(raw)
            ? address.registry.row(address, list.child(key))
            : address.registry.below(address, [key]),
        )
        return form?.formOf(own) ?? own
      })
    })
  }

  /** The row that has this part, if any. */
  rowOf(part: Store<unknown>): Row<Note> | undefined {
    const [own] = this.shape.get() as [Store<unknown>]
    const [outer, inner] = [internalsOf(own).scope.address, internalsOf(part).scope.address]
    if (inner.registry !== outer.registry || !inner.parent || inner.isGone()) return undefined
    const keys = inner.keys()
    const key = keys.pop()
    if (!sameItems(keys, outer.keys())) return undefined
    return this.kind === 'list' ? this.list[key as number] : this.byKey.get(key)
  }

  private clear(kind: Kind): void {
    for (const row of this.rows()) this.updates.gone.push(row)
    this.kind = kind
    this.list = []
    this.byKey = new Map()
  }

  private read(row: Row<Note>, raw: unknown): Row<Note> {
    if (fastObjectIs(row.raw, raw)) return row
    const { node } = this
    row.raw = raw
    row.snapshot = node ? (node.findChild(row.key)?.snapshot() ?? toSnapshot(raw)) : raw
    this.updates.changed.push(row)
    return row
  }

  /** After writes that shifted no row. */
  private updatePositions(items: unknown[], written: number[]): void {
    const { list } = this
    while (list.length > items.length) this.updates.gone.push(list.pop() as Row<Note>)
    while (list.length < items.length) list.push(numbered(new Row(list.length), list.length))
    for (const at of written) if (at < list.length) this.read(list[at] as Row<Note>, items[at])
  }

  /** Compares references, and looks into no row that is as it was. */
  private updateList(items: unknown[]): void {
    const { list, updates } = this
    let [start, oldEnd, end] = [0, list.length, items.length]
    while (start < oldEnd && start < end && fastObjectIs(list[start]?.raw, items[start])) start++
    while (start < oldEnd && start < end && fastObjectIs(list[oldEnd - 1]?.raw, items[end - 1])) {
      oldEnd--
      end--
    }
    const old: (Row<Note> | undefined)[] = list.slice(start, oldEnd)
    const [before, after] = [old.map((row) => row?.raw), items.slice(start, end)]
    const criteria = [{ matchValue: toSignalValue }]
    const partners = matchRows(before, after, criteria, pairUnchanged(before, after))
    const rows = after.map((raw, at) => {
      const partner = partners[at] as number
      if (partner < 0) return this.read(new Row(start + at), raw)
      const row = old[partner] as Row<Note>
      old[partner] = undefined
      return row
    })
    for (const row of old) if (row) updates.gone.push(row)
    updates.moved = movedAmong(rows)
    spliceItems(list, start, old.length, rows)
    const last = end === oldEnd ? end : list.length
    for (let at = start; at < last; at++) numbered(list[at] as Row<Note>, at)
  }

  private updateValues(data: unknown, written: Key[] | undefined): void {
    const { byKey, node, updates } = this
    const lastCount = this.structureCount
    this.structureCount = node ? structureCountOf(node) : 0
    const keys = [...new Set(written)]
    const isNewOrGone = (key: Key): boolean => byKey.has(key) === (childOf(data, key) === MISSING)
    // Otherwise a key went and came back, and the order of the keys may be any.
    const isOrderKnown =
      written && keys.filter(isNewOrGone).length === this.structureCount - lastCount
    for (const key of isOrderKnown ? keys : byKey.keys()) {
      const row = byKey.get(key)
      if (row && childOf(data, key) === MISSING && byKey.delete(key)) updates.gone.push(row)
    }
    const rows = (isOrderKnown ? keys : keysOf(data)).flatMap((key) => {
      const raw = childOf(data, key)
      if (raw === MISSING) return []
      if (!byKey.has(key)) byKey.set(key, new Row(key))
      return this.read(byKey.get(key) as Row<Note>, raw)
    })
    if (!isOrderKnown) {
      updates.moved = movedAmong(rows)
      this.nextRank = 0
    }
    for (const row of rows) {
      const index = this.kind === 'object' && isIndex(row.key) ? Number(row.key) : INDEX_LIMIT
      if (index < INDEX_LIMIT) row.rank = index - INDEX_LIMIT - 1
      else if (!isOrderKnown || row.rank === -1) row.rank = this.nextRank++
    }
  }
}

function numbered<Note>(row: Row<Note>, index: number): Row<Note> {
  row.key = row.rank = index
  return row
}

/** The fewest rows that must move, for the rest to be in the order of their ranks. */
function movedAmong<Note>(rows: Row<Note>[]): Row<Note>[] {
  const ranks = Int32Array.from(rows, ({ rank }) => Math.max(rank, -1))
  if (!isReordered(ranks)) return []
  for (const at of unmovedRows(ranks)) ranks[at] = -1
  return rows.filter((_, at) => ranks[at] !== -1)
}

function kindOfHeld(snapshot: unknown): Kind {
  if (Array.isArray(snapshot)) return 'list'
  return snapshot instanceof Map ? 'map' : isObject(snapshot) ? classify(snapshot) : 'leaf'
}
