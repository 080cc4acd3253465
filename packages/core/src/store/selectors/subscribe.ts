import type { Key } from '../../api/paths.js'
import type { StoreEvent } from '../../api/records.js'
import { MAX_DEPTH } from '../../data/limits.js'
import { checkFunction, refuse } from '../../data/refuse.js'
import { countUsers, createFeed } from '../events/emit.js'
import type { Feed, Listener, Tree } from '../tree/tree.js'
import { scanAt } from '../write/scan.js'
import type { StoreScope } from './selector.js'

let lastRank = 0

/** `store.subscribe`. Returns a function that unsubscribes. */
export function subscribe(
  scope: StoreScope,
  pattern: readonly Key[],
  callback: (event: StoreEvent) => void,
): () => void {
  checkFunction(callback, 'the listener')
  if (pattern.length > MAX_DEPTH) {
    refuse('too-deep', 'subscribe to', pattern, 'no state is nested so deep. Shorten the pattern')
  }
  const keys = [...pattern]
  const listener: Listener = {
    config: scope.tree.config,
    isActive: true,
    receive: (event) => callback(event),
    rank: ++lastRank,
    changes: undefined,
  }
  const { listeners } = countFeedUsers(scope, 1)
  listeners.add(keys, listener)
  scope.scanTimer.countSubscribers(1)
  return () => {
    if (!listener.isActive) return
    listener.isActive = false
    listeners.remove(keys, listener)
    countFeedUsers(scope, -1)
    scope.scanTimer.countSubscribers(-1)
  }
}

/** Called with 1 when a store gets a listener or an observer, and with -1 when one goes. */
export function countFeedUsers(scope: StoreScope, change: number): Feed {
  scope.feed ??= createFeed(scope.address)
  countUsers(scope.tree, scope.feed, change)
  return scope.feed
}

/** Runs the scans of the option `scanEvery` while the store has a subscriber. */
export class ScanTimer {
  private subscribers = 0
  private timer: ReturnType<typeof setInterval> | undefined

  constructor(private readonly tree: Tree) {}

  /** Called with 1 when a subscriber comes, and with -1 when it goes. */
  countSubscribers(change: number): void {
    const { tree } = this
    const { config } = tree
    this.subscribers += change
    if (!this.subscribers) {
      clearInterval(this.timer)
      this.timer = undefined
    } else if (config.scanEvery && !this.timer) {
      const scan = (): void => config.reportErrors(() => scanAt(tree, []))
      this.timer = setInterval(scan, config.scanEvery)
      // In Node, a timer would keep the process alive.
      ;(this.timer as { unref?: () => void }).unref?.()
    }
  }
}
