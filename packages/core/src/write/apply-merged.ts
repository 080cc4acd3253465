import { invert } from '../rows/index-arrays.js'
import { pairRows } from '../rows/pair-rows.js'
import { detach, moveChildNodes } from '../tree/attach.js'
import { setChild, setData } from '../tree/edit.js'
import type { TreeNode } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { childOf } from '../values/children.js'
import { kindOf, MISSING } from '../values/kinds.js'
import { type Rules, rulesAt } from '../values/rules.js'
import { indexAndRestoreHeld } from './restore-held.js'

/** Makes merged data the state. Each view stays on its object, wherever the merge has put that. */
export function applyMerged(tree: Tree, data: unknown): void {
  const { rootHolder, root } = tree
  if (root.kind === kindOf(data)) keepViews(root, data, tree.config.rules)
  else detach(root)
  setChild(rootHolder, root.key, data)
  indexAndRestoreHeld(tree.root)
}

function keepViews(node: TreeNode, data: unknown, rules: Rules): void {
  const before = node.seal()
  if (before === data) return
  setData(node, data)
  if (!node.children) return
  const oldToNew =
    Array.isArray(before) &&
    invert(pairRows(before, data as unknown[], rules).partners, before.length)
  moveChildNodes(node, (child) => {
    const key = oldToNew ? oldToNew[child.key as number] : child.key
    return kindOf(childOf(data, key)) === child.kind ? key : MISSING
  })
  for (const child of node.childNodes())
    keepViews(child, childOf(data, child.key), rulesAt(rules, child.key))
}
