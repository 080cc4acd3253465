import type { Store } from '@smudge/core'

/** Has the browser ask before the page unloads while the store is dirty. Returns a function that stops it. */
export function warnOfUnsaved(storeNow: () => Pick<Store<unknown>, 'isDirty'>): () => void {
  // Asking at the last moment also finds writes to held objects that no scan has seen yet.
  const warn = (event: BeforeUnloadEvent): void => {
    if (!storeNow().isDirty()) return
    event.preventDefault()
    // Chromium before 119 ignores `preventDefault` here.
    event.returnValue = true
  }
  window.addEventListener('beforeunload', warn)
  return () => window.removeEventListener('beforeunload', warn)
}
