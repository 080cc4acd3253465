import type { Status } from '../api/records.js'
import { isMarked } from '../compare/is-dirty-at.js'
import { isBaselineObject, isChanged } from '../compare/locate.js'
import { removedRowAround } from '../compare/surroundings.js'
import { activeRun } from '../runtime/selector-run.js'
import type { Place } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import { isObject, MISSING } from '../values/kinds.js'
import { isNeverDirty } from '../values/rules.js'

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
