import { rowsOf } from '../data/kinds.js'
import { hasRule } from '../data/rules.js'
import { sameObject } from '../identity/versions.js'
import { differs } from '../store/places/differs.js'
import { locate } from '../store/places/locate.js'
import { isRow, mergedAround } from '../store/places/surroundings.js'
import { type Place, pathOfPlace } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'

/**
 * For a baseline `data` that differs from the present one only at a place: that place, if no answer
 * about another can change. Then a save of one row wakes no reader of the others. That holds unless
 * the baseline gets a row that is not the state's own, which any other row might be paired with.
 */
export function isolatedPlace(place: Place, tree: Tree, data: unknown): Place | undefined {
  if (!place.parent || mergedAround(place) !== place || hasRule(place.rules, 'group'))
    return undefined
  const { equalLists } = tree.baseline
  let before = place.isRemoved ? place.parent : place
  let after = locate(tree, pathOfPlace(before), data)
  if (place.isRemoved && rowsOf(after.base).length >= rowsOf(before.base).length) return undefined
  for (; ; after = after.parent as Place, before = before.parent) {
    const { node, working, base, rules } = after
    const isMoved = before.movedFrom || after.movedFrom
    if (isMoved || (isRow(after) && !sameObject(working, base))) return undefined
    if (equalLists.wasRead && node?.kind === 'list' && !differs(node, working, base, rules))
      equalLists.increment()
    if (!before.parent) return place
  }
}
