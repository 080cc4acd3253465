import type { Key } from '../api/paths.js'
import { pairRows } from '../rows/pairing.js'
import { invert } from '../rows/partners.js'
import { identityOf, sameObject } from '../rows/versions.js'
import { childOf, keysOf } from '../values/children.js'
import { isObject, kindOf, MISSING } from '../values/kinds.js'
import { type Rules, rulesAt } from '../values/rules.js'
import { attach, detach, setChild, setData, setInsertedAt, spliceChildren } from './edit.js'
import { isAttached, type TreeNode } from './node.js'
import { indexHeld, restoreHeld } from './scan.js'

// Puts raw data that the store itself made into the tree, and keeps the user's views on it.

/** After a merge: each view stays on the row that pairs with its own. */
export function applyMerged(root: TreeNode, data: unknown, rules: Rules): void {
  const { top } = root.tree
  if (root.kind === kindOf(data)) keepViews(root, data, rules)
  else detach(root)
  setChild(top, root.key, data)
  indexAndRestoreHeld(root.tree.root)
}

function keepViews(node: TreeNode, data: unknown, rules: Rules): void {
  const before = node.seal()
  if (before === data) return
  setData(node, data)
  if (!node.children) return
  const oldToNew =
    Array.isArray(before) &&
    invert(pairRows(before, data as unknown[], rules).partners, before.length)
  moveChildNodes(node, (child) => {
    const key = oldToNew ? oldToNew[child.key as number] : child.key
    return kindOf(childOf(data, key)) === child.kind ? key : MISSING
  })
  for (const child of node.childNodes())
    keepViews(child, childOf(data, child.key), rulesAt(rules, child.key))
}

/** Moves each child to the key that `homeOf` gives, or drops it for `MISSING`. */
function moveChildNodes(node: TreeNode, newKeyOf: (child: TreeNode) => Key): void {
  const moving = node
    .childNodes()
    .map((child) => ({ child, home: newKeyOf(child) }))
    .filter(({ child, home: newKey }) => !Object.is(newKey, child.key))
  for (const { child } of moving) detach(child)
  for (const { child, home } of moving) if (home !== MISSING) attach(child, node, home)
}

/**
 * Puts part of the baseline at a place, with the baseline's own objects: those that came in since
 * are detached, and those that had left come back.
 */
export function restoreOriginal(
  parent: TreeNode,
  key: Key,
  data: unknown,
  isInsertion = false,
): void {
  const current = isInsertion ? undefined : parent.findChild(key)
  const isRoot = parent === parent.tree.top
  const stays = current && (isRoot ? current.kind === kindOf(data) : isBaselineNode(current, data))
  const parents: TreeNode[] = []
  if (stays) resetNode(current, data, parents)
  else if (current) detach(current)
  if (isInsertion) spliceChildren(parent, key as number, 0, [data])
  else if (data === MISSING && parent.kind === 'list') spliceChildren(parent, key as number, 1, [])
  else setChild(parent, key, data)
  if (!isObject(data)) return
  if (!stays && !reattachRemoved(parent, key, parents)) {
    const node = parent.child(key)
    setInsertedAt(node, 0)
    parent.tree.undo?.push(() => detach(node))
  }
  // Only now is every object that has to leave its place free to go back to its own.
  for (const node of parents) {
    for (const at of keysOf(node.working))
      if (!node.findChild(at)) reattachRemoved(node, at, parents)
  }
  indexAndRestoreHeld(parent.child(key))
}

function isBaselineNode(node: TreeNode, data: unknown): boolean {
  return !node.insertedAt && sameObject(node.working, data)
}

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
  const node = isObject(data) && parent.tree.displaced.get(identityOf(data))
  if (!node || node.insertedAt || isAttached(node)) return false
  detach(node)
  resetNode(node, data, parents)
  attach(node, parent, key)
  return true
}

function indexAndRestoreHeld(node: TreeNode): void {
  if (!node.tree.holds) return
  indexHeld(node)
  restoreHeld(node)
}
