import { computed } from '@preact/signals-core'
import type { Key } from '../api/paths.js'
import { childOf, keysOf, sameItems } from '../values/children.js'
import { identical } from '../values/equal.js'
import { MISSING } from '../values/kinds.js'
import { Cell } from './cell.js'
import type { TreeNode } from './node.js'
import type { Tree } from './tree.js'
import type { Watch } from './watch.js'

/** The number of the selector run under way, or 0. */
export let currentRun = 0
let runs = 0
let isNested = false
/** The stamps that nested runs have overwritten, as node, run, node, run... */
const stamps: (TreeNode | number)[] = []
/** The place that this run read last, which it does not depend on yet. */
let latest: Watch | undefined

/** Calls `read` as a selector run: what it reads is tracked, and it may not write. */
export function tracked<Result>(read: () => Result, self?: object): Result {
  const outerRun = currentRun
  const wasNested = isNested
  const outerLatest = latest
  const mark = stamps.length
  latest = undefined
  isNested = outerRun !== 0
  currentRun = ++runs
  try {
    return read.call(self)
  } finally {
    trackLatest()
    latest = outerLatest
    while (stamps.length > mark) {
      const run = stamps.pop() as number
      ;(stamps.pop() as TreeNode).run = run
    }
    currentRun = outerRun
    isNested = wasNested
  }
}

/** Also called before another selector is read, so that dependencies are checked in order. */
export function trackLatest(): void {
  latest?.track()
  latest = undefined
}

/**
 * Reads something that depends on coarse signals. The selector that asked runs again only if the
 * answer itself changes. The store keeps no reference, so this goes when the selector does.
 */
export function derive<Answer>(
  read: () => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): Answer {
  return currentRun ? derivation(read, isSame).value : read()
}

/** What `derive` reads, for a caller that keeps it to share it. */
export function derivation<Answer>(
  read: () => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): { readonly value: Answer } {
  let last: Answer | typeof MISSING = MISSING
  return computed(() => {
    const answer = tracked(read)
    if (last === MISSING || !isSame?.(last, answer)) last = answer
    return last
  })
}

/** Notes where this run came upon a node, so that reading from it needs no search. */
export function stamp(node: TreeNode, watch: Watch | undefined): void {
  if (isNested) stamps.push(node, node.run)
  node.run = currentRun
  node.watch = watch
}

/** In a run: the watch of a node's position, or nothing if the node is detached. */
export function watchOf(node: TreeNode): Watch | undefined {
  if (node.run !== currentRun) {
    // The run got this view from outside, so it also depends on where the view is.
    const locate = (): Watch | undefined => {
      node.tree.moves.track()
      return makeWatch(node)
    }
    stamp(node, node === node.tree.top ? node.tree.watch : derive(locate))
  }
  return node.watch
}

function makeWatch(node: TreeNode): Watch | undefined {
  if (node.parent) return makeWatch(node.parent)?.child(node.parent.data, node.key, node.data)
  return node === node.tree.top ? node.tree.watch : undefined
}

/** The data at a watch's position today, whichever object is there. */
function dataAt(tree: Tree, watch: Watch): unknown {
  return watch.parent ? childOf(dataAt(tree, watch.parent), watch.key) : tree.top.data
}

export function trackDeep(watch: Watch | undefined): void {
  if (!watch) return
  const extent = watch.extend()
  extent.deep ??= new Cell(0)
  extent.deep.track()
}

export function trackStructure(watch: Watch | undefined): void {
  if (!watch) return
  const extent = watch.extend()
  extent.keys ??= new Cell(0)
  extent.keys.track()
}

/**
 * Depends on the child at `key`, which is `raw`. Returns its watch, if it exists. A watch wakes all
 * below it, so `s.rows[3].qty` needs one dependency and not four.
 */
export function trackChild(node: TreeNode, key: Key, raw: unknown): Watch | undefined {
  if (raw === MISSING) {
    trackPresence(node, key)
    return undefined
  }
  const parent = watchOf(node)
  if (latest !== parent) latest?.track()
  latest = parent?.child(node.data, key, raw)
  return latest
}

export function trackPresence(node: TreeNode, key: Key): void {
  const watch = watchOf(node)
  if (!watch || watch.extent?.keysRun === currentRun) return
  const { tree } = node
  derive(() => {
    trackStructure(watch)
    return childOf(dataAt(tree, watch), key) === MISSING
  })
}

export function trackKeys(node: TreeNode): void {
  const watch = watchOf(node)
  if (!watch || watch.extent?.keysRun === currentRun) return
  watch.extend().keysRun = currentRun
  const { tree } = node
  derive(() => {
    trackStructure(watch)
    return keysOf(dataAt(tree, watch))
  }, sameItems)
}

/** Depends on the length of a list, or the size of a Map or Set. */
export function trackSize(node: TreeNode): void {
  const watch = watchOf(node)
  if (!watch) return
  const { tree, data } = node
  if (Array.isArray(data)) {
    const extent = watch.extend()
    extent.keysRun = currentRun
    extent.length ??= new Cell(data.length)
    extent.length.track()
  } else {
    derive(() => {
      trackStructure(watch)
      return (dataAt(tree, watch) as Set<unknown> | undefined)?.size
    })
  }
}

/** Depends on all of a node's content. */
export function trackContent(node: TreeNode): void {
  const watch = watchOf(node)
  if (!watch) return
  const { tree } = node
  derive(() => {
    trackDeep(watch)
    nodeAt(tree, watch)?.release()
    return dataAt(tree, watch)
  }, identical)
}

function nodeAt(tree: Tree, watch: Watch): TreeNode | undefined {
  return watch.parent ? nodeAt(tree, watch.parent)?.findKid(watch.key) : tree.top
}
