import type { Key } from '../../api/paths.js'
import { childOf } from '../../data/children.js'
import { freeze } from '../../data/freeze.js'
import { isObject, type Kind, keyImagesOf, kindOf } from '../../data/kinds.js'
import { toSnapshot } from '../../data/snapshot.js'
import { NODE } from '../../data/view-tag.js'
import type { DeferredSignal } from '../signals/deferred-signal.js'
import type { Dep } from '../signals/dep.js'
import type { DepCache } from '../signals/selector-run.js'
import type { Comparison } from './comparison.js'
import type { Tree } from './tree.js'

/** Names the method that tells Node's `console.log` what to print. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/**
 * One object of the state, through all its copies and moves. Nodes are made on first use.
 *
 * There are two ways to its data, and the choice is the one rule of copy-on-write: `working` is for
 * a look, since the next write may change it in place, and `seal()` for data that is kept, frozen or
 * shown to a user's function.
 *
 * The fields are on one object for speed. Each group is maintained by the file that it names.
 */
export class TreeNode implements DepCache {
  readonly kind: Kind

  // Where it is, with `parent` and `key`: attach.ts
  /** By key; for a list, by position. */
  children: Map<Key, TreeNode> | (TreeNode | undefined)[] | undefined = undefined
  /** While it has no parent: how many objects had come in before the step in which it left. */
  leftAt = 0
  /** Counts the times that it left its place or shifted, once a selector depends on that. */
  departures: DeferredSignal | undefined = undefined

  // Copy-on-write, with `working`: edit.ts
  /** Whether nothing else shares `working`. The ancestors of a writable node are writable. */
  isWritable = false
  /** While writable: the keys that may have writable or unfrozen data, or `true` for any key. */
  writtenKeys: Set<Key> | true | undefined = undefined
  /** While writable: whether the data at all other keys is frozen. */
  wasFrozen = false

  // held-index.ts
  /** The children that are held, or have something held below them. */
  childrenWithHeld: Set<TreeNode> | undefined = undefined

  // selector-dependencies.ts
  dep: Dep | undefined = undefined
  run = 0

  // compare/differs.ts
  comparison: Comparison | undefined = undefined

  // write/index-of.ts
  /** A number that stands for the user's object that this row was copied from. */
  copiedFrom: number | undefined = undefined

  // views/view.ts
  view: object | undefined = undefined

  constructor(
    readonly tree: Tree,
    public working: unknown,
    public parent: TreeNode | undefined,
    public key: Key,
    /** When this object came in, or 0 if it is the baseline's own: object-tracking.ts */
    public insertedAt: number,
  ) {
    this.kind = kindOf(working)
  }

  findChild(key: Key): TreeNode | undefined {
    const { children } = this
    return Array.isArray(children) ? children[key as number] : children?.get(key)
  }

  /** The node of the object at `key`, which is `raw`. */
  child(key: Key, raw: unknown = childOf(this.working, key)): TreeNode {
    let child = this.findChild(key)
    if (!child) {
      child = new TreeNode(this.tree, raw, this, key, this.insertedAt)
      this.setChildNode(key, child)
    }
    return child
  }

  setChildNode(key: Key, child: TreeNode | undefined): void {
    // Sized up front, as an array that is first written far from its start turns into a hash table.
    this.children ??= Array.isArray(this.working) ? new Array(this.working.length) : new Map()
    if (Array.isArray(this.children)) this.children[key as number] = child
    else if (child) this.children.set(key, child)
    else this.children.delete(key)
  }

  childNodes(): TreeNode[] {
    const { children = [] } = this
    return Array.isArray(children)
      ? children.filter((child) => child !== undefined)
      : [...children.values()]
  }

  /** Gives data that will never change: the next write here or below makes a copy first. */
  seal(): unknown {
    if (this.isWritable) {
      const { writtenKeys } = this
      this.isWritable = false
      this.writtenKeys = undefined
      if (writtenKeys === true) {
        // Only a list gets here, after each splice.
        const rows = (this.children ?? []) as (TreeNode | undefined)[]
        for (let at = 0; at < rows.length; at++) if (rows[at]?.isWritable) rows[at]?.seal()
      } else if (writtenKeys) for (const key of writtenKeys) this.findChild(key)?.seal()
    }
    return this.working
  }

  snapshot(): unknown {
    const { working, writtenKeys } = this
    // Only what was written since the last snapshot needs a look, however wide this container is.
    if (this.isWritable && this.wasFrozen && writtenKeys !== true && !keyImagesOf(working)) {
      let isOwnSnapshot = true
      for (const key of writtenKeys ?? []) {
        const raw = childOf(working, key)
        if (!isObject(raw)) continue
        if ((this.findChild(key)?.snapshot() ?? toSnapshot(raw)) !== raw) isOwnSnapshot = false
      }
      if (isOwnSnapshot) return freeze(this.seal() as object)
    }
    return toSnapshot(this.seal())
  }

  /** Node prints a proxy's target, which for most views is their node. */
  [INSPECT](): unknown {
    return nodeOf(this)?.snapshot()
  }
}

export function nodeOf(value: unknown): TreeNode | undefined {
  return isObject(value) ? (value as { [NODE]?: TreeNode })[NODE] : undefined
}

export function eachNode(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node)
  if (node.children) for (const child of node.childNodes()) eachNode(child, visit)
}

/** The end of the chain of parents: `Tree.rootHolder`, or the root of a detached piece. */
export function outermostAncestor(node: TreeNode): TreeNode {
  let top = node
  while (top.parent) top = top.parent
  return top
}

/** Whether a node is in the state. */
export function isAttached(node: TreeNode): boolean {
  return outermostAncestor(node) === node.tree.rootHolder
}

export function pathOf(node: TreeNode): Key[] {
  const path: Key[] = []
  for (let at = node; at.parent && at.parent !== node.tree.rootHolder; at = at.parent)
    path.push(at.key)
  return path.reverse()
}

/** The path of the child of `parent` at `key`. */
export function pathTo(parent: TreeNode, key: Key): Key[] {
  const path = pathOf(parent)
  if (parent !== parent.tree.rootHolder) path.push(key)
  return path
}

/** The dep of a node's position, if a selector has read it. */
export function findDep(node: TreeNode): Dep | undefined {
  if (node.parent) return findDep(node.parent)?.find(node.key)
  return node === node.tree.rootHolder ? node.tree.dep : undefined
}
