import { childOf, keysOf, keysOfBoth, sameItems } from '../values/children.js'
import { commonKind, isBranch, kindOf, MISSING, rowsOf, unwrap } from '../values/kinds.js'
import { nextVersion, withChildren } from '../values/lineage.js'
import { type Rules, rulesAt } from '../values/rules.js'
import { pairRows } from './pairing.js'
import { inOldOrder } from './sequence.js'

type RuleFlag = 'ignore' | 'clientOnly' | 'unordered'

function appliesBelow(rules: Rules, flag: RuleFlag): boolean {
  return (
    !!rules &&
    [...rules.children.values()].some((child) => child[flag] || appliesBelow(child, flag))
  )
}

/** `target`, with the fields that have this rule taken from the same rows of `source`. */
export function copyRuleFields(
  target: unknown,
  source: unknown,
  rules: Rules,
  flag: RuleFlag,
): unknown {
  if (rules?.[flag]) return source
  if (target === source || !appliesBelow(rules, flag)) return target
  const kind = commonKind(target, source)
  if (!isBranch(kind)) return target
  const partners = kind === 'list' && pairRows(rowsOf(source), rowsOf(target), rules).partners
  return withChildren(target, partners ? keysOf(target) : keysOfBoth(target, source), (key) => {
    const own = childOf(target, key)
    const theirs = childOf(source, partners ? partners[key as number] : key)
    return partners && theirs === MISSING
      ? own
      : copyRuleFields(own, theirs, rulesAt(rules, key), flag)
  })
}

export function withoutClientOnly(raw: unknown, rules: Rules): unknown {
  if (rules?.clientOnly) return MISSING
  if (!appliesBelow(rules, 'clientOnly') || !isBranch(kindOf(unwrap(raw)))) return raw
  // Backwards, as removing a row shifts those after it.
  return withChildren(raw, keysOf(raw).reverse(), (key) =>
    withoutClientOnly(childOf(raw, key), rulesAt(rules, key)),
  )
}

/**
 * `value`, with its unordered lists as the records from `base` leave them. Those have no moves, so
 * a baseline in any other order would give the next records positions that the server lacks.
 */
export function inBaselineOrder(value: unknown, base: unknown, rules: Rules): unknown {
  const applies = rules?.unordered || appliesBelow(rules, 'unordered')
  const kind = commonKind(value, base)
  if (value === base || !applies || rules?.equals || !isBranch(kind)) return value
  const partners = kind === 'list' && pairRows(rowsOf(base), rowsOf(value), rules).partners
  const revised = withChildren(value, keysOf(value), (key) => {
    const old = childOf(base, partners ? partners[key as number] : key)
    return inBaselineOrder(childOf(value, key), old, rulesAt(rules, key))
  })
  if (!partners || !rules?.unordered) return revised
  const rows = inOldOrder(partners, rowsOf(base).length).map((row) => rowsOf(revised)[row])
  return sameItems(rows, rowsOf(revised)) ? revised : nextVersion(value, rows)
}
