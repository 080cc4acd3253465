import { SmudgeError } from '../../index.js'
import { reasonOf } from './format.js'
import type { PersistStorage } from './options.js'

/** The page's `localStorage`, if there is a page and it may be used. */
export function defaultStorage(report: (error: SmudgeError) => void): PersistStorage | undefined {
  try {
    const { localStorage } = globalThis as { localStorage?: Partial<PersistStorage> }
    return localStorage?.getItem ? (localStorage as PersistStorage) : undefined
  } catch (cause) {
    const message = `Cannot use localStorage: ${reasonOf(cause)}. Nothing will be stored.`
    report(new SmudgeError('storage-failed', message, [], { cause }))
    return undefined
  }
}

/** Calls `listener` when the page may be seen for the last time. Returns a function that stops it. */
export function onPageHide(listener: () => void): () => void {
  if (typeof document === 'undefined' || typeof window === 'undefined') return () => {}
  const ifHidden = (): void => {
    if (document.visibilityState === 'hidden') listener()
  }
  // Phones often end a hidden page without `pagehide`.
  document.addEventListener('visibilitychange', ifHidden)
  window.addEventListener('pagehide', listener)
  return () => {
    document.removeEventListener('visibilitychange', ifHidden)
    window.removeEventListener('pagehide', listener)
  }
}

/** Calls these as the page leaves, and as it comes back from the back-forward cache. Returns a function that stops it. */
export function onLeaveAndReturn(onLeave: () => void, onReturn: () => void): () => void {
  if (typeof window === 'undefined') return () => {}
  const ifCached = (event: PageTransitionEvent): void => {
    if (event.persisted) onReturn()
  }
  window.addEventListener('pagehide', onLeave)
  window.addEventListener('pageshow', ifCached)
  return () => {
    window.removeEventListener('pagehide', onLeave)
    window.removeEventListener('pageshow', ifCached)
  }
}
