import type { Key } from '../../api/paths.js'
import { normalizeKey, writeChild } from '../../data/children.js'
import { isAbsent, isObject } from '../../data/kinds.js'
import { checkEmptySlots, MAX_DEPTH } from '../../data/limits.js'
import { describePath, isIndex } from '../../data/path.js'
import { refuse } from '../../data/refuse.js'

/** Refuses a key that its container cannot have. `depth` is the key's place in the path `keys`. */
export function checkKey(container: unknown, key: Key, keys: readonly Key[], depth: number): void {
  const isList = Array.isArray(container) || ArrayBuffer.isView(container)
  if (container instanceof Set || container instanceof Date || !isObject(container)) {
    refuseParent(keys, depth)
  }
  if (container instanceof Map || (isList ? isIndex(key) : typeof key === 'string')) return
  const reason = isList ? 'a list has only positions from 0' : 'an object has only string keys'
  refuse('bad-path', 'set', keys, `${reason}. Check the path`)
}

export function refuseParent(keys: readonly Key[], depth: number): never {
  const reason = `${describePath(keys.slice(0, depth))} is not an object, a list or a Map. Replace it first`
  return refuse('not-a-container', 'set', keys, reason)
}

/**
 * Wraps `value` in new parents for the keys from `depth` on. `found` is what they will replace. The
 * last `textKeys` of the keys were parsed from a string, where a number was in brackets.
 */
export function withParents(
  found: unknown,
  keys: readonly Key[],
  textKeys: number,
  depth: number,
  value: unknown,
): unknown {
  if (!isAbsent(found) && found !== null) refuseParent(keys, depth)
  let emptySlots = 0
  // Past the limit on nesting, the rest of the path makes no difference to the refusal.
  return keys.slice(depth, MAX_DEPTH + 1).reduceRight((inner: unknown, key: Key, at) => {
    const isBracketed = depth + at >= keys.length - textKeys && typeof key === 'number'
    const parent = isBracketed || key === 0 || key === '0' ? [] : {}
    const ownKey = normalizeKey(parent, key)
    checkKey(parent, ownKey, keys, depth)
    if (isBracketed) emptySlots += key
    checkEmptySlots(emptySlots, () => keys)
    writeChild(parent, ownKey, inner)
    return parent
  }, value)
}
