import type { Key } from '../../api/paths.js'
import {
  commonKind,
  HeldImage,
  isBranch,
  isObject,
  MISSING,
  rowsOf,
  unwrap,
} from '../../data/kinds.js'
import { isWhole } from '../../data/rules.js'
import { areOtherRecords } from '../../identity/keys.js'
import { invert, type Partners } from '../../identity/partners.js'
import { type Place, RowRef, seal } from '../tree/place.js'
import { partnersFor } from './differs.js'

/** The place itself, or the value around it that is only ever replaced whole. */
export function enclosingAtomic(place: Place): Place {
  let whole = place
  for (let above = place.parent; above; above = above.parent) {
    const { working, base } = above
    if (above.rules?.atomic) whole = above
    if (!(working instanceof HeldImage)) continue
    if (working.form === 'whole' || (working.hidden && commonKind(working, base) === 'leaf'))
      whole = above
  }
  return whole
}

/** The place itself, or the outermost around it whose two sides cannot be merged child by child. */
export function mergedAround(place: Place): Place {
  let whole = place
  for (let at = place; at.parent && !at.movedFrom; at = at.parent) {
    const above = at.parent
    if (!isContainerOnBothSides(above) || isWhole(above.rules) || hasOtherRecord(above))
      whole = above
  }
  return whole
}

/** The removed row that a place is, or is in. */
export function removedRowAround(place: Place | undefined): Place | undefined {
  return place?.isRemoved ? place : place && removedRowAround(place.parent)
}

export function isContainerOnBothSides({ working, base }: Place): boolean {
  return isBranch(commonKind(working, base))
}

/** Whether a place is a position in a list. */
export function isRow({ parent, isRemoved }: Place): boolean {
  return !!isRemoved || Array.isArray(unwrap(parent?.working))
}

/** Whether a place is neither a row nor the root. */
export function isField(place: Place): boolean {
  return !!place.parent && !isRow(place)
}

/** Whether a place is strictly inside a row that the baseline lacks. */
export function isInNewRow({ parent }: Place): boolean {
  return !!parent && ((isRow(parent) && parent.base === MISSING) || isInNewRow(parent))
}

export function hasOtherRecord(place: Place): boolean {
  const { working, base, rules } = place
  // A key function is given a snapshot.
  return isField(place) && areOtherRecords(base, rules ? seal(place) : working, rules)
}

/** Whether a place is strictly inside a record that is not on both sides: a row, or another object. */
export function isInOneSidedRecord({ parent }: Pick<Place, 'parent'>): boolean {
  if (!parent) return false
  const isOneSided = isRow(parent)
    ? parent.base === MISSING || !!parent.isRemoved
    : hasOtherRecord(parent)
  return isOneSided || isInOneSidedRecord(parent)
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
  let at = index - 1
  while (at >= 0 && (partners[at] ?? -1) < 0) at--
  return (partners[at] ?? -1) + 1
}
