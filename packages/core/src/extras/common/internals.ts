import { INTERNALS, type Internals } from '../../api/internals.js'
import type { Store } from '../../index.js'

/** The internals of a store. One that wraps another gets those of the store inside. */
export function internalsOf<T>(store: Store<T>): Internals<T> {
  return Reflect.get(store, INTERNALS) ?? Reflect.get(store.select([]).store, INTERNALS)
}
