import { acrossCopies } from '../data/across-copies.js'
import { equal } from '../data/equal.js'
import { commonKind, isObject, MISSING, sameValueZero } from '../data/kinds.js'
import { DEFAULT_KEYS, keySourcesOf, type Rules } from '../data/rules.js'
import { keySourceOf, rowKey } from './keys.js'
import { identityOf, mapChildren, sameObject } from './versions.js'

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
