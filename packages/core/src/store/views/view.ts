import type { Key } from '../../api/paths.js'
import { childOf } from '../../data/children.js'
import { type HeldImage, MISSING } from '../../data/kinds.js'
import { activeRun } from '../signals/selector-run.js'
import type { TreeNode } from '../tree/node.js'
import { readChildNode } from '../tree/read-child.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { markExposed } from '../write/pending-writes.js'
import { arrayTraps, ListTarget } from './array.js'
import { dateView } from './date.js'
import { mapViews, setViews } from './map-and-set.js'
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

function readChild(node: TreeNode, key: Key, raw: unknown = childOf(node.working, key)): unknown {
  const child = readChildNode(node, key, raw)
  if (child) return viewOf(child)
  return raw === MISSING ? undefined : raw
}

export function stateOf(tree: Tree): unknown {
  return readChild(tree.rootHolder, ROOT, tree.working)
}
