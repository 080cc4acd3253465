import type { Change } from '../api/records.js'
import { locate, type Place, pathOfPlace } from '../compare/place.js'
import { unshare } from '../rows/unshare.js'
import { adoptIntoBaseline } from '../tree/object-tracking.js'
import type { Tree } from '../tree/tree.js'
import { isObject } from '../values/kinds.js'
import { changes } from './changes.js'
import { dropMarks } from './mark-dirty.js'
import { baselineWith } from './partial-commit-and-revert.js'

/** `store.commit`. */
export function commit(place: Place, tree: Tree): Change[] {
  const keys = pathOfPlace(place)
  const lastCommit = changes(place, tree)
  const mayShare = tree.objects.hasDisplacedData && keys.length > 0 && isObject(place.working)
  const committed = (at: Place): unknown =>
    mayShare ? unshare(baselineWith(at)) : baselineWith(at)
  const data = committed(place)
  const { pendingSave: save } = tree.baseline.current
  // The commit is newer than the save under way, so it must outlast that save's success.
  const pendingSave = save && {
    data: committed(locate(tree, keys, save.data)),
    guesses: keys.length ? save.guesses : undefined,
  }
  dropMarks(tree, keys)
  tree.baseline.update('commit', { data, pendingSave, lastCommit })
  if (place.node) adoptIntoBaseline(place.node)
  return lastCommit
}
