import type { Key } from '../api/paths.js'
import { readOwnByPathKey, writeOwn } from '../held/own-keys.js'
import { restoreImage, withHeldTargets } from '../held/restore.js'
import { Import } from '../tree/arrival.js'
import { takeSecondLooks } from '../tree/loose-ends.js'
import { nodeOf, type TreeNode } from '../tree/node.js'
import { writeRoot } from '../tree/root.js'
import { restoreHeld, scanAt, scanNodes } from '../tree/scan.js'
import { refuseInSelector, runStep } from '../tree/step.js'
import { activeRun } from '../tree/tracking.js'
import type { Tree } from '../tree/tree.js'
import { spliceRows, writeKey } from '../tree/write.js'
import { childByPathKey, childOf, normalizeKey, writeChild } from '../values/children.js'
import { equal } from '../values/equal.js'
import { SmudgeError } from '../values/error.js'
import { HeldImage, isAbsent, isBranch, isObject, MISSING } from '../values/kinds.js'
import { checkEmptySlots, MAX_DEPTH } from '../values/limits.js'
import { describePath, isIndex, type PathInput, toKeys } from '../values/path.js'
import { checkFunction, refuse } from '../values/refuse.js'
import { stateOf } from './view.js'

/** Catches up with what was written behind the store's back, before answering about a path. */
export function flushPending(tree: Tree, keys: readonly Key[]): void {
  takeSecondLooks(tree)
  if (tree.holds) scanAt(tree, keys)
}

/** Writes at a path, or removes what is there for `MISSING`. Returns whether anything changed. */
export function set(tree: Tree, path: PathInput, value: unknown): boolean {
  const keys = toKeys(path)
  if (activeRun) refuseInSelector(() => [...keys])
  flushPending(tree, keys)
  let node = tree.root
  if (!keys.length) {
    if (value === MISSING) refuse('bad-root', 'delete', [], 'a store needs one. Use load()')
    const before = node.seal()
    return runStep(tree, 'setter', () => {
      writeRoot(tree, value, true)
      return !equal(before, tree.root.working)
    })
  }
  for (let depth = 0; ; depth++) {
    if (node.kind === 'held') return setInHeld(node, path, depth, value)
    const key = normalizeKey(node.working, keys[depth])
    const raw = isBranch(node.kind) ? childOf(node.working, key, node.kind) : MISSING
    const isLast = depth === keys.length - 1
    if (!isLast && isObject(raw)) {
      node = node.child(key, raw)
      continue
    }
    if (value === MISSING) return isLast && raw !== MISSING && remove(node, key)
    checkKey(node.working, key, keys, depth)
    if (isLast) return put(node, key, raw, value)
    const parents = withParents(raw, path, depth + 1, value)
    return runStep(tree, 'setter', () => {
      writeKey(node, key, parents, 'setter')
      for (const made of keys.slice(depth, -1)) {
        node = node.child(normalizeKey(node.working, made))
        tree.madeParents.add(node)
      }
      return true
    })
  }
}

function remove(node: TreeNode, key: Key): true {
  if (node.kind === 'list') spliceRows(node, key as number, 1, [], 'setter')
  else writeKey(node, key, MISSING, 'setter')
  return true
}

function put(node: TreeNode, key: Key, before: unknown, value: unknown): boolean {
  const isNewRow = before === MISSING && node.kind === 'list'
  if (!isObject(value)) {
    writeKey(node, key, value, 'setter')
    return isNewRow || !equal(before, value)
  }
  // Inside the step, as a listener may write here again.
  return runStep(node.tree, 'setter', () => {
    writeKey(node, key, value, 'setter')
    return !equal(before, childOf(node.working, key))
  })
}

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

/** `value` inside the parents that a path needs from `depth` on, to go where `found` is. */
function withParents(found: unknown, path: PathInput, depth: number, value: unknown): unknown {
  const keys = toKeys(path)
  if (!isAbsent(found) && found !== null) refuseParent(keys, depth)
  let emptySlots = 0
  // Past the limit on nesting, the rest of the path makes no difference to the refusal.
  return keys.slice(depth, MAX_DEPTH + 1).reduceRight((inner: unknown, key: Key) => {
    const isBracketed = typeof path === 'string' && typeof key === 'number'
    const parent = isBracketed || key === 0 || key === '0' ? [] : {}
    const ownKey = normalizeKey(parent, key)
    checkKey(parent, ownKey, keys, depth)
    if (isBracketed) emptySlots += key
    checkEmptySlots(emptySlots, () => keys)
    writeChild(parent, ownKey, inner)
    return parent
  }, value)
}

/** Writes to the very object that is held, and records that as a scan would. */
function setInHeld(node: TreeNode, path: PathInput, start: number, value: unknown): boolean {
  const { tree } = node
  const keys = toKeys(path)
  const before = node.working as HeldImage
  let live: unknown = before.target
  let image: unknown = before
  let depth = start
  for (; depth < keys.length - 1 && isObject(readOwnByPathKey(live, keys[depth])); depth++) {
    live = readOwnByPathKey(live, keys[depth])
    if (!isFixed(image)) image = childByPathKey(image, keys[depth])
  }
  const isLast = depth === keys.length - 1
  const key = ArrayBuffer.isView(live)
    ? normalizeKey([], keys[depth])
    : normalizeKey(live, keys[depth])
  const found = readOwnByPathKey(live, key)
  if (value === MISSING && (!isLast || found === MISSING || isFixed(image))) return false
  if (isFixed(image)) refuseParent(keys, depth)
  checkKey(live, key, keys, depth)
  if (Array.isArray(live)) checkEmptySlots((key as number) - live.length, () => keys)
  const given = isLast ? value : withParents(found, path, depth + 1, value)

  return runStep(tree, 'setter', () => {
    const raw = new Import(tree, keys.slice(0, depth + 1)).rawOf(given)
    tree.undo?.push(() => restoreImage(before, tree.types))
    try {
      writeOwn(live as object, key, given === found ? found : withHeldTargets(raw))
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

function isFixed(image: unknown): boolean {
  return image instanceof HeldImage && image.form === 'unscanned'
}

export function update<Result>(
  tree: Tree,
  change: (state: never) => Result,
  label: string | undefined,
): Result {
  checkFunction(change, 'the argument of update')
  if (Reflect.get(change, Symbol.toStringTag) === 'AsyncFunction') refuseAsync()
  refuseInSelector()
  flushPending(tree, [])
  const run = (): Result => {
    if (tree.holds) tree.undo?.push(() => restoreHeld(tree.root))
    const result = change(stateOf(tree) as never)
    if (isObject(result) && !nodeOf(result) && typeof Reflect.get(result, 'then') === 'function') {
      refuseAsync()
    }
    flushPending(tree, [])
    return result
  }
  return runStep(tree, 'setter', run, label)
}

function refuseAsync(): never {
  throw new SmudgeError(
    'async-update',
    'Cannot run an async function as one update. Await first, then update.',
  )
}
