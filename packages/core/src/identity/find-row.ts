import { isObject } from '../data/kinds.js'
import type { Rules } from '../data/rules.js'
import { rowKey } from './keys.js'
import { lastingIdentityOf, sameObject } from './versions.js'

/** For each list that was searched, the positions of its rows by identity and by key. */
const indexes = new WeakMap<object, Map<unknown, number>>()

/**
 * The position of a row in sealed rows, by identity or else by key; or of a primitive item, by value.
 * It is -1 if they lack it. Where `hint` is right, the rest are not looked at.
 */
export function indexOfRow(rows: unknown[], row: unknown, rules: Rules, hint = -1): number {
  if (rows[hint] === row || sameObject(rows[hint], row)) return hint
  const namesOf = (one: unknown): unknown[] =>
    isObject(one) ? [lastingIdentityOf(one), rowKey(one, rules)] : [one]
  let index = indexes.get(rows)
  if (!index) {
    index = new Map()
    for (let at = rows.length; at--; ) for (const name of namesOf(rows[at])) index.set(name, at)
    index.delete(undefined)
    indexes.set(rows, index)
  }
  const [identity, key] = namesOf(row)
  return index.get(identity) ?? index.get(key) ?? -1
}
