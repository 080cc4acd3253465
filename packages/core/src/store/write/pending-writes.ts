import type { Key } from '../../api/paths.js'
import { activeRun } from '../signals/selector-run.js'
import { flushAtEndOfTick } from '../signals/tick.js'
import type { TreeNode } from '../tree/node.js'
import { rechecks, runRechecks } from '../tree/rechecks.js'
import type { Tree } from '../tree/tree.js'
import { scanAt, scanNodes } from './scan.js'

// A pending write is one that the user may have made to an object of their own, and that the store
// has not seen yet: to a held object, or to an object with a recheck.

/** The held objects that a read gave to the user, who may have written to them since. */
const exposed = new Set<TreeNode>()

/** Has a held object scanned at the next `flushAllPending`. */
export function markExposed(node: TreeNode): void {
  if (!node.tree.held.isActive) return
  exposed.add(node)
  flushAtEndOfTick(flushAndDropRechecks)
}

export function scheduleRecheck(node: TreeNode, recheck: () => boolean): void {
  rechecks.set(node, recheck)
  flushAtEndOfTick(flushAndDropRechecks)
}

/** Records the pending writes that matter to a path. It comes before any write or question there. */
export function flushPending(tree: Tree, keys: readonly Key[]): void {
  runRechecks(tree)
  if (tree.held.isActive) scanAt(tree, keys)
}

/** Runs all rechecks and scans all exposed objects, in every store. */
export function flushAllPending(): void {
  runRechecks()
  if (!exposed.size || activeRun) return
  const nodes = [...exposed].filter(({ tree }) => !tree.transaction.isReporting)
  for (const node of nodes) exposed.delete(node)
  for (const tree of new Set(nodes.map((node) => node.tree))) {
    const own = nodes.filter((node) => node.tree === tree)
    tree.config.reportErrors(() => scanNodes(tree, own))
  }
}

/** The expression that assigned an object ends within its tick, so no recheck outlasts that. */
function flushAndDropRechecks(): void {
  const due = [...rechecks.keys()]
  flushAllPending()
  for (const node of due) rechecks.delete(node)
}
