import type { Store } from '@smudge/core'
import type { Internals } from '#internals'

const INTERNALS = Symbol.for('smudge.internals')

/** What the core tells the hooks, beyond its public API. `store` must be a selector's. */
export function internalsOf(store: Store<unknown>): Internals<unknown> {
  return Reflect.get(store, INTERNALS)
}
