import { isObject } from '../../data/kinds.js'
import type { Key } from '../../index.js'

/** A container whose children have names, as opposed to positions. */
export type Keyed = Record<string, unknown> | Map<Key, unknown>

/** Null-prototype and cross-realm objects are plain too. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  if (!isObject(value) || Array.isArray(value)) return false
  const prototype: unknown = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

export function isKeyed(value: unknown): value is Keyed {
  return value instanceof Map || isPlain(value)
}

/**
 * Whether both are lists, plain objects or Maps, of one class, and so can be compared key by key.
 * That leaves out a Map keyed by objects, since a snapshot has only copies of its keys.
 */
export function isSameKind(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) && !(a instanceof Map)) return isPlain(a) && isPlain(b)
  if (!isObject(b) || a.constructor.name !== b.constructor?.name) return false
  if (Array.isArray(a)) return Array.isArray(b)
  return b instanceof Map && !hasObjectKeys(a) && !hasObjectKeys(b)
}

/** Whether this is a Map with an object as a key, or a Set with one as a member. */
export function hasObjectKeys(value: object): boolean {
  return (value instanceof Map || value instanceof Set) && [...value.keys()].some(isObject)
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && 'then' in value && typeof value.then === 'function'
}

/** It leaves out a list's empty slots, as the user's list may be billions long and not yet refused. */
export function keysOf(container: object): Key[] {
  return container instanceof Map ? [...container.keys()] : Object.keys(container)
}

/** Only own, enumerable keys count, so no walk reaches a prototype. */
export function hasKey(container: object, key: Key): boolean {
  if (container instanceof Map) return container.has(key)
  return Object.prototype.propertyIsEnumerable.call(container, key as PropertyKey)
}

export function childAt(container: unknown, key: Key): unknown {
  if (container instanceof Map) return container.get(key)
  if (!isObject(container) || !hasKey(container, key)) return undefined
  return Reflect.get(container, key as PropertyKey)
}

export function deleteChild(container: Keyed, key: Key): void {
  if (container instanceof Map) container.delete(key)
  else delete container[key as string]
}
