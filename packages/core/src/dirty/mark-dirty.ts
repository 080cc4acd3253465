import type { Key } from '../api/paths.js'
import { childOf, sameItems } from '../data/children.js'
import { isObject, MISSING } from '../data/kinds.js'
import { startsWith } from '../data/path.js'
import { isNeverDirty } from '../data/rules.js'
import { pathOfPlace } from '../store/places/surroundings.js'
import { type Mark, markedPaths, pathOfMark } from '../store/tree/marks.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'

/** `store.markDirty`. */
export function markDirty(place: Place, tree: Tree): void {
  const path = pathOfPlace(place)
  if (isNeverDirty(place.rules) || place.isRemoved) return
  let row: Mark['row']
  for (let at = place, depth = path.length; at.parent && !row; at = at.parent, depth--) {
    const list = at.parent.node
    if (at.node && list?.kind === 'list') row = { node: at.node, list, rest: path.slice(depth) }
  }
  // It replaces an older mark of this place, which a save under way would drop when it succeeds.
  const others = tree.baseline.current.marks.filter(
    (mark) =>
      mark.row?.node !== row?.node || !sameItems(mark.row?.rest ?? mark.path, row?.rest ?? path),
  )
  tree.baseline.update('mark', {
    marks: [...others, { path, row, hadValue: place.working !== MISSING }],
  })
}

/** The data at each marked place, and all that contains it. */
export function markedData(tree: Tree): Set<unknown> {
  const found = new Set<unknown>()
  for (const path of markedPaths(tree, [])) {
    let raw = tree.working
    found.add(raw)
    for (const key of path) {
      raw = childOf(raw, key)
      if (isObject(raw)) found.add(raw)
    }
  }
  return found
}

/** Drops the marks at or below a path. */
export function dropMarks(tree: Tree, path: readonly Key[]): void {
  const { marks } = tree.baseline.current
  const kept = marks.filter((mark) => !startsWith(pathOfMark(mark) ?? [], path))
  if (kept.length < marks.length) tree.baseline.update('mark', { marks: kept })
}
