import { type Fields, HeldImage } from '../values/kinds.js'
import { isView } from '../values/view-tag.js'
import { keyField } from './keys.js'

/**
 * Makes a function that finds, for a row that is being copied in, the raw row to share data with:
 * by its object if the rows are held, else by the default key. A miss only costs a copy.
 */
export function previousRowFinder(
  rows: unknown[],
): ((row: object, index: number) => unknown) | undefined {
  const first = rows[0] as object
  const areHeld = first instanceof HeldImage
  const field = keyField() as string
  if (!areHeld && !(field in first)) return undefined
  const labelOf = (row: unknown): unknown =>
    areHeld ? (row as HeldImage)?.target : (row as Fields)?.[field]
  let byLabel: Map<unknown, unknown> | undefined
  return (row, index) => {
    const label = areHeld ? row : isView(row) ? undefined : (row as Fields)[field]
    if (label === undefined || label === labelOf(rows[index])) return rows[index]
    byLabel ??= new Map(rows.map((other) => [labelOf(other), other]))
    return byLabel.get(label) ?? rows[index]
  }
}
