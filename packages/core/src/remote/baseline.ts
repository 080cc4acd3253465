import type { Key } from '../api/paths.js'
import { addTo, childOf } from '../data/children.js'
import { equal } from '../data/equal.js'
import { commonKind, isObject, MISSING, rowsOf, unwrap } from '../data/kinds.js'
import { hasRule, type Rules, rulesAtPath } from '../data/rules.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { movesAround } from '../groups/find-moves.js'
import { commitMoves } from '../groups/local-moves.js'
import { RowsByKey } from '../groups/server-moves.js'
import { type RowInList, rowsIn, withRowsReplaced } from '../groups/trace-rows.js'
import { areOtherRecords, rowLookup } from '../identity/keys.js'
import { pairRows } from '../identity/pair-rows.js'
import { invert, isReordered, type Partners, unmovedRows } from '../identity/partners.js'
import { nextVersion, sameObject, withChildren } from '../identity/versions.js'
import { partnersFor } from '../store/places/differs.js'
import { locate, placeBelow } from '../store/places/locate.js'
import { isContainerOnBothSides, isField, isRow } from '../store/places/surroundings.js'
import { adoptIntoBaseline } from '../store/tree/object-tracking.js'
import { type Place, pathOfPlace, RowRef, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { toRaw } from './place-rules.js'

// Each of these takes the root of a baseline, and gives the next one.

interface Write {
  keys: readonly Key[]
  raw: unknown
}

/** The outermost record at or around a place that the user added. */
function ownRecordAround(place: Place): Place | undefined {
  let record: Place | undefined
  for (let at = place; at.parent && !at.movedFrom; at = at.parent) {
    const { base, working, rules } = at
    const isOwn = isField(at) ? areOtherRecords(base, working, rules) : base === MISSING
    if (isOwn && isObject(working)) record = at
  }
  return record
}

/** A record that the user added, at or around a path, joins the baseline when somebody else writes to it. */
export function withOwnRecord(tree: Tree, root: unknown, keys: Key[], isCurrent: boolean): unknown {
  const record = ownRecordAround(locate(tree, keys, root))
  if (!record) return root
  const path = pathOfPlace(record)
  if (isCurrent && record.node) adoptIntoBaseline(record.node)
  return baselineWith(locate(tree, path, withMovesCommitted(tree, root, path, record.rules)))
}

/** With both ends of the user's moves into and out of a place. */
export function withMovesCommitted(
  tree: Tree,
  root: unknown,
  keys: readonly Key[],
  rules: Rules,
): unknown {
  if (!hasRule(rules, 'group')) return root
  // A new record that a row went into joins whole, or a revert would leave only its key and that list.
  const destinations = movesAround(locate(tree, keys, root)).flatMap(
    ({ row, came, left }) => (left && !came && ownRecordAround(row.parent as Place)) || [],
  )
  return destinations.reduce(
    (next, record) => {
      const path = pathOfPlace(record)
      if (record.node) adoptIntoBaseline(record.node)
      return baselineWith(locate(tree, path, commitMoves(tree, path, next)))
    },
    commitMoves(tree, keys, root),
  )
}

/** With these values. Each container is copied once, however many of them are inside it. */
export function withFields(tree: Tree, root: unknown, writes: readonly Write[]): unknown {
  const direct: Write[] = []
  const parentless: Write[] = []
  for (const write of writes) {
    const place = locateExactly(tree, write.keys, root)
    if (!place.parent || (isContainerOnBothSides(place.parent) && !isNewRow(place)))
      direct.push({ keys: pathInBaseline(place), raw: write.raw })
    else if (write.raw !== MISSING) parentless.push(write)
  }
  return parentless.reduce(
    (next, { keys, raw }) => baselineWith(locateExactly(tree, keys, next), raw),
    withWrites(root, direct, 0),
  )
}

function isNewRow(place: Place): boolean {
  return isRow(place) && place.base === MISSING
}

function pathInBaseline(place: Place): Key[] {
  const { parent, baseKey } = place.movedFrom ?? place
  return parent ? [...pathInBaseline(parent), baseKey] : []
}

function withWrites(raw: unknown, writes: readonly Write[], depth: number): unknown {
  if (writes[0]?.keys.length === depth) return writes[0].raw
  const byKey = new Map<Key, Write[]>()
  for (const write of writes) addTo(byKey, write.keys[depth], write)
  return withChildren(raw, byKey.keys(), (key) =>
    withWrites(childOf(raw, key), byKey.get(key) ?? [], depth + 1),
  )
}

// Each of these takes the root of a baseline, and gives the next one. Call it before the state changes.

function withList(list: Place, rows: unknown[]): unknown {
  const isList = commonKind(list.working, list.base) === 'list'
  return baselineWith(list, nextVersion(isList ? list.base : seal(list), rows))
}

/** Without the counterparts of the state's rows at `positions`, which it also gives. */
export function withoutRows(
  tree: Tree,
  start: unknown,
  keys: Key[],
  positions: readonly number[],
): [root: unknown, rows: unknown[]] {
  let root = start
  let list = locate(tree, keys, root)
  let itemPartners: Partners | undefined
  const inThisList = new Set<Key>()
  const rows = positions.map((at) => {
    const { working, base, baseKey, movedFrom } = placeBelow(list, at)
    if (!isObject(working)) {
      itemPartners ??= partnersFor(working, list)
      const partner = itemPartners[at] as number
      inThisList.add(partner)
      return partner < 0 ? MISSING : rowsOf(list.base)[partner]
    }
    if (movedFrom) {
      root = baselineWith(movedFrom)
      list = locate(tree, keys, root)
    } else inThisList.add(baseKey)
    return base
  })
  const kept = rowsOf(list.base).filter((_, at) => !inThisList.has(at))
  return [kept.length < rowsOf(list.base).length ? withList(list, kept) : root, rows]
}

/**
 * With rows that the state is about to get at these positions. Each goes behind the nearest row
 * before it that the user has not added or moved, so that an order of the user's stays dirty.
 */
export function withRowsInserted(
  tree: Tree,
  root: unknown,
  keys: Key[],
  added: readonly { index: number; raw: unknown; isNew: boolean }[],
): unknown {
  const list = locate(tree, keys, root)
  const rules = rulesAtPath(tree.config.keyRules, keys)
  const [old, rows] = [rowsOf(list.base), rowsOf(seal(list))]
  let { partners } = pairRows(old, rows, rules, true)
  if (isReordered(partners) && equal(old, rows)) partners = partners.map((_, at) => at)

  const behind = new Map<number, unknown[]>()
  const anchors = unmovedRows(partners)
  let anchor = -1
  added.forEach(({ index, raw }, count) => {
    while ((anchors[anchor + 1] ?? Infinity) < index - count) anchor++
    const neighbour = partners[anchors[anchor] ?? -1] ?? -1
    addTo(behind, neighbour, raw)
  })

  // A row that the user removed and somebody else has put back must not be there twice.
  const isBack = rowLookup(
    added.flatMap(({ isNew, raw }) => (isNew ? [raw] : [])),
    rules,
  )
  const oldToNew = invert(partners, old.length)
  const result = behind.get(-1) ?? []
  old.forEach((row, at) => {
    if (oldToNew[at] !== -1 || !isBack(row)) result.push(row)
    if (behind.has(at)) for (const raw of behind.get(at) ?? []) result.push(raw)
  })
  return withList(list, result)
}

/** Without a row, given as a snapshot, if the state lacks it. */
export function withoutRemovedRow(tree: Tree, root: unknown, list: Key[], row: unknown): unknown {
  const keys = [new RowRef(list, toRaw(row), -1)]
  const { isRemoved, base, rules } = locate(tree, keys, root)
  if (!isRemoved || base === MISSING) return root
  return baselineWith(locate(tree, keys, withMovesCommitted(tree, root, keys, rules)))
}

/** Where a group has a key twice, with only the row that the state has too. */
export function withoutOutdatedRows(tree: Tree, root: unknown): unknown {
  const { rules } = tree.config
  const inState = new RowsByKey(rowsIn(tree.root.seal(), rules))
  const rows = rowsIn(root, rules)
  const isCurrent = (row: RowInList): boolean => sameObject(row.raw, inState.like(row)?.raw)
  const current = new RowsByKey(rows.filter(isCurrent))
  const outdated = rows.filter((row) => current.like(row) && !isCurrent(row))
  return withRowsReplaced(
    root,
    outdated.map((row) => [row, () => MISSING]),
  )
}

/** As `locate`, which would take a Map's missing key `'1'` for its key `1`. */
export function locateExactly(tree: Tree, keys: readonly Key[], base: unknown): Place {
  const place = locate(tree, keys, base)
  const { parent } = place
  if (!parent || !(unwrap(parent.working) instanceof Map)) return place
  const key = keys.at(-1)
  return {
    ...place,
    key,
    baseKey: key,
    node: parent.node?.findChild(key),
    working: childOf(parent.working, key),
    base: childOf(parent.base, key),
  }
}
