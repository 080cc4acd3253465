import type { StoreOptions, TypeRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Source } from '../api/records.js'
import type { Fields } from '../values/kinds.js'
import { isDevelopment } from '../values/refuse.js'
import { compileRules, type Rules } from '../values/rules.js'
import { Cell } from './cell.js'
import { TreeNode } from './node.js'
import { Dep } from './watch.js'

/** The key of the root in `Tree.top`. */
export const ROOT = 'state'

/** One write, as the journal keeps it for listeners. */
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

/** The state: one copy-on-write tree of raw data, and the step that is writing to it. */
export class Tree {
  /** Holds the root as its one child, so that the root is a place like any other. */
  readonly top: TreeNode = new TreeNode(this, {}, undefined, ROOT, 0)
  readonly dep = new Dep(undefined, ROOT, {})
  /** Counts the changes to which object is where. */
  readonly moves = new Cell(0)
  readonly types: readonly TypeRule[]
  readonly rules: Rules
  /** The rules that name rows, which are all that events heed. */
  readonly keyRules: Rules
  readonly isDevelopment = isDevelopment()
  clock = 0
  /** Whether anything that needs scanning ever came in. */
  holds = false
  /** The baseline's own objects that left their place, by token, for `revert` to bring back. */
  displaced = new WeakMap<object, TreeNode>()
  /** The parents that `set` made on the way to a value. */
  readonly madeParents = new WeakSet<TreeNode>()
  /** How many places each held object was put in. */
  readonly placings = new WeakMap<object, number>()
  readonly warnedPaths = new Set<string>()

  /** How many steps are under way, one inside the other. */
  depth = 0
  /** How many objects the outermost step has brought in. */
  brought = 0
  /** What takes the step back, in reverse; `undefined` when it cannot fail. */
  undo: (() => void)[] | undefined
  /** The step's writes; `undefined` when nobody listens. */
  edits: JournalEntry[] | undefined
  /** The containers whose order of keys the innermost step has saved. */
  ordered: Set<TreeNode> | undefined

  /** Set while there are listeners. */
  onStep: ((edits: JournalEntry[], source: Source, label: string | undefined) => void) | undefined
  /** The raw data of the baseline, if `value` is its very snapshot for this place. */
  originalAt: ((parent: TreeNode, key: Key, value: object) => unknown) | undefined

  constructor(readonly options: StoreOptions) {
    this.types = options.types ?? []
    ;[this.rules, this.keyRules] = compileRules(options.fields ?? {})
  }

  /** The raw data of the whole state. */
  get data(): unknown {
    return (this.top.working as Fields)[ROOT]
  }

  get root(): TreeNode {
    return this.top.child(ROOT, this.data)
  }

  /** Passes on an error that has no caller to go to. */
  report(error: unknown, handler = this.options.onError): void {
    try {
      if (handler) handler(error)
      else console.error(error)
    } catch (failure) {
      console.error(failure)
    }
  }
}
