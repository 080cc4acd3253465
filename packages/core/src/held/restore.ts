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
import { identical } from '../values/equal.js'
import { type Fields, Held, imagesOf, isObject, kindOf, MISSING } from '../values/kinds.js'
import { succeed } from '../values/lineage.js'
import { isView } from '../values/marks.js'
import { thaw } from '../values/snapshot.js'
import { Capture } from './capture.js'
import { bytesOf } from './wholes.js'

/**
 * Makes a held object look as its image does, by writing to it. Where that fails, the image moves
 * to a clone. Returns false if there is a part for which neither works.
 */
export function restore(held: Held, types: readonly TypeRule[]): boolean {
  if (held.form === 'fixed' || held.form === 'link' || isView(held.source)) return true
  const fits = (): boolean => identical(new Capture([], types).image(held.source, held), held)
  const inParts = held.form === 'parts'
  if (!inParts && fits()) return true
  if (held.form === 'whole' && !held.clone) return false
  try {
    if (inParts) return restoreParts(held, types)
    restoreWhole(held)
    if (fits()) return true
  } catch {
    // It is frozen, or a setter refused.
  }
  held.source = thaw(held) as object
  return true
}

function restoreWhole({ source, clone }: Held): void {
  const model = clone?.() ?? {}
  if (ArrayBuffer.isView(source) || source instanceof ArrayBuffer) {
    bytesOf(source).set(bytesOf(model))
  } else fill(source, new Map(Object.entries(model)))
}

function restoreParts({ source, content }: Held, types: readonly TypeRule[]): boolean {
  if (kindOf(content) === 'date') (source as Date).setTime(Number(content))
  let restored = true
  const liveOf = (raw: unknown): unknown =>
    liveCopy(raw, (held) => {
      if (!restore(held, types)) restored = false
    })
  imagesOf(content)?.forEach(liveOf)
  fill(source, new Map(keysOf(content).map((key) => [key, liveOf(childOf(content, key))])))
  return restored
}

/**
 * Raw data as ordinary objects, with the very objects that are held inside. Each copy counts as the
 * same object as its model, so putting the baseline's data into a held object leaves it clean.
 */
export function liveCopy(raw: unknown, onHeld?: (held: Held) => void): unknown {
  if (!isObject(raw)) return raw
  if (raw instanceof Held) {
    onHeld?.(raw)
    return raw.source
  }
  const copy = raw instanceof Date ? new Date(raw) : emptyLike(raw)
  for (const key of keysOf(raw)) writeChild(copy, key, liveCopy(childOf(raw, key), onHeld))
  return succeed(raw, copy)
}

/** Gives a live object exactly these children, in this order, and writes only what differs. */
function fill(live: object, children: Map<Key, unknown>): void {
  const keys = liveKeys(live)
  const kept = [...children.keys()].slice(0, keys.length)
  if (Array.isArray(live)) {
    if (live.length > children.size) live.length = children.size
  } else {
    const inOrder = sameItems(keys.slice(0, kept.length), kept)
    for (const key of keys.slice(inOrder ? kept.length : 0)) writeLive(live, key, MISSING)
  }
  for (const [key, child] of children) {
    if (!Object.is(readLive(live, key), child)) writeLive(live, key, child)
  }
}

function liveKeys(live: object): Key[] {
  const isKeyed = Array.isArray(live) || live instanceof Map || live instanceof Set
  return isKeyed ? [...live.keys()] : Object.keys(live)
}

/** The child of a live object at an own key, or `MISSING`. */
export function readLive(live: object, key: Key): unknown {
  if (live instanceof Set) return live.has(key) || MISSING
  if (live instanceof Map) return live.has(key) ? live.get(key) : MISSING
  return Object.hasOwn(live, key as string) ? (live as Fields)[key as string] : MISSING
}

/** Writes an own key of a live object, and so never runs a setter that it inherits. */
export function writeLive(live: object, key: Key, value: unknown): void {
  const isField = !(live instanceof Map || live instanceof Set || ArrayBuffer.isView(live))
  if (!isField || value === MISSING || Array.isArray(live)) writeChild(live, key, value)
  else if (Object.hasOwn(live, key as string)) (live as Fields)[key as string] = value
  else defineField(live, key as string, value)
}
