import type { BaselineAction } from '../../api/internals.js'
import type { Key } from '../../api/paths.js'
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

/** One change to the baseline, with its raw data before and after. */
export interface BaselineEntry {
  readonly type: BaselineAction['type']
  /** The place that was saved or loaded. */
  readonly path: readonly Key[]
  readonly before: unknown
  readonly after: unknown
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
  rollbacks: (() => void)[] | undefined = undefined
  /** The step's writes to the state; `undefined` when nobody listens. */
  journal: JournalEntry[] | undefined = undefined
  /** What the step has done to the baseline; `undefined` when no extra listens. */
  actions: BaselineEntry[] | undefined = undefined
  /** Whether the step may have put one raw object in two places. */
  needsUnshare = false
  /** In a step of `load`: how far below the root it loads. */
  loadDepth = 0
  /** While a step is wound up and extras are told, nothing is scanned, so they see the state that it left. */
  isReporting = false
  /** The containers whose order of keys the innermost step has saved. */
  keyOrderSaved: Set<TreeNode> | undefined = undefined
}
