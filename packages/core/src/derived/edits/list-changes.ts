import { isObject, rowsOf } from '../../data/kinds.js'
import type { Pairing } from '../../identity/pair-rows.js'
import { invert, isReordered, type Partners } from '../../identity/partners.js'
import { pairingOf } from '../../store/places/differs.js'
import type { Place } from '../../store/tree/place.js'

/** How the rows of a list relate to its baseline's. An edit inside a row changes none of it. */
interface ListChanges {
  readonly partners: Partners
  readonly oldToNew: Partners
  readonly isReordered: boolean
  /** Whether either side has an item that is a primitive. */
  readonly hasPrimitives: boolean
}

const byPairing = new WeakMap<Pairing, ListChanges>()

/** The same object for as long as the list's pairing holds. */
export function listChanges({ node, working, base, rules }: Place): ListChanges {
  const pairing = pairingOf(node, working, base, rules)
  const { partners } = pairing
  const changes = byPairing.get(pairing) ?? {
    partners,
    oldToNew: invert(partners, rowsOf(base).length),
    isReordered: !rules?.unordered && isReordered(partners),
    hasPrimitives: ![working, base].every((list) => rowsOf(list).every(isObject)),
  }
  byPairing.set(pairing, changes)
  return changes
}
