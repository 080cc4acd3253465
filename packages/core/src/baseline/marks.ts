import type { Key } from '../api/paths.js'
import { isAttached, pathOf } from '../tree/node.js'
import { activeRun } from '../tree/tracking.js'
import { childOf, sameItems } from '../values/children.js'
import { isObject } from '../values/kinds.js'
import { startsWith } from '../values/path.js'
import { isNeverDirty } from '../values/rules.js'
import type { Baseline, Mark } from './baseline.js'
import { type Place, pathOfPlace } from './place.js'

export function addMark(baseline: Baseline, place: Place): void {
  const path = pathOfPlace(place)
  if (isNeverDirty(place.rules)) return
  let row: Mark['row']
  for (let at = place, depth = path.length; at.parent && !row; at = at.parent, depth--) {
    const list = at.parent.node
    if (at.node && list?.kind === 'list') row = { node: at.node, list, rest: path.slice(depth) }
  }
  // A new mark takes the place of an old one, which a save under way is about to take off.
  const others = baseline.current.marks.filter(
    (mark) =>
      mark.row?.node !== row?.node || !sameItems(mark.row?.rest ?? mark.path, row?.rest ?? path),
  )
  baseline.update({ marks: [...others, { path, row }] })
}

/** Where a mark is today. It goes when its row is removed, and stays put if the list is replaced. */
function pathOfMark({ path, row }: Mark): Key[] | undefined {
  if (!row) return path
  if (activeRun) row.node.tree.moves.track()
  if (isAttached(row.node)) return [...pathOf(row.node), ...row.rest]
  return isAttached(row.list) ? undefined : path
}

/** The marked places at or below a path. */
export function markedPaths(baseline: Baseline, path: readonly Key[]): Key[][] {
  return baseline.current.marks
    .map(pathOfMark)
    .filter((at): at is Key[] => !!at && startsWith(at, path))
}

/** The data at each marked place, and all that contains it. */
export function markedData(baseline: Baseline): Set<unknown> {
  const found = new Set<unknown>()
  for (const path of markedPaths(baseline, [])) {
    let raw = baseline.tree.data
    found.add(raw)
    for (const key of path) {
      raw = childOf(raw, key)
      if (isObject(raw)) found.add(raw)
    }
  }
  return found
}

export function dropMarks(baseline: Baseline, path: readonly Key[]): void {
  const { marks } = baseline.current
  if (!marks.length) return
  baseline.update({ marks: marks.filter((mark) => !startsWith(pathOfMark(mark) ?? [], path)) })
}
