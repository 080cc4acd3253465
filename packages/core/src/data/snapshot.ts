import type { Key } from '../api/paths.js'
import { acrossCopies } from './across-copies.js'
import { childOf, emptyLike, keysOf, shallowCopy, writeChild } from './children.js'
import { copyClassShape, setHidden } from './copy-class-shape.js'
import { freeze } from './freeze.js'
import {
  type Fields,
  HeldImage,
  isObject,
  keyImagesOf,
  kindOf,
  MISSING,
  rawKey,
  unwrap,
} from './kinds.js'
import { rawByCopy } from './snapshot-sources.js'

// Raw data with nothing held inside is its own snapshot, once frozen. So a frozen raw container
// is a snapshot all the way down, and only the others need a copy.
const copyByRaw = acrossCopies('copyByRaw', new WeakMap<object, object>())

/** The snapshot of raw data that will never be written in place again. */
export function toSnapshot(raw: unknown): unknown {
  if (!isObject(raw)) return raw === MISSING ? undefined : raw
  if (raw instanceof HeldImage) return raw.snapshot ?? snapshotOfImage(raw)
  if (Object.isFrozen(raw)) return raw
  const known = copyByRaw.get(raw)
  if (known) return known
  if (snapshotChildren(raw)) return freeze(raw)
  const copy = freeze(copyContainer(raw, toSnapshot))
  copyByRaw.set(raw, copy)
  rawByCopy.set(copy, raw)
  return copy
}

/** Returns whether each child is its own snapshot. */
function snapshotChildren(raw: object): boolean {
  const children: Iterable<unknown> = Array.isArray(raw)
    ? raw
    : raw instanceof Map
      ? raw.values()
      : Object.values(raw)
  if (keyImagesOf(raw)) return false
  for (const child of children) if (isObject(child) && toSnapshot(child) !== child) return false
  return true
}

/** Such an error needs no copy. As itself, it keeps the internal slots that a DOMException needs. */
function isUnchangedBareError({ hidden, content, target }: HeldImage): boolean {
  if (!hidden || keysOf(content).length || Object.keys(target).length) return false
  return Object.keys(hidden).every((key) => hidden[key] === (target as Fields)[key])
}

function snapshotOfImage(image: HeldImage): unknown {
  if (isUnchangedBareError(image)) return image.target
  const hasChildren = image.form === 'children' && !image.clone
  const copy = !hasChildren
    ? mutableCopy(image)
    : image.isCyclic
      ? mutableCopy(image, freeze)
      : freeze(copyContainer(image, toSnapshot))
  if (hasChildren || image.clone) {
    image.snapshot = copy
    rawByCopy.set(copy as object, image)
  }
  return copy
}

/** A deep copy of raw data as ordinary objects, each of them passed through `finish`. */
export function mutableCopy(
  raw: unknown,
  finish = (copy: object): object => copy,
  made = new Map<object, object>(),
): unknown {
  if (!isObject(raw)) return raw
  if (raw instanceof HeldImage) {
    if (raw.clone) return raw.clone()
    if (isUnchangedBareError(raw)) return raw.target
    if (raw.form === 'reference') return made.get(raw.target) ?? raw.target
    if (raw.form !== 'children') return raw.form === 'whole' ? targetOrJson(raw) : raw.target
  }
  return finish(copyContainer(raw, (child) => mutableCopy(child, finish, made), made))
}

/** An object that cannot be cloned stands for itself until it changes; then only its JSON is left. */
function targetOrJson({ target, content }: HeldImage): unknown {
  return JSON.stringify(target) === content ? target : JSON.parse(content as string)
}

function copyContainer(
  raw: object,
  convert: (raw: unknown) => unknown,
  made?: Map<object, object>,
): object {
  const content = unwrap(raw)
  const hidden = raw instanceof HeldImage ? raw.hidden : undefined
  const copy = hidden
    ? new Error()
    : kindOf(content) === 'date'
      ? shallowCopy(content)
      : emptyLike(content)
  if (raw instanceof HeldImage) made?.set(raw.target, copy)
  const copiedKeys = keyImagesOf(content) && new Map<Key, Key>()
  for (const key of keysOf(content)) {
    const copiedKey = copiedKeys ? (convert(rawKey(content, key)) as Key) : key
    copiedKeys?.set(key, copiedKey)
    writeChild(copy, copiedKey, convert(childOf(content, key)))
  }
  if (hidden) {
    const { stack } = (raw as HeldImage).target as Error
    for (const [key, value] of Object.entries({ ...hidden, stack }))
      setHidden(copy, key, convert(value))
  }
  if (raw instanceof HeldImage && raw.prototype) copyClassShape(copy, raw.target, hidden)
  if (copiedKeys) acceptOriginalKeys(copy as Map<Key, unknown>, copiedKeys)
  return copy
}

/** A copied collection has copies as keys, but `has` and `get` must still take the user's objects. */
function acceptOriginalKeys(copy: Map<Key, unknown>, copiedKeys: Map<Key, Key>): void {
  for (const name of ['has', 'get'] as const) {
    const method: ((key: Key) => unknown) | undefined = copy[name]
    const value = (key: Key): unknown => method.call(copy, copiedKeys.get(key) ?? key)
    if (name in copy) Object.defineProperty(copy, name, { value })
  }
}
