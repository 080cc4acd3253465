import type { Key } from '../api/paths.js'
import { defineField, normalizeKey, writeChild } from '../data/children.js'
import { type Fields, isObject, MISSING } from '../data/kinds.js'

export function ownKeys(target: object): Key[] {
  const isKeyed = Array.isArray(target) || target instanceof Map || target instanceof Set
  return isKeyed ? [...target.keys()] : Object.keys(target)
}

/** The child of a held object at an own key, or `MISSING`. */
export function readOwn(target: object, key: Key): unknown {
  if (target instanceof Set) return target.has(key) || MISSING
  if (target instanceof Map) return target.has(key) ? target.get(key) : MISSING
  return Object.hasOwn(target, key as string) ? (target as Fields)[key as string] : MISSING
}

/** Writes an own key of a held object, and so never runs a setter that it inherits. */
export function writeOwn(target: object, key: Key, value: unknown): void {
  const isField = !(target instanceof Map || target instanceof Set || ArrayBuffer.isView(target))
  if (!isField || value === MISSING || Array.isArray(target)) writeChild(target, key, value)
  else if (Object.hasOwn(target, key as string)) (target as Fields)[key as string] = value
  else defineField(target, key as string, value)
}

/** As `readOwn`, for a key of a user's path. Such a path does not enter Sets. */
export function readOwnByPathKey(target: unknown, key: Key): unknown {
  return isObject(target) && !(target instanceof Set)
    ? readOwn(target, normalizeKey(target, key))
    : MISSING
}
