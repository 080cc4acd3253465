import type { Key } from '../api/paths.js'
import { lastingIdentityOf, nextVersion } from '../rows/versions.js'
import {
  childOf,
  keysOf,
  reorderKeys,
  shallowCopy,
  spliceItems,
  writeChild,
} from '../values/children.js'
import {
  type Collection,
  type HeldImage,
  isObject,
  keyImagesOf,
  MISSING,
  rowsOf,
} from '../values/kinds.js'
import { findDep, isAttached, pathOf, type TreeNode } from './node.js'
import type { Dep } from './watch.js'

// The only functions that change the tree. Each one journals its own inverse, marks what may now
// differ from the baseline, and tells the deps.

/** Makes a node's data safe to write in place, by copying it and its ancestors if need be. */
function makeWritable(node: TreeNode): void {
  if (node.isWritable) return
  const sharedData = node.working
  node.working = nextVersion(sharedData, shallowCopy(sharedData))
  node.wasFrozen = Object.isFrozen(sharedData)
  node.isWritable = true
  writeToParent(node)
  // Going back to the very same data keeps the identity of snapshots through a rollback.
  node.tree.undo?.push(() => {
    node.seal()
    node.working = sharedData
    writeToParent(node)
  })
}

function writeToParent({ parent, key, working }: TreeNode): void {
  if (!parent) return
  makeWritable(parent)
  writeChild(parent.working, key, working)
  noteWritten(parent, key)
}

function noteWritten(node: TreeNode, key: Key): void {
  node.writtenKeys ??= new Set()
  if (node.writtenKeys === true) return
  const { size } = node.writtenKeys.add(key)
  // Once much of a list is written, looking at all of it costs less than keeping count.
  if (size > 1024 && size * 4 > rowsOf(node.working).length && node.kind === 'list')
    node.writtenKeys = true
}

/** Notes a write at `key` on a node and its ancestors. Returns the node's dep. */
function invalidate(node: TreeNode, key: Key): Dep | undefined {
  const { parent } = node
  node.comparison?.noteWrite(node.working, key)
  const dep = parent ? invalidate(parent, node.key)?.find(node.key) : findDep(node)
  dep?.extra?.deep?.increment()
  dep?.extra?.writtenRows?.add(key as number)
  return dep
}

function journal(
  node: TreeNode,
  key: Key,
  before: unknown,
  after: unknown,
  rewind?: (container: object) => void,
  isSplice = false,
): void {
  if (!isAttached(node)) return
  node.tree.edits?.push({ node, path: pathOf(node), key, before, after, rewind, isSplice })
}

/** Writes one key; in a list, `MISSING` may be written only at the last position. */
export function setChild(
  node: TreeNode,
  key: Key,
  after: unknown,
  before: unknown = childOf(node.working, key, node.kind),
): void {
  if (Object.is(before, after)) return
  const { tree } = node
  const isList = node.kind === 'list'
  makeWritable(node)
  if (after === MISSING && !isList) saveKeyOrder(node)
  writeChild(node.working, key, after)
  if (isObject(after)) noteWritten(node, key)
  else if (after === MISSING && node.writtenKeys !== true) node.writtenKeys?.delete(key)

  const dep = invalidate(node, key)
  if (isList || before === MISSING || after === MISSING) {
    dep?.extra?.structure?.increment()
    dep?.extra?.length?.set((node.working as unknown[]).length)
    if (node.comparison) node.comparison.pairing = undefined
  }
  dep?.find(key)?.replace(before, after)
  if (tree.edits) journal(node, key, before, after)
  tree.undo?.push(() => setChild(node, key, before))
}

/** A key that is put back comes last, so taking back a removal needs the order from before. */
function saveKeyOrder(node: TreeNode): void {
  const { tree } = node
  if (!tree.undo || tree.ordered?.has(node)) return
  tree.ordered ??= new Set()
  tree.ordered.add(node)
  const keys = keysOf(node.working)
  const rewind = (container: unknown): void => reorderKeys(container, keys)
  journal(node, undefined, undefined, undefined, rewind)
  tree.undo.push(() => {
    makeWritable(node)
    rewind(node.working)
  })
}

/** Keeps the image of an object that is a key of a Map or a member of a Set. */
export function setKeyImage(node: TreeNode, key: Key, image: HeldImage | undefined): void {
  makeWritable(node)
  const collection = node.working as Collection
  const before = collection.images?.get(key)
  collection.images ??= new Map()
  if (image) collection.images.set(key, image)
  else collection.images.delete(key)
  node.tree.undo?.push(() => setKeyImage(node, key, before))
}

