import { MISSING } from '../data/kinds.js'
import { toSnapshot } from '../data/snapshot.js'
import { locate } from '../store/places/locate.js'
import type { StoreScope } from '../store/selectors/selector.js'
import { type Place, seal } from '../store/tree/place.js'

/** As the key of a write to the top handle, it stands for all of a part, wherever that is. */
export class WholePart {
  constructor(private readonly scope: StoreScope) {}

  place(): Place {
    return locate(this.scope.tree, this.scope.address.keys())
  }

  read(): unknown {
    return seal(this.place())
  }

  write(raw: unknown): void {
    if (raw === MISSING) this.scope.store.delete()
    else this.scope.store.set([], toSnapshot(raw))
  }
}
