import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import { startsWith } from '../data/path.js'
import { hasRule } from '../data/rules.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { revertPlace } from '../dirty/revert.js'
import { indexOfRow } from '../identity/find-row.js'
import { locate } from '../store/places/locate.js'
import { pathOfPlace, returnIndex, stablePath } from '../store/places/place-paths.js'
import type { TreeNode } from '../store/tree/node.js'
import { type Place, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { viewOf } from '../store/views/view.js'
import { spliceRows } from '../store/write/splice.js'
import { listsOf, movesAround } from './find-moves.js'
import { groupsIn } from './group-rules.js'
import { rowsIn } from './trace-rows.js'

/** `GroupHooks.commitMoves`. A row that leaves the place keeps its baseline, so its edits stay dirty. */
export function commitMoves(tree: Tree, keys: readonly Key[], data: unknown): unknown {
  return movesAround(locate(tree, keys, data), tree)
    .filter(({ came, left }) => came !== left)
    .map(({ row }) => pathOfPlace(row))
    .reduce((root: unknown, path) => {
      const { movedFrom } = locate(tree, path, root)
      return movedFrom
        ? baselineWith(locate(tree, path, baselineWith(movedFrom)), movedFrom.base)
        : root
    }, data)
}

/** `GroupHooks.moveBack`. Returns false, and leaves the row, if its old list is gone. */
export function moveBack(row: Place): boolean {
  const { movedFrom, node } = row
  const list = movedFrom?.parent?.node
  if (!movedFrom || !node || list?.kind !== 'list') return false
  const index = returnIndex(movedFrom)
  spliceRows(node.parent as TreeNode, row.key as number, 1, [], 'revert')
  spliceRows(list, index, 0, [viewOf(node)], 'revert')
  return true
}

/** `GroupHooks.revert`. */
export function revertWithMoves(place: Place, tree: Tree): void {
  const keys = stablePath(place)
  const isMissingRow = !!place.parent?.rules?.group && place.working === MISSING
  // Reverting both ends at once puts a row back too, but without its `clientOnly` fields.
  const keepsFields = hasRule(place.rules, 'clientOnly')
  const moves = movesAround(place, tree).filter(({ came, left }) =>
    came && left ? keepsFields : came || left,
  )
  const staying: [list: readonly Key[], index: number, row: TreeNode][] = []
  for (const [path, left] of moves.map(({ row, left }) => [stablePath(row), left] as const)) {
    const row = locate(tree, path)
    const hasMoved = moveBack(row)
    if (left) continue
    if (!hasMoved && row.node)
      staying.push([stablePath(row.parent as Place), row.key as number, row.node])
    revertPlace(locate(tree, path), tree)
  }
  takeOutDuplicates(isMissingRow ? place : locate(tree, keys), isMissingRow)
  revertPlace(locate(tree, keys), tree)
  for (const [path, index, row] of staying) {
    const list = locate(tree, path).node
    if (list?.kind !== 'list') continue
    spliceRows(list, Math.min(index, rowsOf(list.working).length), 0, [viewOf(row)], 'revert')
  }
}

/** Takes the rows that the baseline has at a place out of all lists outside it, where they would be twice. */
function takeOutDuplicates(place: Place, isRow: boolean): void {
  const path = pathOfPlace(isRow ? (place.parent as Place) : place)
  const own = isRow ? [place.parent?.rules?.group as RowGroup] : []
  for (const group of [...groupsIn(place.rules), ...own]) {
    const wanted = own.includes(group)
      ? [place.base]
      : rowsIn(place.base, place.rules, group).map(({ raw }) => raw)
    for (const list of listsOf(place, group)) {
      if (startsWith(pathOfPlace(list), path)) continue
      const rows = rowsOf(seal(list))
      for (let at = rows.length; at--; ) {
        if (!isObject(rows[at]) || indexOfRow(wanted, rows[at], list.rules) < 0) continue
        if (list.node?.kind === 'list') spliceRows(list.node, at, 1, [], 'revert')
      }
    }
  }
}
