import type { Key } from '../../api/paths.js'
import { childOf } from '../../data/children.js'
import { kindOf, MISSING } from '../../data/kinds.js'
import { type Rules, rulesAt } from '../../data/rules.js'
import { pairRows } from '../../identity/pair-rows.js'
import { invert } from '../../identity/partners.js'
import { unshare } from '../../identity/versions.js'
import { detach, moveChildNodes } from '../tree/attach.js'
import { setChild, setData } from '../tree/edit.js'
import type { TreeNode } from '../tree/node.js'
import { ROOT, type Tree } from '../tree/tree.js'

/** Gives each place its own data, if the step that is ending may have put one object in two. */
export function unshareState(tree: Tree): void {
  const { transaction, objects, baseline } = tree
  if (transaction.needsUnshare)
    replaceChild(tree.rootHolder, ROOT, unshare(tree.root.seal()), tree.config.keyRules)
  transaction.needsUnshare = false
  if (!objects.mayAliasBaseline) return
  const { data, pendingSave } = baseline.current
  objects.mayAliasBaseline = data !== tree.working || !!pendingSave
}

/** Gives a child other data. Each view stays on its object, wherever that now is. */
export function replaceChild(parent: TreeNode, key: Key, data: unknown, rules: Rules): void {
  const node = parent.findChild(key)
  if (node?.kind === kindOf(data)) keepViews(node, data, rules)
  else if (node) detach(node)
  setChild(parent, key, data)
}

export function keepViews(node: TreeNode, data: unknown, rules: Rules): void {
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
