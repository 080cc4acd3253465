import type { Key } from '../../api/paths.js'
import { type Collection, keyImagesOf, MISSING } from '../../data/kinds.js'
import { activeRun } from '../signals/selector-run.js'
import { noteForTick } from '../signals/tick.js'
import type { TreeNode } from '../tree/node.js'
import { trackContent, trackKeys } from '../tree/selector-dependencies.js'
import { markExposed } from '../write/pending-writes.js'

export type ItemAt = (node: TreeNode, key: Key) => unknown

/** The keys that each iteration of this tick has visited, and the collection that it is over. */
const iterations = new Map<Set<Key>, TreeNode>()

/** Iterates as a native collection does: it meets what is added, or added again, on the way. */
export function iterate(node: TreeNode, itemAt: ItemAt): Iterator<unknown> {
  return Object.defineProperties(items(node, itemAt), {
    // A native iterator has no `return`, and so goes on after a `break`.
    return: { value: undefined },
    [Symbol.toStringTag]: { value: node.kind === 'map' ? 'Map Iterator' : 'Set Iterator' },
  })
}

/** Lets the iterations under way meet a deleted key again; or any key, if all were deleted. */
export function forgetVisits(node: TreeNode, key: Key = MISSING): void {
  for (const [visited, iterated] of iterations) {
    if (iterated !== node) continue
    if (key === MISSING) visited.clear()
    else visited.delete(key)
  }
}

function* items(node: TreeNode, itemAt: ItemAt): Generator<unknown, undefined> {
  if (activeRun) trackKeys(node)
  if (keyImagesOf(node.working)) {
    if (activeRun) trackContent(node)
    else markExposed(node)
  }
  const visited = new Set<Key>()
  for (let data: unknown; data !== node.working; ) {
    data = node.working
    let isPastVisited = false
    for (const key of (data as Collection).keys()) {
      isPastVisited ||= !visited.has(key)
      if (!isPastVisited) continue
      visited.add(key)
      if (!activeRun && !iterations.has(visited)) noteForTick(iterations, visited, node, forgetAll)
      yield itemAt(node, key)
      // The first write makes a copy, so go on in that one.
      if (data !== node.working) break
    }
  }
  iterations.delete(visited)
}

function forgetAll(): void {
  iterations.clear()
}
