import { DeferredSignal } from '../store/signals/deferred-signal.js'
import { Dep } from '../store/signals/dep.js'
import { traceReads } from '../store/signals/trace-reads.js'
import type { WarnOnce } from './warnings.js'

/** What one run read, and the value that each had. */
type Reads = Map<object, unknown>

/** Those that a state holds, which a selector may hand on. */
export const heldPromises = new WeakSet<object>()

/** `Warnings.watchSelector`. */
export function watchSelector(
  warnOnce: WarnOnce,
  select: (state: never) => unknown,
): typeof select {
  let last: Reads = new Map()
  return (state) => {
    const [before, reads] = [last, new Map()]
    last = reads
    const result = traceReads(
      () => checkPromise(warnOnce, select(state)),
      (source, value) => {
        reads.set(source, value)
        for (let dep = source instanceof Dep && source.parent; dep; dep = dep.parent) {
          if (reads.has(dep)) break
          reads.set(dep, dep.next)
        }
      },
    )
    if (skipsChanges(before, reads)) {
      const message =
        'a selector ran again, and did not read what had changed. If it calls a memoised function, such as one made by Reselect, that has taken the view for unchanged, and the result is stale. Give that function store.snapshot()'
      warnOnce('memoised', [], message)
    }
    return result
  }
}

/** A function that is run again reads what it read before, up to the first thing that has changed. */
function skipsChanges(before: Reads, now: Reads): boolean {
  return (
    now.size < before.size &&
    [...now].every(
      ([source, value]) => before.has(source) && Object.is(before.get(source), value),
    ) &&
    [...before].some(
      ([source, value]) => source instanceof DeferredSignal && !Object.is(source.next, value),
    )
  )
}

function checkPromise(warnOnce: WarnOnce, result: unknown): unknown {
  if (result instanceof Promise && !heldPromises.has(result)) {
    const message =
      'a selector returned a promise, and does not follow what is read after an await. Select the inputs, and start the request in a subscriber'
    warnOnce('async', [], message)
  }
  return result
}
