import type { Key } from '../../api/paths.js'
import { isBranch } from '../../data/kinds.js'
import { WriteLog } from '../signals/dep.js'
import { nodeOf, type TreeNode } from '../tree/node.js'
import { depOf, trackDeep, trackStructure } from '../tree/selector-dependencies.js'

/** How often a child has come, gone or moved at a node's position. The run depends on that. */
export function structureCountOf(node: TreeNode): number {
  const dep = depOf(node)
  trackStructure(dep)
  return dep?.extra?.structure?.next as number
}

/**
 * Makes a function for one selector to call with a container's view, and so depend on all of it. It
 * gives the keys at or below which was written since the last call, or nothing if it cannot tell.
 */
export function followWrites(): (view: unknown) => Key[] | undefined {
  let log: WriteLog | undefined
  let cursor = 0
  return (view) => {
    const node = nodeOf(view)
    const dep = node && isBranch(node.kind) ? depOf(node) : undefined
    trackDeep(dep)
    const extra = dep?.ensureExtra()
    if (extra) extra.writeLog ??= new WriteLog()
    const written = log === extra?.writeLog ? log?.since(cursor) : undefined
    log = extra?.writeLog
    cursor = log?.end ?? 0
    return written
  }
}
