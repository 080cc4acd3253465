import type { Key } from '../api/paths.js'
import { pairRows } from '../diff/pairing.js'
import { invert } from '../diff/sequence.js'
import { childOf, keysOf } from '../values/children.js'
import { isObject, kindOf, MISSING } from '../values/kinds.js'
import { identityOf, sameObject } from '../values/lineage.js'
import { type Rules, rulesAt } from '../values/rules.js'
import { link, putChild, setData, setSince, spliceChildren, unlink } from './edit.js'
import { isAttached, type TreeNode } from './node.js'
import { findHeld, restoreHeld } from './scan.js'

// Puts raw data that the store itself made into the tree, and keeps the user's views on it.

/** After a merge: each view stays on the row that pairs with its own. */
export function follow(root: TreeNode, data: unknown, rules: Rules): void {
  const { top } = root.tree
  if (root.kind === kindOf(data)) followInto(root, data, rules)
  else unlink(root)
  putChild(top, root.key, data)
  syncHeld(root.tree.root)
}

function followInto(node: TreeNode, data: unknown, rules: Rules): void {
  const before = node.release()
  if (before === data) return
  setData(node, data)
  if (!node.kids) return
  const fates =
    Array.isArray(before) &&
    invert(pairRows(before, data as unknown[], rules).partners, before.length)
  rehouse(node, (kid) => {
    const key = fates ? fates[kid.key as number] : kid.key
    return kindOf(childOf(data, key)) === kid.kind ? key : MISSING
  })
  for (const kid of node.allKids()) followInto(kid, childOf(data, kid.key), rulesAt(rules, kid.key))
}

/** Moves each kid to the key that `homeOf` gives, or drops it for `MISSING`. */
function rehouse(node: TreeNode, homeOf: (kid: TreeNode) => Key): void {
  const moving = node
    .allKids()
    .map((kid) => ({ kid, home: homeOf(kid) }))
    .filter(({ kid, home }) => !Object.is(home, kid.key))
  for (const { kid } of moving) unlink(kid)
  for (const { kid, home } of moving) if (home !== MISSING) link(kid, node, home)
}

/**
 * Puts part of the baseline at a place, with the baseline's own objects: those that came in since
 * are detached, and those that had left come back.
 */
export function reinstate(parent: TreeNode, key: Key, data: unknown, isInsertion = false): void {
  const current = isInsertion ? undefined : parent.findKid(key)
  const isRoot = parent === parent.tree.top
  const stays = current && (isRoot ? current.kind === kindOf(data) : isOwn(current, data))
  const parents: TreeNode[] = []
  if (stays) reclaim(current, data, parents)
  else if (current) unlink(current)
  if (isInsertion) spliceChildren(parent, key as number, 0, [data])
  else if (data === MISSING && parent.kind === 'list') spliceChildren(parent, key as number, 1, [])
  else putChild(parent, key, data)
  if (!isObject(data)) return
  if (!stays && !bringBack(parent, key, parents)) {
    const node = parent.kid(key)
    setSince(node, 0)
    parent.tree.undo?.push(() => unlink(node))
  }
  // Only now is every object that has to leave its place free to go back to its own.
  for (const node of parents) {
    for (const at of keysOf(node.data)) if (!node.findKid(at)) bringBack(node, at, parents)
  }
  syncHeld(parent.kid(key))
}

function isOwn(node: TreeNode, data: unknown): boolean {
  return !node.since && sameObject(node.data, data)
}

function reclaim(node: TreeNode, data: unknown, parents: TreeNode[]): void {
  if (node.since) setSince(node, 0)
  setData(node, data)
  let positions: Map<unknown, number> | undefined
  if (node.kids) {
    rehouse(node, (kid) => {
      if (isOwn(kid, childOf(data, kid.key))) return kid.key
      if (kid.since || !Array.isArray(data)) return MISSING
      positions ??= new Map(data.map((row, at) => [isObject(row) && identityOf(row), at]))
      return positions.get(identityOf(kid.data as object)) ?? MISSING
    })
    for (const kid of node.allKids()) reclaim(kid, childOf(data, kid.key), parents)
    parents.push(node)
  }
}

function bringBack(parent: TreeNode, key: Key, parents: TreeNode[]): boolean {
  const data = childOf(parent.data, key)
  const node = isObject(data) && parent.tree.displaced.get(identityOf(data))
  if (!node || node.since || isAttached(node)) return false
  unlink(node)
  reclaim(node, data, parents)
  link(node, parent, key)
  return true
}

function syncHeld(node: TreeNode): void {
  if (!node.tree.holds) return
  findHeld(node)
  restoreHeld(node)
}
