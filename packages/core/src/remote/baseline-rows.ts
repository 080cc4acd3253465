import type { Key } from '../api/paths.js'
import { equal } from '../data/equal.js'
import { commonKind, isObject, MISSING, rowsOf } from '../data/kinds.js'
import { rulesAtPath } from '../data/rules.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { groupsIn } from '../groups/group-rules.js'
import { type RowInList, rowsIn, withRowsReplaced } from '../groups/trace-rows.js'
import { invert, isReordered, type Partners } from '../identity/index-arrays.js'
import { rowLookup } from '../identity/keys.js'
import { unmovedRows } from '../identity/moves.js'
import { pairRows } from '../identity/pair-rows.js'
import { nextVersion, sameObject } from '../identity/versions.js'
import { partnersFor } from '../store/places/differs.js'
import { locate, placeBelow } from '../store/places/locate.js'
import { type Place, RowRef, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { withMovesCommitted } from './baseline-fields.js'
import { toRaw } from './place-rules.js'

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
    if (!behind.get(neighbour)?.push(raw)) behind.set(neighbour, [raw])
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
export function withoutOutdatedRows(tree: Tree, start: unknown): unknown {
  const { rules } = tree.config
  return groupsIn(rules).reduce((root, group) => {
    const inState = new Map(rowsIn(tree.root.seal(), rules, group).map((row) => [row.key, row.raw]))
    const rows = rowsIn(root, rules, group).filter(({ key }) => key !== undefined)
    const isCurrent = ({ key, raw }: RowInList): boolean => sameObject(raw, inState.get(key))
    const current = new Set(rows.filter(isCurrent).map(({ key }) => key))
    const outdated = rows.filter((row) => current.has(row.key) && !isCurrent(row))
    return withRowsReplaced(
      root,
      0,
      outdated.map((row) => [row, MISSING]),
    )
  }, start)
}
