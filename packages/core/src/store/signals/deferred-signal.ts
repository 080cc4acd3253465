import { batch, type ReadonlySignal, type Signal, signal, untracked } from '@preact/signals-core'
import { SmudgeError } from '../../data/error.js'

const queue: DeferredSignal[] = []

/** For the code that looks into a run: see `traceReads` and `refine`. */
export const tracing = {
  onRead: undefined as ((source: object, value: unknown) => void) | undefined,
  coarseRun: 0,
}

/**
 * A signal whose writes wait for `publishSignals`. A value that changes and changes back meanwhile, as
 * in an update that fails, therefore triggers no selector.
 */
export class DeferredSignal {
  /** Made on first use: many signals never get a reader of their own. */
  private signal: Signal<unknown> | undefined = undefined
  private isQueued = false
  next: unknown

  constructor(protected published: unknown) {
    this.next = published
  }

  get wasRead(): boolean {
    return !!this.signal
  }

  /** Makes the running selector depend on this signal. */
  track(): void {
    tracing.onRead?.(this, this.next)
    this.trackUntraced()
  }

  /** As `track`, for a computed signal that starts no run of its own. */
  trackUntraced(): void {
    this.signal ??= signal(toSignalValue(this.published))
    void this.signal.value
  }

  set(value: unknown): void {
    this.next = value
    if (this.isQueued) return
    this.isQueued = true
    queue.push(this)
  }

  /** For a signal that only counts changes. */
  increment(): void {
    this.set((this.next as number) + 1)
  }

  publish(): void {
    this.isQueued = false
    if (Object.is(this.published, this.next)) return
    this.published = this.next
    this.trigger(this.next)
  }

  protected trigger(value: unknown): void {
    if (this.signal) this.signal.value = toSignalValue(value)
  }
}

/** Counts the writes to all stores, for a result whose true sources cannot be depended on. */
export const anyWrite = new DeferredSignal(0)

/** Passes the waiting writes on to the signal library, which makes the selectors that read it stale. */
export function publishSignals(): void {
  if (queue.length) batch(publishAll)
}

const hooks = new Set<() => void>()

/** `Internals.beforeReads`. */
export function beforeReads(hook: () => void): () => void {
  hooks.add(hook)
  return () => hooks.delete(hook)
}

function publishAll(): void {
  if (anyWrite.wasRead) anyWrite.increment()
  for (const deferred of queue) deferred.publish()
  // Popping keeps the array's room for the next step, which setting its length does not.
  while (queue.pop());
  if (hooks.size) for (const hook of hooks) untracked(hook)
}

// The signal library compares with `===`, for which NaN always changes, and 0 and -0 never differ.
const NOT_A_NUMBER = Symbol()
const NEGATIVE_ZERO = Symbol()

/** A value for which `===` works as `Object.is` does. */
export function toSignalValue(value: unknown): unknown {
  if (typeof value !== 'number' || value) return value
  return Number.isNaN(value) ? NOT_A_NUMBER : Object.is(value, -0) ? NEGATIVE_ZERO : value
}

/** The value of a computed signal whose function gives a `toSignalValue`. */
export function readComputed(source: ReadonlySignal<unknown>): unknown {
  try {
    const { value } = source
    if (typeof value !== 'symbol') return value
    if (value === NOT_A_NUMBER) return Number.NaN
    return value === NEGATIVE_ZERO ? -0 : value
  } catch (cause) {
    if ((cause as Error | undefined)?.message !== 'Cycle detected') throw cause
    // The reader cannot depend on a selector that is running, and so would never hear that the cycle is gone.
    anyWrite.track()
    const message =
      'Cannot run a selector that reads itself, directly or through others. Read the state instead.'
    throw new SmudgeError('cycle', message, [], { cause })
  }
}
