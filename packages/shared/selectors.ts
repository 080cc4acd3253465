import type { Key, Selector, Store } from '@smudge/core'
import { type AnyPath, assertStore, keysOf } from './arguments.js'

export type Select = (state: unknown) => unknown

/** Makes a function that gives what `make` does for a store and a path: the last result, while they stay the same. */
export function memoizeByPlace<Made>(
  caller: string,
  make: (store: Store<unknown>, keys: readonly Key[]) => Made,
): (store: unknown, path: unknown) => Made {
  let last: { place: unknown[]; made: Made } | undefined
  return (store, path) => {
    assertStore(store, caller)
    const keys = keysOf(path as AnyPath)
    const place = [store, ...keys]
    if (last?.place.length !== place.length || last.place.some((one, at) => one !== place[at]))
      last = { place, made: make(store, keys) }
    return last.made
  }
}

export function selectDirty(store: Store<unknown>, keys: readonly Key[]): Selector<boolean> {
  return store.select(() => store.isDirty(keys))
}

/** Whether a function may read the framework's own state. Reselect's cannot, and a store must know it as such. */
export function isOwnFunction(query: unknown): query is Select {
  return typeof query === 'function' && !('resultFunc' in query)
}
