import type { Criterion } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import { childOf, keysOf } from '../data/children.js'
import { isBranch, isObject, kindOf, MISSING, rowsOf, unwrap } from '../data/kinds.js'
import { hasRule, type Rules, rulesAt } from '../data/rules.js'
import { rowKey } from '../identity/keys.js'
import { BY_IDENTITY, matchRows } from '../identity/matcher.js'
import { pairRows } from '../identity/pair-rows.js'
import type { Partners } from '../identity/partners.js'
import { mapChildren, withChild, withChildren } from '../identity/versions.js'
import { groupsIn } from './group-rules.js'

// Where the rows of groups are in several versions of the whole tree, as a merge needs to know. A
// `side` is the position of one version among them. Each list hangs on the nearest such row around
// it, or on the root, and so stays the same list when that row moves.

/** One list in one version. */
export interface ListVersion {
  readonly raw: unknown
  readonly rules: Rules
  readonly owner: RowInList | undefined
  /** From its owner, or from the root. */
  readonly keys: Key[]
  /** The same list in each version that has it. */
  versions: (ListVersion | undefined)[]
}

/** One version of a row, and where it is. */
export interface RowInList {
  readonly raw: unknown
  readonly key: unknown
  readonly list: ListVersion
  readonly index: number
  /** The same row in each version that has it. */
  versions: TracedRow
}

export type TracedRow = (RowInList | undefined)[]

export function isGroupedList(raw: unknown, rules: Rules): boolean {
  return !!rules?.group && Array.isArray(unwrap(raw))
}

/** Whether lists of a group may lie inside a value. */
export function mayHaveGroup(raw: unknown, rules: Rules): boolean {
  return isObject(raw) && hasRule(rules, 'group') && isBranch(kindOf(unwrap(raw)))
}

/** The rows of all groups in one value, each before those inside it, and their lists. It enters no row in `shared`. */
function collect(
  value: unknown,
  valueRules: Rules,
  keyOf = rowKey,
  shared?: Set<unknown>,
): [RowInList[], ListVersion[]] {
  const [rows, lists]: [RowInList[], ListVersion[]] = [[], []]
  const visit = (raw: unknown, rules: Rules, owner: RowInList | undefined, keys: Key[]): void => {
    if (!isGroupedList(raw, rules)) {
      for (const key of keysOf(raw)) {
        const [child, below] = [childOf(raw, key), rulesAt(rules, key)]
        if (mayHaveGroup(child, below)) visit(child, below, owner, [...keys, key])
      }
      return
    }
    const list: ListVersion = { raw, rules, owner, keys, versions: [] }
    lists.push(list)
    rowsOf(raw).forEach((child, index) => {
      if (!isObject(child)) return
      const row = { raw: child, key: keyOf(child, rules), list, index, versions: [] }
      rows.push(row)
      if (!shared?.has(child) && mayHaveGroup(child, rulesAt(rules, index)))
        visit(child, rulesAt(rules, index), row, [])
    })
  }
  if (mayHaveGroup(value, valueRules)) visit(value, valueRules, undefined, [])
  return [rows, lists]
}

export function rowsIn(value: unknown, rules: Rules, keyOf = rowKey): RowInList[] {
  return collect(value, rules, keyOf)[0]
}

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

function textOf(key: unknown): string {
  return `${typeof key} ${String(key)}`
}

const SAME_ROW: Criterion<RowInList>[] = [
  // This comes first for a key that one version has twice.
  {
    matchValue: ({ key, list }) =>
      key === undefined ? key : [key, list.owner?.key, ...list.keys].map(textOf).join(),
  },
  { matchValue: ({ raw }) => BY_IDENTITY.matchValue(raw) },
  { matchValue: ({ key }) => key },
]

/** Gives the rows and the lists of all groups their `versions`. */
function trace(
  roots: unknown[],
  rootRules: Rules,
  shared?: Set<unknown>,
): [TracedRow[], ListVersion[][]] {
  const sides = roots.map((root) => collect(root, rootRules, rowKey, shared))
  const traced = groupsIn(rootRules).flatMap((group) => {
    const own = sides.map(([rows]) => rows.filter(({ list }) => list.rules?.group === group))
    return align(own, (known, rows) => matchRows(known, rows, SAME_ROW)).map((indices) =>
      indices.map((index, side) => own[side]?.[index]),
    )
  })
  const listsByOwner = sides.map(([, lists]) => {
    const byOwner = new Map<RowInList | undefined, Map<string, ListVersion>>()
    for (const list of lists)
      byOwner.set(
        list.owner,
        (byOwner.get(list.owner) ?? new Map()).set(list.keys.map(textOf).join(), list),
      )
    return byOwner
  })

  const visit = (owners: TracedRow, values: unknown[], rules: Rules, paths: Key[][]): void => {
    if (!values.some((value) => mayHaveGroup(value, rules))) return
    if (values.some((value) => isGroupedList(value, rules))) {
      const versions = paths.map((keys, side) =>
        isGroupedList(values[side], rules)
          ? listsByOwner[side]?.get(owners[side])?.get(keys.map(textOf).join())
          : undefined,
      )
      for (const list of versions) if (list) list.versions = versions
      return
    }
    const children: Key[][] = values.some((value) => Array.isArray(unwrap(value)))
      ? align(values.map(rowsOf), (known, rows) => pairRows(known, rows, rules).partners)
      : [...new Set(values.flatMap(keysOf))].map((key) => values.map(() => key))
    for (const keys of children) {
      const below = values.map((value, side) => childOf(value, keys[side]))
      if (!below.some(isObject)) continue
      const own = keys.find((key) => key !== -1)
      visit(
        owners,
        below,
        rulesAt(rules, own),
        paths.map((path, side) => [...path, keys[side]]),
      )
    }
  }
  const starts = roots.map((): Key[] => [])
  visit([], roots, rootRules, starts)
  for (const versions of traced) {
    for (const row of versions) if (row) row.versions = versions
    const first = versions.find(Boolean) as RowInList
    if (!shared?.has(first.raw)) visit(versions, rawVersions(versions), rulesOfRow(first), starts)
  }
  return [traced, sides.map(([, lists]) => lists)]
}

