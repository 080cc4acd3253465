import { computed, type ReadonlySignal } from '@preact/signals-core'
import { tracing } from '../store/signals/deferred-signal.js'
import { activeRun, runTracked } from '../store/signals/selector-run.js'
import { traceReads } from '../store/signals/trace-reads.js'

/** Is true from the first change to what it watches. */
type Watcher = ReadonlySignal<boolean>

/**
 * What the user's functions have read besides their rows, such as a search text. They are called for
 * a few rows at a time, and what all those calls read must stay a dependency.
 */
export class OutsideReads {
  private known = new WeakSet<object>()
  private watchers: Watcher[] = []
  /** How many runs have read something new. */
  private count = 0

  /**
   * Depends on all of it, and says whether to start over. Once `count` is past the number of rows,
   * starting over costs less than those runs did, and frees what they read.
   */
  areOutdated(rowCount: number): boolean {
    if (this.count <= rowCount + 1000 && !this.watchers.some(({ value }) => value)) return false
    this.known = new WeakSet()
    this.watchers = []
    this.count = 0
    return true
  }

  /** Calls `work`, and adds what it reads, even if it throws. */
  run(work: () => void): void {
    let isNew = !this.count
    let errors: unknown[] = []
    const note = (source: object): void => {
      isNew ||= !this.known.has(source)
      this.known.add(source)
    }
    const watcher = watchOnce(() => {
      const { coarseRun } = tracing
      tracing.coarseRun = activeRun
      try {
        traceReads(work, note)
      } catch (error) {
        errors = [error]
      }
      tracing.coarseRun = coarseRun
    })
    if (isNew) this.add(watcher)
    if (errors.length) throw errors[0]
  }

  /** Watchers are joined in pairs, as the bits of a counter carry, so there are only O(log n) to ask. */
  private add(watcher: Watcher): void {
    let joined = watcher
    for (let rest = this.count++; rest % 2; rest >>= 1)
      joined = either(this.watchers.pop() as Watcher, joined)
    this.watchers.push(joined)
    void joined.value
  }
}

function watchOnce(work: (() => void) | undefined): Watcher {
  const watcher = computed(() => {
    const due = work
    work = undefined
    if (due) runTracked(due)
    return !due
  })
  watcher.peek()
  return watcher
}

function either(a: Watcher, b: Watcher): Watcher {
  return computed(() => a.value || b.value)
}
