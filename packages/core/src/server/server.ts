import type { AddressRegistry } from '../store/addresses/address-registry.js'
import { Refreshes } from './refresh.js'
import type { Save } from './save.js'
import { SaveQueue } from './save-queue.js'
import { UnconfirmedSaves } from './unconfirmed.js'

/** All that a store and its parts have under way with their server. */
export class Server {
  readonly refreshes: Refreshes
  readonly saves: SaveQueue
  readonly unconfirmed: UnconfirmedSaves
  /** The saves that are sent, and neither committed nor over. */
  readonly uncommitted = new Set<Save>()

  constructor(readonly registry: AddressRegistry) {
    this.unconfirmed = new UnconfirmedSaves(registry)
    this.refreshes = new Refreshes(this)
    this.saves = new SaveQueue(this)
  }
}
