import { type Pairing, pairRows } from '../diff/pairing.js'
import type { Comparison, TreeNode } from '../tree/node.js'
import { childOf, keysOfBoth } from '../values/children.js'
import { equal } from '../values/equal.js'
import { imagesOf, isBranch, kindOf, rowsOf, sameValue } from '../values/kinds.js'
import { isNeverDirty, type Rules, rowKey, rulesAt } from '../values/rules.js'

// A node remembers what it learnt from the last comparison with the baseline, and writes tell it
// which keys to look at again. So a question costs what was written since it was last asked.

function comparisonOf(node: TreeNode, base: unknown, rules: Rules): Comparison {
  if (!node.comparison || node.comparison.base !== base || node.comparison.rules !== rules) {
    const suspects = new Set<string>()
    node.comparison = {
      base,
      rules,
      suspects,
      differing: undefined,
      pairing: undefined,
      editedRows: undefined,
      isEqual: undefined,
    }
  }
  return node.comparison
}

/** Whether `value`, the data of `node` if there is one, differs from `base` by value. */
export function differs(
  node: TreeNode | undefined,
  value: unknown,
  base: unknown,
  rules: Rules,
): boolean {
  if (value === base || isNeverDirty(rules)) return false
  if (
    node &&
    isBranch(node.kind) &&
    kindOf(base) === node.kind &&
    !comparesWhole(node, base, rules)
  ) {
    if (node.kind === 'list' && rowsOf(value).length !== rowsOf(base).length) return true
    if (!differingKeys(node, base, rules).size) return false
    if (!rules?.unordered) return true
  }
  if (!node || !rules) return !equal(base, value, rules)
  // A rule's function is given snapshots, and taking those freezes the data.
  node.release()
  const comparison = comparisonOf(node, base, rules)
  comparison.isEqual ??= equal(base, value, rules)
  return !comparison.isEqual
}

function comparesWhole(node: TreeNode, base: unknown, rules: Rules): boolean {
  return !!(rules?.equals || (node.kind === 'map' && (imagesOf(node.data) || imagesOf(base))))
}

/** The keys at which a node differs from a container of its kind; for a list, by position. */
export function differingKeys(node: TreeNode, base: unknown, rules: Rules): ReadonlySet<unknown> {
  const { data } = node
  const comparison = comparisonOf(node, base, rules)
  const { suspects, differing = new Set() } = comparison
  if (comparison.differing && !suspects.size) return differing
  for (const key of comparison.differing ? suspects : keysOfBoth(data, base)) {
    const value = childOf(data, key)
    const old = childOf(base, key)
    if (value !== old && differs(node.findKid(key), value, old, rulesAt(rules, key))) {
      differing.add(key)
    } else differing.delete(key)
  }
  suspects.clear()
  comparison.differing = differing
  return differing
}

/** Pairs a list with its baseline. An edit undoes that only if it touched what decided it. */
export function pairingOf(
  node: TreeNode | undefined,
  value: unknown,
  base: unknown,
  rules: Rules,
): Pairing {
  if (node?.kind !== 'list') return pairRows(rowsOf(base), rowsOf(value), rules)
  const comparison = comparisonOf(node, base, rules)
  for (const row of comparison.editedRows ?? []) {
    const key = comparison.pairing?.loose.get(row)
    const keyNow = (): unknown => rowKey(node.findKid(row)?.release(), rules)
    if (key === undefined || !sameValue(key, keyNow())) comparison.pairing = undefined
  }
  comparison.editedRows = undefined
  comparison.pairing ??= pairRows(rowsOf(base), rowsOf(rules ? node.release() : value), rules)
  return comparison.pairing
}
