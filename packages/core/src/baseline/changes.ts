import type { Change } from '../api/records.js'
import {
  isChanged,
  locate,
  type Place,
  pathOfPlace,
  seal,
  trackPlace,
  wholeAround,
} from '../compare/place.js'
import { changesByValue, replacementRecord } from '../diff/changes.js'
import type { Tree } from '../tree/tree.js'
import { isAbsent, MISSING } from '../values/kinds.js'
import { startsWith } from '../values/path.js'
import { markedPaths } from './mark-dirty.js'
import { replacementInBaseline } from './partial-commit-and-revert.js'

/** `store.changes`. A marked place that no record covers gets one that replaces it whole. */
export function changes(asked: Place, tree: Tree): Change[] {
  const place = wholeAround(asked)
  let records: Change[] = []
  if (isChanged(place)) {
    const { place: top, raw } = replacementInBaseline(place)
    trackPlace(top)
    records = changesByValue(top.base, raw, pathOfPlace(top), top.rules)
  }
  for (const path of markedPaths(tree, pathOfPlace(place))) {
    const covers = (record: Change): boolean => 'after' in record && startsWith(path, record.path)
    const marked = locate(tree, path)
    if (records.some(covers) || (marked.working === MISSING && !isAbsent(marked.base))) continue
    records = records.filter(
      (record) => record.path.length <= path.length || !startsWith(record.path, path),
    )
    records.push(wholeChange(marked))
  }
  return records
}

/** One `replace` record for all that is at a place, whether or not it differs. */
export function wholeChange(place: Place): Change {
  const [before, after] = [place.base, seal(place)].map((raw) =>
    raw === MISSING ? undefined : raw,
  )
  return replacementRecord(before, after, pathOfPlace(place), place.rules)
}
