import type { GroupedRow } from '../../api/internals.js'
import { formatPath, type Key, parsePath, type Store } from '../../index.js'
import { putContent, readContent } from '../../seam/content.js'
import { addTo, internalsOf, isObject, isPlain } from '../common/index.js'
import type { StoredData } from './collect.js'
import { ABSENT, mapStored, OMITTED } from './map-stored.js'

/** How deep rows without a key are compared. It also ends the walk round a cycle. */
const COMPARED_LEVELS = 4

/** Stored data without what `isOmitted` covers, and without the files that `isLeftOut`, which go to `onFile`. */
export function leaveOut<T>(
  store: Store<T>,
  data: StoredData,
  isOmitted: (path: Key[]) => boolean,
  isLeftOut: (value: unknown) => boolean,
  onFile: (file: object, path: Key[]) => void,
): StoredData {
  // A Set's members and a Map's keys have no places of their own.
  const fileIn = (value: unknown): unknown =>
    (value instanceof Set || value instanceof Map ? [...value.keys()] : [value]).find(isLeftOut)
  const marks = data.marks.filter((path) => !isOmitted(path))
  return mapStored(store, { ...data, marks }, ABSENT, ({ path, versions: [base, state] }) => {
    const hide = (value: unknown): unknown => (value === ABSENT ? ABSENT : OMITTED)
    if (isOmitted(path)) return [hide(base), hide(state)]
    const file = [state, base].map(fileIn).find(Boolean)
    if (!file) return undefined
    onFile(file as object, path)
    // An edit that removed or replaced a file can still be stored.
    return [fileIn(base) ? OMITTED : base, fileIn(state) ? OMITTED : state]
  })
}

/**
 * Half of a move between an omitted list and a stored one would lose the row or double it. If the store
 * has such a move, this gives a fork in which the omitted lists are reverted, which takes both halves back.
 */
export function withoutOmittedMoves(
  store: Store<unknown>,
  isOmitted: (path: Key[]) => boolean,
): Store<unknown> {
  const internals = internalsOf(store)
  const [baseline, state] = [store.original(), store.snapshot()]
  const [before, now] = [baseline, state].map((tree) => internals.groupedRows([], tree)) as [
    GroupedRow[],
    GroupedRow[],
  ]
  const byKey = new Map<unknown, GroupedRow[]>()
  for (const row of before) addTo(byKey, row.key, row)
  const hasCrossed = ({ key, group, path }: GroupedRow): boolean =>
    !!byKey.get(key)?.some((old) => old.group === group && isOmitted(old.path) !== isOmitted(path))
  const crossed = now.filter(hasCrossed)
  if (!crossed.length) return store

  const copy = internals.fork(baseline, state)
  copy.update(() => {
    putContent(internalsOf(copy), readContent(internals))
    const paths = [...crossed.map(({ path }) => path), ...copy.dirtyPaths().map(parsePath)]
    const outermostOmitted = (path: Key[]): Key[] =>
      isOmitted(path.slice(0, -1)) ? outermostOmitted(path.slice(0, -1)) : path
    const places = paths.filter(isOmitted).map((path) => copy.at(outermostOmitted(path)))
    for (const place of new Set(places)) place.revert()
  })
  return copy
}

/** Stored data in which all that was left out, or is omitted now, has the value of `present`. */
export function fillOmitted<T>(
  store: Store<T>,
  data: StoredData,
  present: unknown,
  isOmitted: (path: Key[]) => boolean,
  onFilled?: (path: Key[]) => void,
): StoredData {
  return mapStored(
    store,
    data,
    present,
    ({ path, versions: [base, state], present: [now, inState], isInList }) => {
      if (base !== OMITTED && state !== OMITTED && !isOmitted(path)) return undefined
      onFilled?.(path)
      const isRow = isInList && typeof path.at(-1) === 'number'
      if (isRow && base === ABSENT) return [ABSENT, ABSENT]
      const isStored = base !== OMITTED && !isOmitted(path)
      const value = now === ABSENT && isStored ? base : now
      if (state !== OMITTED && !isOmitted(path)) return [value, state]
      return [value, Object.is(inState, now) ? value : inState]
    },
    (path, stored, rows) => findInPresent(store, path, stored, rows, isOmitted),
  )
}

/** For each stored row, its position among the store's. One with no key is known by what was stored. */
function findInPresent<T>(
  store: Store<T>,
  path: Key[],
  stored: unknown[],
  present: unknown[],
  isOmitted: (path: Key[]) => boolean,
): Int32Array {
  const { matchRows, rowKeyOf } = internalsOf(store)
  const keyOf = rowKeyOf(path)
  const leftOut = new Set<string>()
  const textOf = (value: unknown, inRow: Key[]): string => {
    if (value === OMITTED) leftOut.add(formatPath(inRow))
    if (leftOut.has(formatPath(inRow)) || isOmitted([...path, '*', ...inRow])) return ''
    const isEntered = (isPlain(value) || Array.isArray(value)) && inRow.length < COMPARED_LEVELS
    if (!isEntered)
      return isObject(value) && !(value instanceof Date) ? '?' : `${typeof value} ${String(value)}`
    const fields = Object.entries(value).map(([key, child]) => [
      key,
      textOf(child, [...inRow, key]),
    ])
    return JSON.stringify(fields.filter(([, text]) => text).sort())
  }
  const contentOf = (row: unknown): unknown =>
    isPlain(row) && keyOf(row) === undefined ? textOf(row, []) : undefined
  // This first pass learns which fields were left out.
  stored.forEach(contentOf)
  return matchRows(present, stored, [
    { matchValue: keyOf },
    { matchValue: contentOf },
    { matchValue: (row) => isPlain(row) && row, at: 'same-index' },
  ])
}
