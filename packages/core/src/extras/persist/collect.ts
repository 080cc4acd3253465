import type { Key, Store } from '../../index.js'
import { type PlainContent, readContent } from '../../seam/content.js'
import { isEqualAt, type SentState } from '../../seam/sent-saves.js'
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
import { dropCleanRows, type RowStatus, withPrunedPaths } from './clean-rows.js'
import { isInstance } from './instances.js'

/** All that it takes to make a store just as dirty again. The trees share their equal parts. */
export interface StoredData extends PlainContent {
  baseline: object
  state: object
  /** In a draft: the objects outside lists that are stored whole, and replace what is there. */
  wholes?: Key[][] | undefined
  unconfirmed?: SentState[] | undefined
}

/** What each stored tree has at one place. */
export type Trees<Value = unknown> = [baseline: Value, state: Value, ...sent: Value[]]

/** The values that a draft must store. The rest of it only says where they go. */
interface EditedValues {
  edits: unknown[]
}

/** Collects the whole store or, for a draft, only the parts that are dirty or were sent. */
export function collectData(
  store: Store<unknown>,
  mode: 'state' | 'draft',
  unconfirmed: SentState[],
): StoredData & EditedValues {
  const internals = internalsOf(store)
  const origins = new Map<unknown, unknown>()
  const { marks, conflicts = [] } = readContent(internals)
  // These paths must mean the same in what is stored, so no row is left out of their lists.
  const pinned = [...marks, ...conflicts.map(({ path }) => path)]
  const wholes: Key[][] = []
  const { recordKey, isAtomic, groupedRows } = internals
  const edits: unknown[] = []
  // Held objects may have cycles.
  const open = new Set<unknown>()

  function visit(path: Key[], trees: Trees, mayPrune: boolean): Trees {
    const [base, now] = trees
    if ((base === now && !mayPrune) || open.has(now)) return trees
    if (!isSameKind(base, now) || (isInstance(now) && path.length > 0)) {
      if (mode === 'draft' && base !== now && store.isDirty(path)) edits.push(now)
      return trees
    }
    const isMarked = marks.some((mark) => mark.length === path.length && startsWith(mark, path))
    const isRecord = mayPrune && isKnownByKey(store, path)
    const isOther = (one: unknown): boolean => !Object.is(recordKey(base), recordKey(one))
    const isWhole = mayPrune && (isAtomic(path) || (isRecord && trees.some(isOther)))
    if (isWhole) wholes.push(path)
    const prunes = mayPrune && !isWhole && trees.every((one) => isSameKind(base, one))
    const keyFields = isRecord && prunes ? keyFieldsOf(now as object) : []
    open.add(now)
    const pruned = Array.isArray(now)
      ? visitList(path, trees as Trees<unknown[]>, prunes)
      : visitKeyed(path, trees as Trees<Keyed>, prunes && !isMarked && !!keyFields, keyFields)
    open.delete(now)
    return pruned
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
    trees: Trees<Keyed>,
    prunes: boolean,
    keyFields: [string, unknown][] = [],
  ): Trees {
    const [base, now, ...sent] = trees
    const parts = trees.map(
      (): Keyed => (now instanceof Map ? new Map() : Object.fromEntries(keyFields)),
    )
    const compared = prunes ? sent : []
    for (const key of new Set([now, base, ...compared].flatMap(keysOf))) {
      const before = childAt(base, key)
      const wasSent = compared.some((one) => {
        const value = childAt(one, key)
        return value !== before && !isEqualAt(internals, [...path, key], before, value)
      })
      if (!wasSent && before === childAt(now, key) && marks.length === 0) continue
      if (!wasSent && prunes && !store.isDirty([...path, key])) continue
      const values = visit([...path, key], trees.map((one) => childAt(one, key)) as Trees, prunes)
      for (const [at, tree] of prunes ? trees.entries() : [])
        if (hasKey(tree, key)) writeChild(parts[at] as Keyed, key, values[at])
    }
    return prunes ? (parts as Trees) : trees
  }

  // Rows are kept whole: whatever a `key` rule reads is in them, and one that the server has
  // removed meanwhile can be put back.
  function visitList(path: Key[], lists: Trees<unknown[]>, prunes: boolean): Trees {
    const [base, now] = lists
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
      visit(place, [origin, row], false)
      return { source: positionOf(origin, index), isClean: prunes && !store.isDirty(place) }
    })
    // The server may move a row of a group into or out of a list in any of these rows.
    const hasGroupInRows = (): boolean =>
      lists.some((list) => groupedRows(path, list).some((row) => row.path.length > 1))
    const mustStayWhole =
      !prunes || pinned.some((mark) => startsWith(mark, path)) || hasGroupInRows()
    return mustStayWhole ? lists : dropCleanRows(internals, path, lists, rows)
  }

  const whole: Trees = [store.original(), store.snapshot(), ...unconfirmed.map((one) => one.state)]
  const [baseline, state, ...sent] = visit([], whole, mode === 'draft')
  return {
    baseline: baseline as object,
    state: state as object,
    origins,
    marks,
    conflicts,
    wholes,
    edits,
    unconfirmed: unconfirmed.map(({ saves, state }, at) => ({
      state: sent[at],
      saves: withPrunedPaths(saves, [whole[0], state], [baseline, sent[at]]),
    })),
  }
}
