import type { Key } from '../../api/paths.js'
import { childOf, keysOf, sameItems } from '../../data/children.js'
import { indistinguishable } from '../../data/equal.js'
import { isBranch, isObject, kindOf, MISSING } from '../../data/kinds.js'
import { DeferredSignal } from '../signals/deferred-signal.js'
import type { Dep } from '../signals/dep.js'
import { activeRun, cacheDep, refine, trackRead } from '../signals/selector-run.js'
import { nodeOf, type TreeNode } from './node.js'
import { trackWhereabouts } from './object-tracking.js'
import { runRecheck } from './rechecks.js'
import type { Tree } from './tree.js'

/** In a run: the dep of a node's position, or nothing if the node is detached. */
export function depOf(node: TreeNode): Dep | undefined {
  if (node.run !== activeRun) {
    // The run got this view from outside, so it also depends on where the view is.
    const locate = (): Dep | undefined => {
      trackWhereabouts(node)
      return ensureDep(node)
    }
    cacheDep(node, node === node.tree.rootHolder ? node.tree.dep : refine(locate))
  }
  return node.dep
}

function ensureDep(node: TreeNode): Dep | undefined {
  if (node.parent) return ensureDep(node.parent)?.child(node.parent.working, node.key, node.working)
  return node === node.tree.rootHolder ? node.tree.dep : undefined
}

/** The data at a dep's position today, whichever object is there. */
function dataAt(tree: Tree, dep: Dep): unknown {
  return dep.parent ? childOf(dataAt(tree, dep.parent), dep.key) : tree.rootHolder.working
}

/** Depends on every write at or below a position, whether or not it changes a value. */
export function trackDeep(dep: Dep | undefined): void {
  if (!dep) return
  const extra = dep.ensureExtra()
  extra.deep ??= new DeferredSignal(0)
  extra.deep.track()
}

/** Depends on every write that adds, removes or moves a child. */
export function trackStructure(dep: Dep | undefined): void {
  if (!dep) return
  const extra = dep.ensureExtra()
  extra.structure ??= new DeferredSignal(0)
  extra.structure.track()
}

let followingRun = 0

/** `Internals.followViews`. It costs a signal for each read, so it is only for small runs. */
export function followViews(): (view: unknown) => boolean {
  followingRun = activeRun
  return (view) => nodeOf(view)?.run === activeRun
}

function isFollowed(node: TreeNode): boolean {
  return followingRun === activeRun && node.run !== activeRun && node !== node.tree.rootHolder
}

/** Depends on an answer about a node, wherever that goes. */
function follow<Answer>(
  node: TreeNode,
  ask: () => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): void {
  refine(() => {
    trackDeep(depOf(node))
    return ask()
  }, isSame)
}

/** Depends on an answer about the keys of a node, or of whichever comes to its position. */
function trackShape<Answer>(
  node: TreeNode,
  ask: (raw: unknown) => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): void {
  if (isFollowed(node)) {
    follow(node, () => ask(node.working), isSame)
    return
  }
  const dep = depOf(node)
  if (!dep || dep.extra?.keysRun === activeRun) return
  const { tree } = node
  refine(() => {
    trackStructure(dep)
    return ask(dataAt(tree, dep))
  }, isSame)
}

/** Depends on the child at `key`, which is `raw`. Returns its dep, if it exists. */
function trackChild(node: TreeNode, key: Key, raw: unknown): Dep | undefined {
  if (raw === MISSING) {
    trackPresence(node, key)
    return undefined
  }
  const parent = depOf(node)
  const dep = parent?.child(node.working, key, raw)
  trackRead(parent, dep)
  return dep
}

/** Depends on whether a node has a key. */
export function trackPresence(node: TreeNode, key: Key): void {
  trackShape(node, (raw) => childOf(raw, key) === MISSING)
}

/** Depends on a node's keys and their order. */
export function trackKeys(node: TreeNode): void {
  trackShape(node, keysOf, sameItems)
  if (node.run === activeRun && node.dep) node.dep.ensureExtra().keysRun = activeRun
}

/** Depends on the length of a list, or the size of a Map or Set. */
export function trackSize(node: TreeNode): void {
  const { working } = node
  if (!Array.isArray(working) || isFollowed(node)) {
    trackShape(node, (raw) =>
      Array.isArray(raw) ? raw.length : (raw as Set<unknown> | undefined)?.size,
    )
    return
  }
  const extra = depOf(node)?.ensureExtra()
  if (!extra) return
  extra.keysRun = activeRun
  extra.length ??= new DeferredSignal(working.length)
  extra.length.track()
}

/** Depends on all of a node's content. */
export function trackContent(node: TreeNode): void {
  if (isFollowed(node)) {
    follow(node, () => node.seal(), indistinguishable)
    return
  }
  const dep = depOf(node)
  if (!dep) return
  const { tree } = node
  refine(() => {
    trackDeep(dep)
    const found = nodeAt(tree, dep)
    // Sealing forgets which keys were written, and the next snapshot would look at all of them.
    if (found?.isWritable && found.wasFrozen) found.snapshot()
    return found?.seal() ?? dataAt(tree, dep)
  }, indistinguishable)
}

function nodeAt(tree: Tree, dep: Dep): TreeNode | undefined {
  return dep.parent ? nodeAt(tree, dep.parent)?.findChild(dep.key) : tree.rootHolder
}

/** Reads the child at `key`, which is `raw`, as a selector would. Gives its node, if it is an object. */
export function readChildNode(node: TreeNode, key: Key, raw: unknown): TreeNode | undefined {
  if (activeRun && isFollowed(node)) return followChild(node, key, raw)
  const dep = activeRun ? trackChild(node, key, raw) : undefined
  if (!isObject(raw)) return undefined
  const child = node.child(key, raw)
  if (activeRun) cacheDep(child, dep)
  else if (runRecheck(child)) return readChildNode(node, key, childOf(node.working, key))
  return child
}

function followChild(node: TreeNode, key: Key, raw: unknown): TreeNode | undefined {
  follow(node, () => {
    const now = childOf(node.working, key)
    return isBranch(kindOf(now)) ? node.child(key, now) : now
  })
  return isObject(raw) ? node.child(key, raw) : undefined
}
