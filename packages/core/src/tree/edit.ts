import type { Key } from '../api/paths.js'
import {
  childOf,
  keysOf,
  reorder,
  shallowCopy,
  spliceItems,
  writeChild,
} from '../values/children.js'
import { type Collection, type Held, imagesOf, isObject, MISSING, rowsOf } from '../values/kinds.js'
import { lastingIdentityOf, succeed } from '../values/lineage.js'
import { findWatch, isAttached, pathOf, type TreeNode } from './node.js'
import type { Watch } from './watch.js'

// The only functions that change the tree. Each one journals its own inverse, marks what may now
// differ from the baseline, and tells the watches.

/** Makes a node's data safe to write in place, by copying it and its ancestors if need be. */
function open(node: TreeNode): void {
  if (node.isOpen) return
  const sharedData = node.data
  node.data = succeed(sharedData, shallowCopy(sharedData))
  node.wasFrozen = Object.isFrozen(sharedData)
  node.isOpen = true
  carryUp(node)
  // Going back to the very same data keeps the identity of snapshots through a rollback.
  node.tree.undo?.push(() => {
    node.release()
    node.data = sharedData
    carryUp(node)
  })
}

function carryUp({ parent, key, data }: TreeNode): void {
  if (!parent) return
  open(parent)
  writeChild(parent.data, key, data)
  noteWritten(parent, key)
}

function noteWritten(node: TreeNode, key: Key): void {
  node.written ??= new Set()
  if (node.written === true) return
  const { size } = node.written.add(key)
  // Once much of a list is written, looking at all of it costs less than keeping count.
  if (size > 1024 && size * 4 > rowsOf(node.data).length && node.kind === 'list')
    node.written = true
}

