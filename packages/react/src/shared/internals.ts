import type { Key, Store } from '@smudge/core'
import type { Internals } from '#internals'

const INTERNALS = Symbol.for('smudge.internals')

/** What the core tells the hooks, beyond its public API. One that wraps a store gets that store's. */
export function internalsOf(store: Store<unknown>): Internals<unknown> {
  return Reflect.get(store, INTERNALS) ?? Reflect.get(store.select([]).store, INTERNALS)
}

/** The same place, from the nearest row or root above it. */
export function outermost(
  store: Store<unknown>,
  keys: readonly Key[],
): [Store<unknown>, readonly Key[]] {
  const parent = internalsOf(store).parent()
  return parent ? outermost(parent[0], [parent[1], ...keys]) : [store, keys]
}
