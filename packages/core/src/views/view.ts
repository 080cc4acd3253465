import type { Key } from '../api/paths.js'
import { handOut, takeLookAt } from '../tree/loose-ends.js'
import type { TreeNode } from '../tree/node.js'
import { currentRun, stamp, trackChild } from '../tree/tracking.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { childOf } from '../values/children.js'
import { type Held, isObject, MISSING } from '../values/kinds.js'
import { arrayTraps, ListTarget } from './array.js'
import { mapViews, setViews } from './collection.js'
import { dateView } from './date.js'
import { objectTraps } from './object.js'

const OBJECT_TRAPS = objectTraps(read)
const LIST_TRAPS = arrayTraps(read)
const MAKE_VIEW = { map: mapViews(read), set: setViews(), date: dateView }

/** What the user gets for a node: its view, or the object that it holds. */
export function viewOf(node: TreeNode): object {
  if (node.view) return node.view
  const { kind } = node
  if (kind === 'held') {
    const { form, source } = node.data as Held
    if (!currentRun && form !== 'fixed') handOut(node)
    return source
  }
  if (kind === 'list') node.view = new Proxy(new ListTarget(node), LIST_TRAPS)
  else if (kind === 'record') node.view = new Proxy(node, OBJECT_TRAPS)
  else node.view = MAKE_VIEW[kind as keyof typeof MAKE_VIEW](node)
  return node.view
}

/** Reads the child at `key`, which is `raw`. Gives its node, if it is an object. */
export function enter(node: TreeNode, key: Key, raw: unknown): TreeNode | undefined {
  const watch = currentRun ? trackChild(node, key, raw) : undefined
  if (!isObject(raw)) return undefined
  const kid = node.kid(key, raw)
  if (currentRun) stamp(kid, watch)
  else if (takeLookAt(kid)) return enter(node, key, childOf(node.data, key))
  return kid
}

export function read(node: TreeNode, key: Key, raw: unknown = childOf(node.data, key)): unknown {
  const kid = enter(node, key, raw)
  if (kid) return viewOf(kid)
  return raw === MISSING ? undefined : raw
}

export function stateOf(tree: Tree): unknown {
  return read(tree.top, ROOT, tree.data)
}
