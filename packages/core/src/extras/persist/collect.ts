import type { Key, Store } from '../../index.js'
import { type PlainContent, readContent } from '../../seam/content.js'
import {
  childAt,
  hasKey,
  internalsOf,
  isKnownByKey,
  isObject,
  isPlain,
  isSameKind,
  type Keyed,
  keysOf,
  startsWith,
  writeChild,
} from '../common/index.js'
import { isInstance } from './instances.js'
import type { Versions } from './map-stored.js'

/** All that it takes to make a store just as dirty again. The trees share their equal parts. */
export interface StoredData extends PlainContent {
  baseline: object
  state: object
  /** In a draft: the objects outside lists that are stored whole, and replace what is there. */
  wholes?: Key[][] | undefined
}

/** The values that a draft must store. The rest of it only says where they go. */
interface EditedValues {
  edits: unknown[]
}

interface RowStatus {
  /** Its position in the baseline, unless it was added. */
  source: number | undefined
  isClean: boolean
}

/** Collects the whole store or, for a draft, only its dirty parts. */
export function collectData<T>(
  store: Store<T>,
  mode: 'state' | 'draft',
): StoredData & EditedValues {
  const origins = new Map<unknown, unknown>()
  const { marks, conflicts = [] } = readContent(internalsOf(store as Store<unknown>))
  // These paths must mean the same in what is stored, so no row is left out of their lists.
  const pinned = [...marks, ...conflicts.map(({ path }) => path)]
  const wholes: Key[][] = []
  const { recordKey, isAtomic, rowKeyOf, groupedRows } = internalsOf(store)
  const edits: unknown[] = []
  // Held objects may have cycles.
  const open = new Set<unknown>()

  function visit(path: Key[], base: unknown, now: unknown, prunes: boolean): Versions {
    if ((base === now && !prunes) || open.has(now)) return [base, now]
    if (!isSameKind(base, now) || (isInstance(now) && path.length > 0)) {
      if (mode === 'draft' && base !== now && store.isDirty(path)) edits.push(now)
      return [base, now]
    }
    const isMarked = marks.some((mark) => mark.length === path.length && startsWith(mark, path))
    const isRecord = prunes && isKnownByKey(store, path)
    const isWhole =
      prunes && (isAtomic(path) || (isRecord && !Object.is(recordKey(base), recordKey(now))))
    if (isWhole) wholes.push(path)
    const keyFields = isRecord && !isWhole ? keyFieldsOf(now as object) : []
    open.add(now)
    const versions = Array.isArray(now)
      ? visitList(path, base as unknown[], now, prunes && !isWhole)
      : visitKeyed(
          path,
          base as Keyed,
          now as Keyed,
          prunes && !isMarked && !isWhole && !!keyFields,
          keyFields,
        )
    open.delete(now)
    return versions
  }

  /** The least that says which record an object is; `undefined` if no one field does. */
  function keyFieldsOf(object: object): [string, unknown][] | undefined {
    const key = isPlain(object) ? recordKey(object) : undefined
    if (key === undefined) return []
    const field = Object.entries(object).find((entry) =>
      Object.is(recordKey(Object.fromEntries([entry])), key),
    )
    return field && [field]
  }

  function visitKeyed(
    path: Key[],
    base: Keyed,
    now: Keyed,
    prunes: boolean,
    keyFields: [string, unknown][] = [],
  ): Versions {
    const parts = [base, now].map(
      (): Keyed => (now instanceof Map ? new Map() : Object.fromEntries(keyFields)),
    )
    for (const key of new Set([...keysOf(now), ...keysOf(base)])) {
      const [before, after] = [childAt(base, key), childAt(now, key)]
      if (before === after && marks.length === 0) continue
      if (prunes && !store.isDirty([...path, key])) continue
      const versions = visit([...path, key], before, after, prunes)
      if (hasKey(base, key)) writeChild(parts[0] as Keyed, key, versions[0])
      if (hasKey(now, key)) writeChild(parts[1] as Keyed, key, versions[1])
    }
    return prunes ? (parts as Versions) : [base, now]
  }

  // Rows are kept whole: whatever a `key` rule reads is in them, and one that the server has
  // removed meanwhile can be put back.
  function visitList(path: Key[], base: unknown[], now: unknown[], prunes: boolean): Versions {
    let positions: Map<unknown, number> | undefined
    const positionOf = (row: unknown, hint: number): number | undefined => {
      if (base[hint] === row) return hint
      positions ??= new Map(base.map((one, index) => [one, index]))
      return positions.get(row)
    }
    const rows = now.map((row, index): RowStatus => {
      const source = positionOf(row, index)
      if (source === undefined && typeof row === 'function') edits.push(row)
      if (source !== undefined || !isObject(row)) return { source, isClean: source !== undefined }
      const place = [...path, index]
      const origin = store.original(place)
      if (isObject(origin)) origins.set(row, origin)
      visit(place, origin, row, false)
      return { source: positionOf(origin, index), isClean: prunes && !store.isDirty(place) }
    })
    // The server may move a row of a group into or out of a list in any of these rows.
    const hasGroupInRows = (): boolean =>
      [base, now].some((list) => groupedRows(path, list).some((row) => row.path.length > 1))
    const mustStayWhole =
      !prunes || pinned.some((mark) => startsWith(mark, path)) || hasGroupInRows()
    return mustStayWhole ? [base, now] : dropCleanRows(base, now, rows, rowKeyOf(path))
  }

  const [baseline, state] = visit([], store.original(), store.snapshot(), mode === 'draft')
  return {
    baseline: baseline as object,
    state: state as object,
    origins,
    marks,
    conflicts,
    wholes,
    edits,
  }
}

/**
 * Leaves out the clean rows, except next to an added one, where they say where it goes. Without
 * keys, or in a new order, a row is only known by its place among the others, so all are kept.
 */
function dropCleanRows(
  base: unknown[],
  now: unknown[],
  rows: RowStatus[],
  keyOf: (row: unknown) => unknown,
): Versions {
  const keys = new Set(base.map(keyOf))
  if (keys.size < base.length || keys.has(undefined)) return [base, now]

  const isAdded = (row: RowStatus | undefined): boolean => !!row && row.source === undefined
  const isDropped = new Uint8Array(base.length)
  let previous = -1
  for (const [index, { source, isClean }] of rows.entries()) {
    if (source === undefined) continue
    if (source <= previous) return [base, now]
    previous = source
    if (isClean && !isAdded(rows[index - 1]) && !isAdded(rows[index + 1])) isDropped[source] = 1
  }
  return [
    base.filter((_, source) => !isDropped[source]),
    now.filter((_, index) => !isDropped[rows[index]?.source ?? -1]),
  ]
}
