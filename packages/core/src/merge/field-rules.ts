import { childOf, keysOf, keysOfBoth, sameItems } from '../data/children.js'
import { commonKind, isBranch, MISSING, rowsOf } from '../data/kinds.js'
import { hasRule, isNeverDirty, type Rules, rulesAt } from '../data/rules.js'
import { areOtherRecords } from '../identity/keys.js'
import { pairRows } from '../identity/pair-rows.js'
import { inOldOrder, type Partners } from '../identity/partners.js'
import { mapChildren, nextVersion, withChildren } from '../identity/versions.js'

// What the rules `ignore`, `clientOnly` and `unordered` do to whole trees.

/** `raw` without its `clientOnly` fields. */
export function withoutClientOnly(raw: unknown, rules: Rules): unknown {
  if (rules?.clientOnly) return MISSING
  if (!hasRule(rules, 'clientOnly')) return raw
  return mapChildren(raw, (child, key) => withoutClientOnly(child, rulesAt(rules, key)))
}

/** `target`, with the fields that have this rule taken from the same rows of `source`. */
export function copyRuleFields(
  target: unknown,
  source: unknown,
  rules: Rules,
  flag: 'ignore' | 'clientOnly',
): unknown {
  if (rules?.[flag]) return source
  if (target === source || !hasRule(rules, flag)) return target
  return mapPairedChildren(target, source, rules, (own, theirs, below) =>
    copyRuleFields(own, theirs, below, flag),
  )
}

/**
 * `value`, with the rows of its unordered lists in the order of `base`. Their records have no moves,
 * so the server keeps that order, and the next records must use the server's positions.
 */
export function inBaselineOrder(value: unknown, base: unknown, rules: Rules): unknown {
  const applies = hasRule(rules, 'unordered')
  if (value === base || !applies || rules?.equals) return value
  const partners = rowPartners(value, base, rules)
  const result = mapPairedChildren(value, base, rules, inBaselineOrder, partners)
  if (!partners || !rules?.unordered) return result
  const rows = inOldOrder(partners, rowsOf(base).length).map((row) => rowsOf(result)[row])
  return sameItems(rows, rowsOf(result)) ? result : nextVersion(value, rows)
}

/** Maps each child of `value` together with the same child of `other`. Other records stay. */
export function mapPairedChildren(
  value: unknown,
  other: unknown,
  rules: Rules,
  next: (own: unknown, theirs: unknown, rules: Rules) => unknown,
  partners = rowPartners(value, other, rules),
): unknown {
  if (!isBranch(commonKind(value, other))) return value
  return withChildren(value, partners ? keysOf(value) : keysOfBoth(value, other), (key) => {
    const own = childOf(value, key)
    const theirs = childOf(other, partners ? partners[key as number] : key)
    const below = rulesAt(rules, key)
    const isUnpaired = partners
      ? theirs === MISSING
      : !isNeverDirty(below) && areOtherRecords(own, theirs, below)
    return isUnpaired ? own : next(own, theirs, below)
  })
}

function rowPartners(value: unknown, other: unknown, rules: Rules): Partners | undefined {
  const areLists = commonKind(value, other) === 'list'
  return areLists ? pairRows(rowsOf(other), rowsOf(value), rules).partners : undefined
}
