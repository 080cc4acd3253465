import { type Fields, HeldImage, isObject } from '../values/kinds.js'
import { DEFAULT_KEYS } from '../values/rules.js'
import { rawBehind } from '../values/snapshot-sources.js'
import { isView } from '../values/view-tag.js'

/**
 * Makes a function that finds, for a row of `incoming`, the raw row whose data its copy may reuse:
 * by its object if the rows are held, else by the default key. No raw row is given out twice.
 */
export function reusableRowFinder(
  rows: unknown[],
  incoming: unknown[],
): ((index: number) => unknown) | undefined {
  const first = rows[0] as object
  const areHeld = first instanceof HeldImage
  const field = (DEFAULT_KEYS as string[]).find((name) => name in first) as string
  if (!areHeld && !field) return undefined
  const ofRaw = (row: unknown): unknown =>
    areHeld ? (row as HeldImage)?.target : (row as Fields)?.[field]
  const ofIncoming = (row: unknown): unknown =>
    areHeld ? row : isObject(row) && !isView(row) ? (row as Fields)[field] : undefined
  let shifted: Map<unknown, unknown> | undefined
  return (index) => {
    const value = ofIncoming(incoming[index])
    // A key that is an object, and a snapshot's copy of a held row, match only by position.
    const isComparable = areHeld ? !rawBehind(value as object) : !isObject(value)
    if (!isComparable || value === ofRaw(rows[index])) return rows[index]
    shifted ??= new Map(
      rows
        .filter((row, at) => ofRaw(row) !== ofIncoming(incoming[at]))
        .map((row) => [ofRaw(row), row]),
    )
    const row = value === undefined ? undefined : shifted.get(value)
    shifted.delete(value)
    return row
  }
}
