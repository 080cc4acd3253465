import type { Key, Store } from '../../index.js'
import { childAt, isKeyed, isObject, keysOf } from '../common/index.js'
import type { StoredData } from './collect.js'
import { isInstance } from './instances.js'
import { ABSENT, mapStored } from './map-stored.js'

/** The keys of an object or a Map, each with those below it. Lists are not entered. */
export type KeyTree = Map<Key, KeyTree | 0>

/** The keys of a snapshot, except those inside what is omitted. */
export function keyTreeOf(root: unknown, isOmitted: (path: Key[]) => boolean): KeyTree | 0 {
  const open = new Set<unknown>()
  function visit(value: unknown, path: Key[]): KeyTree | 0 {
    if (!isKeyed(value) || isInstance(value) || open.has(value)) return 0
    open.add(value)
    const keys = keysOf(value).filter(
      (key) => !isObject(key) && typeof key !== 'symbol' && !isOmitted([...path, key]),
    )
    const tree: KeyTree = new Map(
      keys.map((key) => [key, visit(childAt(value, key), [...path, key])]),
    )
    open.delete(value)
    return tree
  }
  return visit(root, [])
}

/** The keys that were known below a path. Stored text is not trusted to have the right shape. */
function keysBelow(tree: unknown, path: readonly Key[]): KeyTree | undefined {
  const found = path.reduce(
    (at: unknown, key) => (at instanceof Map ? at.get(key) : undefined),
    tree,
  )
  return found instanceof Map ? found : undefined
}

/**
 * Stored data with the keys of `present` that the store did not have when the text was written.
 * A key that it had, and that the text lacks, was deleted by the user.
 */
export function addNewDefaults<T>(
  store: Store<T>,
  data: StoredData,
  present: object,
  known: KeyTree,
): StoredData {
  return mapStored(store, data, present, ({ path, versions, present: now, isInList }) => {
    if (isInList || versions.some((value) => value !== ABSENT)) return undefined
    return keysBelow(known, path.slice(0, -1))?.has(path.at(-1)) ? versions : now
  })
}
