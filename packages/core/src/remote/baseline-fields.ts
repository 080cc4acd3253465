import type { Key } from '../api/paths.js'
import { childOf } from '../data/children.js'
import { isObject, MISSING } from '../data/kinds.js'
import { hasRule, type Rules } from '../data/rules.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { commitMoves } from '../groups/commit-and-revert-moves.js'
import { movesAround } from '../groups/find-moves.js'
import { areOtherRecords } from '../identity/records.js'
import { withChildren } from '../identity/versions.js'
import { locate } from '../store/places/locate.js'
import { pathOfPlace } from '../store/places/place-paths.js'
import { isContainerOnBothSides, isField, isRow } from '../store/places/surroundings.js'
import { adoptIntoBaseline } from '../store/tree/object-tracking.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { locateExactly } from './locate-exactly.js'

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
  const destinations = movesAround(locate(tree, keys, root), tree).flatMap(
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
  for (const write of writes)
    if (!byKey.get(write.keys[depth])?.push(write)) byKey.set(write.keys[depth], [write])
  return withChildren(raw, byKey.keys(), (key) =>
    withWrites(childOf(raw, key), byKey.get(key) ?? [], depth + 1),
  )
}
