import { hasRule, isWhole } from '../../data/rules.js'
import type { Place } from '../../store/tree/place.js'
import { ChangedChildren } from './changed-children.js'
import { movedTo } from './units.js'

/** A row that has moved, where it is now, and whether that is the end that was found. */
export type Move = [row: Place, isArrival: boolean]

/** The outermost rows that have moved into, or out of, a place that changes in one piece. Only for a run. */
export function movesInside(place: Place): Move[] {
  if (!hasRule(place.rules, 'group') || isWhole(place.rules)) return []
  const children = ChangedChildren.of(place, movesInside)
  return children.inOrder([]).flatMap((child): Move[] => {
    const below = children.placeOf(child, place)
    const row = below.movedFrom ? below : below.isRemoved && movedTo(below)
    return row ? [[row, row === below]] : movesInside(below)
  })
}
