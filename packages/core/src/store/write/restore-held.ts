import { HeldImage, keyImagesOf } from '../../data/kinds.js'
import { refuse } from '../../data/refuse.js'
import { restoreImage } from '../../held/restore.js'
import { heldNodesBelow, indexHeld } from '../tree/held-index.js'
import type { TreeNode } from '../tree/node.js'
import { pathOf } from '../tree/position.js'
import type { Tree } from '../tree/tree.js'
import { recapture } from './scan.js'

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
