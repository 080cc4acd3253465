import type { Key, Store } from '../../index.js'
import { internalsOf, isObject } from '../common/index.js'
import type { Insertion, RowSource } from './delta.js'

/** Which of the rows that a step would insert in a list are among those that the server put there. */
export type FindDuplicates = (
  list: Key[],
  ours: readonly Insertion[],
  theirs: readonly Insertion[],
) => Set<RowSource>

/** Makes a `FindDuplicates` for one edit of the server's. */
export function duplicateFinder<T>(store: Store<T>): FindDuplicates {
  // Every step meets the same rows of the server's in a list, so the first stands for them all.
  const lookups = new Map<unknown, (row: unknown) => boolean>()
  return (list, ours, theirs) => {
    const mine = ours.map(({ row }) => row).filter((row) => isObject(contentOf(row)))
    const brought = mine.length > 0 ? theirs.map(({ row }) => contentOf(row)).filter(isObject) : []
    if (brought.length === 0) return new Set()
    const wasBrought = lookups.get(brought[0]) ?? internalsOf(store).rowLookup(list, brought)
    lookups.set(brought[0], wasBrought)
    return new Set(mine.filter((row) => wasBrought(contentOf(row))))
  }
}

function contentOf(row: RowSource): unknown {
  return typeof row === 'number' ? undefined : row.put?.value
}

/**
 * Of the rows that were just put back at these paths, those that are new beside a row of the baseline's
 * with the same key. A later step that would have removed that one has left it, for the server's sake.
 */
export function rowsThatTheListHas<T>(store: Store<T>, written: Key[][]): Key[][] {
  const keysByList = new Map<unknown, Set<unknown>>()
  return written.filter((path) => {
    if (typeof path.at(-1) !== 'number' || store.status(path) !== 'added') return false
    const list = path.slice(0, -1)
    const [rows, keyOf] = [store.original(list), internalsOf(store).rowKeyOf(list)]
    if (!Array.isArray(rows)) return false
    const keys = keysByList.get(rows) ?? new Set(rows.map(keyOf))
    keysByList.set(rows, keys)
    const key = keyOf(store.snapshot(path))
    return key !== undefined && keys.has(key)
  })
}
