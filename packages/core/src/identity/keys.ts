import { acrossCopies } from '../data/across-copies.js'
import { childOf } from '../data/children.js'
import { equal, MAX_COLLISIONS, valueNumbering } from '../data/equal.js'
import {
  commonKind,
  type Fields,
  isAbsent,
  isObject,
  MISSING,
  sameValueZero,
} from '../data/kinds.js'
import { DEFAULT_KEYS, type KeySource, keySourcesOf, type Rules, rulesAt } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'
import { identityOf, mapChildren, sameObject } from './versions.js'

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

/** The default keys after `id`, which some servers renew. */
export const RENEWABLE_KEYS: readonly unknown[] = DEFAULT_KEYS.slice(1)

/** The identities of the objects that came into the baseline from the user, and not from a server. */
export const addedByUser = new WeakSet<object>()

/**
 * The new rows that are being saved by themselves, by identity, each with a test of whether the state
 * still has it. Until it has a key, such a row is paired with no other, or a neighbour could be given
 * the key that is on its way. Once it has left the state, an edited copy may take its place.
 */
export const awaitingKey = acrossCopies('awaitingKey', new WeakMap<object, () => boolean>())

/** What stands for the key of a row in `awaitingKey`. */
export function placeholderKey(row: unknown): unknown {
  return isObject(row) && awaitingKey.get(identityOf(row))?.() ? identityOf(row) : undefined
}

/** The key of an object outside lists. `rules` are its own. */
export function recordKey(object: unknown, rules: Rules): unknown {
  return rowKey(object, rules?.fallback)
}

/** Whether two objects in one place outside lists are different records, whose fields must not mix. */
export function areOtherRecords(a: unknown, b: unknown, rules: Rules): boolean {
  if (commonKind(a, b) !== 'object' || sameObject(a, b)) return false
  if (sameValueZero(recordKey(a, rules), recordKey(b, rules))) return false
  const [left, right] = [a, b].map((object) => apartFromRenewableKey(object, rules?.fallback))
  return !left || !equal(left, right, rules)
}

/** For a row that is named by `_id` or `uuid`, which some servers renew: all the rest of it. */
export function apartFromRenewableKey(row: unknown, rules: Rules): unknown {
  const source = keySourceOf(row, rules)
  const isByDefault = source !== keySourcesOf(rules)[0]
  return isByDefault && RENEWABLE_KEYS.includes(source) ? withoutRenewableKeys(row) : undefined
}

function withoutRenewableKeys(raw: unknown): unknown {
  return mapChildren(raw, (child, key) =>
    RENEWABLE_KEYS.includes(key) ? MISSING : withoutRenewableKeys(child),
  )
}
