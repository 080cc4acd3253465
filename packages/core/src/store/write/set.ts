import type { Key } from '../../api/paths.js'
import { childOf, normalizeKey } from '../../data/children.js'
import { equal } from '../../data/equal.js'
import { isBranch, isObject, MISSING } from '../../data/kinds.js'
import { type PathInput, toKeys } from '../../data/path.js'
import { refuse } from '../../data/refuse.js'
import type { Address } from '../addresses/address.js'
import { locate } from '../places/locate.js'
import { activeRun } from '../signals/selector-run.js'
import type { TreeNode } from '../tree/node.js'
import { RowRef } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import { checkKey, withParents } from './missing-parents.js'
import { flushPending } from './pending-writes.js'
import { writeRoot } from './root.js'
import { setInHeld } from './set-in-held.js'
import { spliceRows } from './splice.js'
import { refuseInSelector, runStep } from './step.js'
import { writeKey } from './write-key.js'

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
    address.bind(locate(tree, keys).node as TreeNode)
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
