import type { Key } from '../../index.js'
import { childAt, isObject, isPlain, type Keyed, keysOf, writeChild } from '../common/index.js'
import type { CustomTypes } from './custom-types.js'
import { isInstance, tagOf } from './instances.js'

/** A copy of stored data that may be changed freely. No two of its places share an object. */
export function deepCopy(root: unknown, types: CustomTypes): unknown {
  // The members of a Set may have cycles.
  const open = new Map<unknown, object>()

  function copy(value: unknown): unknown {
    if (!isObject(value)) return value
    const known = open.get(value) ?? types.copy(value)
    if (known) return known
    if (isInstance(value as unknown)) return value
    const made = emptyLike(value)
    if (!made) return copyWhole(value)
    open.set(value, made)
    if (made instanceof Set) for (const member of value as Set<unknown>) made.add(copy(member))
    else
      for (const key of keysOf(value)) writeChild(made, copy(key) as Key, copy(childAt(value, key)))
    open.delete(value)
    return made
  }

  return copy(root)
}

function emptyLike(value: object): Keyed | Set<unknown> | undefined {
  if (value instanceof Set) return new Set()
  if (value instanceof Map) return new Map()
  if (Array.isArray(value)) return Object([])
  return isPlain(value) ? Object.create(Object.getPrototypeOf(value)) : undefined
}

function copyWhole(value: object): object {
  if (value instanceof DataView)
    return new DataView(value.buffer.slice(0), value.byteOffset, value.byteLength)
  if (value instanceof ArrayBuffer) return value.slice(0)
  const isMutable = ArrayBuffer.isView(value) || /^(Date|RegExp|URL)/.test(tagOf(value))
  return isMutable ? Reflect.construct(value.constructor, [value]) : value
}
