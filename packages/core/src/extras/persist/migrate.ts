import type { Key } from '../../index.js'
import {
  childAt,
  hasKey,
  isObject,
  isPlain,
  type Keyed,
  keysOf,
  writeChild,
} from '../common/index.js'
import type { StoredData } from './collect.js'
import { type CustomTypes, isInstance, tagOf } from './instances.js'
import type { Versions } from './map-stored.js'

/**
 * Migrates both stored trees. A draft has only its edited parts, so a migration that reaches
 * for another gets a second try, with the rest taken from `filler`. That is in the newer shape, but
 * it is the same in both trees, and only what differs between them is restored.
 */
export function migrateData(
  { baseline, state, conflicts, wholes }: StoredData,
  migrate: (tree: unknown) => object,
  filler: object | undefined,
): StoredData {
  function migrateBoth(trees: Versions): StoredData {
    const [older, newer] = trees.map(migrate) as [object, object]
    return { baseline: older, state: newer, origins: new Map(), marks: [], conflicts, wholes }
  }

  try {
    return migrateBoth([baseline, state])
  } catch (failure) {
    if (!filler) throw failure
    try {
      return migrateBoth(fill([baseline, state], filler))
    } catch {
      throw failure
    }
  }
}

/** Gives both trees the keys of `filler` that neither has. */
function fill(trees: Versions, filler: unknown): Versions {
  const [baseline, state] = trees
  if (!isPlain(baseline) || !isPlain(state) || !isPlain(filler)) return trees
  const filled = [{ ...baseline }, { ...state }] as const
  for (const [key, value] of Object.entries(filler)) {
    if (hasKey(baseline, key) !== hasKey(state, key)) continue
    const own: Versions = [childAt(baseline, key), childAt(state, key)]
    const [before, after] = hasKey(state, key) ? fill(own, value) : [value, value]
    writeChild(filled[0], key, before)
    writeChild(filled[1], key, after)
  }
  return [...filled]
}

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
