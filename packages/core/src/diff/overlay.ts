import { childOf, keysOf, keysOfBoth } from '../values/children.js'
import { commonKind, isBranch, kindOf, MISSING, partsOf, rowsOf } from '../values/kinds.js'
import { revise } from '../values/lineage.js'
import { type Rules, rulesAt } from '../values/rules.js'
import { pairRows } from './pairing.js'

type Flag = 'ignore' | 'clientOnly'

function appliesBelow(rules: Rules, flag: Flag): boolean {
  return !!rules && [...rules.below.values()].some((kid) => kid[flag] || appliesBelow(kid, flag))
}

/** `target`, with the fields that have this rule taken from the same rows of `source`. */
export function overlay(target: unknown, source: unknown, rules: Rules, flag: Flag): unknown {
  if (rules?.[flag]) return source
  if (target === source || !appliesBelow(rules, flag)) return target
  const kind = commonKind(target, source)
  if (!isBranch(kind)) return target
  const partners = kind === 'list' && pairRows(rowsOf(source), rowsOf(target), rules).partners
  return revise(target, partners ? keysOf(target) : keysOfBoth(target, source), (key) => {
    const own = childOf(target, key)
    const theirs = childOf(source, partners ? partners[key as number] : key)
    return partners && theirs === MISSING ? own : overlay(own, theirs, rulesAt(rules, key), flag)
  })
}

export function withoutClientOnly(raw: unknown, rules: Rules): unknown {
  if (rules?.clientOnly) return MISSING
  if (!appliesBelow(rules, 'clientOnly') || !isBranch(kindOf(partsOf(raw)))) return raw
  // Backwards, as removing a row shifts those after it.
  return revise(raw, keysOf(raw).reverse(), (key) =>
    withoutClientOnly(childOf(raw, key), rulesAt(rules, key)),
  )
}
