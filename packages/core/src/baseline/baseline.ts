import type { Key } from '../api/paths.js'
import type { Change } from '../api/records.js'
import type { Guesses } from '../rows/saved-rows.js'
import { Cell } from '../tree/cell.js'
import type { TreeNode } from '../tree/node.js'
import { activeRun } from '../tree/tracking.js'
import type { Tree } from '../tree/tree.js'

/** A place that `markDirty` was given. */
export interface Mark {
  readonly path: Key[]
  /** The innermost row on that path, which the mark follows; its list; and the path from it. */
  readonly row: { node: TreeNode; list: TreeNode; rest: Key[] } | undefined
}

interface BaselineState {
  /** An older root of the tree. */
  data: unknown
  /** What `data` becomes if the save under way succeeds. */
  sent: unknown
  /** The rows of that save which a refresh seemed to hold. */
  guesses: Guesses | undefined
  marks: readonly Mark[]
  lastCommit: Change[]
  loads: number
}

/** What the state is compared with. It changes in steps, and is rolled back with them. */
export class Baseline {
  /** The raw data behind each snapshot that `original` gave. */
  readonly originals = new WeakMap<object, unknown>()
  private readonly cell = new Cell(0)
  private version: BaselineState

  constructor(readonly tree: Tree) {
    const data = tree.root.seal()
    this.version = {
      data,
      sent: undefined,
      guesses: undefined,
      marks: [],
      lastCommit: [],
      loads: 0,
    }
  }

  get current(): Readonly<BaselineState> {
    if (activeRun) this.cell.track()
    return this.version
  }

  update(changes: Partial<BaselineState>): void {
    const before = this.version
    this.version = { ...before, ...changes }
    this.cell.increment()
    this.tree.undo?.push(() => this.update(before))
  }
}
