import type { SentPlace } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import { equal } from '../data/equal.js'
import { toSnapshot } from '../data/snapshot.js'
import type { Address } from '../store/addresses/address.js'
import { locate, placeBelow } from '../store/places/locate.js'
import { pathOfPlace, stablePath } from '../store/places/place-paths.js'
import { removedRowAround } from '../store/places/surroundings.js'
import { seal } from '../store/tree/place.js'

/** `Internals.followSent`. */
export function followSent(address: Address): (path: readonly Key[]) => SentPlace {
  const { tree } = address.registry
  // An unordered list is sent in the baseline's order, so the state of that moment will not do.
  const data = tree.baseline.current.pendingSave?.data
  const start = stablePath(locate(tree, address.path()))
  return (path) => {
    let then = locate(tree, start, data, data)
    const sent = [toSnapshot(then.working)]
    for (const key of path) {
      then = placeBelow(then, key)
      sent.push(toSnapshot(then.working))
    }
    const now = locate(tree, stablePath(then))
    const isSame = !removedRowAround(now) && equal(then.working, seal(now), now.rules)
    return { sent, path: isSame ? pathOfPlace(now) : undefined }
  }
}
