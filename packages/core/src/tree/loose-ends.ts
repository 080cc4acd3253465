import type { Key } from '../api/paths.js'
import type { TreeNode } from './node.js'
import { scanNodes } from './scan.js'
import { activeRun } from './tracking.js'
import type { Tree } from './tree.js'

// What the user's code may still be doing with an object that went in or came out. Each of these
// is tied up when a store is next used, or else in a microtask.

/** Returns whether it is worth repeating. */
type Look = () => boolean

/** Held objects that were handed out, and may have been changed since. */
const handedOut = new Set<TreeNode>()
/** The second looks at objects that were assigned to a place just read as empty. */
const secondLooks = new Map<TreeNode, Look>()
/** The last few places that were read as empty; the value that is assigned may read others. */
const emptyReads: [TreeNode, Key][] = []
let endOfTick: (() => void)[] | undefined

export function atEndOfTick(task?: () => void): void {
  if (!endOfTick) {
    endOfTick = []
    queueMicrotask(() => {
      const due = [...secondLooks.keys()]
      flushAllPending()
      for (const node of due) secondLooks.delete(node)
      const tasks = endOfTick ?? []
      endOfTick = undefined
      emptyReads.length = 0
      for (const run of tasks) run()
      if (handedOut.size || secondLooks.size) atEndOfTick()
    })
  }
  if (task) endOfTick.push(task)
}

export function markExposed(node: TreeNode): void {
  handedOut.add(node)
  atEndOfTick()
}

export function noteEmptyRead(node: TreeNode, key: Key): void {
  if (emptyReads.push([node, key]) > 8) emptyReads.shift()
  atEndOfTick()
}

export function wasReadEmpty(parent: TreeNode, key: Key): boolean {
  const at = emptyReads.findIndex(([node, read]) => node === parent && read === key)
  return at >= 0 && !!emptyReads.splice(at, 1)
}

export function lookAgainAt(node: TreeNode, look: Look): void {
  secondLooks.set(node, look)
  atEndOfTick()
}

/** Takes the look, if one is due, at a node that is being read. Returns whether it was the last. */
export function takeLookAt(node: TreeNode): boolean {
  const look = secondLooks.size ? secondLooks.get(node) : undefined
  if (!look) return false
  secondLooks.delete(node)
  reporting(node.tree, () => look() && secondLooks.set(node, look))
  return !secondLooks.has(node)
}

/**
 * Takes the second looks that are due, in one store or in all. In `(s.rows ??= []).push(s.id++)`
 * the store is used before the push, so the latest few that found nothing are taken again.
 */
export function takeSecondLooks(tree?: Tree): void {
  if (!secondLooks.size || activeRun) return
  const due = [...secondLooks].filter(([node]) => !tree || node.tree === tree)
  due.forEach(([node, look], at) => {
    if (!secondLooks.delete(node)) return
    reporting(node.tree, () => look() && at >= due.length - 3 && secondLooks.set(node, look))
  })
}

/** Catches up with all that may have been written through an object that the user still has. */
export function flushAllPending(): void {
  takeSecondLooks()
  if (!handedOut.size || activeRun) return
  const nodes = [...handedOut]
  handedOut.clear()
  for (const tree of new Set(nodes.map((node) => node.tree))) {
    const own = nodes.filter((node) => node.tree === tree)
    reporting(tree, () => scanNodes(tree, own))
  }
}

/** Whoever happens to cause a late look is not to blame for what it finds. */
export function reporting(tree: Tree, work: () => unknown): void {
  try {
    work()
  } catch (error) {
    tree.report(error)
  }
}
