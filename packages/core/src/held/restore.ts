import type { TypeRule } from '../api/options.js'
import type { Key } from '../api/paths.js'
import {
  childOf,
  defineField,
  emptyLike,
  keysOf,
  sameItems,
  writeChild,
} from '../values/children.js'
import { equalInOrder } from '../values/equal.js'
import { type Fields, HeldImage, isObject, keyImagesOf, kindOf, MISSING } from '../values/kinds.js'
import { nextVersion } from '../values/lineage.js'
import { isView } from '../values/marks.js'
import { mutableCopy } from '../values/snapshot.js'
import { ImageCopier } from './capture.js'
import { bytesOf } from './wholes.js'

/**
 * Makes a held object look as its image does, by writing to it. Where that fails, the image moves
 * to a clone. Returns false if there is a part for which neither works.
 */
export function restoreImage(held: HeldImage, types: readonly TypeRule[]): boolean {
  if (held.form === 'unscanned' || held.form === 'reference' || isView(held.target)) return true
  const fits = (): boolean =>
    equalInOrder(new ImageCopier([], types).capture(held.target, held), held)
  const inParts = held.form === 'children'
  if (!inParts && fits()) return true
  if (held.form === 'whole' && !held.clone) return false
  try {
    if (inParts) return restoreChildren(held, types)
    restoreWhole(held)
    if (fits()) return true
  } catch {
    // It is frozen, or a setter refused.
  }
  held.target = mutableCopy(held) as object
  return true
}

function restoreWhole({ target, clone }: HeldImage): void {
  const model = clone?.() ?? {}
  if (ArrayBuffer.isView(target) || target instanceof ArrayBuffer) {
    bytesOf(target).set(bytesOf(model))
  } else assignChildren(target, new Map(Object.entries(model)))
}

function restoreChildren({ target, content }: HeldImage, types: readonly TypeRule[]): boolean {
  if (kindOf(content) === 'date') (target as Date).setTime(Number(content))
  let restored = true
  const liveOf = (raw: unknown): unknown =>
    withHeldTargets(raw, (held) => {
      if (!restoreImage(held, types)) restored = false
    })
  keyImagesOf(content)?.forEach(liveOf)
  assignChildren(
    target,
    new Map(keysOf(content).map((key) => [key, liveOf(childOf(content, key))])),
  )
  return restored
}

/**
 * Raw data as ordinary objects, with the very objects that are held inside. Each copy counts as the
 * same object as its model, so putting the baseline's data into a held object leaves it clean.
 */
export function withHeldTargets(raw: unknown, onHeld?: (held: HeldImage) => void): unknown {
  if (!isObject(raw)) return raw
  if (raw instanceof HeldImage) {
    onHeld?.(raw)
    return raw.target
  }
  const copy = raw instanceof Date ? new Date(raw) : emptyLike(raw)
  for (const key of keysOf(raw)) writeChild(copy, key, withHeldTargets(childOf(raw, key), onHeld))
  return nextVersion(raw, copy)
}

/** Gives a live object exactly these children, in this order, and writes only what differs. */
function assignChildren(live: object, children: Map<Key, unknown>): void {
  const keys = ownKeys(live)
  const kept = [...children.keys()].slice(0, keys.length)
  if (Array.isArray(live)) {
    if (live.length > children.size) live.length = children.size
  } else {
    const inOrder = sameItems(keys.slice(0, kept.length), kept)
    for (const key of keys.slice(inOrder ? kept.length : 0)) writeOwn(live, key, MISSING)
  }
  for (const [key, child] of children) {
    if (!Object.is(readOwn(live, key), child)) writeOwn(live, key, child)
  }
}

function ownKeys(live: object): Key[] {
  const isKeyed = Array.isArray(live) || live instanceof Map || live instanceof Set
  return isKeyed ? [...live.keys()] : Object.keys(live)
}

/** The child of a live object at an own key, or `MISSING`. */
export function readOwn(live: object, key: Key): unknown {
  if (live instanceof Set) return live.has(key) || MISSING
  if (live instanceof Map) return live.has(key) ? live.get(key) : MISSING
  return Object.hasOwn(live, key as string) ? (live as Fields)[key as string] : MISSING
}

/** Writes an own key of a live object, and so never runs a setter that it inherits. */
export function writeOwn(live: object, key: Key, value: unknown): void {
  const isField = !(live instanceof Map || live instanceof Set || ArrayBuffer.isView(live))
  if (!isField || value === MISSING || Array.isArray(live)) writeChild(live, key, value)
  else if (Object.hasOwn(live, key as string)) (live as Fields)[key as string] = value
  else defineField(live, key as string, value)
}
