import type { Key } from '../../api/paths.js'
import { addedByUser } from '../../identity/keys.js'
import { identityOf, lastingIdentityOf } from '../../identity/versions.js'
import { DeferredSignal } from '../signals/deferred-signal.js'
import { eachNode, isAttached, type TreeNode } from './node.js'
import type { Tree } from './tree.js'

/** A key of a node that was written, in the state or in the baseline. */
export interface Write {
  readonly node: TreeNode
  /** With `rows`, it is `MISSING` if the other rows may now be paired differently. */
  readonly key: Key
  /** For a change to which rows a list has: those that came or went. */
  readonly rows?: readonly unknown[] | undefined
  readonly isInBaseline?: true
}

/** What a tree knows of which object is where, beyond their values. */
export class ObjectTracking {
  /** Counts the changes to which object is where. */
  readonly moves = new DeferredSignal(0)
  /** The nodes that have left or taken a place since the addresses last looked; none until a row has an address. */
  displaced: Set<TreeNode> | undefined = undefined
  /** Those of the step under way; none while no address has an entry. */
  writes: Write[] | undefined = undefined
  /** Goes up whenever an object comes in; see `TreeNode.insertedAt`. */
  insertionCount = 0
  /** `insertionCount` as the latest step began. */
  insertionsBeforeStep = 0
  /** The nodes of the baseline's objects that left the state, by identity, for `revert` to bring back. */
  removed = new WeakMap<object, TreeNode>()
  /** The parents that `set` made on the way to a value. */
  readonly createdParents = new WeakSet<TreeNode>()
  /**
   * Whether the state may have raw data that the baseline has at another place. Bringing part of one
   * into the other must then `unshare`.
   */
  mayAliasBaseline = false
  /** The nodes that were replaced by a copy which reuses some of their data. */
  readonly reused = new WeakSet<TreeNode>()

  noteMove(node: TreeNode): void {
    this.moves.increment()
    this.displaced?.add(node)
    node.departures?.increment()
  }
}

/** Makes the running selector depend on where a node is. Any move may bring a detached one back. */
export function trackWhereabouts(node: TreeNode): void {
  if (!isAttached(node)) node.tree.objects.moves.track()
  else {
    for (let at = node; at.parent; at = at.parent) {
      at.departures ??= new DeferredSignal(0)
      at.departures.track()
    }
  }
}

export function setInsertedAt(node: TreeNode, time: number): void {
  const before = node.insertedAt
  node.insertedAt = time
  node.tree.objects.moves.increment()
  node.tree.transaction.rollbacks?.push(() => setInsertedAt(node, before))
}

/** Makes the objects at and below a node that came in by `time` the baseline's own. */
export function adoptIntoBaseline(
  subtree: TreeNode,
  time = subtree.tree.objects.insertionCount,
): void {
  const { objects } = subtree.tree
  eachNode(subtree, (node) => {
    node.comparison = undefined
    if (!node.insertedAt || node.insertedAt > time) return
    // An object that was replaced by its equal shares its data, and is the baseline's no longer.
    const replaced = objects.removed.get(identityOf(node.working as object))
    if (replaced && !isAttached(replaced)) setInsertedAt(replaced, ++objects.insertionCount)
    setInsertedAt(node, 0)
    if (node.kind === 'object') addedByUser.add(lastingIdentityOf(node.working as object))
  })
}

/** After a `load`, no `revert` can bring back the nodes of the old baseline. */
export function forgetRemoved({ objects, transaction }: Tree): void {
  const { removed } = objects
  objects.removed = new WeakMap()
  transaction.rollbacks?.push(() => {
    objects.removed = removed
  })
}
