import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing'

/** Inserting again and again at one spot makes positions longer. At this length the list starts over. */
const LONG = 250
const MAX_LENGTH = 1000

/** A row, as far as its order goes. One that has no position yet has `''`. */
interface Positioned {
  readonly name: string
  position: string
}

export function isPosition(text: unknown): text is string {
  if (typeof text !== 'string' || text.length > MAX_LENGTH || !/^[\dA-Za-z]+$/.test(text))
    return false
  try {
    return !!generateKeyBetween(text, null)
  } catch {
    return false
  }
}

/** Two peers may choose one position, and then the name decides. */
export function compareRows(a: Positioned, b: Positioned): number {
  if (a.position !== b.position) return a.position < b.position ? -1 : 1
  return a.name === b.name ? 0 : a.name < b.name ? -1 : 1
}

/** Where a row is, or would go, among rows that are in order. */
export function indexAmong(rows: readonly Positioned[], row: Positioned): number {
  let [low, high] = [0, rows.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (compareRows(rows[middle] as Positioned, row) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/**
 * Gives a position to each row from `start` to `end` that has none, and returns the rows that got
 * one. `suffix` is this peer's own, so that two who insert at one spot leave room between them.
 */
export function assignPositions<Row extends Positioned>(
  rows: readonly Row[],
  start: number,
  end: number,
  suffix: string,
): Row[] {
  const assigned: Row[] = []
  for (let at = start; at < end; at++) {
    if (rows[at]?.position) continue
    const lower = rows[at - 1]?.position
    let stop = at
    // There is no room before a row that has the same position, so that one moves too.
    while (rows[stop] && (!rows[stop]?.position || rows[stop]?.position === lower)) stop++
    const upper = rows[stop]?.position
    if (Math.max(lower?.length ?? 0, upper?.length ?? 0) > LONG) {
      for (const row of rows) row.position = ''
      return assignPositions(rows, 0, rows.length, suffix)
    }
    const positions = generateNKeysBetween(lower, upper, stop - at)
    positions.forEach((position, offset) => {
      const row = rows[at + offset] as Row
      const next = positions[offset + 1] ?? upper
      row.position = next === undefined || position + suffix < next ? position + suffix : position
      assigned.push(row)
    })
  }
  return assigned
}
