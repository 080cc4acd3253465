import type { Key } from '../../index.js'

/** Stands for the value of a key that is to be deleted. */
export const DELETED = Symbol('gone')

/**
 * What a series of records does to one place, as a tree. Unlike the records, two deltas of one
 * state can be transformed against each other in a single pass.
 */
export interface Delta {
  /** Written first, in place of whatever is there. */
  put?: { value: unknown }
  /** The deltas of its children. A list's rows go by their positions before `rows` applies. */
  children?: Map<Key, Delta>
  rows?: Rearrangement
}

/** The rows that leave their positions in a list, and those that take new ones. The rest stay. */
export interface Rearrangement {
  /** Old positions, ascending, of the rows that are removed or moved. */
  removals: number[]
  /** Ascending by `at`. */
  insertions: Insertion[]
}

/** A moved row, known by its old position, or a new one, known by the delta that puts it. */
export type RowSource = number | Delta

export interface Insertion {
  at: number
  row: RowSource
}

export function isEmpty({ put, children, rows }: Delta): boolean {
  return !put && !children?.size && !rows?.removals.length && !rows?.insertions.length
}

/** How many of the first `length` indexes pass `test`, which passes a prefix of them. */
function countPassing(length: number, test: (index: number) => boolean): number {
  let low = 0
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1
    if (test(middle)) low = middle + 1
    else high = middle
  }
  return low
}

/** Gives the new position of a row from its old one, or `undefined` if it is removed. */
export function positionMapper({
  removals,
  insertions,
}: Rearrangement): (old: number) => number | undefined {
  const moved = new Map(insertions.map(({ row, at }) => [row, at]))
  return (old) => {
    const left = countPassing(removals.length, (index) => (removals[index] as number) < old)
    if (removals[left] === old) return moved.get(old)
    const rank = old - left
    const isAhead = (index: number): boolean => (insertions[index] as Insertion).at - index <= rank
    return rank + countPassing(insertions.length, isAhead)
  }
}

/** For each insertion, the old position of the staying row that it is put in front of. */
export function insertionAnchors({ removals, insertions }: Rearrangement): number[] {
  let left = 0
  return insertions.map(({ at }, index) => {
    const rank = at - index
    while (left < removals.length && (removals[left] as number) <= rank + left) left++
    return rank + left
  })
}

/** Where a place is after a delta: nowhere, if its row was removed. */
export function pathAfter(root: Delta, path: Key[]): Key[][] {
  const moved: Key[] = []
  let delta: Delta | undefined = root
  for (const key of path) {
    const keyNow = delta?.rows ? positionMapper(delta.rows)(key as number) : key
    if (delta?.rows && keyNow === undefined) return []
    moved.push(keyNow)
    delta = delta?.children?.get(key)
  }
  return [moved]
}
