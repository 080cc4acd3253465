import type { Criterion } from '../api/internals.js'
import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { equal } from '../data/equal.js'
import { isBranch, kindOf, MISSING } from '../data/kinds.js'
import { type Rules, rulesAt } from '../data/rules.js'
import { BY_IDENTITY, matchRows } from '../identity/matcher.js'
import type { FoundConflict, Merge } from '../merge/merge.js'
import { mergeBase } from '../merge/merge-base.js'
import { inheritIdentity } from '../merge/server-data.js'
import { attach, detach } from '../store/tree/attach.js'
import { indexHeld } from '../store/tree/held-index.js'
import { isAttached, type TreeNode } from '../store/tree/node.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { applyMerged } from '../store/write/apply-merged.js'
import { keepViews } from '../store/write/replace-state.js'
import { groupsIn } from './group-rules.js'
import {
  pathOfList,
  pathOfRow,
  type RowInList,
  rawVersions,
  rowsIn,
  type TracedRow,
  traceMoves,
  traceRows,
  withRowAdded,
  withRowsReplaced,
} from './trace-rows.js'

// A merge works list by list, so it cannot follow a row from one list to another. These functions
// take the moved rows out of its sight: each is left only in the version that decides its list, where
// it counts as added. Afterwards its three versions are merged in the place that it has got.

const [BASE, LOCAL, REMOTE] = [0, 1, 2]

/** What is to become of one moved row. */
interface Plan {
  row: TracedRow
  /** The side whose list it goes to; none if it is removed. */
  side: number | undefined
  conflict?: FoundConflict
  /** Its data, where one side removed it and there is nothing to merge. */
  chosen?: unknown
}

/** `GroupHooks.runMerge`. */
export function mergeWithMoves(
  merge: Merge,
  base: unknown,
  local: unknown,
  remote: unknown,
  { rules }: Place,
): unknown {
  const run = (roots: unknown[], [group, ...others]: RowGroup[]): unknown => {
    if (!group) return merge.run(roots[BASE], roots[LOCAL], roots[REMOTE], rules, [])
    const plans = traceMoves(roots, rules, group).map((row) => planMove(row, merge))
    const stripped = roots.map((root, side) =>
      withRowsReplaced(
        root,
        side,
        plans.flatMap(({ row, side: kept }) =>
          row[side] && side !== kept ? [[row[side], MISSING]] : [],
        ),
      ),
    )
    const merged = run(stripped, others)
    return plans.length ? finishMoves(merged, plans, merge, rules, group) : merged
  }
  return run([base, local, remote], groupsIn(rules))
}

function planMove(row: TracedRow, merge: Merge): Plan {
  const [base, local, remote] = row
  const mover = local ? LOCAL : REMOTE
  const path = pathOfRow(row[mover] as RowInList, mover)
  const conflictOf = ([old, ours, theirs]: unknown[]): FoundConflict => ({
    path,
    base: old,
    local: ours,
    remote: theirs,
  })
  if (!local || !remote) {
    const conflict = conflictOf(rawVersions(row))
    const chosen = merge.choose(conflict)
    return { row, conflict, chosen, side: chosen === MISSING ? undefined : mover }
  }
  if (remote.list === base?.list || remote.list === local.list) return { row, side: LOCAL }
  if (local.list === base?.list) return { row, side: REMOTE }
  const conflict = conflictOf(row.map((one, side) => one?.list.paths[side] ?? MISSING))
  conflict.kind = 'moved'
  const chosen = merge.choose(conflict)
  // Each path is in its own version, so those of two different lists may be equal.
  const isTheirs = chosen !== conflict.local && equal(chosen, conflict.remote)
  return { row, conflict, side: isTheirs ? REMOTE : LOCAL }
}

function finishMoves(
  merged: unknown,
  plans: Plan[],
  merge: Merge,
  rules: Rules,
  group: RowGroup,
): unknown {
  const staying = plans.filter(({ side }) => side !== undefined)
  const sought = staying.map(({ row, side }) => row[side as number] as RowInList)
  const findAll = (root: unknown): (RowInList | undefined)[] => {
    const rows = rowsIn(root, rules, group)
    const criteria: Criterion<RowInList>[] = [
      { matchValue: ({ raw }) => raw },
      { matchValue: ({ raw }) => BY_IDENTITY.matchValue(raw) },
      { matchValue: ({ key }) => key },
    ]
    return Array.from(matchRows(rows, sought, criteria), (at) => rows[at])
  }
  // The list that a row went to may have been removed by the other side. Then it stays where that side has it.
  let result = merged
  findAll(merged).forEach((found, at) => {
    const { row, side } = staying[at] as Plan
    const other = side === LOCAL ? REMOTE : LOCAL
    if (!found && row[other]) result = withRowAdded(result, row[other], other, sought[at]?.raw)
  })

  const finished = findAll(result).flatMap((found, at): [RowInList, unknown][] => {
    if (!found) return []
    const { row, conflict, chosen } = staying[at] as Plan
    const path = pathOfRow(found, 0)
    if (conflict) conflict.path = path
    const [base, local, remote] = rawVersions(row)
    return [
      [
        found,
        conflict && !conflict.kind
          ? chosen
          : merge.run(base, local, remote, rulesAt(found.list.rules, found.index), path),
      ],
    ]
  })
  for (const { row, side, conflict } of plans) {
    const theirs = row[REMOTE]
    const list = side === undefined && theirs && pathOfList(result, theirs, REMOTE)
    if (list && conflict) conflict.path = [...list, theirs.index]
  }
  return withRowsReplaced(result, 0, finished)
}

