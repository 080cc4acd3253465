import type { Key } from '../api/paths.js'
import { awaitsSecondLook, handOut, takeSecondLooks } from '../tree/loose-ends.js'
import type { TreeNode } from '../tree/node.js'
import { currentRun, stamp, trackChild } from '../tree/tracking.js'
import { childOf } from '../values/children.js'
import { type Held, isObject, MISSING } from '../values/kinds.js'
import { arrayTraps, ListTarget } from './array.js'
import { mapTraps, setTraps } from './collection.js'
import { dateView } from './date.js'
import { objectTraps } from './object.js'

const TRAPS = { record: objectTraps(read), map: mapTraps(read), set: setTraps() }
const LIST_TRAPS = arrayTraps(read)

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
  else if (kind === 'date') node.view = dateView(node)
  else node.view = new Proxy(node, TRAPS[kind as keyof typeof TRAPS])
  return node.view
}

/** Reads the child at `key`, which is `raw`. Gives its node, if it is an object. */
export function enter(node: TreeNode, key: Key, raw: unknown): TreeNode | undefined {
  const watch = currentRun ? trackChild(node, key, raw) : undefined
  if (!isObject(raw)) return undefined
  const kid = node.kid(key, raw)
  if (currentRun) stamp(kid, watch)
  else if (awaitsSecondLook(kid)) {
    takeSecondLooks(node.tree)
    return enter(node, key, childOf(node.data, key))
  }
  return kid
}

export function read(node: TreeNode, key: Key, raw: unknown = childOf(node.data, key)): unknown {
  const kid = enter(node, key, raw)
  if (kid) return viewOf(kid)
  return raw === MISSING ? undefined : raw
}
