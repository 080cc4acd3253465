import { childAt, isPlain } from './containers.js'

/** Gives the row of the old list that a changed row was made from, if that is known. */
export type FindOrigin = (row: object, index: number, oldRows: readonly unknown[]) => unknown

/** Marks a row that has no position in the old list. */
export const NEW = -1

// An engine's stack holds only so many arguments.
const MOST_ARGUMENTS = 20_000

/** As `list.splice(start, 0, ...rows)`, for any number of rows. */
export function spliceRows(list: unknown[], start: number, rows: readonly unknown[]): void {
  for (let done = 0; done < rows.length; done += MOST_ARGUMENTS) {
    list.splice(start + done, 0, ...rows.slice(done, done + MOST_ARGUMENTS))
  }
}

export function idOf(row: unknown): unknown {
  return isPlain(row) ? (childAt(row, 'id') ?? undefined) : undefined
}

/** For each row of `to`, its position in `from`: by identity, else by origin, else by `id`. */
export function pairRows(
  from: readonly unknown[],
  to: readonly unknown[],
  findOrigin: FindOrigin,
): number[] {
  const origins = Array.from(to, (row, index) => {
    if (row === from[index] || typeof row !== 'object' || row === null) return row
    return findOrigin(row, index, from) ?? row
  })
  const sources = origins.map(() => NEW)
  const taken = new Uint8Array(from.length)
  const pair = (index: number, source: number): void => {
    sources[index] = source
    taken[source] = 1
  }

  // Most lists differ in a short stretch, and the ends need no lookup table.
  const shorter = Math.min(from.length, to.length)
  const growth = to.length - from.length
  let start = 0
  let end = from.length
  for (; start < shorter && origins[start] === from[start]; start++) pair(start, start)
  for (; from.length - end < shorter - start; end--) {
    if (origins[end - 1 + growth] !== from[end - 1]) break
    pair(end - 1 + growth, end - 1)
  }

  const pairBy = (nameOf: (row: unknown) => unknown, wanted: readonly unknown[]): void => {
    const free = new Map<unknown, number[]>()
    for (let source = end - 1; source >= start; source--) {
      const name = taken[source] ? undefined : nameOf(from[source])
      if (name === undefined) continue
      const namesakes = free.get(name)
      if (namesakes) namesakes.push(source)
      else free.set(name, [source])
    }
    for (let index = start; index < end + growth; index++) {
      const source = sources[index] === NEW ? free.get(nameOf(wanted[index]))?.pop() : undefined
      if (source !== undefined) pair(index, source)
    }
  }
  pairBy((row) => row, origins)
  pairBy(idOf, to)
  return sources
}

/** Makes a live list hold its own rows in the order of `sources`, with `added` for those that are new. */
export function arrangeRows(
  list: unknown[],
  sources: readonly number[],
  added: readonly unknown[],
): void {
  const growth = sources.length - list.length
  let start = 0
  let end = list.length
  while (sources[start] === start) start++
  while (end > start && end + growth > start && sources[end - 1 + growth] === end - 1) end--

  const lifted = end > start ? list.splice(start, end - start) : []
  let next = 0
  const rows = sources
    .slice(start, end + growth)
    .map((source) => (source === NEW ? added[next++] : lifted[source - start]))
  spliceRows(list, start, rows)
}
