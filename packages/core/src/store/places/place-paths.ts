import type { Key } from '../../api/paths.js'
import { isObject, MISSING, rowsOf, unwrap } from '../../data/kinds.js'
import { invert, type Partners } from '../../identity/index-arrays.js'
import { type Place, RowRef, seal } from '../tree/place.js'
import { partnersFor } from './differs.js'
import { isRow } from './surroundings.js'

export function pathOfPlace(place: Place): Key[] {
  const path: Key[] = []
  for (let at = place; at.parent; at = at.parent) path.push(at.key)
  return path.reverse()
}

/** As `pathOfPlace`, for users: a removed row has the position at which it would come back. */
export function shownPath(place: Place): Key[] {
  return place.parent
    ? [...shownPath(place.parent), place.isRemoved ? returnIndex(place) : place.key]
    : []
}

/** A path that finds this place again after its rows have moved, or gone. */
export function stablePath(place: Place, isLast = true): readonly Key[] {
  const { parent, key, working, base } = place
  if (!parent) return []
  const above = stablePath(parent, false)
  // The two may be paired by value alone. A save gives the baseline only the last one's identity.
  const row = base === MISSING || (isLast && working !== MISSING) ? seal(place) : base
  // A position past the end may name a field of what the baseline has instead of this list.
  const isInList = isRow(place) && (row === working || Array.isArray(unwrap(parent.base)))
  return isInList && isObject(row) ? [new RowRef(above, row, place.baseKey)] : [...above, key]
}

/** Where a removed row goes in the state: behind the nearest row before it that is there. */
export function returnIndex({ parent, base, baseKey }: Place): number {
  const partners = partnersFor(base, parent as Place)
  return indexBehindNeighbour(invert(partners, rowsOf(parent?.base).length), baseKey as number)
}

/** For a row with no partner: the position behind the partner of the nearest row before it. */
export function indexBehindNeighbour(partners: Partners, index: number): number {
  return (partners.subarray(0, index).findLast((partner) => partner >= 0) ?? -1) + 1
}
