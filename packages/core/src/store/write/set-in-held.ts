import type { Key } from '../../api/paths.js'
import { childByPathKey, normalizeKey } from '../../data/children.js'
import { equal } from '../../data/equal.js'
import { HeldImage, isObject, MISSING } from '../../data/kinds.js'
import { checkEmptySlots } from '../../data/limits.js'
import { refuse } from '../../data/refuse.js'
import { readOwnByPathKey, writeOwn } from '../../held/own-keys.js'
import { restoreImage, withHeldTargets } from '../../held/restore.js'
import type { TreeNode } from '../tree/node.js'
import { ValueCopier } from '../tree/value-copier.js'
import { checkKey, refuseParent, withParents } from './missing-parents.js'
import { scanNodes } from './scan.js'
import { runStep } from './step.js'

/** Writes to a held object itself, from depth `start` of the path on, and records that as a scan would. */
export function setInHeld(
  node: TreeNode,
  keys: readonly Key[],
  textKeys: number,
  start: number,
  value: unknown,
): boolean {
  const { tree } = node
  const before = node.working as HeldImage
  let target: unknown = before.target
  let image: unknown = before
  let depth = start
  for (; depth < keys.length - 1 && isObject(readOwnByPathKey(target, keys[depth])); depth++) {
    target = readOwnByPathKey(target, keys[depth])
    if (!isUnscanned(image)) image = childByPathKey(image, keys[depth])
  }
  const isLast = depth === keys.length - 1
  const key = ArrayBuffer.isView(target)
    ? normalizeKey([], keys[depth])
    : normalizeKey(target, keys[depth])
  const found = readOwnByPathKey(target, key)
  if (value === MISSING && (!isLast || found === MISSING || isUnscanned(image))) return false
  if (isUnscanned(image)) refuseParent(keys, depth)
  checkKey(target, key, keys, depth)
  if (Array.isArray(target)) checkEmptySlots((key as number) - target.length, () => keys)
  const given = isLast ? value : withParents(found, keys, textKeys, depth + 1, value)

  return runStep(tree, 'setter', () => {
    const raw = new ValueCopier(tree, keys.slice(0, depth + 1)).toRaw(given)
    tree.transaction.rollbacks?.push(() => restoreImage(before, tree.config.types))
    try {
      writeOwn(target as object, key, given === found ? found : withHeldTargets(raw))
    } catch {
      refuse(
        'frozen',
        'set',
        keys,
        'the held object does not allow it. Replace that object instead',
      )
    }
    scanNodes(tree, [node])
    return value === MISSING || !equal(before, node.working)
  })
}

function isUnscanned(image: unknown): boolean {
  return image instanceof HeldImage && image.form === 'unscanned'
}
