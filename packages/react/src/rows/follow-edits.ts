import { isObject } from '../shared/is-object.js'
import type { KeyedRow } from './react-keys.js'

/**
 * Brings `rows` up to date with the writes at some positions of `list`, if no row can have come, gone or
 * moved by them. Says whether it could, so that typing need not pair all rows again.
 */
export function followEdits(
  rows: KeyedRow[],
  list: readonly unknown[],
  written: readonly number[],
  keyOf: (row: unknown) => unknown,
): boolean {
  if (rows.length !== list.length) return false
  // Primitives that change at two positions may have swapped.
  const isOnePosition = written.every((at) => at === written[0])
  const edits = written.map((at) => ({ row: rows[at], item: list[at], key: keyOf(list[at]) }))
  const areSameRows = edits.every(({ row, item, key }) => {
    if (!row || (row.key === undefined) !== (key === undefined)) return false
    return row.item === item || (isOnePosition && !isObject(row.item) && !isObject(item))
  })
  if (areSameRows) for (const { row, ...now } of edits) Object.assign(row as KeyedRow, now)
  return areSameRows
}