/** Splices a list whose rows in that window have no nodes. */
export function spliceChildren(
  node: TreeNode,
  start: number,
  count: number,
  items: unknown[],
): void {
  const { length } = node.working as unknown[]
  const isAtEnd = start + count === length
  if (isAtEnd && count + (count && items.length) <= 1) {
    // A push or a pop shifts nothing, so it costs no more than any other write.
    if (count) setChild(node, start, MISSING)
    for (let at = 0; at < items.length; at++) setChild(node, start + at, items[at])
    return
  }
  makeWritable(node)
  const rows = node.working as unknown[]
  const removed = spliceItems(rows, start, count, items)
  shiftChildNodes(node, start, count, items.length)
  node.writtenKeys = true
  node.comparison = undefined
  node.tree.moves.increment()

  const dep = invalidate(node, start)
  if (dep) {
    dep.extra?.structure?.increment()
    dep.extra?.length?.set(rows.length)
    dep.extra?.writtenRows?.forget(1)
    const end = count === items.length ? start + count : Math.max(length, rows.length)
    for (let at = start; at < end; at++) {
      const before =
        at < start + count ? removed[at - start] : childOf(rows, at - count + items.length)
      dep.find(at)?.replace(before, childOf(rows, at))
    }
  }
  const rewind = (list: object): unknown =>
    spliceItems(list as [], start, items.length, removed as [])
  if (node.tree.edits) journal(node, start, undefined, undefined, rewind, true)
  node.tree.undo?.push(() => spliceChildren(node, start, items.length, removed))
}

function shiftChildNodes(node: TreeNode, start: number, count: number, added: number): void {
  const children = node.children as (TreeNode | undefined)[] | undefined
  if (!children || start >= children.length || count === added) return
  spliceItems(children, start, count, new Array(added))
  for (let at = start + added; at < children.length; at++) {
    const child = children[at]
    if (child) child.key = at
  }
}

/** Takes a node out of its parent, which keeps the data until that is written too. */
export function detach(node: TreeNode, staysInList = false): void {
  const { parent, key, tree, dep } = node
  if (!parent) return
  node.seal()
  if (parent.kind === 'list') {
    // Only those who read the row at this position can miss it there.
    if (dep === findDep(node))
      dep?.triggerIfRowMoved(() => isAttached(node) && findDep(node) !== dep)
  }
  if (!node.insertedAt && node.kind !== 'held' && !staysInList)
    tree.displaced.set(lastingIdentityOf(node.working as object), node)
  parent.setChildNode(key, undefined)
  parent.childrenWithHeld?.delete(node)
  node.parent = node.dep = undefined
  tree.moves.increment()
  tree.undo?.push(() => {
    attach(node, parent, key)
    node.dep = dep
  })
}

/** Makes a node the owner of the data that its new parent has at `key`. */
export function attach(node: TreeNode, parent: TreeNode, key: Key): void {
  detach(node)
  const occupant = parent.findChild(key)
  if (occupant) detach(occupant)
  node.seal()
  parent.setChildNode(key, node)
  node.parent = parent
  node.key = key
  if (node.childrenWithHeld || needsScan(node)) indexHeldNode(node)
  node.tree.moves.increment()
  node.tree.undo?.push(() => detach(node))
}

export function needsScan({ kind, working }: TreeNode): boolean {
  return kind === 'held' ? (working as HeldImage).form !== 'unscanned' : !!keyImagesOf(working)
}

/** Leaves a trail from the root to a node, for scans to follow. */
export function indexHeldNode(node: TreeNode): void {
  for (let at = node; at.parent && !at.parent.childrenWithHeld?.has(at); at = at.parent) {
    at.parent.childrenWithHeld ??= new Set()
    at.parent.childrenWithHeld.add(at)
  }
}

/** Gives a node other data of its kind. The caller sees to its parent and its children. */
export function setData(node: TreeNode, data: unknown): void {
  const before = node.seal()
  if (before === data) return
  node.working = data
  node.comparison = undefined
  if (node.kind === 'date' && node.view) Date.prototype.setTime.call(node.view, Number(data))
  node.tree.undo?.push(() => {
    setData(node, before)
    for (const child of node.childNodes())
      if (child.working !== childOf(before, child.key)) detach(child)
  })
}

/** Gives a node without children other data in its place. */
export function replaceData(node: TreeNode, data: unknown): void {
  setData(node, data)
  if (node.parent) setChild(node.parent, node.key, data)
}

export function setInsertedAt(node: TreeNode, since: number): void {
  const before = node.insertedAt
  node.insertedAt = since
  node.tree.moves.increment()
  node.tree.undo?.push(() => setInsertedAt(node, before))
}
