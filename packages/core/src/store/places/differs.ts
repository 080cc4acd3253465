import type { Key } from '../../api/paths.js'
import { childOf } from '../../data/children.js'
import { equal, hash } from '../../data/equal.js'
import {
  isBranch,
  isObject,
  keyImagesOf,
  kindOf,
  MISSING,
  rowsOf,
  sameValueZero,
} from '../../data/kinds.js'
import { isNeverDirty, type Rules, rulesAt } from '../../data/rules.js'
import { rowKey } from '../../identity/keys.js'
import { commonStart, type Pairing, pairRows } from '../../identity/pair-rows.js'
import type { Partners } from '../../identity/partners.js'
import { pairByNames } from '../../identity/row-index.js'
import { Indexed } from '../../identity/versions.js'
import { Comparison } from '../tree/comparison.js'
import type { TreeNode } from '../tree/node.js'
import type { Place } from '../tree/place.js'

// A node remembers what it learnt from the last comparison with the baseline, and writes tell it
// which keys to look at again. So a question costs what was written since it was last asked.

function comparisonOf(node: TreeNode, base: unknown, rules: Rules): Comparison {
  if (!node.comparison || node.comparison.base !== base || node.comparison.rules !== rules) {
    node.comparison = new Comparison(base, rules)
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
  if (!node) return !equal(base, value, rules)
  if (isBranch(node.kind) && kindOf(base) === node.kind && !comparesWhole(node, base, rules)) {
    if (node.kind === 'list' && rowsOf(value).length !== rowsOf(base).length) return true
    const key = differingKey(node, base, rules)
    if (key === MISSING) return false
    if (!rules?.unordered || isNewRow(node, key, base, rules)) return true
  }
  const comparison = comparisonOf(node, base, rules)
  comparison.isEqual ??= equal(base, dataForRules(node, rules), rules)
  return !comparison.isEqual
}

/** A rule's function is given snapshots, and taking those freezes the data. */
function dataForRules(node: TreeNode, rules: Rules): unknown {
  return rules ? node.seal() : node.working
}

/** Whether a row equals none in the baseline. Then an unordered list differs, with no more work. */
function isNewRow(list: TreeNode, key: Key, base: unknown, rules: Rules): boolean {
  const comparison = comparisonOf(list, base, rules)
  const hashOf = (row: unknown): number => hash(row, rulesAt(rules, '*'))
  comparison.hashes ??= new Set(rowsOf(base).map(hashOf))
  return list.kind === 'list' && !comparison.hashes.has(hashOf(childOf(list.working, key)))
}

function comparesWhole(node: TreeNode, base: unknown, rules: Rules): boolean {
  return !!(
    rules?.equals ||
    (node.kind === 'map' && (keyImagesOf(node.working) || keyImagesOf(base)))
  )
}

/** A key at which a node differs from a container of its kind, or else `MISSING`. */
export function differingKey(node: TreeNode, base: unknown, rules: Rules): Key {
  const { working, kind } = node
  const suspects = comparisonOf(node, base, rules).suspectsIn(working)
  for (; suspects.length; suspects.pop()) {
    const key = suspects[suspects.length - 1]
    const value = childOf(working, key, kind)
    const old = childOf(base, key, kind)
    if (value === old) continue
    const child = node.findChild(key)
    if (!differs(child, value, old, rulesAt(rules, key))) continue
    // This key will be asked about again, and then its node remembers.
    if (!child && isObject(value)) node.child(key, value)
    return key
  }
  return MISSING
}

/** Pairs a list with its baseline. The result is kept until an edit changes what decided it. */
export function pairingOf(
  node: TreeNode | undefined,
  value: unknown,
  base: unknown,
  rules: Rules,
): Pairing {
  if (node?.kind !== 'list') return pairLists(undefined, value, base, rules)
  const comparison = comparisonOf(node, base, rules)
  for (const row of comparison.editedRows ?? []) {
    const key = comparison.pairing?.pairedByContent.get(row)
    const keyNow = (): unknown => rowKey(node.findChild(row)?.seal(), rules)
    if (key === undefined || !sameValueZero(key, keyNow())) comparison.pairing = undefined
  }
  comparison.editedRows = undefined
  comparison.pairing ??= pairLists(node, node.working, base, rules)
  return comparison.pairing
}

/** An index costs more than one pairing, so a long list gets one only once a pairing has been costly. */
function pairLists(
  node: TreeNode | undefined,
  value: unknown,
  base: unknown,
  rules: Rules,
): Pairing {
  const [before, after] = [rowsOf(base), rowsOf(value)]
  const isIndexed = !!(Indexed.indexOf(before) ?? Indexed.indexOf(after))
  if (!isIndexed && before.length - commonStart(before, after) > 64) Indexed.setIndex(before, {})
  if (isIndexed || rules) node?.seal()
  return (isIndexed && pairByNames(before, after, rules)) || pairRows(before, after, rules)
}

/** The partners in which to look for one row or item of a list. An item is followed by its value. */
export function partnersFor(row: unknown, { node, working, base, rules }: Place): Partners {
  return (
    isObject(row)
      ? pairingOf(node, working, base, rules)
      : pairRows(rowsOf(base), rowsOf(working), rules, true)
  ).partners
}
