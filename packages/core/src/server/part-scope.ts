import { INTERNALS, type Internals } from '../api/internals.js'
import type { Store } from '../api/store.js'
import { BUILD } from '../data/across-copies.js'
import { checkArgument } from '../data/refuse.js'
import type { Address } from '../store/addresses/address.js'
import type { StoreScope } from '../store/selectors/selector.js'
import type { Server } from './server.js'

/** A store or a part, as the core's own functions need it. */
export interface PartScope extends StoreScope {
  readonly server: Server
  partAt(address: Address): Store<unknown>
}

/** The internals, with what only the core's own functions take from them. */
export type CoreInternals = Internals<unknown> & { scope: PartScope }

/** A wrapper returns its inner store's internals. */
export function internalsOf(store: Store<unknown>): CoreInternals {
  return Reflect.get(store, INTERNALS) ?? Reflect.get(store.select([]).store, INTERNALS)
}

export function checkStore(value: unknown, caller: string): asserts value is Store<unknown> {
  const isStore = typeof (value as Store<unknown> | undefined)?.select === 'function'
  checkArgument(isStore, `the first argument of ${caller}`, 'a store or a part')
}

/** For the code that extras import themselves. It knows a tree's short names, which differ from build to build. */
export function scopeOf(internals: Internals<unknown>): PartScope {
  checkArgument(
    internals.build === BUILD,
    'the store',
    'from the same version of Smudge as its extras',
  )
  return (internals as CoreInternals).scope
}
