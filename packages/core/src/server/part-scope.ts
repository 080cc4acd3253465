import type { Internals } from '../api/internals.js'
import type { Store } from '../api/store.js'
import type { Address } from '../store/addresses/address.js'
import type { StoreScope } from '../store/selectors/selector.js'
import type { SaveQueue } from './save-queue.js'

/** A store or a part, as the core's own functions need it. */
export interface PartScope extends StoreScope {
  readonly saves: SaveQueue
  partAt(address: Address): Store<unknown>
}

/** The internals, with what only `saveRows` and `remote/` take from them. */
export type CoreInternals = Internals<unknown> & { scope: PartScope }
