import type { Key } from '../../api/paths.js'
import { childOf, keysOf } from '../../data/children.js'
import { HeldImage, isObject, keyImagesOf, kindOf, MISSING } from '../../data/kinds.js'
import { refuse } from '../../data/refuse.js'
import { ImageCopier } from '../../held/image-copier.js'
import { restoreImage } from '../../held/restore.js'
import { identityOf, sameObject } from '../../identity/versions.js'
import { attach, detach, moveChildNodes } from '../tree/attach.js'
import { setChild, setData, setKeyImage, spliceChildren } from '../tree/edit.js'
import { heldNodesBelow, indexHeld, indexHeldNode } from '../tree/held-index.js'
import { isAttached, pathOf, type TreeNode } from '../tree/node.js'
import { setInsertedAt } from '../tree/object-tracking.js'
import type { Tree } from '../tree/tree.js'
import { recapture } from './scan.js'

/**
 * Puts data of the baseline back at a key, by identity too: the views of objects that came in since
 * are detached, and those of objects that were removed are attached again.
 */
export function restoreOriginal(
  parent: TreeNode,
  key: Key,
  data: unknown,
  isInsertion = false,
): void {
  const current = isInsertion ? undefined : parent.findChild(key)
  const isRoot = parent === parent.tree.rootHolder
  const stays = current && (isRoot ? current.kind === kindOf(data) : isBaselineNode(current, data))
  const parents: TreeNode[] = []
  if (stays) resetNode(current, data, parents)
  else if (current) detach(current)
  if (isObject(key)) holdKey(parent, key, data !== MISSING)
  if (isInsertion) spliceChildren(parent, key as number, 0, [data])
  else if (data === MISSING && parent.kind === 'list') spliceChildren(parent, key as number, 1, [])
  else setChild(parent, key, data)
  if (!isObject(data)) return
  if (!stays && !reattachRemoved(parent, key, parents)) {
    const node = parent.child(key)
    setInsertedAt(node, 0)
    parent.tree.transaction.rollbacks?.push(() => detach(node))
  }
  // This comes last, since an object can go back only once it was detached from where it moved to.
  for (const node of parents) {
    for (const at of keysOf(node.working))
      if (!node.findChild(at)) reattachRemoved(node, at, parents)
  }
  indexAndRestoreHeld(parent.child(key))
}

function isBaselineNode(node: TreeNode, data: unknown): boolean {
  return !node.insertedAt && sameObject(node.working, data)
}

/** Gives a node the baseline's data, and keeps the child nodes that belong there. Adds it to `parents`. */
function resetNode(node: TreeNode, data: unknown, parents: TreeNode[]): void {
  if (node.insertedAt) setInsertedAt(node, 0)
  setData(node, data)
  let positions: Map<unknown, number> | undefined
  if (node.children) {
    moveChildNodes(node, (child) => {
      if (isBaselineNode(child, childOf(data, child.key))) return child.key
      if (child.insertedAt || !Array.isArray(data)) return MISSING
      positions ??= new Map(data.map((row, at) => [isObject(row) && identityOf(row), at]))
      return positions.get(identityOf(child.working as object)) ?? MISSING
    })
    for (const child of node.childNodes()) resetNode(child, childOf(data, child.key), parents)
    parents.push(node)
  }
}

function reattachRemoved(parent: TreeNode, key: Key, parents: TreeNode[]): boolean {
  const data = childOf(parent.working, key)
  const node = isObject(data) && parent.tree.objects.removed.get(identityOf(data))
  if (!node || node.insertedAt || isAttached(node)) return false
  detach(node)
  resetNode(node, data, parents)
  attach(node, parent, key)
  return true
}

/** Writes the images below a node back to their objects, as part of the step under way. */
export function restoreHeld(subtree: TreeNode): void {
  const { tree } = subtree
  for (const node of heldNodesBelow(subtree)) {
    const found = recapture(node)
    if (found === node.working) continue
    tree.transaction.rollbacks?.push(() => restoreImages(found, tree))
    // A rollback has no way to fail. What it cannot restore is found by the next scan.
    if (restoreImages(node.working, tree) || !tree.transaction.rollbacks) continue
    const reason =
      'its object was changed in place and cannot be cloned. Add a rule with clone to the option types'
    refuse('cannot-restore', 'restore', pathOf(node), reason)
  }
}

function restoreImages(data: unknown, { config }: Tree): boolean {
  const images = data instanceof HeldImage ? [data] : [...(keyImagesOf(data)?.values() ?? [])]
  return images.map((image) => restoreImage(image, config.types)).every(Boolean)
}

/** After images from the baseline or a merge were put below a node, makes their objects match. */
export function indexAndRestoreHeld(node: TreeNode): void {
  if (!node.tree.held.isActive) return
  indexHeld(node)
  restoreHeld(node)
}

/** An object that is a key of a Map or a member of a Set is held, and so needs an image. Call it before the write. */
export function holdKey(collection: TreeNode, key: object, isPresent: boolean): void {
  const { config, held } = collection.tree
  if (isPresent === (childOf(collection.working, key) !== MISSING)) return
  const image = isPresent
    ? new ImageCopier(pathOf(collection), config.types).capture(key, undefined)
    : undefined
  setKeyImage(collection, key, image)
  held.activate()
  indexHeldNode(collection)
}
