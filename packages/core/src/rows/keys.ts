import { childOf } from '../values/children.js'
import { MAX_COLLISIONS, valueNumbering } from '../values/equal.js'
import { type Fields, isObject, MISSING } from '../values/kinds.js'
import { type Rules, rulesAt } from '../values/rules.js'
import { toSnapshot } from '../values/snapshot.js'

const DEFAULT_KEY = 'id'

/** The field that holds the key of a list's rows; none if the list's rule is a function. */
export function keyField(rules?: Rules): string | undefined {
  const key = rules?.key ?? DEFAULT_KEY
  return typeof key === 'string' ? key : undefined
}

/** The key of a raw row in the list that has these rules; `undefined` if it has none. */
export function rowKey(row: unknown, rules: Rules): unknown {
  return readKey(row, rules, childOf, toSnapshot)
}

/** As `rowKey`, for a row as users see it: a snapshot, a view or an object of their own. */
export function publicRowKey(row: unknown, rules: Rules): unknown {
  return readKey(row, rules, readField, (value) => value)
}

function readField(row: object, field: string): unknown {
  return row instanceof Map ? row.get(field) : (row as Fields)[field]
}

function readKey(
  row: unknown,
  rules: Rules,
  read: (row: object, field: string) => unknown,
  toPublic: (value: object) => unknown,
): unknown {
  if (!isObject(row)) return undefined
  const rule = rules?.key ?? DEFAULT_KEY
  const isField = typeof rule === 'string'
  const key = isField ? read(row, rule) : rule(toPublic(row))
  if (!isObject(key)) return key === MISSING || key === null ? undefined : key
  // A Date, an id object or a tuple is compared by its value.
  return JSON.stringify(isField ? toPublic(key) : key)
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