/** `GroupHooks.mergeBase`. Of the moves that were sent, it has those that the server has too. */
export function mergeBaseWithMoves(
  base: unknown,
  sent: unknown,
  remote: unknown,
  rules: Rules,
): unknown {
  const run = (roots: unknown[], [group, ...others]: RowGroup[]): unknown => {
    if (!group) return mergeBase(roots[BASE], roots[LOCAL], roots[REMOTE], rules)
    const replaced: [RowInList, unknown][][] = [[], [], []]
    const inDoubt: [RowInList, unknown][] = []
    for (const row of traceMoves(roots, rules, group)) {
      const [old, ours, theirs] = row
      if (!old) continue
      const raw =
        ours && theirs
          ? mergeBase(old.raw, ours.raw, theirs.raw, rulesAt(old.list.rules, '*'))
          : old.raw
      const hasArrived = ours?.list === theirs?.list
      // A row that neither has in its old list would be taken for one whose removal has arrived.
      if (!hasArrived && ![ours?.list, theirs?.list].includes(old.list)) inDoubt.push([old, raw])
      row.forEach((one, side) => {
        const isKept =
          side === BASE
            ? !hasArrived && inDoubt.at(-1)?.[0] !== old
            : hasArrived || one?.list === old.list
        if (one) replaced[side]?.push([one, isKept ? raw : MISSING])
      })
    }
    const result = run(
      roots.map((root, side) => withRowsReplaced(root, side, replaced[side] ?? [])),
      others,
    )
    return inDoubt.reduce((root, [old, raw]) => withRowAdded(root, old, BASE, raw), result)
  }
  return run([base, sent, remote], groupsIn(rules))
}

/** `GroupHooks.followMoves`. */
export function followMoves(
  tree: Tree,
  remote: unknown,
  isComplete: boolean,
  sentRoots: unknown[],
): unknown {
  const { rules } = tree.config
  const { data } = tree.baseline.current
  return groupsIn(rules).reduceRight((root, group) => {
    const current = isComplete
      ? root
      : sentRoots.reduce(
          (known, sent) => withRowsUnderWay(tree, known, sent, group),
          withoutOutdatedRows(tree, root, sentRoots, group),
        )
    const known = traceMoves([data, current], rules, group).map((row): [RowInList, unknown] => {
      const [old, now] = row as [RowInList, RowInList]
      return [now, inheritIdentity(now.raw, old.raw, rulesAt(now.list.rules, now.index))]
    })
    return withRowsReplaced(current, 1, known)
  }, remote)
}

/** A row that a reply for one list brings has left the list in which we last saw it. */
function withoutOutdatedRows(
  tree: Tree,
  remote: unknown,
  sentRoots: unknown[],
  group: RowGroup,
): unknown {
  const { rules } = tree.config
  const { data } = tree.baseline.current
  const rows = traceRows([data, remote], rules, group)
  const brought = new Set(rows.map(([old, now]) => (old?.key === now?.key ? undefined : now?.key)))
  brought.delete(undefined)
  // A save of one list has not told the server to take the row out of the other.
  for (const sent of sentRoots) {
    const seen = new Set<unknown>()
    for (const { key } of rowsIn(sent, rules, group)) {
      if (seen.has(key)) brought.delete(key)
      seen.add(key)
    }
  }
  const outdated = rows.flatMap(([old, now]): [RowInList, unknown][] =>
    old && now && now.list.values[0] === now.list.values[1] && brought.has(now.key)
      ? [[now, MISSING]]
      : [],
  )
  return withRowsReplaced(remote, 1, outdated)
}

/** A row that a save is moving may have left the list of a reply for one that the reply lacks. It stays for now. */
function withRowsUnderWay(
  tree: Tree,
  remote: unknown,
  sentRoot: unknown,
  group: RowGroup,
): unknown {
  const moves = traceMoves([tree.baseline.current.data, sentRoot, remote], tree.config.rules, group)
  return moves.reduce(
    (root, [old, sent, now]) => (old && sent && !now ? withRowAdded(root, old, 0, old.raw) : root),
    remote,
  )
}

/** `GroupHooks.applyMerged`. The view of a row that the server moved goes with it, as do its marks. */
export function applyMergedWithMoves(tree: Tree, root: Place, data: unknown): void {
  const nodeAt = (path: Key[]): TreeNode | undefined =>
    path.reduce(
      (at: TreeNode | undefined, key) => (at && isBranch(at.kind) ? at.child(key) : undefined),
      tree.root,
    )
  const moves = groupsIn(root.rules)
    .reverse()
    .flatMap(
      (group) => traceMoves([root.working, data], root.rules, group) as [RowInList, RowInList][],
    )
    .map(([old, now]) => ({ node: nodeAt(pathOfRow(old, 0)), now }))
  applyMerged(tree, root, data)
  for (const { node, now } of moves) {
    const list = nodeAt(now.list.paths[1] as Key[])
    if (!node || isAttached(node) || list?.kind !== 'list' || node.kind !== kindOf(now.raw))
      continue
    detach(node)
    keepViews(node, now.raw, rulesAt(now.list.rules, now.index))
    attach(node, list, now.index)
    indexHeld(node)
  }
}
