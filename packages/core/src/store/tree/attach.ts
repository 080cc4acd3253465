import type { Key } from '../../api/paths.js'
import { MISSING } from '../../data/kinds.js'
import { lastingIdentityOf } from '../../identity/versions.js'
import { indexHeldNode, needsScan } from './held-index.js'
import { findDep, isAttached, type TreeNode } from './node.js'

/** Takes a node out of its parent. The data stays in the parent until the caller writes that too. */
export function detach(node: TreeNode, staysInList = false): void {
  const { parent, key, tree, dep } = node
  if (!parent) return
  node.seal()
  if (parent.kind === 'list') {
    tree.warnings?.rowRemoved(node)
    // A selector that found this row at this position must run again if the row is now elsewhere.
    if (dep === findDep(node))
      dep?.triggerIfRowMoved(() => isAttached(node) && findDep(node) !== dep)
  }
  if (!node.insertedAt && node.kind !== 'held' && !staysInList)
    tree.objects.removed.set(lastingIdentityOf(node.working as object), node)
  parent.setChildNode(key, undefined)
  parent.childrenWithHeld?.delete(node)
  node.parent = node.dep = undefined
  node.leftAt = tree.objects.insertionsBeforeStep
  tree.objects.noteMove(node)
  tree.transaction.rollbacks?.push(() => {
    attach(node, parent, key)
    node.dep = dep
  })
}

/** Makes a node the owner of the data that its new parent has at `key`. */
export function attach(node: TreeNode, parent: TreeNode, key: Key): void {
  detach(node)
  const occupant = parent.findChild(key)
  if (occupant) detach(occupant)
  node.seal()
  parent.setChildNode(key, node)
  node.parent = parent
  node.key = key
  if (node.childrenWithHeld || needsScan(node)) indexHeldNode(node)
  node.tree.objects.noteMove(node)
  node.tree.transaction.rollbacks?.push(() => detach(node))
}

/** Moves each child node to the key that `newKeyOf` gives, or detaches it for `MISSING`. */
export function moveChildNodes(node: TreeNode, newKeyOf: (child: TreeNode) => Key): void {
  const moving = node
    .childNodes()
    .map((child) => ({ child, key: newKeyOf(child) }))
    .filter(({ child, key }) => !Object.is(key, child.key))
  for (const { child } of moving) detach(child)
  for (const { child, key } of moving) if (key !== MISSING) attach(child, node, key)
}
