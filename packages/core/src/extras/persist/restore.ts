import { type Conflict, formatPath, type Key, type Store } from '../../index.js'
import { putContent, readContent, toContent } from '../../seam/content.js'
import { putSentStates, rebaseOnKnown, withoutUnconfirmed } from '../../seam/sent-saves.js'
import {
  childAt,
  deleteChild,
  hasKey,
  internalsOf,
  isKeyed,
  isKnownByKey,
  isSameKind,
  type Keyed,
  keysOf,
  shallowCopy,
  writeChild,
} from '../common/index.js'
import type { StoredData } from './collect.js'
import { isInstance } from './instances.js'
import type { Versions } from './map-stored.js'

interface RestoreOptions {
  /** Whether the stored edits are rebased on the store's data. If not, their baseline comes back too. */
  keepsBaseline: boolean
  /** Whether the edits that the store already has are the newer ones, and stay. */
  keepsEdits: boolean
}

/** Puts stored data back, as part of the step under way, and returns the conflicts. */
export function restore(
  store: Store<unknown>,
  stored: StoredData,
  { keepsBaseline, keepsEdits }: RestoreOptions,
): Conflict[] {
  const internals = internalsOf(store)
  const [early, data] = [readContent(internals), store.original()]
  const hasEarlyEdits = keepsEdits && (early.state !== early.baseline || early.marks.length > 0)
  const conflicts: Conflict[] = []
  const { unconfirmed = [], ...content } = withoutMovedRows(
    store,
    keepsBaseline ? completeFrom(store, data, stored, conflicts) : stored,
    data,
  )
  const found = withoutUnconfirmed(internals, () => {
    putContent(internals, toContent(internals, content))
    putSentStates(internals, unconfirmed)
    return keepsBaseline ? rebaseOnKnown(internals, data) : []
  })
  if (!hasEarlyEdits) return conflicts.concat(found)

  // The open conflicts of both follow their rows by themselves.
  const [restored, snapshot] = [readContent(internals), store.snapshot()]
  putContent(internals, { ...early, conflicts: [] })
  const won = withoutUnconfirmed(internals, () =>
    rebaseOnKnown(internals, snapshot, { onConflict: 'local' }),
  )
  const { state, marks } = readContent(internals)
  putContent(internals, {
    baseline: restored.baseline,
    state,
    marks: [...restored.marks, ...marks],
  })
  return conflicts.concat(found, won)
}

/** Whether a conflict of `restore` tells of an edit that found no place in the store. */
export function isUnapplied({ id }: Conflict): boolean {
  return id === undefined
}

/** The stored trees, with what `data` has wherever they do not differ from each other. */
function completeFrom(
  store: Store<unknown>,
  data: unknown,
  stored: StoredData,
  conflicts: Conflict[],
): StoredData {
  const wholes = new Set(stored.wholes?.map(formatPath))
  const states = [stored, ...(stored.unconfirmed ?? [])].map(({ state }) => state)
  const base = states.reduce(
    (root, state) => applyDifference(store, root, [state, stored.baseline], wholes, []),
    data,
  )
  const edited = states.map((state, at) =>
    applyDifference(store, base, [stored.baseline, state], wholes, at ? [] : conflicts),
  )
  return withTrees(stored, [base, ...edited])
}

function withTrees(stored: StoredData, [baseline, state, ...sent]: unknown[]): StoredData {
  const unconfirmed = stored.unconfirmed?.map(({ saves }, at) => ({ saves, state: sent[at] }))
  return { ...stored, baseline: baseline as object, state: state as object, unconfirmed }
}

/**
 * A copy of `root` that has the second version's value wherever that differs from the first. A draft
 * holds only parts of its containers, so one that `root` no longer has, or has another record for,
 * cannot come back, and is a conflict.
 */
function applyDifference<T>(
  store: Store<T>,
  root: unknown,
  versions: Versions,
  wholes: ReadonlySet<string>,
  conflicts: Conflict[],
): unknown {
  const { recordKey } = internalsOf(store)

  function apply(data: unknown, from: unknown, to: unknown, path: Key[]): unknown {
    if (!isSameKind(from, to) || isInstance(to) || wholes.has(formatPath(path))) return to
    const [key, keyAfter] = [recordKey(from), recordKey(to)]
    const isOtherRecord =
      isKnownByKey(store, path) && key !== undefined && key === keyAfter && key !== recordKey(data)
    if (!isSameKind(data, to) || isOtherRecord) {
      conflicts.push({ path, base: from, local: to, remote: data })
      return data
    }
    if (!isKeyed(data) || !isKeyed(from) || !isKeyed(to)) return to
    const copy = shallowCopy(data) as Keyed
    for (const name of new Set([...keysOf(to), ...keysOf(from)])) {
      const [before, after] = [childAt(from, name), childAt(to, name)]
      if (Object.is(before, after)) continue
      const value = apply(childAt(data, name), before, after, [...path, name])
      if (value !== undefined || (hasKey(to, name) && after === undefined))
        writeChild(copy, name, value)
      else deleteChild(copy, name)
    }
    return copy
  }

  return apply(root, ...versions, [])
}

/**
 * The lists that were omitted, or had no edit, were taken from `data`. If one of those has a row that a
 * stored list has too, each tree would have that row twice.
 */
function withoutMovedRows<T>(store: Store<T>, content: StoredData, data: unknown): StoredData {
  const { groupedRows } = internalsOf(store)
  const trees = [
    content.baseline,
    ...[content, ...(content.unconfirmed ?? [])].map(({ state }) => state),
  ]
  const rows = trees.map((tree) =>
    groupedRows([], tree).map((row) => {
      const [list, listInData] = [tree, data].map((root) =>
        row.path.slice(0, -1).reduce(childAt, root),
      )
      return { ...row, isStored: list !== listInData }
    }),
  )
  const stored = new Map<object, Set<unknown>>()
  for (const { group, key, isStored } of rows.flat()) {
    if (isStored) stored.set(group, (stored.get(group) ?? new Set()).add(key))
  }
  const kept = trees.map((tree, side) =>
    (rows[side] ?? [])
      .filter(({ group, key, isStored }) => !isStored && stored.get(group)?.has(key))
      .reduceRight((root, { path }) => withoutRow(root, path), tree),
  )
  return withTrees(content, kept)
}

function withoutRow(container: unknown, [key, ...rest]: Key[]): unknown {
  if (Array.isArray(container)) {
    return container.flatMap((row, at) =>
      at !== key ? [row] : rest.length > 0 ? [withoutRow(row, rest)] : [],
    )
  }
  const copy = shallowCopy(container as Keyed)
  writeChild(copy, key, withoutRow(childAt(container, key), rest))
  return copy
}
