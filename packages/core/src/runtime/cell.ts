import { batch, type Signal, signal } from '@preact/signals-core'
import { sameValueZero } from '../values/kinds.js'

const queue: Cell[] = []

/**
 * A signal whose writes wait for `flushCells`. A value that changes and changes back meanwhile, as
 * in an update that fails, therefore triggers no selector.
 */
export class Cell {
  /** Made on first use: many cells never get a reader of their own. */
  private signal: Signal<unknown> | undefined
  private isQueued = false
  protected next: unknown

  constructor(protected flushed: unknown) {
    this.next = flushed
  }

  /** Makes the running selector depend on this cell. */
  track(): void {
    this.signal ??= signal(this.flushed)
    void this.signal.value
  }

  set(value: unknown): void {
    this.next = value
    if (this.isQueued) return
    this.isQueued = true
    queue.push(this)
  }

  /** For a cell that only counts changes. */
  increment(): void {
    this.set((this.flushed as number) + 1)
  }

  flush(): void {
    this.isQueued = false
    if (sameValueZero(this.flushed, this.next)) return
    this.flushed = this.next
    this.trigger(this.next)
  }

  protected trigger(value: unknown): void {
    if (this.signal) this.signal.value = value
  }
}

/** Writes each changed cell to its signal, which makes the selectors that read it stale. */
export function flushCells(): void {
  if (queue.length) batch(flushAll)
}

function flushAll(): void {
  for (const cell of queue) cell.flush()
  // Popping keeps the array's room for the next step, which setting its length does not.
  while (queue.pop());
}
