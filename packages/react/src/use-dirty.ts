import type { Path, Store } from '@smudge/core'
import { assertStore, keysOf } from '../../shared/arguments.js'
import { selectDirty } from '../../shared/selectors.js'
import { isAsRendered } from './as-rendered.js'
import { useCached } from './use-cached.js'
import { useResult } from './use-result.js'

/** Whether a place, or the whole state, differs from the baseline. Renders only when that flips. */
export function useDirty<T, P extends string>(store: Store<T>, path?: Path<T, P>): boolean {
  assertStore(store, 'useDirty')
  const keys = keysOf(path)
  const selector = useCached(() => selectDirty(store, keys), [store, ...keys])
  return useResult(selector, () => isAsRendered(store, keys))
}
