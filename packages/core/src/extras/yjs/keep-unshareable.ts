import type { PlaceRules } from '../../remote/index.js'
import { childAt, hasKey, type Keyed, keysOf, putChild } from '../common/index.js'
import { containerKindOf, valueText } from './layout.js'

/**
 * Adds to a value from the document the fields of `own` that no document could have, such as class
 * instances. Their absence there does not mean that somebody removed them.
 */
export function keepUnshareable(shared: unknown, own: unknown, rules: PlaceRules): void {
  const kind = containerKindOf(own, rules)
  if (!kind || kind !== containerKindOf(shared, rules)) return
  if (kind === 'rows') {
    rules.pair(own as unknown[], shared as unknown[])[0].forEach((partner, at) => {
      keepUnshareable((shared as unknown[])[at], (own as unknown[])[partner], rules.at(at))
    })
    return
  }
  for (const key of keysOf(own as Keyed)) {
    const [value, below] = [childAt(own, key), rules.at(key)]
    if (hasKey(shared as Keyed, key)) keepUnshareable(childAt(shared, key), value, below)
    else if (!Object.isFrozen(shared) && !isShareable(value, below))
      putChild(shared as Keyed, key, value)
  }
}

function isShareable(value: unknown, rules: PlaceRules): boolean {
  try {
    return !!(containerKindOf(value, rules) ?? valueText(value, rules))
  } catch {
    return false
  }
}
