import type { Key } from '../api/paths.js'
import { childAtPath } from '../data/children.js'
import { kindOf } from '../data/kinds.js'
import { describePath } from '../data/path.js'
import { warn } from '../data/refuse.js'
import { noteForTick } from '../store/signals/tick.js'
import type { TreeNode } from '../store/tree/node.js'
import { isAttached, pathOf } from '../store/tree/position.js'
import { ValueCopier } from '../store/tree/value-copier.js'

// Code that is written for plain objects expects a copy to stay in step with its source. At the end
// of each tick, these warn of the first place where it has not, or cannot.

/** The user's objects that were copied in, and what they looked like. */
const objects = new Map<object, { node: TreeNode; raw: unknown }>()
/** The views that were copied, and where to. */
const views = new Map<TreeNode, Key[]>()

export function objectCopied(source: object, node: TreeNode): void {
  noteForTick(objects, source, { node, raw: node.seal() }, review)
}

export function viewCopied(view: TreeNode, path: Key[]): void {
  noteForTick(views, view, path, review)
}

export function viewMoved(view: TreeNode): void {
  views.delete(view)
}

function review(): void {
  const changed = [...objects].find(([source, { node, raw }]) => wasChanged(source, node, raw))
  if (changed) {
    const place = describePath(pathOf(changed[1].node))
    warn(
      `an object was changed after it was copied to ${place}, so the store missed that. Change it through the state, or mark it shared()`,
    )
  }
  const twice = [...views].find(([view, path]) => isAttached(view) && hasCopy(view, path))
  if (twice) {
    warn(
      `${describePath(pathOf(twice[0]))} was copied to ${describePath(twice[1])}, and the two will not stay in step. Store its id, or assign a snapshot to make a copy`,
    )
  }
  objects.clear()
  views.clear()
}

function wasChanged(source: object, node: TreeNode, raw: unknown): boolean {
  try {
    return isAttached(node) && new ValueCopier(node.tree, []).toRaw(source, raw) !== raw
  } catch {
    return true
  }
}

function hasCopy(view: TreeNode, path: Key[]): boolean {
  const raw = childAtPath(view.tree.working, path)
  return raw !== view.working && kindOf(raw) === view.kind
}
