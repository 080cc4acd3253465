import type { Key, Store } from '../../index.js'
import {
  childAt,
  deleteChild,
  hasKey,
  internalsOf,
  isKeyed,
  isObject,
  isPlain,
  isSameKind,
  type Keyed,
  keysOf,
  shallowCopy,
  writeChild,
} from '../common/index.js'
import type { StoredData } from './collect.js'
import { isInstance } from './instances.js'

/** Stands for the value of a key or a row that is not there. */
export const ABSENT = Symbol()

class Omitted {}

/** Is stored in place of a value that is left out. */
export const OMITTED = new Omitted()

export type Versions = [baseline: unknown, state: unknown]

/** One place of the stored data. */
interface StoredPlace {
  path: Key[]
  versions: Versions
  /** For each version, what the store has there now; `ABSENT` if it has nothing, or another record. */
  present: Versions
  isInList: boolean
}

/**
 * Walks the stored baseline and state together, and the keys that only `present` has. Where `replace`
 * gives versions, they take the place of the old ones. What the two trees shared, they still share.
 * Each sent state is then walked with the baseline in the same way.
 */
export function mapStored<T>(
  store: Store<T>,
  data: StoredData,
  present: unknown,
  replace: (place: StoredPlace) => Versions | undefined,
  findInPresent?: (path: Key[], stored: unknown[], present: unknown[]) => Int32Array,
): StoredData {
  const { matchRows, rowKeyOf, recordKey } = internalsOf(store)
  const findInGroup = groupedRowFinder(store, present)
  const origins = new Map<unknown, unknown>()
  // Held objects may have cycles.
  const open = new Set<unknown>()

  function visit(place: StoredPlace): Versions {
    const replaced = replace(place)
    if (replaced) return replaced
    const [base, state] = place.versions
    if (isSameKind(base, state)) return visitInside(place, base, state)
    return place.versions.map((version, side) => {
      const now = place.present[side]
      return visitInside({ ...place, present: [now, now] }, version, version)[0]
    }) as Versions
  }

  function storedKeyOf(stored: Keyed): unknown {
    if (!isPlain(stored)) return undefined
    return recordKey(
      Object.fromEntries(Object.entries(stored).filter(([, one]) => one !== OMITTED)),
    )
  }

  /** The store's object for each version, unless their keys say that it is another record. */
  function sameRecordsAt(
    { path, present }: StoredPlace,
    base: Keyed,
    state: Keyed,
  ): (Keyed | undefined)[] {
    const isField = path.length > 0 && typeof path.at(-1) !== 'number'
    const keys = [base, state].map((stored) => (isField ? storedKeyOf(stored) : undefined))
    return present.map((now, side) => {
      if (!isSameKind(now, state)) return undefined
      // A record without a key may be an older shape of the store's, but not one put in its place.
      const isKnown = keys[side] !== undefined || (side === 1 && keys[0] !== undefined)
      const key = isKnown ? recordKey(now) : undefined
      return key === undefined || key === keys[side] ? (now as Keyed) : undefined
    })
  }

  function visitInside(place: StoredPlace, base: unknown, state: unknown): Versions {
    if ((!Array.isArray(state) && !isKeyed(state)) || isInstance(state) || open.has(state))
      return [base, state]
    open.add(state)
    const [newBase, newState] = Array.isArray(state)
      ? visitList(place, base as unknown[], state)
      : visitKeyed(place, base as Keyed, state)
    open.delete(state)
    return [newBase, base === state ? newBase : newState]
  }

  function visitKeyed(place: StoredPlace, base: Keyed, state: Keyed): Versions {
    const { path, isInList } = place
    const now = sameRecordsAt(place, base, state)
    const keys = [state, base, ...now].flatMap((one) => (one ? keysOf(one) : []))
    const children = [...new Set(keys)].map((key) => {
      const present = now.map((one) => childOr(one, key)) as Versions
      const versions: Versions = [childOr(base, key), childOr(state, key)]
      return {
        key,
        versions: visit({ path: [...path, key], versions, present, isInList }),
      }
    })
    return [base, state].map((old, side) => {
      const changed = children.filter(
        ({ key, versions }) => !Object.is(versions[side], childOr(old, key)),
      )
      if (changed.length === 0) return old
      const copy = shallowCopy(old) as Keyed
      for (const { key, versions } of changed) {
        if (versions[side] !== ABSENT) writeChild(copy, key, versions[side])
        else deleteChild(copy, key)
      }
      return copy
    }) as Versions
  }

  function pairWithBaseline(path: Key[], base: unknown[], state: unknown[]): Int32Array {
    const madeFrom = state.map((row) => data.origins.get(row) ?? row)
    const partners = matchRows(base, madeFrom, [
      { matchValue: (row) => (isObject(row) && !isInstance(row) ? row : undefined) },
    ])
    // A file, or its placeholder, stands for the item that it was put in place of.
    const taken = new Set(partners)
    for (const [at, row] of base.length === state.length ? state.entries() : []) {
      if (isInstance(row) && !taken.has(at)) partners[at] = at
    }
    // A migration leaves no trace of which row was made from which.
    const keyOf = rowKeyOf(path)
    const byKey =
      data.origins.size > 0
        ? []
        : [{ matchValue: keyOf }, { matchValue: keyOf, at: 'same-index' as const }]
    return matchRows(base, state, [{ matchValue: (row) => row }, ...byKey], partners)
  }

  function visitList({ path, present }: StoredPlace, base: unknown[], state: unknown[]): Versions {
    const inBase = pairWithBaseline(path, base, state)
    const now: unknown[] = present.find(Array.isArray) ?? []
    const inPresent = findInPresent?.(path, base, now)
    const visitRow = (index: number, old: number, versions: Versions): Versions => {
      const at = inPresent?.[old] ?? -1
      const row = at < 0 ? findInGroup(path, versions[versions[0] === ABSENT ? 1 : 0]) : now[at]
      const rows = present.map((list) => (list === ABSENT && at >= 0 ? ABSENT : row)) as Versions
      return visit({ path: [...path, index], versions, present: rows, isInList: true })
    }

    const newBase = new Map<number, unknown>()
    const newState = state.map((row, index) => {
      const old = inBase[index] as number
      const [before, after] = visitRow(index, old, [old < 0 ? ABSENT : base[old], row])
      newBase.set(old, before)
      if (old >= 0 && data.origins.has(row) && isObject(after)) origins.set(after, before)
      return after
    })
    const baseRows = base.map((row, old) =>
      newBase.has(old) ? newBase.get(old) : visitRow(old, old, [row, ABSENT])[0],
    )
    return [unlessSame(baseRows, base), unlessSame(newState, state)]
  }

  const [baseline, state] = visit({
    path: [],
    versions: [data.baseline, data.state],
    present: [present, present],
    isInList: false,
  })
  const unconfirmed = data.unconfirmed?.map((sent) => {
    const pair = { ...data, state: sent.state as object, origins: new Map(), unconfirmed: [] }
    return { ...sent, state: mapStored(store, pair, present, replace, findInPresent).state }
  })
  return { ...data, baseline: baseline as object, state: state as object, origins, unconfirmed }
}

/** Makes a function that finds a row of a list in `present`, in whichever list of its group it is there. */
function groupedRowFinder<T>(
  store: Store<T>,
  present: unknown,
): (list: Key[], row: unknown) => unknown {
  const { groupedRows } = internalsOf(store)
  const byGroup = new Map<object, Map<unknown, unknown>>()
  for (const { group, key, row } of groupedRows([], present))
    byGroup.set(group, (byGroup.get(group) ?? new Map()).set(key, row))
  return (list, row) => {
    const found = byGroup.size
      ? groupedRows(list, [row]).find(({ path }) => path.length === 1)
      : undefined
    return (found && byGroup.get(found.group)?.get(found.key)) ?? ABSENT
  }
}

function childOr(container: Keyed | undefined, key: Key): unknown {
  return container && hasKey(container, key) ? childAt(container, key) : ABSENT
}

function unlessSame(rows: unknown[], old: unknown[]): unknown[] {
  return rows.every((row, at) => Object.is(row, old[at]))
    ? old
    : rows.filter((row) => row !== ABSENT)
}
