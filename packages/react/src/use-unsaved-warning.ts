import type { Store } from '@smudge/core'
import { useEffect } from 'react'
import { assertStore } from '../../shared/arguments.js'
import { warnOfUnsaved } from '../../shared/unsaved-warning.js'

/** Has the browser ask before the page unloads while the store is dirty. Causes no renders. */
export function useUnsavedWarning<T>(store: Store<T>): void {
  assertStore(store, 'useUnsavedWarning')
  useEffect(() => warnOfUnsaved(() => store), [store])
}
