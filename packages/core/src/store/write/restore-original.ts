import type { Key } from '../../api/paths.js'
import { childOf, keysOf } from '../../data/children.js'
import { isObject, kindOf, MISSING } from '../../data/kinds.js'
import { identityOf, sameObject } from '../../identity/versions.js'
import { attach, detach, moveChildNodes } from '../tree/attach.js'
import { setChild, setData, spliceChildren } from '../tree/edit.js'
import type { TreeNode } from '../tree/node.js'
import { setInsertedAt } from '../tree/object-tracking.js'
import { isAttached } from '../tree/position.js'
import { holdKey } from './hold-key.js'
import { indexAndRestoreHeld } from './restore-held.js'

/**
 * Puts data of the baseline back at a key, by identity too: the views of objects that came in since
 * are detached, and those of objects that were removed are attached again.
 */
export function restoreOriginal(
  parent: TreeNode,
  key: Key,
  data: unknown,
  isInsertion = false,
): void {
  const current = isInsertion ? undefined : parent.findChild(key)
  const isRoot = parent === parent.tree.rootHolder
  const stays = current && (isRoot ? current.kind === kindOf(data) : isBaselineNode(current, data))
  const parents: TreeNode[] = []
  if (stays) resetNode(current, data, parents)
  else if (current) detach(current)
  if (isObject(key)) holdKey(parent, key, data !== MISSING)
  if (isInsertion) spliceChildren(parent, key as number, 0, [data])
  else if (data === MISSING && parent.kind === 'list') spliceChildren(parent, key as number, 1, [])
  else setChild(parent, key, data)
  if (!isObject(data)) return
  if (!stays && !reattachRemoved(parent, key, parents)) {
    const node = parent.child(key)
    setInsertedAt(node, 0)
    parent.tree.transaction.rollbacks?.push(() => detach(node))
  }
  // This comes last, since an object can go back only once it was detached from where it moved to.
  for (const node of parents) {
    for (const at of keysOf(node.working))
      if (!node.findChild(at)) reattachRemoved(node, at, parents)
  }
  indexAndRestoreHeld(parent.child(key))
}

function isBaselineNode(node: TreeNode, data: unknown): boolean {
  return !node.insertedAt && sameObject(node.working, data)
}

/** Gives a node the baseline's data, and keeps the child nodes that belong there. Adds it to `parents`. */
function resetNode(node: TreeNode, data: unknown, parents: TreeNode[]): void {
  if (node.insertedAt) setInsertedAt(node, 0)
  setData(node, data)
  let positions: Map<unknown, number> | undefined
  if (node.children) {
    moveChildNodes(node, (child) => {
      if (isBaselineNode(child, childOf(data, child.key))) return child.key
      if (child.insertedAt || !Array.isArray(data)) return MISSING
      positions ??= new Map(data.map((row, at) => [isObject(row) && identityOf(row), at]))
      return positions.get(identityOf(child.working as object)) ?? MISSING
    })
    for (const child of node.childNodes()) resetNode(child, childOf(data, child.key), parents)
    parents.push(node)
  }
}

function reattachRemoved(parent: TreeNode, key: Key, parents: TreeNode[]): boolean {
  const data = childOf(parent.working, key)
  const node = isObject(data) && parent.tree.objects.removed.get(identityOf(data))
  if (!node || node.insertedAt || isAttached(node)) return false
  detach(node)
  resetNode(node, data, parents)
  attach(node, parent, key)
  return true
}
