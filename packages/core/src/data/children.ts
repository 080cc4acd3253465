import type { Key } from '../api/paths.js'
import {
  type Collection,
  type Fields,
  HeldImage,
  hasNullPrototype,
  isBranch,
  isObject,
  type Kind,
  keyImagesOf,
  kindOf,
  MISSING,
  unwrap,
} from './kinds.js'
import { isIndex } from './path.js'
import { keyOfSnapshot } from './snapshot-sources.js'

// These functions work alike on all raw containers. A Set counts as a Map from its members to `true`.

/** The child at a key that `normalizeKey` gave, or `MISSING`. */
export function childOf(raw: unknown, key: Key, kind: Kind = kindOf(raw)): unknown {
  switch (kind) {
    case 'object':
      return Object.hasOwn(raw as Fields, key as string) ? (raw as Fields)[key as string] : MISSING
    case 'list':
      return typeof key === 'number' && key in (raw as unknown[])
        ? (raw as unknown[])[key]
        : MISSING
    case 'map':
      return (raw as Collection).has(key) ? (raw as Map<Key, unknown>).get(key) : MISSING
    case 'set':
      return (raw as Collection).has(key) || MISSING
    case 'held':
      return (raw as HeldImage).form === 'children'
        ? childOf((raw as HeldImage).content, key)
        : MISSING
    default:
      return MISSING
  }
}

/** The value at a path whose keys are normalized. */
export function childAtPath(raw: unknown, path: readonly Key[]): unknown {
  return path.reduce((parent, key) => childOf(parent, key), raw)
}

/** A path's key in the type that this container uses: a number in a list, a string in an object. */
export function normalizeKey(raw: unknown, key: Key): Key {
  const content = unwrap(raw)
  if (Array.isArray(content)) return isIndex(key) ? Number(key) : key
  if (!(content instanceof Map)) return typeof key === 'number' ? String(key) : key
  if (content.has(key)) return key
  if (isObject(key)) return keyOfSnapshot(key)
  // A string path cannot say whether `1` or `null` is text, so the Map's own keys decide.
  if (typeof key !== 'string' && typeof key !== 'number') return key
  for (const parsed of primitivesSpelt(String(key))) if (content.has(parsed)) return parsed
  return isIndex(key) && typeof content.keys().next().value === 'number' ? Number(key) : key
}

/** The child at a key of a user's path. Such a path enters typed arrays, and not Sets. */
export function childByPathKey(raw: unknown, key: Key): unknown {
  if (raw instanceof HeldImage && ArrayBuffer.isView(raw.content) && isIndex(key)) {
    return (raw.content as Uint8Array)[Number(key)] ?? MISSING
  }
  return isBranch(kindOf(unwrap(raw))) ? childOf(raw, normalizeKey(raw, key)) : MISSING
}

export function keysOf(raw: unknown): Key[] {
  const content = unwrap(raw)
  const kind = kindOf(content)
  if (kind === 'object') return Object.keys(content as Fields)
  if (kind === 'list') return positions((content as unknown[]).length)
  return kind === 'map' || kind === 'set' ? [...(content as Collection).keys()] : []
}

/** 0, 1, 2 and so on. Spreading `list.keys()` is slow for a long list. */
export function positions(length: number): number[] {
  const all: number[] = new Array(length)
  for (let at = 0; at < length; at++) all[at] = at
  return all
}

/** The keys of `a` in their order, then those that only `b` has. */
export function keysOfBoth(a: unknown, b: unknown): Key[] {
  const keys = keysOf(a)
  for (const key of keysOf(b)) if (childOf(a, key) === MISSING) keys.push(key)
  return keys
}

export function sameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((item, index) => Object.is(item, b[index]))
}

export function setField(fields: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') fields[key] = value
  else defineField(fields, key, value)
}

/** Makes an own field whatever the prototype has by that name. */
export function defineField(object: object, key: string, value: unknown): void {
  Object.defineProperty(object, key, {
    value,
    enumerable: true,
    writable: true,
    configurable: true,
  })
}

/** Writes in place. `MISSING` removes the child, and closes the gap in a list. */
export function writeChild(container: unknown, key: Key, value: unknown): void {
  if (Array.isArray(container)) {
    if (value === MISSING) container.splice(key as number, 1)
    else container[key as number] = value
  } else if (container instanceof Map || container instanceof Set) {
    if (value === MISSING) container.delete(key)
    else if (container instanceof Map) container.set(key, value)
    else container.add(key)
  } else if (value === MISSING) delete (container as Fields)[key as string]
  else setField(container as Fields, key as string, value)
}

/** Puts the keys of an object, Map or Set in this order, in place. */
export function reorderKeys(container: unknown, keys: readonly Key[]): void {
  for (const key of keys) {
    const value = childOf(container, key)
    writeChild(container, key, MISSING)
    writeChild(container, key, value)
  }
}

/** `splice` with no limit on the number of items. Returns what was removed. */
export function spliceItems<Item>(
  list: Item[],
  start: number,
  count: number,
  items: readonly Item[],
): Item[] {
  if (items.length < 1000) return list.splice(start, count, ...items)
  const rest = list.splice(start)
  for (const item of items) list.push(item)
  for (let index = count; index < rest.length; index++) list.push(rest[index] as Item)
  return rest.slice(0, count)
}

export function emptyLike(raw: unknown): object {
  const content = unwrap(raw)
  const kind = kindOf(content)
  if (kind === 'list') return []
  if (kind === 'map') return new Map()
  return kind === 'set' ? new Set() : emptyFields(content as object)
}

/** An empty object, which has a prototype unless `model` has none. */
export function emptyFields(model: object): Fields {
  return isObject(model) && hasNullPrototype(model) ? Object.create(null) : {}
}

/** These stay quick to copy only while they have no private field. */
export const wideCopies = new WeakSet<object>()

export function shallowCopy(raw: unknown): object {
  // Spreading suits a frozen array, where `slice` is slow. It does not suit a small object, which
  // would be slow to read once frozen. A wide one is copied a hundred times faster by it in Chromium.
  if (Array.isArray(raw)) return [...raw]
  if (raw instanceof HeldImage) return shallowCopy(raw.content)
  if (raw instanceof Date) return new Date(raw)
  if (raw instanceof Map || raw instanceof Set) {
    const copy: Collection = raw instanceof Map ? new Map(raw) : new Set(raw)
    const images = keyImagesOf(raw)
    if (images) copy.images = new Map(images)
    return copy
  }
  const keys = Object.keys(raw as Fields)
  if (keys.length > 128 && !hasNullPrototype(raw as object)) {
    const wide = { ...(raw as Fields) }
    wideCopies.add(wide)
    return wide
  }
  const copy = emptyFields(raw as object)
  for (const key of keys) setField(copy, key, (raw as Fields)[key])
  return copy
}

/** The primitives that a path writes as this text. */
function primitivesSpelt(text: string): Key[] {
  const big = /^-?\d+$/.test(text) ? [BigInt(text)] : []
  return [text, Number(text), ...big, true, false, null, undefined].filter(
    (key) => String(key) === text,
  )
}

/** As `slice`, which is many times slower on a frozen list. */
export function itemsBetween(items: readonly unknown[], start: number, end: number): unknown[] {
  const part: unknown[] = []
  for (let at = start; at < end; at++) part.push(items[at])
  return part
}

/** Adds a value to the list that a Map has for a key. */
export function addTo<K, V>(lists: Map<K, V[] | undefined>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value])
}
