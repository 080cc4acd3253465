import type { Key } from '../../api/paths.js'
import type { Dep } from '../signals/dep.js'
import type { TreeNode } from './node.js'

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
