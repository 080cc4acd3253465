import type { BaselineAction } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import type { TreeNode } from './node.js'

/** One write, as the journal keeps it so that an event can be built. */
export interface JournalEntry {
  /** The container that was written, and its path at the time. */
  readonly node: TreeNode
  readonly path: Key[]
  readonly key: Key
  readonly before: unknown
  readonly after: unknown
  /** For a write that is not to one key: takes it back on a copy of the container. */
  readonly rewind: ((container: object) => void) | undefined
  readonly isSplice: boolean
}

/** What is kept about the step that is under way in a tree. */
export class Transaction {
  /** How many steps are under way, one inside the other. */
  depth = 0
  /** How many objects the outermost step has copied in. */
  objectCount = 0
  /**
   * Run in reverse, these take the step back. Whatever changes a tree pushes its own inverse here.
   * `undefined` while nothing can fail, and during the rollback itself.
   */
  rollbacks: (() => void)[] | undefined
  /** The step's writes to the state; `undefined` when nobody listens. */
  journal: JournalEntry[] | undefined
  /** What the step has done to the baseline, if anything. */
  actions: readonly BaselineAction[] | undefined
  /** The containers whose order of keys the innermost step has saved. */
  keyOrderSaved: Set<TreeNode> | undefined

  /** Runs `work`, and takes back all that it did if it throws. */
  atomically<Result>(work: () => Result): Result {
    const { rollbacks: outerRollbacks, keyOrderSaved, journal, actions } = this
    const rollbacks = outerRollbacks ?? []
    const rollbackCount = rollbacks.length
    const journalLength = journal?.length ?? 0
    this.rollbacks = rollbacks
    this.keyOrderSaved = undefined
    try {
      return work()
    } catch (error) {
      this.rollbacks = this.journal = undefined
      while (rollbacks.length > rollbackCount) rollbacks.pop()?.()
      if (journal) journal.length = journalLength
      this.actions = actions
      throw error
    } finally {
      this.rollbacks = outerRollbacks
      this.keyOrderSaved = keyOrderSaved
      this.journal = journal
    }
  }
}
