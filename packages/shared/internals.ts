import type { Store } from '@smudge/core'
import type { FieldInternals, Internals } from '#internals'

const INTERNALS = Symbol.for('smudge.internals')

/** What the core tells the hooks, beyond its public API. A wrapper returns its inner store's. */
export function internalsOf(store: Store<unknown>): Internals<unknown> {
  return Reflect.get(store, INTERNALS) ?? Reflect.get(store.select([]).store, INTERNALS)
}

export function internalsOfField(field: object): FieldInternals {
  return Reflect.get(field, INTERNALS)
}
