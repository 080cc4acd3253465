import { keyField } from '../rows/keys.js'
import { type Fields, HeldImage } from '../values/kinds.js'
import { isView } from '../values/view-tag.js'

/**
 * Makes a function that finds, for a row that is being copied in, the raw row to share data with:
 * by its object if the rows are held, else by the default key. A miss only costs a copy.
 */
export function reusableRowFinder(
  rows: unknown[],
): ((row: object, index: number) => unknown) | undefined {
  const first = rows[0] as object
  const areHeld = first instanceof HeldImage
  const field = keyField() as string
  if (!areHeld && !(field in first)) return undefined
  const matchValueOf = (row: unknown): unknown =>
    areHeld ? (row as HeldImage)?.target : (row as Fields)?.[field]
  let byValue: Map<unknown, unknown> | undefined
  return (row, index) => {
    const value = areHeld ? row : isView(row) ? undefined : (row as Fields)[field]
    if (value === undefined || value === matchValueOf(rows[index])) return rows[index]
    byValue ??= new Map(rows.map((other) => [matchValueOf(other), other]))
    return byValue.get(value) ?? rows[index]
  }
}
