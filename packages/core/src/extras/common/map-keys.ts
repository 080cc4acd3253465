import type { Key, Store } from '../../index.js'
import { internalsOf } from './internals.js'
import { patchFailed } from './patch-operations.js'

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
