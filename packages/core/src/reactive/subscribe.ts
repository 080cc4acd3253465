import type { Key } from '../api/paths.js'
import type { StoreEvent } from '../api/records.js'
import type { Listener } from '../tree/tree.js'
import { MAX_DEPTH } from '../values/limits.js'
import { checkFunction, refuse } from '../values/refuse.js'
import type { StoreScope } from './selector.js'

let lastRank = 0

/** `store.subscribe`. Returns a function that unsubscribes. */
export function subscribe(
  { tree, scanTimer }: StoreScope,
  pattern: readonly Key[],
  callback: (event: StoreEvent) => void,
): () => void {
  checkFunction(callback, 'the listener')
  if (pattern.length > MAX_DEPTH) {
    refuse('too-deep', 'subscribe to', pattern, 'no state is nested so deep. Shorten the pattern')
  }
  const keys = [...pattern]
  const listener: Listener = {
    config: tree.config,
    isActive: true,
    receive: (event) => callback(event),
    rank: ++lastRank,
    changes: undefined,
  }
  tree.listeners.add(keys, listener)
  scanTimer.countSubscribers(1)
  return () => {
    if (!listener.isActive) return
    listener.isActive = false
    tree.listeners.remove(keys, listener)
    scanTimer.countSubscribers(-1)
  }
}
