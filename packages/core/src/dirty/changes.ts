import type { Key } from '../api/paths.js'
import type { Change } from '../api/records.js'
import { isAbsent, MISSING } from '../data/kinds.js'
import { startsWith } from '../data/path.js'
import { changesByValue, replacementRecord } from '../merge/changes.js'
import { isChanged, locate, trackPlace } from '../store/places/locate.js'
import { pathOfPlace, shownPath } from '../store/places/place-paths.js'
import { enclosingAtomic } from '../store/places/surroundings.js'
import { markedPaths } from '../store/tree/marks.js'
import { type Place, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { replacementInBaseline } from './partial-commit-and-revert.js'

/**
 * `store.changes`, for the part that is `depth` keys below the root. A marked place that no record
 * covers gets one that replaces it whole.
 */
export function changes(asked: Place, tree: Tree, depth = 0): Change[] {
  const whole = enclosingAtomic(asked)
  const place = pathOfPlace(whole).length < depth ? asked : whole
  const keys = pathOfPlace(place)
  let records: Change[] = []
  if (isChanged(place)) {
    const { place: top, raw } = replacementInBaseline(place, keys.length - depth)
    trackPlace(top)
    records = changesByValue(top.base, raw, shownPath(top).slice(depth), top.rules)
  }
  for (const markedPath of markedPaths(tree, keys)) {
    const path = markedPath.slice(depth)
    const covers = (record: Change): boolean => 'after' in record && startsWith(path, record.path)
    const marked = locate(tree, markedPath)
    if (records.some(covers) || (marked.working === MISSING && !isAbsent(marked.base))) continue
    records = records.filter(
      (record) => record.path.length <= path.length || !startsWith(record.path, path),
    )
    records.push(wholeChange(marked, path))
  }
  return records
}

/** One `replace` record for all that is at a place, whether or not it differs. */
export function wholeChange(place: Place, path: Key[]): Change {
  const [before, after] = [place.base, seal(place)].map((raw) =>
    raw === MISSING ? undefined : raw,
  )
  return replacementRecord(before, after, path, place.rules)
}
