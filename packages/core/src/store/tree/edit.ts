import type { Key } from '../../api/paths.js'
import {
  childOf,
  keysOf,
  reorderKeys,
  shallowCopy,
  spliceItems,
  writeChild,
} from '../../data/children.js'
import { type Collection, type HeldImage, isObject, MISSING, rowsOf } from '../../data/kinds.js'
import { rulesAtPath } from '../../data/rules.js'
import { rowKey } from '../../identity/keys.js'
import { nextVersion, sameObject } from '../../identity/versions.js'
import type { Dep } from '../signals/dep.js'
import { detach } from './attach.js'
import { findDep, isAttached, pathOf, type TreeNode } from './node.js'
import type { Write } from './object-tracking.js'
import type { JournalEntry } from './transaction.js'

// The only functions that change a tree's data. Each one copies what is shared, notes what may now
// differ from the baseline, tells the deps, tells the journal and the recorder, and pushes its own rollback.

/** Makes a node's data safe to write in place, by copying it and its ancestors if need be. */
function makeWritable(node: TreeNode): void {
  if (node.isWritable) return
  const sharedData = node.working
  node.working = nextVersion(sharedData, shallowCopy(sharedData))
  node.wasFrozen = Object.isFrozen(sharedData)
  node.isWritable = true
  writeToParent(node)
  // Going back to the very same data keeps the identity of snapshots through a rollback.
  node.tree.transaction.rollbacks?.push(() => {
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

/** Tells `seal` and `snapshot` where to look. */
function noteWritten(node: TreeNode, key: Key): void {
  node.writtenKeys ??= new Set()
  if (node.writtenKeys === true) return
  const { size } = node.writtenKeys.add(key)
  // Once much of a list is written, looking at all of it costs less than keeping count.
  if (size > 1024 && size * 4 > rowsOf(node.working).length && node.kind === 'list')
    node.writtenKeys = true
}

/** Tells the comparisons and deep deps of a node and its ancestors of a write. Returns the node's dep. */
function invalidate(node: TreeNode, key: Key): Dep | undefined {
  const { parent } = node
  node.comparison?.noteWrite(node.working, key)
  const dep = parent ? invalidate(parent, node.key)?.find(node.key) : findDep(node)
  dep?.extra?.deep?.increment()
  dep?.extra?.writeLog?.add(key)
  return dep
}

function addToJournal(
  node: TreeNode,
  key: Key,
  before: unknown,
  after: unknown,
  rewind?: (container: object) => void,
  splice?: JournalEntry['splice'],
): void {
  if (!isAttached(node)) return
  node.tree.transaction.journal?.push({
    node,
    path: pathOf(node),
    key,
    before,
    after,
    rewind,
    splice,
  })
}

/** Writes one key; in a list, `MISSING` may be written only at the last position. */
export function setChild(
  node: TreeNode,
  key: Key,
  after: unknown,
  before: unknown = childOf(node.working, key, node.kind),
  isView?: boolean,
): void {
  if (Object.is(before, after)) return
  const { transaction } = node.tree
  const isList = node.kind === 'list'
  transaction.recorder?.beforeWrite(node, key, before, after, isView)
  makeWritable(node)
  if (after === MISSING && !isList) saveKeyOrder(node)
  writeChild(node.working, key, after)
  if (isObject(after)) noteWritten(node, key)
  else if (after === MISSING && node.writtenKeys !== true) node.writtenKeys?.delete(key)

  const dep = invalidate(node, key)
  const isSameRow = isList && node.findChild(key)?.working === after && sameObject(before, after)
  if ((isList && !isSameRow) || before === MISSING || after === MISSING) {
    dep?.extra?.structure?.increment()
    dep?.extra?.length?.set((node.working as unknown[]).length)
    if (node.comparison) node.comparison.pairing = undefined
  }
  dep?.find(key)?.replace(before, after)
  node.tree.objects.writes?.push({ node, key })
  if (transaction.journal) addToJournal(node, key, before, after)
  transaction.rollbacks?.push(() => setChild(node, key, before))
}

/** A key that is put back comes last, so taking back a removal needs the order from before. */
function saveKeyOrder(node: TreeNode): void {
  const { transaction } = node.tree
  if (!transaction.rollbacks || transaction.keyOrderSaved?.has(node)) return
  transaction.keyOrderSaved ??= new Set()
  transaction.keyOrderSaved.add(node)
  const keys = keysOf(node.working)
  const rewind = (container: unknown): void => reorderKeys(container, keys)
  addToJournal(node, undefined, undefined, undefined, rewind)
  transaction.rollbacks.push(() => {
    makeWritable(node)
    rewind(node.working)
    findDep(node)?.extra?.writeLog?.invalidate()
  })
}

/** Keeps the image of an object that is a key of a Map or a member of a Set. */
export function setKeyImage(node: TreeNode, key: Key, image: HeldImage | undefined): void {
  node.tree.transaction.recorder?.handleOf(node)
  makeWritable(node)
  const collection = node.working as Collection
  const before = collection.images?.get(key)
  collection.images ??= new Map()
  if (image) collection.images.set(key, image)
  else collection.images.delete(key)
  node.tree.transaction.rollbacks?.push(() => setKeyImage(node, key, before))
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
  node.tree.transaction.recorder?.beforeSplice(node, start, count, items)
  makeWritable(node)
  const rows = node.working as unknown[]
  const removed = spliceItems(rows, start, count, items)
  shiftChildNodes(node, start, count, items.length)
  node.writtenKeys = true
  node.comparison = undefined
  node.tree.objects.moves.increment()
  node.tree.objects.writes?.push(spliceOf(node, start, removed.concat(items)))

  const dep = invalidate(node, start)
  if (dep) {
    dep.extra?.structure?.increment()
    dep.extra?.length?.set(rows.length)
    dep.extra?.writeLog?.invalidate()
    const end = count === items.length ? start + count : Math.max(length, rows.length)
    for (let at = start; at < end; at++) {
      const before =
        at < start + count ? removed[at - start] : childOf(rows, at - count + items.length)
      dep.find(at)?.replace(before, childOf(rows, at))
    }
  }
  const rewind = (list: object): unknown =>
    spliceItems(list as [], start, items.length, removed as [])
  if (node.tree.transaction.journal)
    addToJournal(node, start, undefined, undefined, rewind, [count, items.length])
  node.tree.transaction.rollbacks?.push(() => spliceChildren(node, start, items.length, removed))
}

/** Rows without keys are paired by their values and their neighbours, which any splice may change. */
function spliceOf(node: TreeNode, start: number, rows: unknown[]): Write {
  const rules = rulesAtPath(node.tree.config.keyRules, pathOf(node))
  const [row] = rows
  const isKeyed = rows.length === 1 && rowKey(row, rules) !== undefined
  return { node, key: isKeyed ? start : MISSING, rows }
}

function shiftChildNodes(node: TreeNode, start: number, count: number, added: number): void {
  const children = node.children as (TreeNode | undefined)[] | undefined
  if (!children || start >= children.length || count === added) return
  spliceItems(children, start, count, new Array(added))
  for (let at = start + added; at < children.length; at++) {
    const child = children[at]
    if (!child) continue
    child.key = at
    child.departures?.increment()
  }
}

/** Gives a node other data of its kind. Its parent and its child nodes are left to the caller. */
export function setData(node: TreeNode, data: unknown): void {
  const before = node.seal()
  if (before === data) return
  node.working = data
  node.comparison = undefined
  node.tree.objects.moves.increment()
  if (node.kind === 'date' && node.view) Date.prototype.setTime.call(node.view, Number(data))
  node.tree.transaction.rollbacks?.push(() => {
    setData(node, before)
    for (const child of node.childNodes())
      if (child.working !== childOf(before, child.key)) detach(child)
  })
}

/** Gives a node without child nodes other data in its place. */
export function replaceData(node: TreeNode, data: unknown): void {
  setData(node, data)
  if (node.parent) setChild(node.parent, node.key, data)
}
