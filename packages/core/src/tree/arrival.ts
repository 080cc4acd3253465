import type { Key } from '../api/paths.js'
import { Intake } from '../held/intake.js'
import { isObject } from '../values/kinds.js'
import { attach, detach, setInsertedAt } from './edit.js'
import { nodeOf, pathOf, pathTo, TreeNode, topOf } from './node.js'
import { indexHeld, restoreHeld } from './scan.js'
import type { Tree } from './tree.js'

/** Takes in a value that no node will own yet. A view inside it is copied. */
export class Import extends Intake {
  constructor(
    protected readonly tree: Tree,
    path: Key[],
  ) {
    super(path, tree.types)
    this.warnsOfGetters = tree.isDevelopment
  }

  rawOf(value: unknown, previous?: unknown, depth = this.keys.length): unknown {
    if (!isObject(value)) return value
    const raw = this.copyObject(value, previous, depth)
    if (this.holds) this.tree.holds = true
    return raw
  }

  protected takeView(view: object, previous: unknown, depth: number): unknown {
    const node = nodeOf(view) as TreeNode
    if (node.tree.holds) this.holds = true
    return this.copyObject(node.seal() as object, previous, depth)
  }
}

/** One value of an `Arrival`, ready to be given its node. */
interface Incoming {
  raw: unknown
  /** The views that move in with it, and their paths inside it. */
  moved: [node: TreeNode, path: Key[]][]
  isOriginal: boolean
}

/** Takes in the values of one write, and decides for each view inside whether it moves. */
export class Arrival extends Import {
  /** The views that stay where they are and are copied, with the paths of their copies. */
  readonly copied: [node: TreeNode, path: Key[]][] = []
  /** The views that move, and whether each is a whole value and not a part of one. */
  private readonly claimed = new Map<TreeNode, boolean>()
  private moved: Incoming['moved'] = []
  private readonly depth: number

  constructor(
    private readonly parent: TreeNode,
    key: Key,
    /** Whether this write replaces the child of `parent` at a key. */
    private readonly replaces: (key: Key) => boolean,
    private readonly movesViews = true,
  ) {
    super(parent.tree, pathTo(parent, key))
    this.depth = this.keys.length
  }

  /** Makes the raw data for `key`. Nothing changes yet, so a refusal loses nothing. */
  prepare(key: Key, value: unknown, previous: unknown): Incoming {
    const { tree, parent, depth } = this
    const moved: Incoming['moved'] = []
    if (!isObject(value)) return { raw: value, moved, isOriginal: false }
    const original = tree.originalAt?.(parent, key, value)
    if (original) return { raw: original, moved, isOriginal: true }
    if (depth) this.keys[depth - 1] = key
    this.moved = moved
    this.objectCount = tree.brought
    const raw = this.rawOf(value, previous, depth)
    tree.brought = this.objectCount
    return { raw, moved, isOriginal: false }
  }

  /** Gives data that is now at `key` its node, and moves the views in. */
  house(key: Key, { raw, moved, isOriginal }: Incoming, kept?: TreeNode): void {
    if (!isObject(raw)) return
    const { tree, parent } = this
    const own = moved[0]?.[1].length === 0 ? moved[0][0] : undefined
    const since = isOriginal ? 0 : ++tree.clock
    const node = kept ?? own ?? new TreeNode(tree, raw, undefined, key, since)
    if (kept) setInsertedAt(kept, since)
    else attach(node, parent, key)
    for (const [view, path] of own ? [] : moved) {
      detach(view)
      const home = path.slice(0, -1).reduce((at: TreeNode, step) => at.child(step), node)
      attach(view, home, path.at(-1))
    }
    if (tree.holds && !own) indexHeld(node)
    if (tree.holds && isOriginal) restoreHeld(node)
  }

  movesAsRow(node: TreeNode): boolean {
    return this.claimed.get(node) === true
  }

  protected override takeView(view: object, _previous: unknown, depth: number): unknown {
    const node = nodeOf(view) as TreeNode
    if (!this.canMove(node)) {
      this.copied.push([node, this.pathAt(depth)])
      return super.takeView(view, undefined, depth)
    }
    this.claimed.set(node, depth === this.depth)
    this.moved.push([node, this.keys.slice(this.depth, depth)])
    // Going deeper may break a limit, which a trial copy finds out.
    if (depth > pathOf(node).length) super.takeView(view, undefined, depth)
    return node.seal()
  }

  /** A view moves if its old home is gone, or goes with this write. The first claim wins. */
  private canMove(node: TreeNode): boolean {
    if (!this.movesViews || node.tree !== this.tree || node.parent === this.tree.top) return false
    let at = node
    for (; !this.claimed.has(at); at = at.parent) {
      if (at.parent === this.parent && this.replaces(at.key)) return true
      if (!at.parent) return at !== this.tree.top && at !== topOf(this.parent)
    }
    return false
  }
}