export function traceRows(roots: unknown[], rules: Rules): TracedRow[] {
  return trace(roots, rules)[0]
}

/** The rows that are not in the same list in all versions that have them. */
export function traceMoves(roots: unknown[], rules: Rules): TracedRow[] {
  return trace(roots, rules, sharedContainers(roots, rules))[0].filter((row) => {
    const first = row.find(Boolean)
    return row.some((one) => one && !inSameList(one, first))
  })
}

/** The containers that all roots have as they are. No row has moved into or out of these. */
function sharedContainers(roots: unknown[], rules: Rules): Set<unknown> {
  let shared: Set<unknown> | undefined
  for (const root of roots) {
    const found = new Set<unknown>()
    const visit = (raw: unknown, own: Rules): void => {
      if (!mayHaveGroup(raw, own)) return
      if (shared?.has(raw) ?? true) found.add(raw)
      for (const key of keysOf(raw)) visit(childOf(raw, key), rulesAt(own, key))
    }
    visit(root, rules)
    shared = found
  }
  return shared as Set<unknown>
}

export function inSameList(a: RowInList | undefined, b: RowInList | undefined): boolean {
  return !!a && a.list.versions === b?.list.versions
}

export function rulesOfRow({ list, index }: RowInList): Rules {
  return rulesAt(list.rules, index)
}

/** The rows of groups around a row, the nearest first. */
export function ownersOf(row: RowInList): RowInList[] {
  const owners: RowInList[] = []
  for (let at = row.list.owner; at; at = at.list.owner) owners.push(at)
  return owners
}

export function pathOfList({ owner, keys }: ListVersion): Key[] {
  return owner ? [...pathOfRow(owner), ...keys] : keys
}

export function pathOfRow(row: RowInList): Key[] {
  return [...ownersOf(row).reverse(), row].flatMap(({ list, index }) => [...list.keys, index])
}

/** Gives a row's next data, from what it has once the rows inside it were replaced. `MISSING` takes it out. */
export type Replacer = (raw: unknown) => unknown

/** One side's root with other data for some of its rows. */
export function withRowsReplaced(root: unknown, rows: Iterable<[RowInList, Replacer]>): unknown {
  interface Level {
    replace?: Replacer
    readonly children: Map<Key, Level>
  }
  const top: Level = { children: new Map() }
  for (const [row, replace] of rows) {
    let level = top
    for (const key of pathOfRow(row)) {
      if (!level.children.has(key)) level.children.set(key, { children: new Map() })
      level = level.children.get(key) as Level
    }
    level.replace = replace
  }
  const apply = (raw: unknown, { replace, children }: Level): unknown => {
    const next = (child: unknown, key: Key): unknown =>
      children.has(key) ? apply(child, children.get(key) as Level) : child
    const inner = children.size ? mapChildren(raw, next) : raw
    return replace ? replace(inner) : inner
  }
  return apply(root, top)
}

function withValueAt(raw: unknown, path: Key[], next: Replacer, depth = 0): unknown {
  if (depth === path.length) return next(raw)
  return withChildren(raw, [path[depth]], (key) =>
    withValueAt(childOf(raw, key), path, next, depth + 1),
  )
}

/** Makes a function that gives the path in `result` of a list of `root`, if `result` has that list. */
export function listFinder(
  result: unknown,
  root: unknown,
  rules: Rules,
): (list: ListVersion) => Key[] | undefined {
  const [, [, lists = []]] = trace([result, root], rules)
  const byRaw = new Map(lists.map(({ raw, versions }) => [raw, versions[0]]))
  return ({ raw }) => {
    const found = byRaw.get(raw)
    return found && pathOfList(found)
  }
}

/** `result` with `raw` where `root` has this row, if it has that list. */
export function withRowAdded(
  result: unknown,
  root: unknown,
  rules: Rules,
  like: RowInList,
  raw: unknown,
): unknown {
  const path = listFinder(result, root, rules)(like.list)
  return path ? withRowAt(result, [...path, like.index], raw) : result
}

export function withRowAt(root: unknown, path: Key[], raw: unknown): unknown {
  return withValueAt(root, path.slice(0, -1), (list) =>
    withChild(list, path.at(-1), raw, list, true),
  )
}

export function rawVersions(row: TracedRow): unknown[] {
  return row.map((one) => one?.raw ?? MISSING)
}
