import type { Key } from '../api/paths.js'
import { childOf, keysOf, positions } from '../data/children.js'
import { isObject, rowsOf } from '../data/kinds.js'
import { startsWith } from '../data/path.js'
import { hasRule, type Rules, rulesAt } from '../data/rules.js'
import type { Partners } from '../identity/partners.js'
import { indexOfRow } from '../identity/row-index.js'
import { pairingOf } from '../store/places/differs.js'
import {
  findRowInList,
  locate,
  placeBelow,
  removedRow,
  trackChildrenOf,
  trackPlace,
  trackRowKey,
} from '../store/places/locate.js'
import { isRow } from '../store/places/surroundings.js'
import type { ChangedRows } from '../store/tree/group-hooks.js'
import { type Place, pathOfPlace, type RowRef, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { groupsIn } from './group-rules.js'
import { ListIndex, type Located } from './list-index.js'
import { isGroupedList, mayHaveGroup } from './trace-rows.js'

// Which rows have moved between the baseline and the state. These functions work on places, so they
// use the pairings that are kept for the lists, and a selector that calls them stays up to date.

function topOf(place: Place): Place {
  let top = place
  while (top.parent) top = top.parent
  return top
}

export function partnersOf({ node, working, base, rules }: Place): Partners {
  return pairingOf(node, working, base, rules).partners
}

/** Where the state has a list's row of the baseline, or -1. */
function positionOf(list: Place, baseKey: number): number {
  const { partners, pairedByContent } = pairingOf(list.node, list.working, list.base, list.rules)
  const at = partners[baseKey] === baseKey ? baseKey : partners.indexOf(baseKey)
  trackChildrenOf(list)
  if (at >= 0) {
    if (pairedByContent.has(at)) trackPlace(list)
  } else {
    for (let free = partners.indexOf(-1); free >= 0; free = partners.indexOf(-1, free + 1))
      trackRowKey(list, free)
  }
  return at
}

/** The place of a container of the baseline, wherever the rows around it have gone. */
function placeOfOld(top: Place, { parent, key }: Located): Place {
  if (!parent) return top
  const around = placeOfOld(top, parent)
  if (typeof key !== 'number' || !rowsOf(around.base).length) return placeBelow(around, key)
  const at = positionOf(around, key)
  if (at >= 0) return placeBelow(around, at)
  const removed = removedRow(around, key)
  return movedTo(removed) ?? removed
}

function placeOfNew(top: Place, { parent, key }: Located): Place {
  return parent ? placeBelow(placeOfNew(top, parent), key) : top
}

/** The lists of the state that have a row, and are in the group of `like`. */
export function listsWith(from: Place, row: unknown, like: Rules): Place[] {
  const top = topOf(from)
  trackPlace(top)
  const index = ListIndex.of(top.base, top.rules).ofState(seal(top))
  return index.listsWith(row, like).map((list) => placeOfNew(top, list))
}

/**
 * The old places that one call of `withMovedFrom` has found, by the baseline's row. In a tree a node's
 * old list may now lie below it, so places can refer to each other, and each is made only once.
 */
let oldPlaces: Map<unknown, Place | undefined> | undefined

/** `GroupHooks.withMovedFrom`. */
export function withMovedFrom(row: Place): Place {
  const own = row.parent as Place
  if (!isRow(row)) return row
  trackRowKey(own, row.key as number)
  const top = topOf(own)
  const raw = seal(row)
  const outer = oldPlaces
  oldPlaces ??= new Map()
  try {
    for (const list of ListIndex.of(top.base, top.rules).listsWith(raw, own.rules)) {
      const at = indexOfRow(rowsOf(list.raw), raw, list.rules)
      const movedFrom = list.raw === own.base ? undefined : oldPlace(top, list, at, oldPlaces)
      if (movedFrom) return { ...row, base: movedFrom.base, movedFrom }
    }
    return row
  } finally {
    oldPlaces = outer
  }
}

/** A row of the baseline as a removed one, unless its list still has it. */
function oldPlace(
  top: Place,
  list: Located,
  at: number,
  known: Map<unknown, Place | undefined>,
): Place | undefined {
  const base = rowsOf(list.raw)[at]
  if (known.has(base)) return known.get(base)
  const place = removedRow({ ...top, base: list.raw, rules: list.rules }, at)
  known.set(base, place)
  const parent = placeOfOld(top, list)
  known.set(base, positionOf(parent, at) < 0 ? place : undefined)
  Object.assign(place, removedRow(parent, at), { base })
  return known.get(base)
}

/** `GroupHooks.findRow`. */
export function findRowInGroup(own: Place, ref: Omit<RowRef, 'list'>): Place | undefined {
  const here = findRowInList(own, ref)
  if (!isObject(ref.row) || (here && !here.isRemoved)) return here
  const top = topOf(own)
  const find = (lists: Place[], row: unknown): Place[] =>
    lists.flatMap((list) => findRowInList(list, { row, hint: -1 }) ?? [])
  const [old] = here ? [] : ListIndex.of(top.base, top.rules).listsWith(ref.row, own.rules)
  const inOldList = here ?? (old && find([placeOfOld(top, old)], ref.row)[0])
  // The baseline's version may have a newer key than the one that is sought.
  const versions = new Set([ref.row, inOldList?.base ?? ref.row])
  const present = [...versions]
    .flatMap((row) => find(listsWith(own, row, own.rules), row))
    .filter(({ isRemoved }) => !isRemoved)
  // After a save of one list the baseline has the row twice, and the one that is gone stays gone.
  return present.find(({ movedFrom }) => movedFrom) ?? here ?? present[0] ?? inOldList
}

/** `GroupHooks.movedTo`. */
export function movedTo({ parent, base }: Place): Place | undefined {
  const lists = parent?.rules?.group ? listsWith(parent, base, parent.rules) : []
  return lists
    .map((list) => placeBelow(list, indexOfRow(rowsOf(list.working), base, list.rules)))
    .find((now) => now.movedFrom && now.base === base)
}

/** The rows of a list that came from others. */
function arrivalsIn(list: Place): Place[] {
  const partners = partnersOf(list)
  return positions(partners.length)
    .flatMap((at) => (partners[at] === -1 ? placeBelow(list, at) : []))
    .filter(({ movedFrom }) => movedFrom)
}

/** The moved rows at or below a place, each before those inside it. */
function movedRowsIn(place: Place, found: Place[] = []): Place[] {
  const { working, base, rules } = place
  if (working === base || !mayHaveGroup(working, rules)) return found
  const isList = isGroupedList(working, rules)
  if (isList) for (const row of arrivalsIn(place)) found.push(row)
  if (isList && !hasRule(rulesAt(rules, '*'), 'group')) return found
  for (const key of keysOf(working)) {
    const child = childOf(working, key)
    if (child !== childOf(base, key) && mayHaveGroup(child, rulesAt(rules, key)))
      movedRowsIn(placeBelow(place, key), found)
  }
  return found
}

/** A moved row, and which ends of its move lie inside some place. */
export interface Move {
  row: Place
  came: boolean
  left: boolean
}

/** The moved rows of the groups that a place has lists of. */
export function movesAround(place: Place): Move[] {
  const path = pathOfPlace(place)
  const groups = groupsIn(place.rules)
  const isInside = (end: Place): boolean => startsWith(pathOfPlace(end.parent as Place), path)
  return (groups.length ? movedRowsIn(topOf(place)) : [])
    .filter(({ parent }) => groups.some((group) => group === parent?.rules?.group))
    .map((row) => ({ row, came: isInside(row), left: isInside(row.movedFrom as Place) }))
}

/** `GroupHooks.sortOutMoves`. */
export function sortOutMoves(list: Place, rows: ChangedRows): void {
  rows.moved = rows.added.length ? arrivalsIn(list) : []
  const came = new Set(rows.moved.map(({ key }) => key))
  rows.added = rows.added.filter((at) => !came.has(at))
  rows.removed = rows.removed.filter((at) => !movedTo(removedRow(list, at)))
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
