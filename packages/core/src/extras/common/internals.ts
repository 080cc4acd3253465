import { INTERNALS, type Internals } from '../../api/internals.js'
import type { Key, Store } from '../../index.js'

/** The internals of a store. A wrapper returns its inner store's. */
export function internalsOf<T>(store: Store<T>): Internals<T> {
  return Reflect.get(store, INTERNALS) ?? Reflect.get(store.select([]).store, INTERNALS)
}

/** The same place, from the nearest row or root above it. */
export function outermost(
  store: Store<unknown>,
  keys: readonly Key[] = [],
): [Store<unknown>, readonly Key[]] {
  const parent = internalsOf(store).parent()
  return parent ? outermost(parent[0], [parent[1], ...keys]) : [store, keys]
}

/** Whether a path names neither a row nor the root of the owner. */
export function isField<T>(store: Store<T>, path: readonly Key[]): boolean {
  return path.length > 0
    ? typeof path.at(-1) !== 'number'
    : internalsOf(store).parent() !== undefined
}

/** Whether the key of the object at a path says which record is there: it is a field, or this very part. */
export function isKnownByKey<T>(store: Store<T>, path: readonly Key[]): boolean {
  return path.length > 0 ? isField(store, path) : internalsOf(store).path().length > 0
}