/** Notes a write at `key` on a node and its ancestors. Returns the node's watch. */
function touch(node: TreeNode, key: Key): Watch | undefined {
  const { parent } = node
  node.comparison?.noteWrite(node.data, key)
  const watch = parent ? touch(parent, node.key)?.find(node.key) : findWatch(node)
  watch?.extent?.deep?.bump()
  watch?.extent?.log?.add(key as number)
  return watch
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
export function putChild(
  node: TreeNode,
  key: Key,
  after: unknown,
  before: unknown = childOf(node.data, key, node.kind),
): void {
  if (Object.is(before, after)) return
  const { tree } = node
  const isList = node.kind === 'list'
  open(node)
  if (after === MISSING && !isList) saveOrder(node)
  writeChild(node.data, key, after)
  if (isObject(after)) noteWritten(node, key)
  else if (after === MISSING && node.written !== true) node.written?.delete(key)

  const watch = touch(node, key)
  if (isList || before === MISSING || after === MISSING) {
    watch?.extent?.keys?.bump()
    watch?.extent?.length?.set((node.data as unknown[]).length)
    if (node.comparison) node.comparison.pairing = undefined
  }
  watch?.find(key)?.exchange(before, after)
  if (tree.edits) journal(node, key, before, after)
  tree.undo?.push(() => putChild(node, key, before))
}

/** A key that is put back comes last, so taking back a removal needs the order from before. */
function saveOrder(node: TreeNode): void {
  const { tree } = node
  if (!tree.undo || tree.ordered?.has(node)) return
  tree.ordered ??= new Set()
  tree.ordered.add(node)
  const keys = keysOf(node.data)
  const rewind = (container: unknown): void => reorder(container, keys)
  journal(node, undefined, undefined, undefined, rewind)
  tree.undo.push(() => {
    open(node)
    rewind(node.data)
  })
}

/** Keeps the image of an object that is a key of a Map or a member of a Set. */
export function putImage(node: TreeNode, key: Key, image: Held | undefined): void {
  open(node)
  const collection = node.data as Collection
  const before = collection.images?.get(key)
  collection.images ??= new Map()
  if (image) collection.images.set(key, image)
  else collection.images.delete(key)
  node.tree.undo?.push(() => putImage(node, key, before))
}

/** Splices a list whose rows in that window have no nodes. */
export function spliceChildren(
  node: TreeNode,
  start: number,
  count: number,
  items: unknown[],
): void {
  const { length } = node.data as unknown[]
  const isAtEnd = start + count === length
  if (isAtEnd && count + (count && items.length) <= 1) {
    // A push or a pop shifts nothing, so it costs no more than any other write.
    if (count) putChild(node, start, MISSING)
    for (let at = 0; at < items.length; at++) putChild(node, start + at, items[at])
    return
  }
  open(node)
  const rows = node.data as unknown[]
  const removed = spliceItems(rows, start, count, items)
  shiftKids(node, start, count, items.length)
  node.written = true
  node.comparison = undefined
  node.tree.moves.bump()

  const watch = touch(node, start)
  if (watch) {
    watch.extent?.keys?.bump()
    watch.extent?.length?.set(rows.length)
    watch.extent?.log?.forget(1)
    const end = count === items.length ? start + count : Math.max(length, rows.length)
    for (let at = start; at < end; at++) {
      const before =
        at < start + count ? removed[at - start] : childOf(rows, at - count + items.length)
      watch.find(at)?.exchange(before, childOf(rows, at))
    }
  }
  const rewind = (list: object): unknown =>
    spliceItems(list as [], start, items.length, removed as [])
  if (node.tree.edits) journal(node, start, undefined, undefined, rewind, true)
  node.tree.undo?.push(() => spliceChildren(node, start, items.length, removed))
}

function shiftKids(node: TreeNode, start: number, count: number, added: number): void {
  const kids = node.kids as (TreeNode | undefined)[] | undefined
  if (!kids || start >= kids.length || count === added) return
  spliceItems(kids, start, count, new Array(added))
  for (let at = start + added; at < kids.length; at++) {
    const kid = kids[at]
    if (kid) kid.key = at
  }
}

/** Takes a node out of its parent, which keeps the data until that is written too. */
export function unlink(node: TreeNode, staysInList = false): void {
  const { parent, key, tree, watch } = node
  if (!parent) return
  node.release()
  if (parent.kind === 'list') {
    // Only those who read the row at this position can miss it there.
    if (watch === findWatch(node))
      watch?.rowLeft(() => isAttached(node) && findWatch(node) !== watch)
  }
  if (!node.since && node.kind !== 'held' && !staysInList)
    tree.displaced.set(lastingIdentityOf(node.data as object), node)
  parent.setKid(key, undefined)
  parent.holding?.delete(node)
  node.parent = node.watch = undefined
  tree.moves.bump()
  tree.undo?.push(() => {
    link(node, parent, key)
    node.watch = watch
  })
}

/** Makes a node the owner of the data that its new parent has at `key`. */
export function link(node: TreeNode, parent: TreeNode, key: Key): void {
  unlink(node)
  const occupant = parent.findKid(key)
  if (occupant) unlink(occupant)
  node.release()
  parent.setKid(key, node)
  node.parent = parent
  node.key = key
  if (node.holding || isScanned(node)) markHolding(node)
  node.tree.moves.bump()
  node.tree.undo?.push(() => unlink(node))
}

export function isScanned({ kind, data }: TreeNode): boolean {
  return kind === 'held' ? (data as Held).form !== 'fixed' : !!imagesOf(data)
}

/** Leaves a trail from the root to a node, for scans to follow. */
export function markHolding(node: TreeNode): void {
  for (let at = node; at.parent && !at.parent.holding?.has(at); at = at.parent) {
    at.parent.holding ??= new Set()
    at.parent.holding.add(at)
  }
}

/** Gives a node other data of its kind. The caller sees to its parent and its kids. */
export function setData(node: TreeNode, data: unknown): void {
  const before = node.release()
  if (before === data) return
  node.data = data
  node.comparison = undefined
  if (node.kind === 'date' && node.view) Date.prototype.setTime.call(node.view, Number(data))
  node.tree.undo?.push(() => {
    setData(node, before)
    for (const kid of node.allKids()) if (kid.data !== childOf(before, kid.key)) unlink(kid)
  })
}

/** Gives a node without kids other data in its place. */
export function rewrite(node: TreeNode, data: unknown): void {
  setData(node, data)
  if (node.parent) putChild(node.parent, node.key, data)
}

export function setSince(node: TreeNode, since: number): void {
  const before = node.since
  node.since = since
  node.tree.moves.bump()
  node.tree.undo?.push(() => setSince(node, before))
}
