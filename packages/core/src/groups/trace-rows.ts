import type { Criterion } from '../api/internals.js'
import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { childOf, keysOf, sameItems } from '../data/children.js'
import { isObject, MISSING, rowsOf, unwrap } from '../data/kinds.js'
import { type Rules, rulesAt } from '../data/rules.js'
import { rowKey } from '../identity/keys.js'
import { BY_IDENTITY, matchRows } from '../identity/matcher.js'
import { pairRows } from '../identity/pair-rows.js'
import type { Partners } from '../identity/partners.js'
import { mapChildren, withChild, withChildren } from '../identity/versions.js'
import { groupsIn } from './group-rules.js'

// Where a group's rows are in several versions of the whole tree, as a merge needs to know. A `side`
// is the position of one version among them.

/** One list of a group, in each version. One that lacks it has `MISSING`. */
interface TracedList {
  readonly values: unknown[]
  readonly paths: Key[][]
  readonly rules: Rules
  /** What it was traced in. */
  readonly source: { roots: unknown[]; rules: Rules; group: RowGroup }
}

/** One version of a row, and where it is. */
export interface RowInList {
  readonly raw: unknown
  readonly key: unknown
  readonly list: TracedList
  readonly index: number
}

/** One row in each version that has it. */
export type TracedRow = (RowInList | undefined)[]

/** Lines up the items of several lists: each is paired with the items of those before it. */
function align<Item>(
  sides: Item[][],
  pair: (known: Item[], items: Item[]) => Partners,
): number[][] {
  const known: Item[] = []
  const indices: number[][] = []
  sides.forEach((items, side) => {
    pair(known, items).forEach((partner, index) => {
      const at = partner < 0 ? known.push(items[index] as Item) - 1 : partner
      indices[at] ??= sides.map(() => -1)
      indices[at][side] = index
    })
  })
  return indices
}

function traceLists(roots: unknown[], rootRules: Rules, group: RowGroup): TracedList[] {
  const source = { roots, rules: rootRules, group }
  const enclosing = new Set<RowGroup>()
  const visit = (values: unknown[], rules: Rules, paths: Key[][]): TracedList[] => {
    if (rules?.group === group) return [{ values, paths, rules, source }]
    if (!groupsIn(rules).includes(group)) return []
    // These rows may have moved themselves, so their own group says which is which.
    if (rules?.group) {
      enclosing.add(rules.group)
      return []
    }
    const children: Key[][] = values.some((value) => Array.isArray(unwrap(value)))
      ? align(values.map(rowsOf), (known, rows) => pairRows(known, rows, rules).partners)
      : [...new Set(values.flatMap(keysOf))].map((key) => values.map(() => key))
    return children.flatMap((keys) =>
      visit(
        values.map((value, side) => childOf(value, keys[side])),
        rulesAt(
          rules,
          keys.find((key) => key !== -1),
        ),
        paths.map((path, side) => [...path, keys[side]]),
      ),
    )
  }
  const found = [
    visit(
      roots,
      rootRules,
      roots.map(() => []),
    ),
  ]
  for (const outer of enclosing) {
    for (const row of traceRows(roots, rootRules, outer)) {
      const { list, index } = row.find(Boolean) as RowInList
      found.push(
        visit(
          rawVersions(row),
          rulesAt(list.rules, index),
          row.map((one, side) => (one ? pathOfRow(one, side) : [])),
        ),
      )
    }
  }
  return found.flat()
}

function rowsOnSide(lists: TracedList[], side: number, keyOf = rowKey): RowInList[] {
  return lists.flatMap((list) =>
    rowsOf(list.values[side]).flatMap((raw, index) =>
      isObject(raw) ? { raw, key: keyOf(raw, list.rules), list, index } : [],
    ),
  )
}

/** The rows of a group in one value, which has these rules. */
export function rowsIn(value: unknown, rules: Rules, group: RowGroup, keyOf = rowKey): RowInList[] {
  return rowsOnSide(traceLists([value], rules, group), 0, keyOf)
}

export function traceRows(roots: unknown[], rules: Rules, group: RowGroup): TracedRow[] {
  const lists = traceLists(roots, rules, group)
  const ranks = new Map(lists.map((list, rank) => [list, rank]))
  const sides = roots.map((_, side) => rowsOnSide(lists, side))
  const criteria: Criterion<RowInList>[] = [
    // This comes first for a key that one version has twice.
    {
      matchValue: ({ key, list }) =>
        key === undefined ? key : `${ranks.get(list)} ${typeof key} ${String(key)}`,
    },
    { matchValue: ({ raw }) => BY_IDENTITY.matchValue(raw) },
    { matchValue: ({ key }) => key },
  ]
  return align(sides, (known, rows) => matchRows(known, rows, criteria)).map((indices) =>
    indices.map((index, side) => sides[side]?.[index]),
  )
}

/** The rows that are not in the same list in all versions that have them. */
export function traceMoves(roots: unknown[], rules: Rules, group: RowGroup): TracedRow[] {
  return traceRows(roots, rules, group).filter(
    (row) => new Set(row.flatMap((one) => one?.list ?? [])).size > 1,
  )
}

export function pathOfRow({ list, index }: RowInList, side: number): Key[] {
  return [...(list.paths[side] as Key[]), index]
}

/** One side's root with other data for some of its rows. `MISSING` takes a row out. */
export function withRowsReplaced(
  root: unknown,
  side: number,
  rows: Iterable<[RowInList, unknown]>,
): unknown {
  const byList = new Map<TracedList, Map<Key, unknown>>()
  for (const [{ list, index }, raw] of rows)
    byList.set(list, (byList.get(list) ?? new Map()).set(index, raw))
  let result = root
  for (const [{ paths }, changed] of byList) {
    result = withValueAt(result, paths[side] as Key[], (list) =>
      mapChildren(list, (row, index) => (changed.has(index) ? changed.get(index) : row)),
    )
  }
  return result
}

function withValueAt(raw: unknown, path: Key[], next: (value: unknown) => unknown): unknown {
  if (!path.length) return next(raw)
  return withChildren(raw, [path[0]], (key) => withValueAt(childOf(raw, key), path.slice(1), next))
}

/** The path in `result` of the list that a row is in, if it has that list. The row is of this `side`. */
export function pathOfList(result: unknown, { list }: RowInList, side: number): Key[] | undefined {
  const { roots, rules, group } = list.source
  const isWanted = ({ values, paths }: TracedList): boolean =>
    Array.isArray(unwrap(values[0])) && sameItems(paths[1] as Key[], list.paths[side] as Key[])
  return traceLists([result, roots[side]], rules, group).find(isWanted)?.paths[0]
}

/** `result` with `raw` where one side has this row, if it has that list. */
export function withRowAdded(
  result: unknown,
  like: RowInList,
  side: number,
  raw: unknown,
): unknown {
  const path = pathOfList(result, like, side)
  return path
    ? withValueAt(result, path, (list) => withChild(list, like.index, raw, list, true))
    : result
}

export function rawVersions(row: TracedRow): unknown[] {
  return row.map((one) => one?.raw ?? MISSING)
}
