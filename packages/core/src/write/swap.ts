import { noteForTick } from '../runtime/tick.js'
import { attach, detach } from '../tree/attach.js'
import { setChild } from '../tree/edit.js'
import type { TreeNode } from '../tree/node.js'
import { equalInOrder } from '../values/equal-in-order.js'

// `[a[0], a[1]] = [a[1], a[0]]` is two assignments. The first has to copy its row, which is still in
// its old place. When the second replaces that row, it takes the place of its copy, and so both rows
// keep their views.

/** For each view that was assigned to a sibling key in this tick, its copy there. */
const copies = new Map<TreeNode, TreeNode>()

export function beginSwap(view: TreeNode, copy: TreeNode): void {
  noteForTick(copies, view, copy, forgetSwaps)
}

/** Called for each node that a write has replaced. */
export function completeSwap(replaced: TreeNode): void {
  const copy = copies.get(replaced)
  if (!copy?.parent || replaced.parent || !equalInOrder(copy.working, replaced.working)) return
  const { parent, key } = copy
  copies.delete(replaced)
  replaced.tree.warnings?.viewMoved(replaced)
  parent.tree.objects.hasDisplacedData ||= parent.kind !== 'list'
  parent.tree.transaction.needsUnshare ||= parent.tree.objects.reused.has(replaced)
  detach(copy)
  setChild(parent, key, replaced.seal())
  attach(replaced, parent, key)
}

function forgetSwaps(): void {
  copies.clear()
}
