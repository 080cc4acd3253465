import { computed } from '@preact/signals-core'
import type { Key } from '../api/paths.js'
import { childOf, keysOf, sameItems } from '../values/children.js'
import { equalInOrder } from '../values/equal.js'
import { MISSING } from '../values/kinds.js'
import { Cell } from './cell.js'
import type { TreeNode } from './node.js'
import type { Tree } from './tree.js'
import type { Dep } from './watch.js'

/** The number of the selector run under way, or 0. */
export let activeRun = 0
let runs = 0
let isNested = false
/** The stamps that nested runs have overwritten, as node, run, node, run... */
const stamps: (TreeNode | number)[] = []
/** The place that this run read last, which it does not depend on yet. */
let lastRead: Dep | undefined

/** Calls `read` as a selector run: what it reads is tracked, and it may not write. */
export function runTracked<Result>(read: () => Result, self?: object): Result {
  const outerRun = activeRun
  const wasNested = isNested
  const outerLatest = lastRead
  const mark = stamps.length
  lastRead = undefined
  isNested = outerRun !== 0
  activeRun = ++runs
  try {
    return read.call(self)
  } finally {
    flushLastRead()
    lastRead = outerLatest
    while (stamps.length > mark) {
      const run = stamps.pop() as number
      ;(stamps.pop() as TreeNode).run = run
    }
    activeRun = outerRun
    isNested = wasNested
  }
}

/** Also called before another selector is read, so that dependencies are checked in order. */
export function flushLastRead(): void {
  lastRead?.track()
  lastRead = undefined
}

/**
 * Reads something that depends on coarse signals. The selector that asked runs again only if the
 * answer itself changes. The store keeps no reference, so this goes when the selector does.
 */
export function derive<Answer>(
  read: () => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): Answer {
  return activeRun ? createDerived(read, isSame).value : read()
}

/** What `derive` reads, for a caller that keeps it to share it. */
export function createDerived<Answer>(
  read: () => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): { readonly value: Answer } {
  let last: Answer | typeof MISSING = MISSING
  return computed(() => {
    const answer = runTracked(read)
    if (last === MISSING || !isSame?.(last, answer)) last = answer
    return last
  })
}

/** Notes where this run came upon a node, so that reading from it needs no search. */
export function cacheDep(node: TreeNode, dep: Dep | undefined): void {
  if (isNested) stamps.push(node, node.run)
  node.run = activeRun
  node.dep = dep
}

/** In a run: the dep of a node's position, or nothing if the node is detached. */
export function depOf(node: TreeNode): Dep | undefined {
  if (node.run !== activeRun) {
    // The run got this view from outside, so it also depends on where the view is.
    const locate = (): Dep | undefined => {
      node.tree.moves.track()
      return ensureDep(node)
    }
    cacheDep(node, node === node.tree.top ? node.tree.dep : derive(locate))
  }
  return node.dep
}

function ensureDep(node: TreeNode): Dep | undefined {
  if (node.parent) return ensureDep(node.parent)?.child(node.parent.working, node.key, node.working)
  return node === node.tree.top ? node.tree.dep : undefined
}

/** The data at a dep's position today, whichever object is there. */
function dataAt(tree: Tree, dep: Dep): unknown {
  return dep.parent ? childOf(dataAt(tree, dep.parent), dep.key) : tree.top.working
}

export function trackDeep(dep: Dep | undefined): void {
  if (!dep) return
  const extra = dep.ensureExtra()
  extra.deep ??= new Cell(0)
  extra.deep.track()
}

export function trackStructure(dep: Dep | undefined): void {
  if (!dep) return
  const extra = dep.ensureExtra()
  extra.structure ??= new Cell(0)
  extra.structure.track()
}

/**
 * Depends on the child at `key`, which is `raw`. Returns its dep, if it exists. A dep wakes all
 * below it, so `s.rows[3].qty` needs one dependency and not four.
 */
export function trackChild(node: TreeNode, key: Key, raw: unknown): Dep | undefined {
  if (raw === MISSING) {
    trackPresence(node, key)
    return undefined
  }
  const parent = depOf(node)
  if (lastRead !== parent) lastRead?.track()
  lastRead = parent?.child(node.working, key, raw)
  return lastRead
}

export function trackPresence(node: TreeNode, key: Key): void {
  const dep = depOf(node)
  if (!dep || dep.extra?.keysRun === activeRun) return
  const { tree } = node
  derive(() => {
    trackStructure(dep)
    return childOf(dataAt(tree, dep), key) === MISSING
  })
}

export function trackKeys(node: TreeNode): void {
  const dep = depOf(node)
  if (!dep || dep.extra?.keysRun === activeRun) return
  dep.ensureExtra().keysRun = activeRun
  const { tree } = node
  derive(() => {
    trackStructure(dep)
    return keysOf(dataAt(tree, dep))
  }, sameItems)
}

/** Depends on the length of a list, or the size of a Map or Set. */
export function trackSize(node: TreeNode): void {
  const dep = depOf(node)
  if (!dep) return
  const { tree, working } = node
  if (Array.isArray(working)) {
    const extra = dep.ensureExtra()
    extra.keysRun = activeRun
    extra.length ??= new Cell(working.length)
    extra.length.track()
  } else {
    derive(() => {
      trackStructure(dep)
      return (dataAt(tree, dep) as Set<unknown> | undefined)?.size
    })
  }
}

/** Depends on all of a node's content. */
export function trackContent(node: TreeNode): void {
  const dep = depOf(node)
  if (!dep) return
  const { tree } = node
  derive(() => {
    trackDeep(dep)
    nodeAt(tree, dep)?.seal()
    return dataAt(tree, dep)
  }, equalInOrder)
}

function nodeAt(tree: Tree, dep: Dep): TreeNode | undefined {
  return dep.parent ? nodeAt(tree, dep.parent)?.findChild(dep.key) : tree.top
}
