import { isObject } from '../../data/kinds.js'
import type { Key, Store } from '../../index.js'
import { childAt, hasKey, isPlain, isSameKind, type Keyed, keysOf } from './containers.js'
import { copyRowsIfHeld, insertAll, setExactly } from './exact-writes.js'
import { internalsOf, isField } from './internals.js'

const MAX_EMPTY_SLOTS = 100_000

type KeyOf = (row: unknown) => unknown

/** What the caller knows of how `to` was made from `from`. */
export interface WriteHints {
  /** The row of `oldRows` that a changed row was made from, if that is known. */
  findOrigin: (row: object, index: number, oldRows: readonly unknown[], keyOf: KeyOf) => unknown
  /** Whether a container is to be written as it is, and not compared with the one it replaces. */
  isWhole?: (value: object) => boolean
}

/**
 * Takes a state that equals `from` to `to`, writing only what differs. Parts that the two share
 * are skipped, and views, rows and held objects that stay keep their identity.
 */
export function writeDifference<T>(
  store: Store<T>,
  from: unknown,
  to: unknown,
  { findOrigin, isWhole }: WriteHints,
): void {
  const { matchRows, rowKeyOf, recordKey } = internalsOf(store)
  // Held objects may have cycles, and each needs writing only once.
  const open = new Set<unknown>()

  function write(path: Key[], before: unknown, after: unknown): void {
    if (Object.is(before, after) || open.has(before)) return
    if (
      !isSameKind(before, after) ||
      isOtherRecord(path, before, after) ||
      isOpaque(path, before) ||
      isWhole?.(after as object)
    ) {
      if (!isSameDate(before, after)) store.set(path, after)
      return
    }
    open.add(before)
    if (Array.isArray(before)) writeList(path, before, after as unknown[])
    else writeKeyed(path, before as Keyed, after as Keyed)
    open.delete(before)
  }

  // Writing another record field by field would look like an edit of this one's key.
  function isOtherRecord(path: Key[], before: unknown, after: unknown): boolean {
    if (!isPlain(after) || !isField(store, path) || Object.is(recordKey(before), recordKey(after)))
      return false
    return findOrigin(after, 0, [before], recordKey) !== before
  }

  // Only what the store never looks into is the same object in a snapshot and in the state.
  function isOpaque(path: Key[], snapshot: unknown): boolean {
    return store.get(path) === snapshot
  }

  function writeList(path: Key[], before: unknown[], after: unknown[]): void {
    if (after.length > before.length && hasManyHoles(after)) {
      // Its length may be in the billions. The store refuses that without walking it all.
      store.set(path, after)
      return
    }
    const sources = pairRows(path, before, after)
    const added = copyRowsIfHeld(
      store,
      path,
      [...after].filter((_, index) => sources[index] === -1),
    )
    arrangeRows(store.get(path) as unknown[], sources, added)
    sources.forEach((source, index) => {
      if (source === -1 || Object.is(before[source], after[index])) return
      write([...path, index], before[source], after[index])
    })
  }

  /** A row of `after` is the row of `before` that it was made from, or else the one with its key. */
  function pairRows(path: Key[], before: unknown[], after: unknown[]): Int32Array {
    const keyOf = rowKeyOf(path)
    const origins = Array.from(after, (row, index) =>
      row === before[index] || !isObject(row)
        ? row
        : (findOrigin(row, index, before, keyOf) ?? row),
    )
    const itself = (row: unknown): unknown => row
    const byOrigin = matchRows(before, origins, [
      { matchValue: itself, at: 'ends' },
      { matchValue: itself },
    ])
    return matchRows(before, after, [{ matchValue: keyOf }], byOrigin)
  }

  function writeKeyed(path: Key[], before: Keyed, after: Keyed): void {
    const staying = keysOf(before).filter((key) => {
      if (!hasKey(after, key)) store.delete([...path, key])
      return hasKey(after, key)
    })
    let inOrder = true
    keysOf(after).forEach((key, index) => {
      inOrder &&= index < staying.length && Object.is(staying[index], key)
      const value = childAt(after, key)
      if (!hasKey(before, key)) setExactly(store, [...path, key], value)
      else {
        if (!inOrder && !ordersItself(after, key)) moveToEnd([...path, key])
        if (!Object.is(childAt(before, key), value))
          write([...path, key], childAt(before, key), value)
      }
    })
  }

  function moveToEnd(path: Key[]): void {
    const view = store.get(path)
    store.delete(path)
    setExactly(store, path, view)
  }

  write([], from, to)
}

function hasManyHoles(list: unknown[]): boolean {
  let holes = 0
  for (let index = 0; index < list.length && holes <= MAX_EMPTY_SLOTS; index++) {
    if (!(index in list)) holes++
  }
  return holes > MAX_EMPTY_SLOTS
}

function isSameDate(a: unknown, b: unknown): boolean {
  return a instanceof Date && b instanceof Date && Object.is(a.getTime(), b.getTime())
}

/** An object lists its index-like keys in ascending order, whenever they were added. */
function ordersItself(container: Keyed, key: Key): boolean {
  return !(container instanceof Map) && /^(0|[1-9]\d{0,8})$/.test(key as string)
}

/** Makes a live list hold its own rows in the order of `sources`, with `added` for those that are new. */
function arrangeRows(list: unknown[], sources: Int32Array, added: readonly unknown[]): void {
  const growth = sources.length - list.length
  let start = 0
  let end = list.length
  while (sources[start] === start) start++
  while (end > start && end + growth > start && sources[end - 1 + growth] === end - 1) end--

  const lifted = end > start ? list.splice(start, end - start) : []
  let next = 0
  const rows = Array.from(sources.subarray(start, end + growth), (source) =>
    source === -1 ? added[next++] : lifted[source - start],
  )
  insertAll(list, start, rows)
}
