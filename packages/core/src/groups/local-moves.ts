import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { addTo, keysOfBoth, positions } from '../data/children.js'
import { isObject, MISSING, rowsOf, unwrap } from '../data/kinds.js'
import { startsWith } from '../data/path.js'
import { hasRule, rulesAt } from '../data/rules.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { revertPlace } from '../dirty/revert.js'
import { invert, type Partners } from '../identity/partners.js'
import { indexOfRow } from '../identity/row-index.js'
import { pairingOf } from '../store/places/differs.js'
import {
  findRow,
  locate,
  placeBelow,
  removedRow,
  trackChildrenOf,
  trackPlace,
} from '../store/places/locate.js'
import { isRow, stablePath } from '../store/places/surroundings.js'
import type { ChangedRows } from '../store/tree/group-hooks.js'
import { isAttached, pathOf, type TreeNode } from '../store/tree/node.js'
import { type Place, pathOfPlace, type RowRef, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { viewOf } from '../store/views/view.js'
import { spliceRows } from '../store/write/write-key.js'
import { groupsIn } from './group-rules.js'
import { rowsIn } from './trace-rows.js'

// Which rows have moved between the baseline and the state. These functions work on places, so they
// use the pairings that are kept for the lists, and a selector that calls them stays up to date.

/** The places of a group's lists, in the tree that `from` is in. They include those that one side lacks. */
function listsOf(from: Place, group: RowGroup | undefined): Place[] {
  const below = (place: Place): Place[] => {
    const { working, base, rules } = place
    if (rules?.group === group) return [place]
    if (!groupsIn(rules).includes(group as RowGroup)) return []
    trackChildrenOf(place)
    const isList = [working, base].some((raw) => Array.isArray(unwrap(raw)))
    const keys = isList ? positions(rowsOf(working).length) : keysOfBoth(working, base)
    const children = keys.filter((key) => rulesAt(rules, key)).map((key) => placeBelow(place, key))
    return [...children, ...(isList ? removedRowsOf(place) : [])].flatMap(below)
  }
  return from.parent ? listsOf(from.parent, group) : below(from)
}

function partnersOf({ node, working, base, rules }: Place): Partners {
  return pairingOf(node, working, base, rules).partners
}

/** A row that has gone to another list is not among them: the lists inside it went with it. */
function removedRowsOf(list: Place): Place[] {
  const oldToNew = invert(partnersOf(list), rowsOf(list.base).length)
  return positions(oldToNew.length)
    .flatMap((at) => (oldToNew[at] === -1 ? removedRow(list, at) : []))
    .filter((row) => !movedTo(row))
}

/** `GroupHooks.withMovedFrom`. */
export function withMovedFrom(row: Place): Place {
  const own = row.parent as Place
  trackPlace(row)
  for (const list of isRow(row) ? listsOf(own, own.rules?.group) : []) {
    const at = list.base === own.base ? -1 : indexOfRow(rowsOf(list.base), seal(row), list.rules)
    if (at < 0) continue
    trackPlace(list)
    if (partnersOf(list).includes(at)) continue
    const movedFrom = removedRow(list, at)
    return { ...row, base: movedFrom.base, movedFrom }
  }
  return row
}

/** `GroupHooks.findRow`. */
export function findRowInGroup(own: Place, ref: Omit<RowRef, 'list'>): Place | undefined {
  const here = findRow(own, ref)
  if (!isObject(ref.row) || (here && !here.isRemoved)) return here
  const lists = listsOf(own, own.rules?.group)
  const search = (row: unknown): Place[] =>
    lists.flatMap((list) => findRow(list, { row, hint: -1 }) ?? [])
  const found = search(ref.row)
  const removed = here ?? found.find(({ isRemoved }) => isRemoved)
  // The baseline's version may have a newer key than the one that is sought.
  const present = [...found, ...(removed ? search(removed.base) : [])].filter(
    ({ isRemoved }) => !isRemoved,
  )
  // After a save of one list the baseline has the row twice, and the one that is gone stays gone.
  return present.find(({ movedFrom }) => movedFrom) ?? here ?? present[0] ?? removed
}

/** `GroupHooks.movedTo`. */
export function movedTo({ parent, base, baseKey }: Place): Place | undefined {
  const now = parent?.rules?.group && findRowInGroup(parent, { row: base, hint: baseKey })
  return now?.movedFrom && now.base === base ? now : undefined
}

/** The rows of a list that came from others. */
function arrivalsIn(list: Place): Place[] {
  const partners = partnersOf(list)
  return positions(partners.length)
    .flatMap((at) => (partners[at] === -1 ? placeBelow(list, at) : []))
    .filter(({ movedFrom }) => movedFrom)
}

/** The moved rows of all groups, with which of their ends lie inside a place. */
export function movesAround(
  place: Place,
  tree: Tree,
): { row: Place; came: boolean; left: boolean }[] {
  const path = pathOfPlace(place)
  const isInside = (end: Place): boolean => startsWith(pathOfPlace(end.parent as Place), path)
  return groupsIn(tree.config.rules)
    .filter((group) => groupsIn(place.rules).includes(group))
    .flatMap((group) => listsOf(place, group).flatMap(arrivalsIn))
    .map((row) => ({ row, came: isInside(row), left: isInside(row.movedFrom as Place) }))
}

/** `GroupHooks.sortOutMoves`. */
export function sortOutMoves(list: Place, rows: ChangedRows): void {
  rows.moved = rows.added.length ? arrivalsIn(list) : []
  const came = new Set(rows.moved.map(({ key }) => key))
  const others = rows.removed.length ? listsOf(list, list.rules?.group) : []
  others.forEach(trackPlace)
  const left = new Set(others.flatMap(arrivalsIn).map(({ base }) => base))
  rows.added = rows.added.filter((at) => !came.has(at))
  rows.removed = rows.removed.filter((at) => !left.has(rowsOf(list.base)[at]))
}

/** `GroupHooks.formerPaths`. */
export function formerPaths(tree: Tree, keys: readonly Key[]): Key[][] {
  const { data, pendingSave } = tree.baseline.current
  return [data, pendingSave?.data ?? data].flatMap((root) => {
    const place = locate(tree, keys, root)
    const paths: Key[][] = []
    for (let at: Place | undefined = place; at; at = at.parent) {
      if (at.movedFrom)
        paths.push([
          ...pathOfPlace(at.movedFrom),
          ...pathOfPlace(place).slice(pathOfPlace(at).length),
        ])
    }
    return paths
  })
}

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

/** Whether a row that came from another list can go back, which it cannot if that list is gone. */
function canMoveBack({ movedFrom, node }: Place): boolean {
  return !!node && movedFrom?.parent?.node?.kind === 'list'
}

/** `GroupHooks.moveBack`. Each list is spliced once to take rows out, and once to put them in. */
export function moveBack(rows: Place[]): void {
  const [leaving, coming] = [new Map<TreeNode, TreeNode[]>(), new Map<TreeNode, Place[]>()]
  for (const row of rows.filter(canMoveBack)) {
    addTo(leaving, row.node?.parent as TreeNode, row.node as TreeNode)
    addTo(coming, row.movedFrom?.parent?.node as TreeNode, row)
  }
  for (const [list, nodes] of leaving)
    rewriteRows(list, new Map(nodes.map(({ key }) => [key as number, undefined])))
  for (const own of coming.values()) {
    const list = own[0]?.movedFrom?.parent as Place
    const oldToNew = invert(partnersOf(list), rowsOf(list.base).length)
    const returning = new Map(own.map(({ movedFrom, node }) => [movedFrom?.baseKey, node]))
    const before = new Map<number, TreeNode[]>()
    // Each goes behind the nearest row before it that is there.
    let index = 0
    oldToNew.forEach((now, at) => {
      const node = returning.get(at)
      if (node) addTo(before, index, node)
      else if (now >= 0) index = now + 1
    })
    rewriteRows(list.node as TreeNode, before)
  }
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
  const isMissingRow = !!place.parent?.rules?.group && place.working === MISSING
  // Reverting both ends at once puts a row back too, but without its `clientOnly` fields.
  const keepsFields = hasRule(place.rules, 'clientOnly')
  const moves = movesAround(place, tree).filter(({ came, left }) =>
    came && left ? keepsFields : came || left,
  )
  const staying: [list: readonly Key[], index: number, row: TreeNode][] = []
  for (const group of groupsIn(tree.config.rules))
    moveBack(moves.flatMap(({ row }) => (row.parent?.rules?.group === group ? row : [])))
  for (const { row, left } of moves) {
    const { node } = row
    if (left || !node || !isAttached(node)) continue
    const now = locate(tree, pathOf(node))
    if (!canMoveBack(row)) staying.push([stablePath(now.parent as Place), now.key as number, node])
    revertPlace(now, tree)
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
