import { isObject } from '../../data/kinds.js'
import type { Key, Store } from '../../index.js'
import { internalsOf } from './internals.js'
import { patchFailed } from './patch-operations.js'

// A list's view copies what is spliced into it, but a held list takes it as it is: frozen, shared
// with the caller, or past a limit. `set` copies and checks for both, so new rows go in through it,
// at the end of the list. Call these inside an `update`.

/** Adds a copy of `value` to the list at `path`. */
export function insertRow<T>(store: Store<T>, path: Key[], index: number, value: unknown): void {
  const list = store.get(path) as unknown[]
  store.set([...path, list.length], value)
  if (index < list.length - 1) list.splice(index, 0, list.pop())
}

/** New rows as they may be spliced into the list at `path`: for a held list, checked copies. */
export function copyRowsIfHeld<T>(store: Store<T>, path: Key[], rows: unknown[]): unknown[] {
  if (!rows.some(isObject)) return rows
  const list = store.get(path) as unknown[]
  if (internalsOf(store).isView(list)) return rows
  store.set([...path, list.length], rows)
  return list.pop() as unknown[]
}

// An engine's stack holds only so many arguments.
const MOST_ARGUMENTS = 20_000

/** As `list.splice(start, 0, ...rows)`, for any number of rows. */
export function insertAll(list: unknown[], start: number, rows: readonly unknown[]): void {
  for (let done = 0; done < rows.length; done += MOST_ARGUMENTS) {
    list.splice(start + done, 0, ...rows.slice(done, done + MOST_ARGUMENTS))
  }
}

// A path lets a Map's own keys decide between `1` and `'1'`. A key that comes from a Map means
// itself. Call these inside an `update`.

/** As `store.set`, with the last key taken as it is. */
export function setExactly<T>(store: Store<T>, path: Key[], value: unknown): void {
  const map = misreadingMap(store, path)
  if (map) {
    refuseOpaque(store, map, path)
    map.set(path.at(-1), undefined)
  }
  store.set(path, value)
}

/** As `store.delete`, with the last key taken as it is. */
export function deleteExactly<T>(store: Store<T>, path: Key[]): void {
  if (!misreadingMap(store, path)) store.delete(path)
}

/** The Map that the path ends in, if it lacks that key and may take it for one of another type. */
function misreadingMap<T>(store: Store<T>, path: Key[]): Map<Key, unknown> | undefined {
  const key = path.at(-1)
  if (typeof key !== 'string' && typeof key !== 'number') return undefined
  const map: unknown = store.get(path.slice(0, -1))
  return map instanceof Map && !Object.is(internalsOf(store).normalizeKey(map, key), key)
    ? map
    : undefined
}

/** A write that bypasses the setters would change an `opaque` value, with no way back. */
export function refuseOpaque<T>(store: Store<T>, parent: object, path: Key[]): void {
  if (store.snapshot(path.slice(0, -1)) !== parent) return
  throw patchFailed('The store never looks into that value. Replace it whole.', path)
}
