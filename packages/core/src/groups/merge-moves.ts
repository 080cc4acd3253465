import type { Key } from '../api/paths.js'
import { equal } from '../data/equal.js'
import { MISSING } from '../data/kinds.js'
import { heightOf, MAX_DEPTH } from '../data/limits.js'
import { startsWith } from '../data/path.js'
import { refuse } from '../data/refuse.js'
import { isTree, type Rules } from '../data/rules.js'
import type { FoundConflict, Merge } from '../merge/merge.js'
import { mergeBase } from '../merge/merge-base.js'
import type { Place } from '../store/tree/place.js'
import { type MovePlan, SplitRoots } from './split-merge.js'
import {
  inSameList,
  listFinder,
  ownersOf,
  pathOfList,
  pathOfRow,
  type RowInList,
  rawVersions,
  type TracedRow,
  traceMoves,
} from './trace-rows.js'

// The three-way merge of a row's list, which is one more field of it. `split-merge.ts` does the rest.

const [BASE, LOCAL, REMOTE] = [0, 1, 2]

interface Plan extends MovePlan {
  conflict?: FoundConflict
  /** Its data, if a function of the user's has made that up. */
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
  const whole = [base, local, remote]
  const moves = remote === base ? [] : traceMoves(whole, rules)
  if (!moves.length) return merge.run(base, local, remote, rules, [])
  const plans = moves.map((row) => planMove(row, merge))
  breakCycles(plans, merge)
  const split = new SplitRoots(whole, rules, plans)
  const run = ([old, ours, theirs]: unknown[], own: Rules, path: Key[]): unknown =>
    merge.run(old, ours, theirs, own, path)
  const result = split.assemble(run(split.roots, rules, []), {
    finish({ row, sides: [side = 0], conflict, chosen }, versions, own, path) {
      if (conflict) conflict.path = path
      return row[LOCAL] && row[REMOTE] ? run(versions, own, path) : (chosen ?? versions[side])
    },
    onInsert(path) {
      const [list, depth] = [path.slice(0, -1), path.length - 1]
      for (const conflict of merge.conflicts) {
        const at = conflict.path[depth] as number
        if (startsWith(conflict.path, list) && at >= (path[depth] as number))
          conflict.path = conflict.path.map((key, level) => (level === depth ? at + 1 : key))
      }
    },
  })
  if (heightOf(result) > MAX_DEPTH)
    refuse(
      'too-deep',
      'merge',
      [],
      'with the moves of both sides it is nested more than 1,000 levels deep',
    )
  const removed = plans.filter(
    ({ row, sides, conflict }) => conflict && !sides.length && row[REMOTE],
  )
  const find = removed.length ? listFinder(result, remote, rules) : undefined
  for (const { row, conflict } of removed) {
    const { list, index } = row[REMOTE] as RowInList
    const path = find?.(list)
    if (path && conflict) conflict.path = [...path, index]
  }
  return result
}

function planFor(row: TracedRow, side: number): Plan {
  return { row, sides: [side], fallback: LOCAL + REMOTE - side }
}

function planMove(row: TracedRow, merge: Merge): Plan {
  const [base, local, remote] = row
  if (!local || !remote) return planRemoval(row, local ? LOCAL : REMOTE, merge)
  if (inSameList(remote, base) || inSameList(remote, local)) return planFor(row, LOCAL)
  if (inSameList(local, base)) return planFor(row, REMOTE)
  const [conflict, side] = askWhoseList(row, merge)
  return { ...planFor(row, side), conflict }
}

