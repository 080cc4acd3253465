import { formatPath, type Key, type Selector, SmudgeError, type Store } from '@smudge/core'
import { internalsOf } from '../shared/internals.js'
import type { Row } from '../use-rows.js'
import { followEdits } from './follow-edits.js'
import { type KeyedRow, keyRows } from './react-keys.js'
import { RowResults } from './row-results.js'

// Kept by the list's view and not by its path, which changes when a row above the list moves.
const rowsByList = new WeakMap<object, KeyedRow[]>()

/** The selector behind one `useRows`. */
export function selectRows(
  store: Store<unknown>,
  keys: readonly Key[],
): Selector<() => readonly Row[]> {
  const { followWrittenRows, rowKeyOf } = internalsOf(store)
  const writtenRowsOf = followWrittenRows()
  const results = new RowResults(store, keys)
  let rows: KeyedRow[] = []
  let generation: number | undefined
  let paired: { list: unknown; original: unknown } | undefined
  return store.select(() => {
    const last = paired
    // If this run throws, the writes that it was told of are lost, and the next pairs all rows.
    paired = undefined
    const list = store.get(keys) ?? []
    if (!Array.isArray(list)) {
      const message = `useRows found no list at '${formatPath(keys)}'. Pass the path of an array.`
      throw new SmudgeError('bad-path', message, keys)
    }
    // After `load` these are another record's rows, whatever their ids and positions.
    const now = store.at(keys).generation()
    const isLoaded = (generation ?? now) !== now
    generation = now

    const original = store.original(keys)
    const written = writtenRowsOf(list)
    const isSameList = !isLoaded && last?.list === list && last.original === original
    if (!isSameList || !written || !followEdits(rows, list, written, rowKeyOf(keys))) {
      rows = keyRows(store, keys, list, isLoaded ? [] : (rowsByList.get(list) ?? rows))
      results.update(rows)
    }
    rowsByList.set(list, rows)
    paired = { list, original }
    return results.current
  })
}
