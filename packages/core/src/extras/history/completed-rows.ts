import type { Key, Store } from '../../index.js'
import { internalsOf, isPlain } from '../common/index.js'

/**
 * A new row may have been out of its list when a save's reply completed it, and then no event told of
 * that. This gives it the server's key and new fields as it is put back.
 */
export function withServerKey<T>(store: Store<T>, list: Key[], row: unknown): unknown {
  const { removedVersionOf, rowKeyOf } = internalsOf(store)
  const keyOf = rowKeyOf(list)
  const saved = isPlain(row) && removedVersionOf(list, row)
  if (!isPlain(row) || !isPlain(saved) || Object.is(keyOf(row), keyOf(saved))) return row
  const keyFields = Object.entries(saved).filter(
    ([name, value]) => !Object.is(keyOf({ ...row, [name]: value }), keyOf(row)),
  )
  return { ...saved, ...row, ...Object.fromEntries(keyFields) }
}
