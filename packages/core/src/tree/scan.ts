import type { Key } from '../api/paths.js'
import type { Change } from '../api/records.js'
import { exactChanges } from '../diff/changes.js'
import { Capture } from '../held/capture.js'
import { restore } from '../held/restore.js'
import { childOf, keyIn, keysOf, shallowCopy } from '../values/children.js'
import { SmudgeError } from '../values/error.js'
import { type Collection, Held, imagesOf, isObject, kindOf } from '../values/kinds.js'
import { succeed } from '../values/lineage.js'
import { describe, formatPath } from '../values/path.js'
import { refuse, warn } from '../values/refuse.js'
import { rulesAt } from '../values/rules.js'
import { isScanned, markHolding, rewrite } from './edit.js'
import { isAttached, pathOf, type TreeNode } from './node.js'
import { step } from './step.js'
import { currentRun } from './tracking.js'
import type { Tree } from './tree.js'

/** Makes nodes down to each held object in a node's data, so that scans can find them. */
export function findHeld(node: TreeNode): void {
  const { tree, data, parent } = node
  if (data instanceof Held && !parent?.holding?.has(node)) {
    tree.placings.set(data.source, (tree.placings.get(data.source) ?? 0) + 1)
  }
  if (isScanned(node)) markHolding(node)
  if (node.kind === 'held') return
  for (const key of keysOf(node.data)) {
    const raw = childOf(node.data, key)
    if (containsHeld(raw)) findHeld(node.kid(key, raw))
  }
}

function containsHeld(raw: unknown): boolean {
  if (!isObject(raw) || Object.isFrozen(raw)) return false
  if (raw instanceof Held) return raw.form !== 'fixed'
  if (imagesOf(raw)) return true
  return (kindOf(raw) === 'map' ? [...(raw as Collection).values()] : Object.values(raw)).some(
    containsHeld,
  )
}

function heldBelow(node: TreeNode, found: TreeNode[] = []): TreeNode[] {
  if (isScanned(node)) found.push(node)
  if (node.holding) for (const kid of node.holding) heldBelow(kid, found)
  return found
}

/** The nodes that hold something above, at or below a path from `start`. */
export function heldAround(start: TreeNode | undefined, keys: readonly Key[]): TreeNode[] {
  let node = start
  for (const key of keys) {
    if (node?.kind === 'held') break
    node = node?.findKid(keyIn(node.data, key))
  }
  return node ? heldBelow(node) : []
}

/** A node's data with new images, or the same data if nothing was changed behind our back. */
function recapture(node: TreeNode): unknown {
  const { data, tree } = node
  const imageOf = (last: Held): Held =>
    new Capture(pathOf(node), tree.types).image(last.source, last)
  if (data instanceof Held) return imageOf(data)
  let copy: Collection | undefined
  for (const [key, last] of imagesOf(data) ?? []) {
    const image = imageOf(last)
    if (image === last) continue
    copy ??= shallowCopy(node.release()) as Collection
    copy.images?.set(key, image)
  }
  return copy ? succeed(data, copy) : data
}

/** Records, as one step, what was written to these nodes' objects. Returns the records. */
export function scanNodes(tree: Tree, nodes: Iterable<TreeNode>): Change[] {
  if (currentRun) return []
  const changed = new Map<TreeNode, unknown>()
  const look = (node: TreeNode): void => {
    const found = isAttached(node) && !changed.has(node) ? recapture(node) : node.data
    if (found !== node.data) changed.set(node, found)
  }
  for (const node of nodes) look(node)
  if (!changed.size) return []
  otherPlaces(tree, [...changed.keys()]).forEach(look)
  const isBypass = !tree.depth
  const records = step(tree, 'scan', () =>
    [...changed].flatMap(([node, found]) => {
      const path = pathOf(node)
      const before = node.release()
      // A Map's data may have changed since, if a value in it was found changed too.
      rewrite(node, found instanceof Held ? found : recapture(node))
      return exactChanges(before, node.data, path, path.reduce(rulesAt, tree.keyRules))
    }),
  )
  if (isBypass && records[0]) {
    for (const { path } of tree.options.mutations === 'warn' ? records : [records[0]]) {
      const error = checkBypass(tree, path, 'A held object was changed at')
      if (error) tree.report(error)
    }
  }
  return records
}

/** Wherever else the objects of these nodes are held. */
function otherPlaces(tree: Tree, nodes: TreeNode[]): TreeNode[] {
  const sourceOf = ({ data }: TreeNode): object => (data as Held).source
  const sources = new Set(nodes.map(sourceOf).filter((one) => (tree.placings.get(one) ?? 0) > 1))
  return sources.size ? heldBelow(tree.root).filter((node) => sources.has(sourceOf(node))) : []
}

/** Scans around a path, unless nothing is held. */
export function scanAround(tree: Tree, keys: readonly Key[]): Change[] {
  return tree.holds ? scanNodes(tree, heldAround(tree.root, keys)) : []
}

/** Applies the option `mutations` to a write that bypassed the setters. */
export function checkBypass(tree: Tree, path: Key[], what: string): SmudgeError | undefined {
  const { mutations } = tree.options
  if (mutations !== 'warn' && mutations !== 'forbid') return undefined
  const message = `${what} ${describe(path)} outside update(). Use set() or update()`
  if (mutations === 'forbid') return new SmudgeError('mutation-forbidden', `${message}.`, path)
  if (!tree.warnedPaths.has(formatPath(path))) warn(message)
  tree.warnedPaths.add(formatPath(path))
  return undefined
}

/** Writes the images below a node back to their objects, as part of the step under way. */
export function restoreHeld(top: TreeNode): void {
  const { tree } = top
  for (const node of heldBelow(top)) {
    const found = recapture(node)
    if (found === node.data) continue
    tree.undo?.push(() => restoreImages(found, tree))
    // A rollback has no way to fail. What it cannot restore is found by the next scan.
    if (restoreImages(node.data, tree) || !tree.undo) continue
    const reason =
      'its object was changed in place and cannot be cloned. Add a rule with clone to the option types'
    refuse('cannot-restore', 'restore', pathOf(node), reason)
  }
}

function restoreImages(data: unknown, { types }: Tree): boolean {
  const images = data instanceof Held ? [data] : [...(imagesOf(data)?.values() ?? [])]
  return images.map((image) => restore(image, types)).every(Boolean)
}
