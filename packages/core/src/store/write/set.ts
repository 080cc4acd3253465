import type { Key } from '../../api/paths.js'
import { childByPathKey, childOf, normalizeKey, writeChild } from '../../data/children.js'
import { equal } from '../../data/equal.js'
import { HeldImage, isAbsent, isBranch, isObject, MISSING } from '../../data/kinds.js'
import { checkEmptySlots, MAX_DEPTH } from '../../data/limits.js'
import { describePath, isIndex, type PathInput, toKeys } from '../../data/path.js'
import { refuse } from '../../data/refuse.js'
import { readOwnByPathKey, writeOwn } from '../../held/own-keys.js'
import { restoreImage, withHeldTargets } from '../../held/restore.js'
import type { Address } from '../addresses/address.js'
import { locate } from '../places/locate.js'
import { activeRun } from '../signals/selector-run.js'
import type { TreeNode } from '../tree/node.js'
import { RowRef } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import { ValueCopier } from '../tree/value-copier.js'
import { writeRoot } from './root.js'
import { flushPending, scanNodes } from './scan.js'
import { refuseInSelector, runStep } from './step.js'
import { spliceRows, writeKey } from './write-key.js'

/** `store.set`, and with `MISSING` `store.delete`. Returns whether anything changed. */
export function set(address: Address, path: PathInput, value: unknown): boolean {
  const { tree } = address.registry
  const given = toKeys(path)
  let keys = address.pathTo(given)
  const textKeys = typeof path === 'string' ? given.length : 0
  if (activeRun) refuseInSelector(() => [...given])
  flushPending(tree, keys)
  if (!keys.length) return setRoot(tree, value)
  let node = tree.root
  if (keys[0] instanceof RowRef) {
    node = keys[0].node as TreeNode
    keys = keys.slice(1)
    if (!keys.length) return false
  } else if (address.node && !given.length && isObject(value))
    return replaceRow(address, keys, value)
  for (let depth = 0; ; depth++) {
    if (node.kind === 'held') return setInHeld(node, keys, textKeys, depth, value)
    const key = normalizeKey(node.working, keys[depth])
    const before = isBranch(node.kind) ? childOf(node.working, key, node.kind) : MISSING
    const isLast = depth === keys.length - 1
    if (!isLast && isObject(before)) {
      node = node.child(key, before)
      continue
    }
    if (value === MISSING) return isLast && before !== MISSING && deleteKey(node, key)
    checkKey(node.working, key, keys, depth)
    if (!isLast) {
      const wrapped = withParents(before, keys, textKeys, depth + 1, value)
      return setWithParents(node, key, wrapped, keys.slice(depth, -1))
    }
    if (isObject(value)) return setObject(node, key, before, value)
    const isNewRow = before === MISSING && node.kind === 'list'
    writeKey(node, key, value, 'setter')
    return isNewRow || !equal(before, value)
  }
}

function setRoot(tree: Tree, value: unknown): boolean {
  if (value === MISSING) refuse('bad-root', 'delete', [], 'a store needs one. Use load()')
  const before = tree.root.seal()
  return runStep(tree, 'setter', () => {
    writeRoot(tree, value, true)
    return !equal(before, tree.working)
  })
}

/** A part that replaces its own row goes on as the part of the new one, whatever that one's key. */
function replaceRow(address: Address, keys: readonly Key[], value: object): boolean {
  const { tree, root } = address.registry
  return runStep(tree, 'setter', () => {
    const isChanged = set(root, keys, value)
    address.registry.rebind(address.node as TreeNode, locate(tree, keys).node as TreeNode)
    return isChanged
  })
}

function setObject(node: TreeNode, key: Key, before: unknown, value: object): boolean {
  // The comparison is inside the step, as a listener may write here again.
  return runStep(node.tree, 'setter', () => {
    writeKey(node, key, value, 'setter')
    return !equal(before, childOf(node.working, key))
  })
}

/** Writes a value that is wrapped in new parents, and notes those, so that `revert` removes them. */
function setWithParents(node: TreeNode, key: Key, wrapped: unknown, parentKeys: Key[]): true {
  return runStep(node.tree, 'setter', () => {
    writeKey(node, key, wrapped, 'setter')
    let parent = node
    for (const parentKey of parentKeys) {
      parent = parent.child(normalizeKey(parent.working, parentKey))
      node.tree.objects.createdParents.add(parent)
    }
    return true
  })
}

function deleteKey(node: TreeNode, key: Key): true {
  if (node.kind === 'list') spliceRows(node, key as number, 1, [], 'setter')
  else writeKey(node, key, MISSING, 'setter')
  return true
}

/** Writes to a held object itself, from depth `start` of the path on, and records that as a scan would. */
function setInHeld(
  node: TreeNode,
  keys: readonly Key[],
  textKeys: number,
  start: number,
  value: unknown,
): boolean {
  const { tree } = node
  const before = node.working as HeldImage
  let target: unknown = before.target
  let image: unknown = before
  let depth = start
  for (; depth < keys.length - 1 && isObject(readOwnByPathKey(target, keys[depth])); depth++) {
    target = readOwnByPathKey(target, keys[depth])
    if (!isUnscanned(image)) image = childByPathKey(image, keys[depth])
  }
  const isLast = depth === keys.length - 1
  const key = ArrayBuffer.isView(target)
    ? normalizeKey([], keys[depth])
    : normalizeKey(target, keys[depth])
  const found = readOwnByPathKey(target, key)
  if (value === MISSING && (!isLast || found === MISSING || isUnscanned(image))) return false
  if (isUnscanned(image)) refuseParent(keys, depth)
  checkKey(target, key, keys, depth)
  if (Array.isArray(target)) checkEmptySlots((key as number) - target.length, () => keys)
  const given = isLast ? value : withParents(found, keys, textKeys, depth + 1, value)

  return runStep(tree, 'setter', () => {
    const raw = new ValueCopier(tree, keys.slice(0, depth + 1)).toRaw(given)
    tree.transaction.rollbacks?.push(() => restoreImage(before, tree.config.types))
    try {
      writeOwn(target as object, key, given === found ? found : withHeldTargets(raw))
    } catch {
      refuse(
        'frozen',
        'set',
        keys,
        'the held object does not allow it. Replace that object instead',
      )
    }
    scanNodes(tree, [node])
    return value === MISSING || !equal(before, node.working)
  })
}

function isUnscanned(image: unknown): boolean {
  return image instanceof HeldImage && image.form === 'unscanned'
}

/** Refuses a key that its container cannot have. `depth` is the key's place in the path `keys`. */
function checkKey(container: unknown, key: Key, keys: readonly Key[], depth: number): void {
  const isList = Array.isArray(container) || ArrayBuffer.isView(container)
  if (container instanceof Set || container instanceof Date || !isObject(container)) {
    refuseParent(keys, depth)
  }
  if (container instanceof Map || (isList ? isIndex(key) : typeof key === 'string')) return
  const reason = isList ? 'a list has only positions from 0' : 'an object has only string keys'
  refuse('bad-path', 'set', keys, `${reason}. Check the path`)
}

function refuseParent(keys: readonly Key[], depth: number): never {
  const reason = `${describePath(keys.slice(0, depth))} is not an object, a list or a Map. Replace it first`
  return refuse('not-a-container', 'set', keys, reason)
}

/**
 * Wraps `value` in new parents for the keys from `depth` on. `found` is what they will replace. The
 * last `textKeys` of the keys were parsed from a string, where a number was in brackets.
 */
function withParents(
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
