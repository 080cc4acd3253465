import { childOf } from '../data/children.js'
import { MAX_COLLISIONS, valueNumbering } from '../data/equal.js'
import { type Fields, isAbsent, isObject } from '../data/kinds.js'
import { type KeySource, keySourcesOf, type Rules, rulesAt } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'

/** The key of a raw row in the list that has these rules; `undefined` if it has none. */
export function rowKey(row: unknown, rules: Rules): unknown {
  return readKey(row, keySourcesOf(rules), childOf, toSnapshot)
}

/** As `rowKey`, for a row as users see it: a snapshot, a view or an object of their own. */
export function publicRowKey(row: unknown, rules: Rules): unknown {
  return readKey(row, keySourcesOf(rules), readField, (value) => value)
}

/** The field or function that gives a raw row its key. */
export function keySourceOf(row: unknown, rules: Rules): KeySource | undefined {
  return keySourcesOf(rules).find(
    (source) => readKey(row, [source], childOf, toSnapshot) !== undefined,
  )
}

function readField(row: object, field: string): unknown {
  return row instanceof Map ? row.get(field) : (row as Fields)[field]
}

function readKey(
  row: unknown,
  sources: readonly KeySource[],
  read: (row: object, field: string) => unknown,
  toPublic: (value: object) => unknown,
): unknown {
  for (const source of isObject(row) ? sources : []) {
    const isField = typeof source === 'string'
    const key = isField ? read(row as object, source) : source(toPublic(row as object))
    // A Date, an id object or a tuple is compared by its value.
    if (isObject(key)) return JSON.stringify(isField ? toPublic(key) : key)
    // With `id: null`, a row is yet to get its key, and no later source stands in.
    if (!isAbsent(key)) return key ?? undefined
  }
  return undefined
}

/** Makes a test of whether `rows` has a row's key or, for a row without one, its value. */
export function rowLookup(rows: readonly unknown[], rules: Rules): (row: unknown) => boolean {
  const numberOf = valueNumbering(rulesAt(rules, '*'), MAX_COLLISIONS)
  const keys = new Set<unknown>()
  const values = new Set<number>()
  for (const row of rows) {
    const key = rowKey(row, rules)
    if (key === undefined) values.add(numberOf(row))
    else keys.add(key)
  }
  return (row) => {
    const key = rowKey(row, rules)
    return key === undefined ? values.has(numberOf(row)) : keys.has(key)
  }
}
