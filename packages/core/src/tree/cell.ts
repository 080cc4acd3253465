import { batch, type Signal, signal } from '@preact/signals-core'
import { sameValue } from '../values/kinds.js'

let queue: Cell[] = []

/**
 * A signal whose writes wait for `flushCells`. A value that changes and changes back meanwhile, as
 * in an update that fails, therefore wakes nobody.
 */
export class Cell {
  private readonly signal: Signal<unknown>
  private isQueued = false
  protected next: unknown

  constructor(private value: unknown = 0) {
    this.signal = signal(value)
    this.next = value
  }

  /** Makes the running selector depend on this cell. */
  track(): void {
    void this.signal.value
  }

  set(value: unknown): void {
    this.next = value
    if (this.isQueued) return
    this.isQueued = true
    queue.push(this)
  }

  /** For a cell that only counts changes. */
  bump(): void {
    this.set((this.value as number) + 1)
  }

  flush(): void {
    this.isQueued = false
    if (sameValue(this.value, this.next)) return
    this.value = this.next
    this.signal.value = this.next
  }

  protected wake(): void {
    this.signal.value = {}
  }
}

export function flushCells(): void {
  // One cell needs no batch, and one cell is what most writes touch.
  if (queue.length === 1) queue.pop()?.flush()
  else if (queue.length) batch(flushAll)
}

function flushAll(): void {
  const cells = queue
  queue = []
  for (const cell of cells) cell.flush()
}
