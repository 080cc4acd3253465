import type { Criterion } from '../../api/internals.js'
import type { Key, Store } from '../../index.js'
import { internalsOf } from '../common/index.js'

/** A row as it was last seen, with its key for rendering. */
export interface KeyedRow {
  renderKey: number
  /** Its view, or its value if it is a primitive. */
  item: unknown
  key: unknown
  /** For an object without a key, its row in the baseline. */
  original: unknown
}

// A view follows its row through moves, refreshes and a new id, so it comes first. Fresh data has new
// views, and an edited primitive a new value.
const CRITERIA: Criterion<KeyedRow>[] = [
  // Typing a primitive into a copy of its neighbour must not give it the neighbour's render key.
  { matchValue: (row) => row.item, at: 'same-index' },
  { matchValue: (row) => row.item },
  { matchValue: (row) => row.key },
  { matchValue: (row) => row.original },
  { matchValue: (row) => row.key, at: 'same-index' },
]

let lastRenderKey = 0

/** Gives each item of the list at `path` the render key that it had in `before`, or a new one. */
export function keyRows(
  store: Store<unknown>,
  path: readonly Key[],
  items: readonly unknown[],
  before: readonly KeyedRow[],
): KeyedRow[] {
  const { rowKeyOf, matchRows } = internalsOf(store)
  const keyOf = rowKeyOf(path)
  const rows = Array.from(items, (item, index): KeyedRow => {
    const key = keyOf(item)
    const lacksKey = key === undefined && typeof item === 'object' && item
    const original = lacksKey ? store.original([...path, index]) : undefined
    // Nothing else that was read would tell that such a row was replaced, and so needs another part.
    if (lacksKey && original === undefined) store.at([...path, index])
    return { renderKey: 0, item, key, original }
  })
  const partners = matchRows(before, rows, CRITERIA)
  rows.forEach((row, index) => {
    row.renderKey = before[partners[index] as number]?.renderKey ?? ++lastRenderKey
  })
  return rows
}
