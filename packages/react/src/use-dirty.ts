import type { Path, Store } from '@smudge/core'
import { assertStore, keysOf } from './shared/arguments.js'
import { useSelector } from './use-selector.js'

/** Whether a place, or the whole state, differs from the baseline. Renders only when that flips. */
export function useDirty<T, P extends string>(store: Store<T>, path?: Path<T, P>): boolean {
  assertStore(store, 'useDirty')
  const keys = keysOf(path)
  return useSelector(store, () => store.isDirty(keys), keys)
}
