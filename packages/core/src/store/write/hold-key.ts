import { childOf } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { ImageCopier } from '../../held/image-copier.js'
import { setKeyImage } from '../tree/edit.js'
import { indexHeldNode } from '../tree/held-index.js'
import type { TreeNode } from '../tree/node.js'
import { pathOf } from '../tree/position.js'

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
