import type { Key } from '../api/paths.js'
import { childAtPath } from '../values/children.js'
import { equalInOrder } from '../values/equal.js'
import { kindOf } from '../values/kinds.js'
import { describePath } from '../values/path.js'
import { warn } from '../values/refuse.js'
import { Import } from './arrival.js'
import { attach, detach, setChild } from './edit.js'
import { atEndOfTick } from './loose-ends.js'
import { isAttached, pathOf, type TreeNode } from './node.js'

// Habits from plain JavaScript that copying would defeat. Each is made to work or is warned of,
// and is remembered only until the end of the tick.

/** For a view that was assigned next to itself, the copy that stands in for it there. */
const standIns = new Map<TreeNode, TreeNode>()
/** In development: the objects that were copied in, and what they looked like. */
const inserted = new Map<object, { node: TreeNode; raw: unknown }>()
/** In development: the views that were copied, and where to. */
const doubled = new Map<TreeNode, Key[]>()

const MAX_NOTES = 1000

const origins = new WeakMap<object, number>()
let originCount = 0

function remember<Subject, Note>(notes: Map<Subject, Note>, subject: Subject, note: Note): void {
  if (!notes.size) atEndOfTick(review)
  // A script that never yields must not keep all that it wrote alive.
  if (notes.size === MAX_NOTES) notes.clear()
  notes.set(subject, note)
}

export function noteStandIn(view: TreeNode, copy: TreeNode): void {
  remember(standIns, view, copy)
}

export function noteInsertion(source: object, node: TreeNode): void {
  remember(inserted, source, { node, raw: node.working })
}

export function noteDoubling(view: TreeNode, path: Key[]): void {
  remember(doubled, view, path)
}

/** Lets `indexOf` find a row by the object that it was copied from, without keeping that alive. */
export function noteOrigin(source: object, row: TreeNode): void {
  if (!origins.has(source)) origins.set(source, ++originCount)
  row.copiedFrom = origins.get(source)
}

export function originOfRow(source: object): number | undefined {
  return origins.get(source)
}

/**
 * A swap is two assignments, and the first has to copy. When the second displaces the original,
 * that takes the place of its copy, so both rows keep their identity.
 */
export function completeSwap(displaced: TreeNode): void {
  const copy = standIns.get(displaced)
  if (!copy?.parent || displaced.parent || !equalInOrder(copy.working, displaced.working)) return
  const { parent, key } = copy
  standIns.delete(displaced)
  doubled.delete(displaced)
  detach(copy)
  setChild(parent, key, displaced.working)
  attach(displaced, parent, key)
}

function review(): void {
  const changed = [...inserted].find(([source, { node, raw }]) => wasChanged(source, node, raw))
  if (changed) {
    const place = describePath(pathOf(changed[1].node))
    warn(
      `an object was changed after it was copied to ${place}, so the store missed that. Change it through the state, or mark it shared()`,
    )
  }
  const twice = [...doubled].find(([view, path]) => isAttached(view) && hasCopy(view, path))
  if (twice) {
    warn(
      `${describePath(pathOf(twice[0]))} was copied to ${describePath(twice[1])}, and the two will not stay in step. Store its id, or assign a snapshot to make a copy`,
    )
  }
  standIns.clear()
  inserted.clear()
  doubled.clear()
}

function wasChanged(source: object, node: TreeNode, raw: unknown): boolean {
  try {
    return isAttached(node) && new Import(node.tree, []).rawOf(source, raw) !== raw
  } catch {
    return true
  }
}

function hasCopy(view: TreeNode, path: Key[]): boolean {
  const raw = childAtPath(view.tree.data, path)
  return raw !== view.working && kindOf(raw) === view.kind
}
