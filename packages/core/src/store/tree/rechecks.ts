import { activeRun } from '../signals/selector-run.js'
import type { TreeNode } from './node.js'
import type { Tree } from './tree.js'

// In `(s.tags ??= []).push('x')` the push goes to the array that was assigned, and not to the store's
// copy of it. A recheck copies that array in again if it has changed. It runs when the copy is next
// read, when the store is next used, or at the end of the tick.

/** Returns whether it found no change, and is cheap enough to run again. */
type Recheck = () => boolean

/** In `(s.rows ??= []).push(s.id++)` the store is used before the push, so this many stay scheduled. */
const MAX_REPEATED = 3

/** By the node of the copy. */
export const rechecks = new Map<TreeNode, Recheck>()

/** Runs the recheck of one node, if one is due. Returns whether one ran for the last time. */
export function runRecheck(node: TreeNode, mayRepeat = true): boolean {
  const recheck = rechecks.size ? rechecks.get(node) : undefined
  if (!recheck || node.tree.transaction.isReporting) return false
  rechecks.delete(node)
  node.tree.config.reportErrors(() => recheck() && mayRepeat && rechecks.set(node, recheck))
  return !rechecks.has(node)
}

/** Runs the rechecks that are due, in one tree or in all. */
export function runRechecks(tree?: Tree): void {
  if (!rechecks.size || activeRun) return
  const due = [...rechecks.keys()].filter((node) => !tree || node.tree === tree)
  for (const [at, node] of due.entries()) runRecheck(node, at >= due.length - MAX_REPEATED)
}
