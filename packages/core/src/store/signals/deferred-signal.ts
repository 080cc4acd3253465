import { batch, type Signal, signal } from '@preact/signals-core'
import { toSignalValue } from './signal-value.js'

const queue: DeferredSignal[] = []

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

  /** Makes the running selector depend on this signal. */
  track(): void {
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

/** Passes the waiting writes on to the signal library, which makes the selectors that read it stale. */
export function publishSignals(): void {
  if (queue.length) batch(publishAll)
}

function publishAll(): void {
  for (const deferred of queue) deferred.publish()
  // Popping keeps the array's room for the next step, which setting its length does not.
  while (queue.pop());
}
