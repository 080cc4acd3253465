import { generateKeyBetween, generateNKeysBetween } from 'fractional-indexing'

/** Inserting again and again between two new rows makes positions longer. At this length they start over. */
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
 * one. `peer` is this peer's own suffix. A seed has none, so that all peers agree on it.
 */
export function assignPositions<Row extends Positioned>(
  rows: readonly Row[],
  start: number,
  end: number,
  peer: string,
): Row[] {
  const assigned: Row[] = []
  for (let at = start; at < end; at++) {
    if (rows[at]?.position) continue
    const isCrowded = [at - 1, nextPositioned(rows, at)].some((one) => lengthAt(rows, one) > LONG)
    // Only the rows with long positions start over, since a new position would undo a peer's move.
    while (isCrowded && lengthAt(rows, at - 1) > LONG / 4) at--
    const lower = rows[at - 1]?.position
    let stop = at
    // There is no room before a row that has the same position, so that one moves too.
    const needsPosition = ({ position }: Row): boolean =>
      !position || position === lower || (isCrowded && position.length > LONG / 4)
    while (rows[stop] && needsPosition(rows[stop] as Row)) stop++
    const upper = rows[stop]?.position
    const positions = peer
      ? runBetween(lower, upper, stop - at, peer)
      : generateNKeysBetween(lower, upper, stop - at)
    positions.forEach((position, offset) => {
      assigned.push(Object.assign(rows[at + offset] as Row, { position }))
    })
  }
  return assigned
}

function lengthAt(rows: readonly Positioned[], at: number): number {
  return rows[at]?.position.length ?? 0
}

function nextPositioned(rows: readonly Positioned[], from: number): number {
  let at = from
  while (rows[at] && !rows[at]?.position) at++
  return at
}

/** A counter is an index of its own. This follows it, since a position may not end in 0. */
const END = 'V'

/**
 * A peer's positions are a stem that ends in its suffix, and then a counter. No other peer's position
 * falls between two with one stem, so each peer's run of rows stays together. A row beside such a run
 * goes on counting, so that a long run has short positions.
 */
function runBetween(
  lower: string | undefined,
  upper: string | undefined,
  count: number,
  peer: string,
): string[] {
  const run = (stem: string, after?: string, before?: string): string[] =>
    generateNKeysBetween(after, before, count).map((counter) => stem + counter + END)
  const [below, above] = [lower, upper].map((position) =>
    position?.match(new RegExp(`^(.*${peer})(a.|b..|c...|Z.|Y..|X...)${END}$`)),
  )
  const continued = [
    below && run(below[1] as string, below[2]),
    above && run(above[1] as string, undefined, above[2]),
  ]
  const fits = (positions: string[]): boolean =>
    (!lower || lower < (positions[0] as string)) && (!upper || (positions.at(-1) as string) < upper)
  let start = generateKeyBetween(lower, upper)
  while (upper?.startsWith(start)) start = generateKeyBetween(lower, start)
  return continued.find((positions) => positions && fits(positions)) ?? run(start + peer)
}
