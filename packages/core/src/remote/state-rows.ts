import type { Key } from '../api/paths.js'
import { spliceItems } from '../data/children.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import { nextVersion } from '../identity/versions.js'
import { locate } from '../store/places/locate.js'
import { attach, detach } from '../store/tree/attach.js'
import { spliceChildren } from '../store/tree/edit.js'
import { indexHeld } from '../store/tree/held-index.js'
import type { TreeNode } from '../store/tree/node.js'
import type { Tree } from '../store/tree/tree.js'
import { applyMerged } from '../store/write/apply-merged.js'

/** A row's data, with the node that its view and its part belong to. */
export interface StateRow {
  raw: unknown
  node: TreeNode | undefined
}

/** Each splice shifts the rest of a list, so more rows than this are done in one. */
const MAX_SPLICES = 16

/** Takes the rows at these ascending positions out of a list. */
export function takeRows(tree: Tree, keys: Key[], positions: readonly number[]): StateRow[] {
  if (positions.length <= MAX_SPLICES)
    return positions.flatMap((at, taken) => splice(tree, keys, at - taken, 1, []))
  const start = positions[0] as number
  const rows = splice(tree, keys, start, (positions.at(-1) as number) + 1 - start, [])
  const isTaken = new Set(positions)
  const staying = rows.filter((_, at) => !isTaken.has(start + at))
  splice(tree, keys, start, 0, staying)
  return positions.map((at) => rows[at - start] as StateRow)
}

/** Puts rows into a list, so that they end up at these ascending positions. */
export function insertRows(
  tree: Tree,
  keys: Key[],
  rows: readonly { index: number; inState: StateRow }[],
): void {
  if (rows.length <= MAX_SPLICES) {
    for (const { index, inState } of rows) splice(tree, keys, index, 0, [inState])
    return
  }
  const start = rows[0]?.index as number
  const between = splice(tree, keys, start, (rows.at(-1)?.index ?? 0) + 1 - start - rows.length, [])
  const all: StateRow[] = []
  let next = 0
  for (const { index, inState } of rows) {
    while (start + all.length < index) all.push(between[next++] as StateRow)
    all.push(inState)
  }
  splice(tree, keys, start, 0, all)
}

function splice(
  tree: Tree,
  keys: Key[],
  start: number,
  count: number,
  added: StateRow[],
): StateRow[] {
  if (!count && !added.length) return []
  const place = locate(tree, keys, MISSING)
  const list = place.node
  const raws = added.map(({ raw }) => raw)
  if (list?.kind !== 'list') {
    // A held list has no nodes inside it.
    const rows = [...rowsOf(place.working)]
    const removed = spliceItems(rows, start, count, raws)
    applyMerged(tree, place, nextVersion(place.working, rows))
    return removed.map((raw) => ({ raw, node: undefined }))
  }
  const removed = Array.from({ length: count }, (_, at) => {
    const node = list.findChild(start + at)
    if (node) detach(node, true)
    return { raw: rowsOf(list.working)[start + at], node }
  })
  spliceChildren(list, start, count, raws)
  added.forEach(({ raw, node }, at) => {
    if (node) attach(node, list, start + at)
    else if (isObject(raw) && tree.held.isActive) indexHeld(list.child(start + at))
  })
  return removed
}
