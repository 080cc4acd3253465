import type { Key } from '../api/paths.js'
import { childOf } from '../values/children.js'
import { imagesOf, isObject, type Kind, kindOf } from '../values/kinds.js'
import { NODE } from '../values/marks.js'
import { lock, publish } from '../values/snapshot.js'
import type { Comparison } from './comparison.js'
import type { Tree } from './tree.js'
import type { Watch } from './watch.js'

/** Names the method that tells Node's `console.log` what to print. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom')

/** One object of the state, for as long as it lives. Nodes are made on first use. */
export class TreeNode {
  readonly kind: Kind
  view: object | undefined
  /** By key; for a list, by position. */
  kids: Map<Key, TreeNode> | (TreeNode | undefined)[] | undefined
  /**
   * Whether nothing else shares `data`, so that it may be written in place. The ancestors of an
   * open node are open.
   */
  isOpen = false
  /** While open: the keys that may hold open or unfrozen data, or `true` for any key. */
  written: Set<Key> | true | undefined
  /** While open: whether the data at all other keys is frozen. */
  wasFrozen = false
  comparison: Comparison | undefined
  /** The kids that are held, or have something held below them. */
  holding: Set<TreeNode> | undefined
  /** Stands for the object that this row was copied from. */
  origin: number | undefined
  /** Where the selector run `run` found this node. */
  watch: Watch | undefined
  run = 0

  constructor(
    readonly tree: Tree,
    public data: unknown,
    public parent: TreeNode | undefined,
    public key: Key,
    /** When this object came in, on the tree's clock; 0 if it is the baseline's own. */
    public since: number,
  ) {
    this.kind = kindOf(data)
  }

  findKid(key: Key): TreeNode | undefined {
    const { kids } = this
    return Array.isArray(kids) ? kids[key as number] : kids?.get(key)
  }

  /** The node of the object at `key`, which is `raw`. */
  kid(key: Key, raw: unknown = childOf(this.data, key)): TreeNode {
    let kid = this.findKid(key)
    if (!kid) {
      kid = new TreeNode(this.tree, raw, this, key, this.since)
      this.setKid(key, kid)
    }
    return kid
  }

  setKid(key: Key, kid: TreeNode | undefined): void {
    // Sized up front, as an array that is first written far from its start turns into a hash table.
    this.kids ??= Array.isArray(this.data) ? new Array(this.data.length) : new Map()
    if (Array.isArray(this.kids)) this.kids[key as number] = kid
    else if (kid) this.kids.set(key, kid)
    else this.kids.delete(key)
  }

  allKids(): TreeNode[] {
    const { kids = [] } = this
    return Array.isArray(kids) ? kids.filter((kid) => kid !== undefined) : [...kids.values()]
  }

  /** Ends writing in place, here and below, so that the data can be shared. */
  release(): unknown {
    if (this.isOpen) {
      const { written } = this
      this.isOpen = false
      this.written = undefined
      if (written === true) for (const kid of this.allKids()) kid.release()
      else if (written) for (const key of written) this.findKid(key)?.release()
    }
    return this.data
  }

  snapshot(): unknown {
    const { data, written } = this
    // Only what was written since the last snapshot needs a look, however wide this container is.
    if (this.isOpen && this.wasFrozen && written !== true && !imagesOf(data)) {
      let isOwnSnapshot = true
      for (const key of written ?? []) {
        const raw = childOf(data, key)
        if (!isObject(raw)) continue
        if ((this.findKid(key)?.snapshot() ?? publish(raw)) !== raw) isOwnSnapshot = false
      }
      if (isOwnSnapshot) return lock(this.release() as object)
    }
    return publish(this.release())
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

/** The watch of a node's position, if a selector has read it. */
export function findWatch(node: TreeNode): Watch | undefined {
  if (node.parent) return findWatch(node.parent)?.find(node.key)
  return node === node.tree.top ? node.tree.watch : undefined
}

export function eachNode(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node)
  if (node.kids) for (const kid of node.allKids()) eachNode(kid, visit)
}
