import { invert } from '../rows/index-arrays.js'
import { pairRows } from '../rows/pair-rows.js'
import { unshare } from '../rows/unshare.js'
import { detach, moveChildNodes } from '../tree/attach.js'
import { setChild, setData } from '../tree/edit.js'
import type { TreeNode } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { childOf } from '../values/children.js'
import { kindOf, MISSING } from '../values/kinds.js'
import { type Rules, rulesAt } from '../values/rules.js'

/** Gives each place its own data, if the step that is ending may have put one object in two. */
export function unshareState(tree: Tree): void {
  const { transaction, objects, baseline } = tree
  if (transaction.needsUnshare) replaceState(tree, unshare(tree.root.seal()), tree.config.keyRules)
  transaction.needsUnshare = false
  if (!objects.hasDisplacedData) return
  const { data, pendingSave } = baseline.current
  objects.hasDisplacedData = data !== tree.working || !!pendingSave
}

/** Gives the root other data. Each view stays on its object, wherever that now is. */
export function replaceState(tree: Tree, data: unknown, rules: Rules): void {
  const { rootHolder, root } = tree
  if (root.kind === kindOf(data)) keepViews(root, data, rules)
  else detach(root)
  setChild(rootHolder, root.key, data)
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
