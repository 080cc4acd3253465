import type { Key } from '../api/paths.js'
import { childOf } from '../values/children.js'
import { freeze } from '../values/freeze.js'
import { isObject, type Kind, keyImagesOf, kindOf } from '../values/kinds.js'
import { toSnapshot } from '../values/snapshot.js'
import { NODE } from '../values/view-tag.js'
import type { Comparison } from './comparison.js'
import type { Tree } from './tree.js'
import type { Dep } from './watch.js'

/** Names the method that tells Node's `console.log` what to print. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** One object of the state, for as long as it lives. Nodes are made on first use. */
export class TreeNode {
  readonly kind: Kind
  view: object | undefined
  /** By key; for a list, by position. */
  children: Map<Key, TreeNode> | (TreeNode | undefined)[] | undefined
  /**
   * Whether nothing else shares `data`, so that it may be written in place. The ancestors of an
   * open node are open.
   */
  isWritable = false
  /** While open: the keys that may hold open or unfrozen data, or `true` for any key. */
  writtenKeys: Set<Key> | true | undefined
  /** While open: whether the data at all other keys is frozen. */
  wasFrozen = false
  comparison: Comparison | undefined
  /** The children that are held, or have something held below them. */
  childrenWithHeld: Set<TreeNode> | undefined
  /** Stands for the object that this row was copied from. */
  copiedFrom: number | undefined
  /** Where the selector run `run` found this node. */
  dep: Dep | undefined
  run = 0

  constructor(
    readonly tree: Tree,
    public working: unknown,
    public parent: TreeNode | undefined,
    public key: Key,
    /** When this object came in, on the tree's clock; 0 if it is the baseline's own. */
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

  /** Ends writing in place, here and below, so that the data can be shared. */
  seal(): unknown {
    if (this.isWritable) {
      const { writtenKeys } = this
      this.isWritable = false
      this.writtenKeys = undefined
      if (writtenKeys === true) for (const child of this.childNodes()) child.seal()
      else if (writtenKeys) for (const key of writtenKeys) this.findChild(key)?.seal()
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

export function topOf(node: TreeNode): TreeNode {
  let top = node
  while (top.parent) top = top.parent
  return top
}

export function isAttached(node: TreeNode): boolean {
  return topOf(node) === node.tree.top
}

/** Whether `node` is `ancestor` or lies below it. */
export function isWithin(node: TreeNode | undefined, ancestor: TreeNode): boolean {
  for (let at = node; at; at = at.parent) if (at === ancestor) return true
  return false
}

export function pathOf(node: TreeNode): Key[] {
  const path: Key[] = []
  for (let at = node; at.parent && at.parent !== node.tree.top; at = at.parent) path.push(at.key)
  return path.reverse()
}

export function pathTo(parent: TreeNode, key: Key): Key[] {
  const path = pathOf(parent)
  if (parent !== parent.tree.top) path.push(key)
  return path
}

/** The dep of a node's position, if a selector has read it. */
export function findDep(node: TreeNode): Dep | undefined {
  if (node.parent) return findDep(node.parent)?.find(node.key)
  return node === node.tree.top ? node.tree.dep : undefined
}

export function eachNode(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node)
  if (node.children) for (const child of node.childNodes()) eachNode(child, visit)
}
