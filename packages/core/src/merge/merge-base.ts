import { childOf, emptyLike, keysOf, keysOfBoth } from '../data/children.js'
import { equal } from '../data/equal.js'
import { commonKind, isBranch, isObject, kindOf, rowsOf } from '../data/kinds.js'
import { type Rules, rulesAt } from '../data/rules.js'
import { areOtherRecords, rowKey } from '../identity/keys.js'
import { nextVersion, sameObject, withChildren } from '../identity/versions.js'
import { isOnBothSides, mergeableKind, RowMerge } from './merge.js'

/**
 * The base, plus those changes of a save under way that `remote` already contains. Merging from there
 * treats them neither as the other side's changes nor as conflicts.
 */
export function mergeBase(
  base: unknown,
  sent: unknown,
  remote: unknown,
  rules: Rules,
  isField?: boolean,
): unknown {
  if (equal(base, sent) || equal(base, remote)) return base
  if (equal(sent, remote, rules)) return sent
  const isOther = (raw: unknown): boolean => !!isField && areOtherRecords(base, raw, rules)
  if (
    isField &&
    (!isObject(base) || isOther(sent)) &&
    kindOf(sent) === 'object' &&
    sameObject(sent, remote)
  ) {
    return mergeBaseOfNew(sent, remote, rules?.fallback, rules)
  }
  if (isOther(sent) || isOther(remote)) return base
  const kind = mergeableKind(base, sent, remote, rules)
  if (kind === 'list') return mergeBaseOfList(base, sent, remote, rules)
  if (kind === 'leaf') return base
  return withChildren(base, keysOfBoth(base, sent), (key) =>
    mergeBase(
      childOf(base, key),
      childOf(sent, key),
      childOf(remote, key),
      rulesAt(rules, key),
      true,
    ),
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
        value:
          row.baseIndex < 0
            ? mergeBaseOfNew(row.local, row.remote, rules, rowRules)
            : isOnBothSides(row)
              ? mergeBase(row.base, row.local, row.remote, rowRules)
              : row.base,
      }
    })
  if (!rowMerge.agreesOnOrder()) rows.sort((a, b) => a.position - b.position)
  return nextVersion(
    base,
    rows.map(({ value }) => value),
  )
}

/** For a record that the save added, and that the server has by now. `keyRules` name it. */
function mergeBaseOfNew(sent: unknown, remote: unknown, keyRules: Rules, rules: Rules): unknown {
  const gotNewKey = rowKey(sent, keyRules) !== rowKey(remote, keyRules)
  if (gotNewKey || !isBranch(commonKind(sent, remote))) return sent
  // A field that was sent as `null` was left for the server to fill in.
  const blanks = keysOf(sent).filter((key) => !Array.isArray(sent) && childOf(sent, key) === null)
  const base = withChildren(nextVersion(sent, emptyLike(sent)), blanks, () => null)
  return mergeBase(base, sent, remote, rules)
}
