import type { Key } from '../api/paths.js'
import type { Change } from '../api/records.js'
import { exactChanges } from '../diff/changes.js'
import { ImageCopier } from '../held/image-copier.js'
import { restoreImage } from '../held/restore.js'
import { nextVersion } from '../rows/versions.js'
import { childOf, keysOf, normalizeKey, shallowCopy } from '../values/children.js'
import { SmudgeError } from '../values/error.js'
import { type Collection, HeldImage, isObject, keyImagesOf, kindOf } from '../values/kinds.js'
import { describePath, formatPath } from '../values/path.js'
import { refuse, warn } from '../values/refuse.js'
import { rulesAt } from '../values/rules.js'
import { indexHeldNode, needsScan, replaceData } from './edit.js'
import { isAttached, pathOf, type TreeNode } from './node.js'
import { runStep } from './step.js'
import { activeRun } from './tracking.js'
import type { Tree } from './tree.js'

/** Makes nodes down to each held object in a node's data, so that scans can find them. */
export function indexHeld(node: TreeNode): void {
  const { tree, working, parent } = node
  if (working instanceof HeldImage && !parent?.childrenWithHeld?.has(node)) {
    tree.placings.set(working.target, (tree.placings.get(working.target) ?? 0) + 1)
  }
  if (needsScan(node)) indexHeldNode(node)
  if (node.kind === 'held') return
  for (const key of keysOf(node.working)) {
    const raw = childOf(node.working, key)
    if (containsHeld(raw)) indexHeld(node.child(key, raw))
  }
}

function containsHeld(raw: unknown): boolean {
  if (!isObject(raw) || Object.isFrozen(raw)) return false
  if (raw instanceof HeldImage) return raw.form !== 'unscanned'
  if (keyImagesOf(raw)) return true
  return (kindOf(raw) === 'map' ? [...(raw as Collection).values()] : Object.values(raw)).some(
    containsHeld,
  )
}

function heldNodesBelow(node: TreeNode, found: TreeNode[] = []): TreeNode[] {
  if (needsScan(node)) found.push(node)
  if (node.childrenWithHeld) for (const child of node.childrenWithHeld) heldNodesBelow(child, found)
  return found
}

/** The nodes that hold something above, at or below a path from `start`. */
export function heldNodesAround(start: TreeNode | undefined, keys: readonly Key[]): TreeNode[] {
  let node = start
  for (const key of keys) {
    if (node?.kind === 'held') break
    node = node?.findChild(normalizeKey(node.working, key))
  }
  return node ? heldNodesBelow(node) : []
}

/** A node's data with new images, or the same data if nothing was changed behind our back. */
function recapture(node: TreeNode): unknown {
  const { working, tree } = node
  const imageOf = (last: HeldImage): HeldImage =>
    new ImageCopier(pathOf(node), tree.types).capture(last.target, last)
  if (working instanceof HeldImage) return imageOf(working)
  let copy: Collection | undefined
  for (const [key, last] of keyImagesOf(working) ?? []) {
    const image = imageOf(last)
    if (image === last) continue
    copy ??= shallowCopy(node.seal()) as Collection
    copy.images?.set(key, image)
  }
  return copy ? nextVersion(working, copy) : working
}

/** Records, as one step, what was written to these nodes' objects. Returns the records. */
export function scanNodes(tree: Tree, nodes: Iterable<TreeNode>): Change[] {
  if (activeRun) return []
  const changed = new Map<TreeNode, unknown>()
  const look = (node: TreeNode): void => {
    const found = isAttached(node) && !changed.has(node) ? recapture(node) : node.working
    if (found !== node.working) changed.set(node, found)
  }
  for (const node of nodes) look(node)
  if (!changed.size) return []
  otherPlaces(tree, [...changed.keys()]).forEach(look)
  const isBypass = !tree.depth
  const records = runStep(tree, 'scan', () =>
    [...changed].flatMap(([node, found]) => {
      const path = pathOf(node)
      const before = node.seal()
      // A Map's data may have changed since, if a value in it was found changed too.
      replaceData(node, found instanceof HeldImage ? found : recapture(node))
      return exactChanges(before, node.working, path, path.reduce(rulesAt, tree.keyRules))
    }),
  )
  if (isBypass && records[0]) {
    for (const { path } of tree.options.mutations === 'warn' ? records : [records[0]]) {
      const error = checkMutation(tree, path, 'A held object was changed at')
      if (error) tree.report(error)
    }
  }
  return records
}

/** Wherever else the objects of these nodes are held. */
function otherPlaces(tree: Tree, nodes: TreeNode[]): TreeNode[] {
  const sourceOf = ({ working }: TreeNode): object => (working as HeldImage).target
  const sources = new Set(nodes.map(sourceOf).filter((one) => (tree.placings.get(one) ?? 0) > 1))
  return sources.size ? heldNodesBelow(tree.root).filter((node) => sources.has(sourceOf(node))) : []
}

/** Scans around a path, unless nothing is held. */
export function scanAt(tree: Tree, keys: readonly Key[]): Change[] {
  return tree.holds ? scanNodes(tree, heldNodesAround(tree.root, keys)) : []
}

/** Applies the option `mutations` to a write that bypassed the setters. */
export function checkMutation(tree: Tree, path: Key[], what: string): SmudgeError | undefined {
  const { mutations } = tree.options
  if (mutations !== 'warn' && mutations !== 'forbid') return undefined
  const message = `${what} ${describePath(path)} outside update(). Use set() or update()`
  if (mutations === 'forbid') return new SmudgeError('mutation-forbidden', `${message}.`, path)
  if (!tree.warnedPaths.has(formatPath(path))) warn(message)
  tree.warnedPaths.add(formatPath(path))
  return undefined
}

/** Writes the images below a node back to their objects, as part of the step under way. */
export function restoreHeld(top: TreeNode): void {
  const { tree } = top
  for (const node of heldNodesBelow(top)) {
    const found = recapture(node)
    if (found === node.working) continue
    tree.undo?.push(() => restoreImages(found, tree))
    // A rollback has no way to fail. What it cannot restore is found by the next scan.
    if (restoreImages(node.working, tree) || !tree.undo) continue
    const reason =
      'its object was changed in place and cannot be cloned. Add a rule with clone to the option types'
    refuse('cannot-restore', 'restore', pathOf(node), reason)
  }
}

function restoreImages(data: unknown, { types }: Tree): boolean {
  const images = data instanceof HeldImage ? [data] : [...(keyImagesOf(data)?.values() ?? [])]
  return images.map((image) => restoreImage(image, types)).every(Boolean)
}
