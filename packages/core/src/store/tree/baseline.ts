import type { BaselineAction } from '../../api/internals.js'
import type { Key } from '../../api/paths.js'
import type { Change } from '../../api/records.js'
import { MISSING } from '../../data/kinds.js'
import type { Guesses } from '../../identity/pair-saved-rows-with-reply.js'
import type { FoundConflict } from '../../merge/merge.js'
import { DeferredSignal } from '../signals/deferred-signal.js'
import { activeRun } from '../signals/selector-run.js'
import type { Mark } from './marks.js'
import type { Locator, RowRef } from './place.js'
import type { Transaction } from './transaction.js'

/** What the baseline knows of the saves that are under way. */
interface PendingSave {
  /** What the baseline becomes if they all succeed. */
  readonly data: unknown
  /** Their new rows that a refresh seemed to contain. */
  readonly guesses?: Guesses | undefined
}

/** An open conflict. Its other two values are the state's and the baseline's. */
export interface ConflictEntry {
  readonly id: number
  readonly kind: FoundConflict['kind']
  /** Of its place, or of the list if there is an `item`. */
  readonly address: Locator
  /** A row that the state lacks, or a primitive item: neither has an address. */
  readonly item: Omit<RowRef, 'list'> | undefined
  /** Raw data or, for a move, a path. */
  readonly base: unknown
}

interface BaselineState {
  /** An older root of the tree. */
  readonly data: unknown
  readonly pendingSave: PendingSave | undefined
  readonly marks: readonly Mark[]
  readonly conflicts: readonly ConflictEntry[]
  /** The latest commit or save: its records, and the baseline before and after it. */
  readonly lastCommit: { changes: Change[]; before: unknown; after: unknown }
  readonly generation: number
}

/** What the state is compared with. It changes in steps, and is rolled back with them. */
export class Baseline {
  /** The raw data behind each snapshot that `original` gave. */
  readonly rawByOriginal = new WeakMap<object, unknown>()
  private readonly changes = new DeferredSignal(0)
  private readonly transaction: Transaction
  private state!: BaselineState

  constructor(transaction: Transaction) {
    this.transaction = transaction
  }

  get current(): BaselineState {
    if (activeRun) this.changes.track()
    return this.state
  }

  start(data: unknown): void {
    this.state = firstState(data, 0)
  }

  /** The only way to change a baseline, so that no change goes unreported to the extras. */
  update(
    type: BaselineAction['type'],
    changes: Partial<BaselineState>,
    path: readonly Key[] = [],
  ): void {
    const before = this.state
    const transaction = this.transaction
    this.state = { ...before, ...changes }
    this.changes.increment()
    transaction.actions?.push({ type, path, before: before.data, after: this.state.data })
    transaction.rollbacks?.push(() => this.update(type, before))
  }

  /** Starts over on other data, as the next generation. */
  load(data: unknown): void {
    this.update('load', firstState(data, this.state.generation + 1))
  }
}

function firstState(data: unknown, generation: number): BaselineState {
  const lastCommit = { changes: [], before: MISSING, after: MISSING }
  return { data, pendingSave: undefined, marks: [], conflicts: [], lastCommit, generation }
}
