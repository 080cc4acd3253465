import type { Key } from '../../api/paths.js'
import { isObject } from '../../data/kinds.js'
import { heightOf, MAX_DEPTH } from '../../data/limits.js'
import { originalDataOf } from '../places/original-data.js'
import { attach, detach } from '../tree/attach.js'
import { indexHeld } from '../tree/held-index.js'
import { nodeOf, outermostAncestor, pathOf, pathTo, TreeNode } from '../tree/node.js'
import { setInsertedAt } from '../tree/object-tracking.js'
import { ValueCopier } from '../tree/value-copier.js'
import { noteCopiedFrom } from './index-of.js'
import { noteCopiedView } from './moved-views.js'
import { indexAndRestoreHeld } from './restore.js'

/** A value that has been copied and checked, and is ready to be written. */
interface Prepared {
  raw: unknown
  /** The views that move in with it, and their paths inside it. */
  moved: [node: TreeNode, path: Key[]][]
  /** Whether it is the baseline's own data for this place. */
  isOriginal: boolean
}

/**
 * Copies the values of one write. A view among them is moved and not copied if it is detached, or if
 * this write replaces it: that is how rows keep their views through `sort` or `filter`.
 */
export class MovingCopier extends ValueCopier {
  /** The views that stay where they are and are copied, with the paths of their copies. */
  private readonly copiedViews: [node: TreeNode, path: Key[]][] = []
  /** The views that move, and whether each is itself one of the values. */
  private readonly movingViews = new Map<TreeNode, boolean>()
  private moved: Prepared['moved'] = []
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
  prepare(key: Key, value: unknown, previous: unknown): Prepared {
    const { transaction } = this.tree
    const depth = this.depth
    const moved: Prepared['moved'] = []
    if (!isObject(value)) return { raw: value, moved, isOriginal: false }
    const original = originalDataOf(this.parent, key, value)
    transaction.needsUnshare ||= !!original && this.tree.objects.mayAliasBaseline
    if (original) return { raw: original, moved, isOriginal: true }
    if (depth) this.keys[depth - 1] = key
    this.moved = moved
    this.objectCount = transaction.objectCount
    const raw = this.toRaw(value, previous, depth)
    transaction.objectCount = this.objectCount
    if (this.reuseCount) this.noteReuse(key, raw !== previous)
    return { raw, moved, isOriginal: false }
  }

  /** Gives the data that is now at `key` its node, which may be `kept`, and moves the views in. */
  attach(key: Key, { raw, moved, isOriginal }: Prepared, kept?: TreeNode): void {
    if (!isObject(raw)) return
    const { tree, parent } = this
    const movedWhole = moved[0]?.[1].length === 0 ? moved[0][0] : undefined
    const time = isOriginal ? 0 : ++tree.objects.insertionCount
    const node = kept ?? movedWhole ?? new TreeNode(tree, raw, undefined, key, time)
    if (kept) setInsertedAt(kept, time)
    else attach(node, parent, key)
    if (movedWhole) return
    for (const [view, path] of moved) {
      detach(view)
      const newParent = path.slice(0, -1).reduce((at: TreeNode, inner) => at.child(inner), node)
      attach(view, newParent, path.at(-1))
    }
    if (isOriginal) indexAndRestoreHeld(node)
    else indexHeld(node)
  }

  /** The new data shares some with the old, which a moved view or a `revert` could bring back. */
  private noteReuse(key: Key, isChanged: boolean): void {
    const { objects, transaction } = this.tree
    const replaced = this.parent.findChild(key)
    if (replaced) objects.reused.add(replaced)
    if (replaced && this.parent === this.tree.rootHolder)
      for (const child of replaced.childNodes()) objects.reused.add(child)
    objects.mayAliasBaseline ||= this.reusedInRow || (isChanged && this.parent.kind === 'list')
    transaction.needsUnshare ||= this.movingViews.size > 0
  }

  movesAsRow(node: TreeNode): boolean {
    return this.movingViews.get(node) === true
  }

  /** Remembers that the node at `key` is a copy of `value`, for `indexOf` and for a warning. */
  noteCopiedObject(key: Key, value: unknown): void {
    const node = this.parent.findChild(key)
    if (!node || nodeOf(value)) return
    if (this.parent.kind === 'list') noteCopiedFrom(node, value as object)
    if (this.isPlain) this.tree.warnings?.objectCopied(value as object, node)
  }

  noteCopiedViews(): void {
    for (const [view, path] of this.copiedViews) {
      this.tree.warnings?.viewCopied(view, path)
      const copy = path
        .slice(this.depth - 1)
        .reduce((at: TreeNode, key) => at.child(key), this.parent)
      if (view.tree === this.tree) noteCopiedView(view, copy)
    }
  }

  protected override copyView(node: TreeNode, _previous: unknown, depth: number): unknown {
    if (!this.canMove(node)) {
      this.copiedViews.push([node, this.pathAt(depth)])
      return super.copyView(node, undefined, depth)
    }
    const { objects, transaction } = this.tree
    objects.mayAliasBaseline ||= node.parent !== this.parent
    transaction.needsUnshare ||= objects.reused.has(outermostAncestor(node))
    this.movingViews.set(node, depth === this.depth)
    this.moved.push([node, this.keys.slice(this.depth, depth)])
    // Going deeper may pass the limit on nesting, which a trial copy finds out.
    if (depth > pathOf(node).length && depth + heightOf(node.seal()) > MAX_DEPTH)
      super.copyView(node, undefined, depth)
    return node.seal()
  }

  /** A view that is given twice moves the first time, and is copied the second. */
  private canMove(node: TreeNode): boolean {
    const { tree, parent } = this
    if (!this.movesViews || node.tree !== tree || node.parent === tree.rootHolder) return false
    for (let at = node; !this.movingViews.has(at); at = at.parent) {
      if (at.parent === parent && this.replaces(at.key)) return true
      if (!at.parent) return at !== tree.rootHolder && at !== outermostAncestor(parent)
    }
    return false
  }
}
