import { rowKey } from '../rows/keys.js'
import { nextVersion, withChildren } from '../rows/versions.js'
import { childOf, emptyLike, keysOfBoth } from '../values/children.js'
import { equal } from '../values/equal.js'
import { commonKind, isBranch, MISSING, rowsOf } from '../values/kinds.js'
import { type Rules, rulesAt } from '../values/rules.js'
import { mergeableKind } from './merge.js'
import { isOnBothSides, RowMerge, type RowVersions } from './row-merge.js'

/**
 * The base, plus those changes of a save under way that `remote` already contains. Merging from there
 * treats them neither as the other side's changes nor as conflicts.
 */
export function mergeBase(base: unknown, sent: unknown, remote: unknown, rules: Rules): unknown {
  if (equal(base, sent) || equal(base, remote)) return base
  if (equal(sent, remote, rules)) return sent
  const kind = mergeableKind(base, sent, remote, rules)
  if (kind === 'list') return mergeBaseOfList(base, sent, remote, rules)
  if (kind === 'leaf') return base
  return withChildren(base, keysOfBoth(base, sent), (key) =>
    mergeBase(childOf(base, key), childOf(sent, key), childOf(remote, key), rulesAt(rules, key)),
  )
}

function mergeBaseOfList(base: unknown, sent: unknown, remote: unknown, rules: Rules): unknown {
  const rowMerge = new RowMerge(rowsOf(base), rowsOf(sent), rowsOf(remote), rules)
  const rowRules = rulesAt(rules, '*')
  let position = -1
  const rows = rowMerge
    .inOrderOf('local')
    .filter((row) => row.baseIndex >= 0 || isOnBothSides(row))
    .map((row) => {
      if (row.baseIndex >= 0) position = row.baseIndex
      return {
        position,
        value: isOnBothSides(row) ? mergeBaseOfRow(row, rules, rowRules) : row.base,
      }
    })
  if (!rowMerge.agreesOnOrder()) rows.sort((a, b) => a.position - b.position)
  return nextVersion(
    base,
    rows.map(({ value }) => value),
  )
}

function mergeBaseOfRow(
  { base, local, remote }: RowVersions,
  rules: Rules,
  rowRules: Rules,
): unknown {
  if (base !== MISSING) return mergeBase(base, local, remote, rowRules)
  const gotNewKey = rowKey(local, rules) !== rowKey(remote, rules)
  if (gotNewKey || !isBranch(commonKind(local, remote))) return local
  return mergeBase(nextVersion(local, emptyLike(local)), local, remote, rowRules)
}
