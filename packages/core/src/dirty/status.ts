import type { Status } from '../api/records.js'
import { isObject, MISSING } from '../data/kinds.js'
import { isNeverDirty } from '../data/rules.js'
import { isMarked } from '../store/places/is-dirty-at.js'
import { isBaselineObject, isChanged } from '../store/places/locate.js'
import { removedRowAround } from '../store/places/surroundings.js'
import { activeRun } from '../store/signals/selector-run.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'

/** `store.status`. */
export function status(place: Place, tree: Tree): Status {
  const { node, working, base, rules } = place
  if (removedRowAround(place)) return 'removed'
  if (activeRun) tree.objects.moves.track()
  const isOwn = isBaselineObject(working, base, node?.insertedAt)
  if (isChanged(place)) {
    if (working === MISSING) return 'removed'
    return base === MISSING ? 'added' : isOwn ? 'mutated' : 'replaced'
  }
  if (isMarked(place, tree)) return 'mutated'
  return isOwn || !isObject(working) || isNeverDirty(rules) ? 'clean' : 'equivalent'
}
