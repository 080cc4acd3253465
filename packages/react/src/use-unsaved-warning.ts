import type { Store } from '@smudge/core'
import { useEffect } from 'react'
import { assertStore } from './shared/arguments.js'

/** Has the browser ask before the page unloads while the store is dirty. Causes no renders. */
export function useUnsavedWarning<T>(store: Store<T>): void {
  assertStore(store, 'useUnsavedWarning')
  useEffect(() => {
    // Asking at the last moment also finds writes to held objects that no scan has seen yet.
    const warn = (event: BeforeUnloadEvent) => {
      if (!store.isDirty()) return
      event.preventDefault()
      // Chromium before 119 ignores `preventDefault` here.
      event.returnValue = true
    }
    window.addEventListener('beforeunload', warn)
    return () => window.removeEventListener('beforeunload', warn)
  }, [store])
}
