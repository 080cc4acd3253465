import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { keysOfBoth, positions } from '../data/children.js'
import { isObject, rowsOf, unwrap } from '../data/kinds.js'
import { startsWith } from '../data/path.js'
import { rulesAt } from '../data/rules.js'
import { indexOfRow } from '../identity/find-row.js'
import { invert, type Partners } from '../identity/index-arrays.js'
import { pairingOf } from '../store/places/differs.js'
import {
  findRow,
  locate,
  placeBelow,
  removedRow,
  trackChildrenOf,
  trackPlace,
} from '../store/places/locate.js'
import { pathOfPlace } from '../store/places/place-paths.js'
import { isRow } from '../store/places/surroundings.js'
import type { ChangedRows } from '../store/tree/group-hooks.js'
import { type Place, type RowRef, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { groupsIn } from './group-rules.js'

// Which rows have moved between the baseline and the state. These functions work on places, so they
// use the pairings that are kept for the lists, and a selector that calls them stays up to date.

/** The places of a group's lists, in the tree that `from` is in. They include those that one side lacks. */
export function listsOf(from: Place, group: RowGroup | undefined): Place[] {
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

function removedRowsOf(list: Place): Place[] {
  const oldToNew = invert(partnersOf(list), rowsOf(list.base).length)
  return positions(oldToNew.length).flatMap((at) =>
    oldToNew[at] === -1 ? removedRow(list, at) : [],
  )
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
