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
  /** For a splice: how many rows it took out, and how many it put in. */
  readonly splice: [removed: number, added: number] | undefined
}

/** One change to the baseline, with its raw data before and after. */
export interface BaselineEntry {
  readonly type: BaselineAction['type']
  /** The place that was saved or loaded. */
  readonly path: readonly Key[]
  readonly before: unknown
  readonly after: unknown
}

/** What is told of each write before it is made, to turn it into operations: see `operations/`. */
export interface WriteRecorder {
  beginStep(): void
  endStep(): void
  /** A rebase has applied its merge. These are the roots that it merged from, and with. */
  afterRebase(base: unknown, remote: unknown, known: unknown): void
  /** Runs `work`, whose writes are a server's or a peer's. */
  asRemote<Result>(work: () => Result): Result
  /** `isView` says that the value is a row of the state's or a copy of one, and not new data. */
  beforeWrite(node: TreeNode, key: Key, before: unknown, after: unknown, isView?: boolean): void
  beforeSplice(node: TreeNode, start: number, count: number, added: unknown[]): void
  /** A view is about to take the place of its copy. */
  beforeMoveCompletes(copy: TreeNode): void
  /** For a node that is about to be written. */
  handleOf(node: TreeNode): unknown
}

/** What is kept about the step that is under way in a tree. */
export class Transaction {
  /** How many steps are under way, one inside the other. */
  depth = 0
  /** How many of them are the user's calls of `update`. */
  updates = 0
  /** How many objects the outermost step has copied in. */
  objectCount = 0
  /**
   * Run in reverse, these take the step back. Whatever changes a tree pushes its own inverse here.
   * `undefined` while nothing can fail, and during the rollback itself.
   */
  rollbacks: (() => void)[] | undefined = undefined
  /** The step's writes to the state; `undefined` when nobody listens. */
  journal: JournalEntry[] | undefined = undefined
  /** `undefined` when no extra observes operations, and during a rollback. */
  recorder: WriteRecorder | undefined = undefined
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
