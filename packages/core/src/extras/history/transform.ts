import type { Key } from '../../index.js'
import {
  type Delta,
  insertionAnchors,
  isEmpty,
  positionMapper,
  type Rearrangement,
  type RowSource,
} from './delta.js'
import type { FindDuplicates } from './duplicate-rows.js'

/** Two deltas of one state, or what each has become once the other was applied first. */
export interface DeltaPair {
  ours: Delta
  theirs: Delta
}

// Only the shape of the server's delta matters, never its values.
const OVERWRITTEN: Delta = { put: { value: undefined } }
const UNMOVED: Rearrangement = { removals: [], insertions: [] }

/**
 * What made the delta that is not ours:
 * - `server`: it wins where the two meet, and ours may not remove what it wrote into;
 * - `reply`: the server's reply to our save. It wins, but only completes what we made;
 * - `listener`: an answer that is no step. Ours wins, and only follows its rows.
 */
export type Cause = 'server' | 'reply' | 'listener'

/**
 * Rewrites each of two deltas so that it applies after the other, and both orders end alike. Ours
 * never inserts a row that theirs has brought.
 */
export function transform(
  pair: DeltaPair,
  cause: Cause,
  findDuplicates?: FindDuplicates,
  path: Key[] = [],
): DeltaPair {
  const { ours, theirs } = pair
  if (isEmpty(ours) || isEmpty(theirs)) return pair
  if (ours.put && cause === 'listener') return { ours, theirs: {} }
  if (theirs.put) return { ours: {}, theirs }
  if (ours.put) return cause === 'reply' ? { ours, theirs: {} } : { ours: {}, theirs: OVERWRITTEN }

  const result = {
    ours: { children: new Map() } as Delta,
    theirs: { children: new Map() } as Delta,
  }
  let keysAfter = (key: Key): [afterOurs: Key, afterTheirs: Key] | undefined => [key, key]
  if (ours.rows || theirs.rows) {
    const isWrittenByThem = (row: number): boolean =>
      cause === 'server' && theirs.children?.has(row) === true
    const [ourRows, theirRows] = [ours.rows ?? UNMOVED, theirs.rows ?? UNMOVED]
    const duplicates = findDuplicates?.(path, ourRows.insertions, theirRows.insertions)
    const rows = transformRows(ourRows, theirRows, isWrittenByThem, duplicates)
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
    const transformed = transform(child, cause, findDuplicates, [...path, keys[1]])
    if (!isEmpty(transformed.ours)) result.ours.children?.set(keys[1], transformed.ours)
    if (!isEmpty(transformed.theirs)) result.theirs.children?.set(keys[0], transformed.theirs)
  }
  return result
}

function keysIn(delta: Delta): Iterable<Key> {
  return delta.children?.keys() ?? []
}

/** A position where a row stands after our delta, after theirs, or after both. */
interface Slot {
  row: RowSource
  /** The old position that it is at, or just in front of. */
  anchor: number
  isOldPosition: boolean
  ours: boolean
  theirs: boolean
  both: boolean
}

function transformRows(
  ours: Rearrangement,
  theirs: Rearrangement,
  isWrittenByThem: (row: number) => boolean,
  duplicates: ReadonlySet<RowSource> | undefined,
) {
  const afterOurs = positionMapper(ours)
  const afterTheirs = positionMapper(theirs)
  const weTakeOut = new Set(ours.removals)
  const theyTakeOut = new Set(theirs.removals)
  const weRemove = (row: RowSource): boolean =>
    typeof row === 'number' && afterOurs(row) === undefined && !isWrittenByThem(row)

  const slots: Slot[] = []
  const addInsertions = (side: Rearrangement, lasts: (row: RowSource) => boolean): void => {
    insertionAnchors(side).forEach((anchor, index) => {
      const row = side.insertions[index]?.row as RowSource
      const isOurs = side === ours
      slots.push({
        row,
        anchor,
        isOldPosition: false,
        ours: isOurs,
        theirs: !isOurs,
        both: lasts(row),
      })
    })
  }
  addInsertions(ours, (row) => !theyTakeOut.has(row as number) && !duplicates?.has(row))
  addInsertions(theirs, (row) => !weRemove(row))
  for (const row of new Set([...weTakeOut, ...theyTakeOut])) {
    const isSpared = afterOurs(row) === undefined && isWrittenByThem(row)
    const stays = { ours: !weTakeOut.has(row), theirs: !theyTakeOut.has(row) }
    slots.push({ row, anchor: row, isOldPosition: true, ...stays, both: stays.theirs && isSpared })
  }
  // The sort is stable, so insertions keep their order and come before the row they are anchored to.
  slots.sort((a, b) => a.anchor - b.anchor)

  return {
    ours: remainder(slots, 'theirs', afterTheirs),
    theirs: remainder(slots, 'ours', afterOurs),
    afterOurs,
    afterTheirs,
  }
}

/** What is left to do to a list that one side has `done` its part to. */
function remainder(
  slots: readonly Slot[],
  done: 'ours' | 'theirs',
  positionOf: (old: number) => number | undefined,
): Rearrangement {
  const rest: Rearrangement = { removals: [], insertions: [] }
  // Rows without a slot stand in every version of the list, so only the differences are counted.
  let shiftNow = 0
  let shiftAtEnd = 0
  for (const { row, anchor, isOldPosition, [done]: isThere, both } of slots) {
    if (isThere && !both) rest.removals.push(anchor + shiftNow)
    if (both && !isThere) {
      const source = typeof row === 'number' ? (positionOf(row) ?? OVERWRITTEN) : row
      rest.insertions.push({ at: anchor + shiftAtEnd, row: source })
    }
    shiftNow += Number(isThere) - Number(isOldPosition)
    shiftAtEnd += Number(both) - Number(isOldPosition)
  }
  return rest
}
