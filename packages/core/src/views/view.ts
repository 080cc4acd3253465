import type { Key } from '../api/paths.js'
import { markExposed, takeLookAt } from '../tree/loose-ends.js'
import type { TreeNode } from '../tree/node.js'
import { activeRun, cacheDep, trackChild } from '../tree/tracking.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { childOf } from '../values/children.js'
import { type HeldImage, isObject, MISSING } from '../values/kinds.js'
import { arrayTraps, ListTarget } from './array.js'
import { mapViews, setViews } from './collection.js'
import { dateView } from './date.js'
import { objectTraps } from './object.js'

const OBJECT_TRAPS = objectTraps(readChild)
const LIST_TRAPS = arrayTraps(readChild)
const MAKE_VIEW = { map: mapViews(readChild), set: setViews(), date: dateView }

/** What the user gets for a node: its view, or the object that it holds. */
export function viewOf(node: TreeNode): object {
  if (node.view) return node.view
  const { kind } = node
  if (kind === 'held') {
    const { form, target } = node.working as HeldImage
    if (!activeRun && form !== 'unscanned') markExposed(node)
    return target
  }
  if (kind === 'list') node.view = new Proxy(new ListTarget(node), LIST_TRAPS)
  else if (kind === 'object') node.view = new Proxy(node, OBJECT_TRAPS)
  else node.view = MAKE_VIEW[kind as keyof typeof MAKE_VIEW](node)
  return node.view
}

/** Reads the child at `key`, which is `raw`. Gives its node, if it is an object. */
export function readChildNode(node: TreeNode, key: Key, raw: unknown): TreeNode | undefined {
  const dep = activeRun ? trackChild(node, key, raw) : undefined
  if (!isObject(raw)) return undefined
  const child = node.child(key, raw)
  if (activeRun) cacheDep(child, dep)
  else if (takeLookAt(child)) return readChildNode(node, key, childOf(node.working, key))
  return child
}

export function readChild(
  node: TreeNode,
  key: Key,
  raw: unknown = childOf(node.working, key),
): unknown {
  const child = readChildNode(node, key, raw)
  if (child) return viewOf(child)
  return raw === MISSING ? undefined : raw
}

export function stateOf(tree: Tree): unknown {
  return readChild(tree.top, ROOT, tree.data)
}
