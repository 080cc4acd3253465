import type { Edit } from '../../api/derived.js'
import type { Key } from '../../api/paths.js'
import { MISSING } from '../../data/kinds.js'
import { startsWith } from '../../data/path.js'
import { hasRule, type Rules, rulesAt } from '../../data/rules.js'
import { writeAt } from '../../dirty/at-path.js'
import { revertPlace } from '../../dirty/revert.js'
import { mapChildren } from '../../identity/versions.js'
import type { PartScope } from '../../server/part-scope.js'
import type { Address } from '../../store/addresses/address.js'
import { marksOf } from '../../store/addresses/marks.js'
import { locate } from '../../store/places/locate.js'
import { stablePath } from '../../store/places/surroundings.js'
import { Derived } from '../../store/signals/selector-run.js'
import { groupOf } from '../../store/tree/group-hooks.js'
import type { TreeNode } from '../../store/tree/node.js'
import { type Place, pathOfPlace, seal } from '../../store/tree/place.js'
import type { Tree } from '../../store/tree/tree.js'
import { viewOf } from '../../store/views/view.js'
import { spliceRows } from '../../store/write/write-key.js'
import { listChanges } from './list-changes.js'
import { type Move, movesInside } from './moves.js'
import { hasEdit, isEditedWhole, pieceAround } from './units.js'

/** `Edit.revert`. */
export function revertEdit(kind: Edit['kind'], address: Address, scope: PartScope): void {
  const { tree, partAt } = scope
  writeAt(tree, address.path(), 'revert', (whole) => {
    const place = address.place()
    if (!hasEdit(kind, place, tree)) return
    if (kind === 'reordered') restoreOrder(place)
    else if (kind === 'moved') moveBack(stablePath(place), tree)
    else if (kind === 'edited' && !isEditedWhole(place))
      for (const mark of marksOf(tree).on(place)) marksOf(tree).delete(mark)
    else {
      for (const { onReset } of tree.watchers) onReset(partAt(address))
      restore(whole, tree)
    }
  })
}

/** The rows that the baseline has change places among themselves, and the others stay where they are. */
function restoreOrder(list: Place): void {
  const { partners, oldToNew } = listChanges(list)
  const inOldOrder = oldToNew.filter((index) => index >= 0).values()
  const order = Array.from(partners, (partner, at) => (partner < 0 ? at : inOldOrder.next().value))
  const start = order.findIndex((from, at) => from !== at)
  const end = order.findLastIndex((from, at) => from !== at) + 1
  const node = list.node as TreeNode
  const rows = order.slice(start, end).map((from) => node.child(from))
  spliceRows(node, start, end - start, rows.map(viewOf), 'revert')
}

/** Gives a place its baseline's value. Rows that have moved into it go back first, and those that have left it stay away. */
function restore(piece: Place, tree: Tree, goesDeeper = true): void {
  const path = stablePath(piece)
  const own = pathOfPlace(piece)
  const isFromOutside = ([{ movedFrom }, isArrival]: Move): boolean =>
    isArrival && !startsWith(pathOfPlace(movedFrom as Place), own)
  const arrivals = movesAt(path, tree).filter(isFromOutside)
  for (const row of arrivals.map(([place]) => stablePath(place))) moveBack(row, tree, goesDeeper)

  const place = arrivals.length ? locate(tree, path) : piece
  const away = movesAt(path, tree)
    .filter(([row]) => !startsWith(pathOfPlace(row), pathOfPlace(place)))
    .map(([row]) => row.base)
  seal(place)
  revertPlace({ ...place, base: without(place.base, new Set(away), place.rules) }, tree)
}

/** Moves a row to the list that it came from, which is restored first if it is gone. */
function moveBack(path: readonly Key[], tree: Tree, restoresList = true): void {
  const home = locate(tree, path).movedFrom?.parent
  if (home && home.node?.kind !== 'list' && restoresList)
    restore(pieceAround(home) ?? home, tree, false)
  const group = groupOf(tree.config)
  const other = group?.moveInTheWay(locate(tree, path))
  if (other && restoresList) moveBack(stablePath(other), tree)
  group?.moveBack([locate(tree, path)])
}

function movesAt(path: readonly Key[], tree: Tree): Move[] {
  return tree.config.group ? new Derived(() => movesInside(locate(tree, path))).get() : []
}

function without(raw: unknown, rows: Set<unknown>, rules: Rules): unknown {
  if (!rows.size || !hasRule(rules, 'group')) return raw
  return mapChildren(raw, (child, key) =>
    rows.has(child) ? MISSING : without(child, rows, rulesAt(rules, key)),
  )
}
