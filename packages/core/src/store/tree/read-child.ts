import type { Key } from '../../api/paths.js'
import { childOf } from '../../data/children.js'
import { isObject } from '../../data/kinds.js'
import { activeRun, cacheDep } from '../signals/selector-run.js'
import type { TreeNode } from './node.js'
import { runRecheck } from './rechecks.js'
import { trackChild } from './selector-dependencies.js'

/** Reads the child at `key`, which is `raw`, as a selector would. Gives its node, if it is an object. */
export function readChildNode(node: TreeNode, key: Key, raw: unknown): TreeNode | undefined {
  const dep = activeRun ? trackChild(node, key, raw) : undefined
  if (!isObject(raw)) return undefined
  const child = node.child(key, raw)
  if (activeRun) cacheDep(child, dep)
  else if (runRecheck(child)) return readChildNode(node, key, childOf(node.working, key))
  return child
}
