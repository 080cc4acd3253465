import { createStore, type Key, type Store } from '../../index.js'
import { childAt, isKeyed, isObject, type Keyed, keysOf, putChild } from './containers.js'

// A view copies what it is given, but a held object takes it as it is. What we write comes from
// snapshots and patches, so there it would stay frozen, or shared with the caller.

/** As `store.set`, but a held object is given a copy of its own. */
export function setCopy<T>(store: Store<T>, path: readonly Key[], value: unknown): void {
  store.set(path, value)
  if (!isObject(value) || store.get(path) !== value) return
  const [copy] = copiesOf([value], 0)
  if (copy !== value) store.set(path, copy)
}

/** Makes new rows fit to be spliced into the list at `path`. Call it inside an `update`. */
export function fitRows<T>(store: Store<T>, path: readonly Key[], rows: unknown[]): unknown[] {
  return rows.some(isObject) && isHeldList(store, path) ? copiesOf(rows, path.length) : rows
}

/** Tries the list at `path` with a row, so it also throws if the store may not write there. */
function isHeldList<T>(store: Store<T>, path: readonly Key[]): boolean {
  const list = store.get(path) as unknown[]
  const probe = {}
  store.set([...path, list.length], probe)
  return list.pop() === probe
}

/** Adds one row to the list at `path`: a copy of `value`, unless that `isLive` and being moved. */
export function insertRow<T>(
  store: Store<T>,
  path: readonly Key[],
  index: number,
  value: unknown,
  isLive = false,
): void {
  const [row] = isHeldList(store, path) && !isLive ? copiesOf([value], path.length) : [value]
  const list = store.get(path) as unknown[]
  list.splice(index, 0, row)
}

/** A spare store knows what must be kept as given, and applies the limits as if at this depth. */
function copiesOf(values: unknown[], depth: number): unknown[] {
  let nested = values
  for (let level = 0; level < depth; level++) nested = [nested]
  const spare = createStore(nested).get(Array<Key>(depth).fill(0))
  return copyOut(values, spare) as unknown[]
}

function copyOut(given: unknown, live: unknown): unknown {
  if (live === given) return given
  if (Array.isArray(given)) return Array.from(given, (row, at) => copyOut(row, childAt(live, at)))
  if (live instanceof Date) return new Date(live.getTime())
  if (live instanceof Set) return new Set(live)
  if (!isKeyed(given)) return live
  const copy: Keyed = given instanceof Map ? new Map() : {}
  for (const key of keysOf(live as Keyed)) {
    putChild(copy, key, copyOut(childAt(given, key), childAt(live, key)))
  }
  return copy
}
