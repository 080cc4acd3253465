import type { BaselineAction } from '../api/internals.js'
import type { Change } from '../api/records.js'
import type { Guesses } from '../rows/pair-saved-rows-with-reply.js'
import { DeferredSignal } from '../runtime/deferred-signal.js'
import { activeRun } from '../runtime/selector-run.js'
import type { Mark } from './marks.js'
import type { Transaction } from './transaction.js'

/** What the baseline knows of the save that is under way. */
interface PendingSave {
  /** What the baseline becomes if the save succeeds. */
  readonly data: unknown
  /** The save's new rows that a refresh seemed to contain. */
  readonly guesses?: Guesses | undefined
}

interface BaselineState {
  /** An older root of the tree. */
  readonly data: unknown
  readonly pendingSave: PendingSave | undefined
  readonly marks: readonly Mark[]
  readonly lastCommit: Change[]
  readonly generation: number
}

/** What the state is compared with. It changes in steps, and is rolled back with them. */
export class Baseline {
  /** The raw data behind each snapshot that `original` gave. */
  readonly rawByOriginal = new WeakMap<object, unknown>()
  readonly #changes = new DeferredSignal(0)
  readonly #transaction: Transaction
  #state!: BaselineState

  constructor(transaction: Transaction) {
    this.#transaction = transaction
  }

  get current(): BaselineState {
    if (activeRun) this.#changes.track()
    return this.#state
  }

  start(data: unknown): void {
    this.#state = firstState(data, 0)
  }

  /** The only way to change a baseline, so that no change goes unreported to the extras. */
  update(type: BaselineAction['type'], changes: Partial<BaselineState>): void {
    const before = this.#state
    const transaction = this.#transaction
    this.#state = { ...before, ...changes }
    this.#changes.increment()
    transaction.actions?.push({ type, before: before.data, after: this.#state.data })
    transaction.rollbacks?.push(() => this.update(type, before))
  }

  /** Starts over on other data, as the next generation. */
  load(data: unknown): void {
    this.update('load', firstState(data, this.#state.generation + 1))
  }
}

function firstState(data: unknown, generation: number): BaselineState {
  return { data, pendingSave: undefined, marks: [], lastCommit: [], generation }
}
