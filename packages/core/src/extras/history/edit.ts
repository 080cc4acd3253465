import type { Key } from '../../index.js'

/** Stands for the value of a key that is to be deleted. */
export const GONE = Symbol('gone')

/**
 * What a series of records does to one place, as a tree. Unlike the records, two edits of one
 * state can be laid side by side and reconciled in a single pass.
 */
export interface Edit {
  /** Written first, in place of whatever is there. */
  put?: { value: unknown }
  /** The edits of its children. A list's rows go by their positions before `rows` applies. */
  children?: Map<Key, Edit>
  rows?: Rearrangement
}

/** The rows that leave their places in a list, and those that take new ones. The rest stay. */
export interface Rearrangement {
  /** Old positions, ascending, of the rows that are removed or moved. */
  leaving: number[]
  /** Ascending by `at`. */
  arriving: Arrival[]
}

/** A moved row, known by its old position, or a new one, known by the edit that puts it. */
export type Row = number | Edit

export interface Arrival {
  at: number
  row: Row
}

export function isEmpty({ put, children, rows }: Edit): boolean {
  return !put && !children?.size && !rows?.leaving.length && !rows?.arriving.length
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
export function follow({ leaving, arriving }: Rearrangement): (old: number) => number | undefined {
  const moved = new Map(arriving.map(({ row, at }) => [row, at]))
  return (old) => {
    const left = countPassing(leaving.length, (index) => (leaving[index] as number) < old)
    if (leaving[left] === old) return moved.get(old)
    const rank = old - left
    const isAhead = (index: number): boolean => (arriving[index] as Arrival).at - index <= rank
    return rank + countPassing(arriving.length, isAhead)
  }
}

/** For each arrival, the old position of the staying row that it is put in front of. */
export function anchors({ leaving, arriving }: Rearrangement): number[] {
  let left = 0
  return arriving.map(({ at }, index) => {
    const rank = at - index
    while (left < leaving.length && (leaving[left] as number) <= rank + left) left++
    return rank + left
  })
}