/** For a row that one side has moved, and that the other lacks. */
function planRemoval(row: TracedRow, mover: number, merge: Merge): Plan {
  const [old, moved] = [row[BASE], row[mover]] as [RowInList, RowInList]
  const isRemoved = ({ versions }: RowInList): boolean =>
    !!versions[BASE] && !versions[LOCAL + REMOTE - mover]
  // A node that only went with its parent lives on. One that is now in a removed node is that one's conflict.
  const around = [...ownersOf(old).slice(0, 1), ...ownersOf(moved)]
  if (isTree(old.list.rules) && around.some(isRemoved)) return planFor(row, mover)
  const [base, local, remote] = rawVersions(row)
  const conflict = { path: pathOfRow(moved), base, local, remote }
  const chosen = merge.decide(conflict)
  if (chosen === MISSING) return { ...planFor(row, mover), conflict, sides: [] }
  return { ...planFor(row, mover), conflict, chosen: chosen === moved.raw ? undefined : chosen }
}

function askWhoseList(row: TracedRow, merge: Merge): [FoundConflict, side: number] {
  const [base, local, remote] = row.map((one) => (one ? pathOfList(one.list) : MISSING))
  const path = pathOfRow(row[LOCAL] as RowInList)
  const conflict: FoundConflict = { path, base, local, remote, kind: 'moved' }
  const chosen = merge.decide(conflict)
  // Each path is in its own version, so those of two different lists may be equal.
  return [conflict, chosen !== local && equal(chosen, remote) ? REMOTE : LOCAL]
}

/**
 * Each side may have put a node below one that the other side has put below it. That is a conflict
 * about their move: it gives way, or else all of mine in that cycle do.
 */
function breakCycles(plans: Plan[], merge: Merge): void {
  const byRow = new Map(plans.map((plan) => [plan.row, plan]))
  const ownerOf = (row: TracedRow): TracedRow | undefined => {
    const side = byRow.get(row)?.sides[0]
    const own = byRow.has(row) ? row[side ?? -1] : row.find(Boolean)
    return own?.list.owner?.versions
  }
  const cycleAt = (start: TracedRow): Plan[] => {
    const chain = new Set<TracedRow>()
    let at: TracedRow | undefined = start
    for (; at && !chain.has(at); at = ownerOf(at)) chain.add(at)
    return at === start ? [...chain].flatMap((row) => byRow.get(row) ?? []) : []
  }
  const movedBy = (cycle: Plan[], side: number): Plan[] =>
    cycle.filter(({ row, sides }) => {
      const [, local, remote] = row
      return sides[0] === side && local && remote && !inSameList(local, remote)
    })
  // These have my list for good, so that the search ends whatever is answered.
  const pinned = new Set<Plan>()
  const due = [...plans]
  for (let plan = due.pop(); plan; plan = due.pop()) {
    const cycle = cycleAt(plan.row)
    const [theirs] = movedBy(cycle, REMOTE)
    if (!theirs) continue
    const mine = movedBy(cycle, LOCAL).filter((one) => !pinned.has(one))
    let side = REMOTE
    if (!theirs.conflict) [theirs.conflict, side] = askWhoseList(theirs.row, merge)
    if (side === LOCAL || !mine.length) {
      side = LOCAL
      pinned.add(theirs)
    }
    for (const one of side === LOCAL ? [theirs] : mine) Object.assign(one, planFor(one.row, side))
    due.push(...cycle)
  }
}

/** `GroupHooks.mergeBase`. Of the moves that were sent, it has those that the server has too. */
export function mergeBaseWithMoves(
  base: unknown,
  sent: unknown,
  remote: unknown,
  rules: Rules,
): unknown {
  const whole = [base, sent, remote]
  const plans = traceMoves(whole, rules).flatMap((row): MovePlan[] => {
    const [old, ours, theirs] = row
    if (!old) return []
    const hasArrived = inSameList(ours, theirs)
    const sides = [BASE, LOCAL, REMOTE].filter((side) =>
      inSameList(row[side], hasArrived ? ours : old),
    )
    return [{ row, sides, fallback: BASE }]
  })
  const split = new SplitRoots(whole, rules, plans)
  const run = ([old, ours, theirs]: unknown[], own: Rules): unknown =>
    ours === MISSING || theirs === MISSING ? old : mergeBase(old, ours, theirs, own)
  return split.assemble(run(split.roots, rules), {
    finish: (_, versions, own) => run(versions, own),
  })
}
