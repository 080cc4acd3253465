import type { Key } from '../../index.js'
import { anchors, type Edit, follow, isEmpty, type Rearrangement, type Row } from './edit.js'
import type { FindTwins } from './twins.js'

/** Two edits of one state, or what each has become once the other was applied first. */
export interface Pair {
  ours: Edit
  theirs: Edit
}

// Only the shape of the server's edit matters, never its values.
const OVERWRITTEN: Edit = { put: { value: undefined } }
const UNMOVED: Rearrangement = { leaving: [], arriving: [] }

/**
 * Rewrites each of two edits so that it applies after the other, and both orders end alike. Where
 * they meet, theirs wins. Ours may not remove what theirs wrote into either, unless theirs
 * `isReply`: the server's answer to our save, which only completes what we made. Nor may ours
 * insert a row that theirs has brought.
 */
export function reconcile(pair: Pair, isReply: boolean, findTwins?: FindTwins): Pair {
  const { ours, theirs } = pair
  if (isEmpty(ours) || isEmpty(theirs)) return pair
  if (theirs.put) return { ours: {}, theirs }
  if (ours.put) return isReply ? { ours, theirs: {} } : { ours: {}, theirs: OVERWRITTEN }

  const result = { ours: { children: new Map() } as Edit, theirs: { children: new Map() } as Edit }
  let keysAfter = (key: Key): [afterOurs: Key, afterTheirs: Key] | undefined => [key, key]
  if (ours.rows || theirs.rows) {
    const isGuarded = (row: number): boolean => !isReply && theirs.children?.has(row) === true
    const [ourRows, theirRows] = [ours.rows ?? UNMOVED, theirs.rows ?? UNMOVED]
    const twins = findTwins?.(ourRows.arriving, theirRows.arriving)
    const rows = reconcileRows(ourRows, theirRows, isGuarded, twins)
    result.ours.rows = rows.ours
    result.theirs.rows = rows.theirs
    keysAfter = (key) => {
      const [a, b] = [rows.afterOurs(key as number), rows.afterTheirs(key as number)]
      return a === undefined || b === undefined ? undefined : [a, b]
    }
  }

  for (const key of new Set([...keysIn(ours), ...keysIn(theirs)])) {
    const keys = keysAfter(key)
    if (!keys) continue
    const child = { ours: ours.children?.get(key) ?? {}, theirs: theirs.children?.get(key) ?? {} }
    const settled = reconcile(child, isReply, findTwins)
    if (!isEmpty(settled.ours)) result.ours.children?.set(keys[1], settled.ours)
    if (!isEmpty(settled.theirs)) result.theirs.children?.set(keys[0], settled.theirs)
  }
  return result
}

function keysIn(edit: Edit): Iterable<Key> {
  return edit.children?.keys() ?? []
}

/** A place where a row stands after our edit, after theirs, or after both. */
interface Spot {
  row: Row
  /** The old position that it is at, or just in front of. */
  anchor: number
  isHome: boolean
  ours: boolean
  theirs: boolean
  both: boolean
}

function reconcileRows(
  ours: Rearrangement,
  theirs: Rearrangement,
  isGuarded: (row: number) => boolean,
  twins: ReadonlySet<Row> | undefined,
) {
  const afterOurs = follow(ours)
  const afterTheirs = follow(theirs)
  const weLift = new Set(ours.leaving)
  const theyLift = new Set(theirs.leaving)
  const weRemove = (row: Row): boolean =>
    typeof row === 'number' && afterOurs(row) === undefined && !isGuarded(row)

  const spots: Spot[] = []
  const addArrivals = (side: Rearrangement, lasts: (row: Row) => boolean): void => {
    anchors(side).forEach((anchor, index) => {
      const row = side.arriving[index]?.row as Row
      const isOurs = side === ours
      spots.push({ row, anchor, isHome: false, ours: isOurs, theirs: !isOurs, both: lasts(row) })
    })
  }
  addArrivals(ours, (row) => !theyLift.has(row as number) && !twins?.has(row))
  addArrivals(theirs, (row) => !weRemove(row))
  for (const row of new Set([...weLift, ...theyLift])) {
    const isSpared = afterOurs(row) === undefined && isGuarded(row)
    const stays = { ours: !weLift.has(row), theirs: !theyLift.has(row) }
    spots.push({ row, anchor: row, isHome: true, ...stays, both: stays.theirs && isSpared })
  }
  // The sort is stable, so arrivals keep their order and come before the row they are anchored to.
  spots.sort((a, b) => a.anchor - b.anchor)

  return {
    ours: remainder(spots, 'theirs', afterTheirs),
    theirs: remainder(spots, 'ours', afterOurs),
    afterOurs,
    afterTheirs,
  }
}

/** What is left to do to a list that one side has `done` its part to. */
function remainder(
  spots: readonly Spot[],
  done: 'ours' | 'theirs',
  positionOf: (old: number) => number | undefined,
): Rearrangement {
  const rest: Rearrangement = { leaving: [], arriving: [] }
  // Rows without a spot stand in every version of the list, so only the differences are counted.
  let shiftNow = 0
  let shiftAtEnd = 0
  for (const { row, anchor, isHome, [done]: isThere, both } of spots) {
    if (isThere && !both) rest.leaving.push(anchor + shiftNow)
    if (both && !isThere) {
      const source = typeof row === 'number' ? (positionOf(row) ?? OVERWRITTEN) : row
      rest.arriving.push({ at: anchor + shiftAtEnd, row: source })
    }
    shiftNow += Number(isThere) - Number(isHome)
    shiftAtEnd += Number(both) - Number(isHome)
  }
  return rest
}
