import type { Edit } from '../../api/derived.js'
import { commonKind, isObject, keyImagesOf, MISSING, unwrap } from '../../data/kinds.js'
import { isNeverDirty, isWhole, rulesAt } from '../../data/rules.js'
import { isDirtyAt, marksOf } from '../../store/addresses/marks.js'
import { hasOtherRecord, isContainerOnBothSides, isRow } from '../../store/places/surroundings.js'
import { groupOf } from '../../store/tree/group-hooks.js'
import type { Place } from '../../store/tree/place.js'
import type { Tree } from '../../store/tree/tree.js'
import { listChanges } from './list-changes.js'

// What counts as one edit.

/** Whether a place changes in one piece, so that nothing in it is an edit of its own. */
export function isOnePiece(place: Place): boolean {
  const { node, working, base, rules } = place
  if (!isContainerOnBothSides(place) || isWhole(rules) || hasOtherRecord(place)) return true
  if (commonKind(working, base) !== 'list')
    return [working, base].some((raw) => keyImagesOf(unwrap(raw)))
  // The items of a held list have no addresses to be followed by.
  if (node?.kind !== 'list' || !Array.isArray(base) || isNeverDirty(rulesAt(rules, '*')))
    return true
  const startsWithPrimitive = (list: unknown[]): boolean => list.length > 0 && !isObject(list[0])
  return [working as unknown[], base].some(startsWithPrimitive) || listChanges(place).hasPrimitives
}

/** The outermost place above this one that changes in one piece. A row that has moved is in none. */
export function pieceAround(place: Place): Place | undefined {
  let piece: Place | undefined
  for (let at = place; at.parent && !at.movedFrom; at = at.parent)
    if (isOnePiece(at.parent)) piece = at.parent
  return piece
}

export function isAddedOrRemoved(place: Place): boolean {
  return isRow(place) && (place.base === MISSING) !== (place.working === MISSING)
}

/** For a row that its list has lost: its place in another list of its group, if it has moved there. */
export function movedTo(row: Place): Place | undefined {
  return groupOf(row.parent?.rules)?.movedTo(row)
}

/** Whether an 'edited' place stands for its whole value, and not just for a mark on it. */
export function isEditedWhole(place: Place): boolean {
  return isOnePiece(place) || !!pieceAround(place)
}

/** Whether there is an edit of this kind at a place. */
export function hasEdit(kind: Edit['kind'], place: Place, tree: Tree): boolean {
  if (kind === 'moved') return !!place.movedFrom
  const piece = pieceAround(place)
  if (kind === 'edited') {
    if (isAddedOrRemoved(piece ?? place)) return false
    return isEditedWhole(place) ? isDirtyAt(place, tree) : marksOf(tree).on(place).length > 0
  }
  if (piece) return false
  if (kind !== 'reordered')
    return isAddedOrRemoved(place) && !place.isRemoved === (kind === 'added')
  return !isOnePiece(place) && isDirtyAt(place, tree) && listChanges(place).isReordered
}
