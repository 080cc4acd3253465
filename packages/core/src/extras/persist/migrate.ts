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
import type { StoredData, Trees } from './collect.js'
import { type CustomTypes, isInstance, tagOf } from './instances.js'
import type { Task } from './tasks.js'

/**
 * Migrates each stored tree. A draft has only its edited parts, so a migration that reaches
 * for another gets a second try, with the rest taken from `filler`. That is in the newer shape, but
 * it is the same in all trees, and only what differs between them is restored.
 */
export function* migrateData(
  { baseline, state, conflicts, wholes, unconfirmed = [] }: StoredData,
  migrate: (tree: unknown) => Task<object>,
  filler: object | undefined,
): Task<StoredData> {
  function* migrateAll(trees: unknown[]): Task<StoredData> {
    const migrated: object[] = []
    for (const tree of trees) migrated.push(yield* migrate(tree))
    const [older, newer, ...sent] = migrated as Trees<object>
    // The paths and changes of a save are in the older shape. The last one stands for them all.
    const saves = unconfirmed.map(({ saves }, at) => ({
      state: sent[at],
      saves: saves.slice(-1).map(({ key, sentAt }) => ({ path: [], key, sentAt })),
    }))
    const rest = { origins: new Map(), marks: [], conflicts, wholes, unconfirmed: saves }
    return { baseline: older, state: newer, ...rest }
  }

  const trees = [baseline, state, ...unconfirmed.map((sent) => sent.state)]
  try {
    return yield* migrateAll(trees)
  } catch (failure) {
    if (!filler) throw failure
    try {
      return yield* migrateAll(fill(trees, filler))
    } catch {
      throw failure
    }
  }
}

/** Gives the trees those keys of `filler` that none has. */
function fill(trees: unknown[], filler: unknown): unknown[] {
  if (!trees.every(isPlain) || !isPlain(filler)) return trees
  const filled = trees.map((tree) => ({ ...tree }))
  for (const [key, value] of Object.entries(filler)) {
    const own = trees.filter((tree) => hasKey(tree, key)).map((tree) => childAt(tree, key))
    if (own.length > 0 && own.length < trees.length) continue
    const values = own.length > 0 ? fill(own, value) : trees.map(() => value)
    for (const [at, tree] of filled.entries()) writeChild(tree, key, values[at])
  }
  return filled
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
