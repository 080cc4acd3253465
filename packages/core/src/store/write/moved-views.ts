import { equalInOrder } from '../../data/equal.js'
import { cleanUpAtEndOfTick } from '../signals/tick.js'
import { attach, detach } from '../tree/attach.js'
import { setChild } from '../tree/edit.js'
import { isAttached, outermostAncestor, type TreeNode } from '../tree/node.js'

// `done.push(card); todo.shift()` is two writes, as is `[a[0], a[1]] = [a[1], a[0]]`. The first has to
// copy its view, which is still in its old place. When the second takes the view from there, it takes
// the place of its copy, and so has moved.

/** For each view that was copied in this tick, its latest copy. */
let copies: WeakMap<TreeNode, TreeNode> | undefined

export function noteCopiedView(view: TreeNode, copy: TreeNode): void {
  copies ??= new WeakMap()
  copies.set(view, copy)
  cleanUpAtEndOfTick(forgetCopies)
}

/** Called for each node that a write has replaced or removed. */
export function completeMoves(removed: TreeNode): void {
  if (!copies || isAttached(removed)) return
  const copy = copies.get(removed)
  if (!copy || !isAttached(copy) || !equalInOrder(copy.working, removed.working)) {
    removed.childNodes().forEach(completeMoves)
    return
  }
  const { objects, transaction, warnings } = removed.tree
  const { parent, key } = copy as TreeNode & { parent: TreeNode }
  copies.delete(removed)
  warnings?.viewMoved(removed)
  objects.mayAliasBaseline = true
  transaction.needsUnshare ||= objects.reused.has(outermostAncestor(removed))
  transaction.recorder?.beforeMoveCompletes(copy)
  detach(copy)
  setChild(parent, key, removed.seal(), copy.working, true)
  attach(removed, parent, key)
  removed.tree.addresses?.rebind(copy, removed)
}

function forgetCopies(): void {
  copies = undefined
}
