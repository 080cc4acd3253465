import type { TypeRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { childOf, emptyLike, keysOf, sameItems, writeChild } from '../data/children.js'
import { setHidden } from '../data/copy-class-shape.js'
import { equalInOrder } from '../data/equal.js'
import { type Fields, HeldImage, isObject, keyImagesOf, kindOf, MISSING } from '../data/kinds.js'
import { mutableCopy } from '../data/snapshot.js'
import { isView } from '../data/view-tag.js'
import { nextVersion } from '../identity/versions.js'
import { bytesOf } from './how-instances-compare.js'
import { ImageCopier } from './image-copier.js'
import { ownKeys, readOwn, writeOwn } from './own-keys.js'

/**
 * Makes a held object look as its image does, by writing to it. Where that fails, a clone becomes
 * the image's target. Returns false if neither works for some object inside.
 */
export function restoreImage(image: HeldImage, types: readonly TypeRule[]): boolean {
  if (image.form === 'unscanned' || image.form === 'reference' || isView(image.target)) return true
  const fits = (): boolean =>
    equalInOrder(new ImageCopier([], types).capture(image.target, image), image)
  const hasChildren = image.form === 'children'
  if (!hasChildren && fits()) return true
  if (image.form === 'whole' && !image.clone) return false
  try {
    if (hasChildren) return restoreChildren(image, types)
    restoreWhole(image)
    if (fits()) return true
  } catch {
    // It is frozen, or a setter refused.
  }
  image.target = mutableCopy(image) as object
  return true
}

function restoreWhole({ target, clone }: HeldImage): void {
  const model = clone?.() ?? {}
  if (ArrayBuffer.isView(target) || target instanceof ArrayBuffer) {
    bytesOf(target).set(bytesOf(model))
  } else assignChildren(target, new Map(Object.entries(model)))
}

function restoreChildren(
  { target, content, hidden = {} }: HeldImage,
  types: readonly TypeRule[],
): boolean {
  if (kindOf(content) === 'date') (target as Date).setTime(Number(content))
  let restored = true
  const restoreChild = (raw: unknown): unknown =>
    withHeldTargets(raw, (image) => {
      if (!restoreImage(image, types)) restored = false
    })
  keyImagesOf(content)?.forEach(restoreChild)
  assignChildren(
    target,
    new Map(keysOf(content).map((key) => [key, restoreChild(childOf(content, key))])),
  )
  for (const [key, raw] of Object.entries(hidden)) {
    const value = restoreChild(raw)
    if ((target as Fields)[key] !== value) setHidden(target, key, value)
  }
  return restored
}

/**
 * Raw data as ordinary objects, with the very objects that are held inside. Each copy counts as the
 * same object as the raw one, so putting the baseline's data into a held object leaves it clean.
 */
export function withHeldTargets(raw: unknown, onHeld?: (image: HeldImage) => void): unknown {
  if (!isObject(raw)) return raw
  if (raw instanceof HeldImage) {
    onHeld?.(raw)
    return raw.target
  }
  const copy = raw instanceof Date ? new Date(raw) : emptyLike(raw)
  for (const key of keysOf(raw)) writeChild(copy, key, withHeldTargets(childOf(raw, key), onHeld))
  return nextVersion(raw, copy)
}

/** Gives a held object exactly these children, in this order, and writes only what differs. */
function assignChildren(target: object, children: Map<Key, unknown>): void {
  const keys = ownKeys(target)
  const kept = [...children.keys()].slice(0, keys.length)
  if (Array.isArray(target)) {
    if (target.length > children.size) target.length = children.size
  } else {
    const inOrder = sameItems(keys.slice(0, kept.length), kept)
    for (const key of keys.slice(inOrder ? kept.length : 0)) writeOwn(target, key, MISSING)
  }
  for (const [key, child] of children) {
    if (!Object.is(readOwn(target, key), child)) writeOwn(target, key, child)
  }
}
