import type { Address } from '../addresses/address.js'
import type { SentPlace } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import { locate, placeBelow } from '../compare/locate.js'
import { lastingPath, pathOfPlace } from '../compare/place-paths.js'
import { removedRowAround } from '../compare/surroundings.js'
import { seal } from '../tree/place.js'
import { equal } from '../values/equal.js'
import { toSnapshot } from '../values/snapshot.js'

/** `Internals.followSent`. */
export function followSent(address: Address): (path: readonly Key[]) => SentPlace {
  const { tree } = address.registry
  // An unordered list is sent in the baseline's order, so the state of that moment will not do.
  const data = tree.baseline.current.pendingSave?.data
  const start = lastingPath(locate(tree, address.path()))
  return (path) => {
    let then = locate(tree, start, data, data)
    const sent = [toSnapshot(then.working)]
    for (const key of path) {
      then = placeBelow(then, key)
      sent.push(toSnapshot(then.working))
    }
    const now = locate(tree, lastingPath(then))
    const isSame = !removedRowAround(now) && equal(then.working, seal(now), now.rules)
    return { sent, path: isSame ? pathOfPlace(now) : undefined }
  }
}
