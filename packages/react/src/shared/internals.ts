import type { Store } from '@smudge/core'
import type { Internals } from '#internals'

const INTERNALS = Symbol.for('smudge.internals')

/** What the core tells the hooks, beyond its public API. One that wraps a store gets that store's. */
export function internalsOf(store: Store<unknown>): Internals<unknown> {
  return Reflect.get(store, INTERNALS) ?? Reflect.get(store.select([]).store, INTERNALS)
}
