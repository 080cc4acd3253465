import { commonKind, HeldImage, isBranch, MISSING, unwrap } from '../../data/kinds.js'
import { isWhole } from '../../data/rules.js'
import { areOtherRecords } from '../../identity/records.js'
import { type Place, seal } from '../tree/place.js'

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

function hasOtherRecord(place: Place): boolean {
  const { working, base, rules } = place
  // A key function is given a snapshot.
  return isField(place) && areOtherRecords(base, rules ? seal(place) : working, rules)
}

/** Whether a place is strictly inside a record that is not on both sides: a row, or another object. */
export function isInOneSidedRecord({ parent }: Place): boolean {
  if (!parent) return false
  const isOneSided = isRow(parent)
    ? parent.base === MISSING || !!parent.isRemoved
    : hasOtherRecord(parent)
  return isOneSided || isInOneSidedRecord(parent)
}
