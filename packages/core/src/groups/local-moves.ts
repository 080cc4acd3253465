import type { Key } from '../api/paths.js'
import { addTo } from '../data/children.js'
import { isObject, MISSING, rowsOf } from '../data/kinds.js'
import { startsWith } from '../data/path.js'
import { hasRule, isTree, rulesWithin } from '../data/rules.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { revertPlace } from '../dirty/revert.js'
import { invert } from '../identity/partners.js'
import { indexOfRow } from '../identity/row-index.js'
import { locate } from '../store/places/locate.js'
import { stablePath } from '../store/places/surroundings.js'
import { isAttached, pathOf, type TreeNode } from '../store/tree/node.js'
import { type Place, pathOfPlace, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { viewOf } from '../store/views/view.js'
import { spliceRows } from '../store/write/write-key.js'
import { listsWith, movesAround, partnersOf } from './find-moves.js'
import { type Replacer, type RowInList, rowsIn, withRowsReplaced } from './trace-rows.js'

// Committing a move, and taking it back.

/** `GroupHooks.commitMoves`. A row that leaves the place keeps its baseline, so its edits stay dirty. */
export function commitMoves(tree: Tree, keys: readonly Key[], data: unknown): unknown {
  return movesAround(locate(tree, keys, data))
    .filter(({ came, left }) => came !== left)
    .map(({ row }) => pathOfPlace(row))
    .reduce((root: unknown, path) => commitMove(tree, path, root), data)
}

/** `GroupHooks.commitArrivals`. */
export function commitArrivals(
  tree: Tree,
  keys: readonly Key[],
  data: unknown,
  source?: unknown,
): unknown {
  const place = locate(tree, keys, data, source)
  if (!place.parent || !rulesWithin(place.rules).some(isTree)) return data
  return movesAround(place)
    .filter(({ row, came, left }) => came && !left && isTree(row.parent?.rules))
    .map(({ row }) => pathOfPlace(row))
    .reduce((root: unknown, path) => commitMove(tree, path, root, source), data)
}

/** `GroupHooks.commitMove`. */
export function commitMove(
  tree: Tree,
  path: readonly Key[],
  data: unknown,
  source?: unknown,
): unknown {
  const row = locate(tree, path, data, source)
  const { movedFrom } = row
  if (!movedFrom) return data
  // A node cannot go into a list that the baseline has below it, so the move that freed that list comes first.
  let blocker: Place | undefined
  let at = row.parent
  for (; at && at.base !== movedFrom.base; at = (at.movedFrom ?? at).parent)
    if (at.movedFrom) blocker ??= at
  if (at && blocker)
    return commitMove(tree, path, commitMove(tree, pathOfPlace(blocker), data, source), source)
  return baselineWith(
    locate(tree, pathOfPlace(row), baselineWith(movedFrom), source),
    movedFrom.base,
  )
}

function homeOf(row: Place): TreeNode | undefined {
  const list = row.movedFrom?.parent?.node
  return row.node && list?.kind === 'list' ? list : undefined
}

/** `GroupHooks.moveInTheWay`. The rows in `returning` count as back already. */
export function moveInTheWay(
  row: Place,
  returning?: ReadonlyMap<unknown, Place>,
): Place | undefined {
  const seen = new Set<unknown>()
  let found: Place | undefined
  for (let at = row.movedFrom?.parent; at && !seen.has(at.node ?? at); ) {
    if (at.node === row.node) return found
    seen.add(at.node ?? at)
    const returns = at.movedFrom && returning?.has(at.node)
    if (at.movedFrom && !returns) found = at
    at = returns ? at.movedFrom?.parent : at.parent
  }
  return undefined
}

/** The rows that can go back, with those that must go too so that no node ends up below itself. */
function withMovesInTheWay(rows: Place[]): Place[] {
  const returning = new Map(rows.filter(homeOf).map((row) => [row.node, row]))
  const stuck = new Set<unknown>()
  for (let isSettled = false; !isSettled; ) {
    isSettled = true
    for (const row of returning.values()) {
      const other = isTree(row.parent?.rules) && moveInTheWay(row, returning)
      if (!other) continue
      isSettled = false
      if (homeOf(other) && !stuck.has(other.node)) returning.set(other.node, other)
      else if (returning.delete(row.node)) stuck.add(row.node)
    }
  }
  return [...returning.values()]
}

/** `GroupHooks.moveBack`. Each list is spliced once to take rows out, and once to put them in. */
export function moveBack(rows: Place[]): void {
  const [leaving, coming] = [new Map<TreeNode, TreeNode[]>(), new Map<TreeNode, Place[]>()]
  for (const row of withMovesInTheWay(rows)) {
    addTo(leaving, row.node?.parent as TreeNode, row.node as TreeNode)
    addTo(coming, homeOf(row) as TreeNode, row)
  }
  // Only a list that is in the state is written to: the innermost first, and then as they come back.
  for (const [list, nodes] of [...leaving].sort(([a], [b]) => pathOf(b).length - pathOf(a).length))
    rewriteRows(list, new Map(nodes.map(({ key }) => [key as number, undefined])))
  for (let size = 0; size !== coming.size; ) {
    size = coming.size
    for (const [list, own] of coming) if (isAttached(list) && coming.delete(list)) putBack(own)
  }
}

/** Each of these rows of one list goes behind the nearest row before it that is there. */
function putBack(rows: Place[]): void {
  const list = rows[0]?.movedFrom?.parent as Place
  const oldToNew = invert(partnersOf(list), rowsOf(list.base).length)
  const returning = new Map(rows.map(({ movedFrom, node }) => [movedFrom?.baseKey, node]))
  const before = new Map<number, TreeNode[]>()
  let index = 0
  oldToNew.forEach((now, at) => {
    const node = returning.get(at)
    if (node) addTo(before, index, node)
    else if (now >= 0) index = now + 1
  })
  rewriteRows(list.node as TreeNode, before)
}

/** At each of these positions, takes the row out, or puts these rows in before it. */
function rewriteRows(list: TreeNode, changes: Map<number, TreeNode[] | undefined>): void {
  const [start = 0, ...rest] = [...changes.keys()].sort((a, b) => a - b)
  const last = rest.at(-1) ?? start
  const end = changes.get(last) ? last : last + 1
  const values: unknown[] = []
  for (let at = start; at <= last; at++) {
    const inserted = changes.get(at)
    for (const node of inserted ?? []) values.push(viewOf(node))
    if (at === end || (changes.has(at) && !inserted)) continue
    const raw = rowsOf(list.working)[at]
    values.push(isObject(raw) ? viewOf(list.child(at)) : raw)
  }
  spliceRows(list, start, end - start, values, 'revert')
}

/** `GroupHooks.revert`. */
export function revertWithMoves(place: Place, tree: Tree): void {
  const keys = stablePath(place)
  // A node around the place may belong in a list inside it, which only the first pass brings back.
  if (!revertAllButHolders(place, tree)) revertAllButHolders(locate(tree, keys), tree)
}

/** Gives false if it had to leave out a node that holds the place now. */
function revertAllButHolders(place: Place, tree: Tree): boolean {
  const keys = stablePath(place)
  const isMissingRow = !!place.parent?.rules?.group && place.working === MISSING
  // Reverting both ends at once puts a row back too, but without its `clientOnly` fields.
  const keepsFields = hasRule(place.rules, 'clientOnly')
  const moves = movesAround(place).filter(({ row, came, left }) =>
    came && left ? keepsFields || isTree(row.parent?.rules) : came || left,
  )
  const staying: [list: readonly Key[], index: number, row: TreeNode][] = []
  moveBack(moves.map(({ row }) => row))
  for (const { row, left } of moves) {
    const { node } = row
    if (left || !node || !isAttached(node)) continue
    const now = locate(tree, pathOf(node))
    if (now.movedFrom) staying.push([stablePath(now.parent as Place), now.key as number, node])
    // The nodes below it may have moves of their own, which are no part of this place.
    if (!isTree(row.parent?.rules)) revertPlace(now, tree)
  }
  const own = locate(tree, keys)
  const kept = staying.map(([, , node]) => pathOf(node))
  const holders = new Set<unknown>()
  for (let at = own.parent; at; at = at.parent) if (at.movedFrom) holders.add(at.base)
  const withoutHolders = (at: Place): Place =>
    holders.size ? withoutBaselineRows(at, ({ raw }) => holders.has(raw)) : at
  const restored = withoutHolders(isMissingRow && own.working !== MISSING ? place : own)
  takeOutDuplicates(restored, isMissingRow, kept)
  revertPlace(withoutHolders(locate(tree, keys)), tree)
  for (const [path, index, row] of staying) {
    const list = locate(tree, path).node
    if (list?.kind !== 'list' || isAttached(row)) continue
    spliceRows(list, Math.min(index, rowsOf(list.working).length), 0, [viewOf(row)], 'revert')
  }
  return !holders.size || restored.base === own.base
}

/** Takes the rows that the baseline has at a place out of all lists that outlast its revert: those outside it, or in a `kept` row. */
function takeOutDuplicates(place: Place, isRow: boolean, kept: Key[][]): void {
  const path = pathOfPlace(isRow ? (place.parent as Place) : place)
  if (!path.length && !isRow) return
  const inside = rowsIn(place.base, place.rules).map(({ raw, list }) => ({
    raw,
    rules: list.rules,
  }))
  const wanted = isRow ? [...inside, { raw: place.base, rules: place.parent?.rules }] : inside
  const duplicates = new Set<TreeNode>()
  for (const { raw, rules } of wanted) {
    for (const list of listsWith(place, raw, rules)) {
      const at = indexOfRow(rowsOf(list.working), raw, list.rules)
      const own = [...pathOfPlace(list), at]
      const isOutside = isRow && raw !== place.base ? true : !startsWith(own.slice(0, -1), path)
      const outlasts = isOutside || kept.some((row) => startsWith(own, row))
      if (list.node?.kind === 'list' && outlasts && !startsWith(path, own))
        duplicates.add(list.node.child(at))
    }
  }
  for (const row of duplicates)
    if (isAttached(row)) spliceRows(row.parent as TreeNode, row.key as number, 1, [], 'revert')
}

/** `GroupHooks.takeRemote`. In a tree, the nodes that go into or out of the place keep their edits. */
export function takeRemote(place: Place, tree: Tree): void {
  if (!isTree(place.parent?.rules)) {
    revertWithMoves(place, tree)
    return
  }
  const keys = stablePath(place)
  moveBack(movesAround(place).flatMap(({ row, came, left }) => (came && !left ? row : [])))
  revertWithoutMovedRows(locate(tree, keys), tree)
  const moves = movesAround(locate(tree, keys))
  moveBack(moves.flatMap(({ row, left }) => (left ? row : [])))
}

/** `GroupHooks.takeRemoteList`. */
export function takeRemoteList(row: Place, tree: Tree): void {
  const keys = stablePath(row)
  let removed: Place | undefined
  for (let at = row.movedFrom?.parent; at?.working === MISSING; at = at.parent) removed = at
  if (removed) revertWithoutMovedRows(removed, tree)
  moveBack([locate(tree, keys)])
}

/** Reverts a place, apart from the rows that have left it for other lists. */
function revertWithoutMovedRows(place: Place, tree: Tree): void {
  const path = pathOfPlace(place)
  const isAway = ({ raw, list }: RowInList): boolean =>
    listsWith(place, raw, list.rules).some((now) => !startsWith(pathOfPlace(now), path))
  seal(place)
  revertPlace(withoutBaselineRows(place, isAway), tree)
}

/** The place, as if its baseline lacked some rows. */
function withoutBaselineRows(place: Place, isLeftOut: (row: RowInList) => boolean): Place {
  const rows = rowsIn(place.base, place.rules).filter(isLeftOut)
  const removals = rows.map((row): [RowInList, Replacer] => [row, () => MISSING])
  return { ...place, base: withRowsReplaced(place.base, removals) }
}
