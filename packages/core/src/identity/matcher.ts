import type { Criterion } from '../api/internals.js'
import { isObject } from '../data/kinds.js'
import { invert, type Partners, unpaired } from './partners.js'
import { identityOf } from './versions.js'

// The matcher behind pairing, merges, recipes, drafts and React keys. Each gives it criteria, the
// most reliable first.

/** Versions of one object. */
export const BY_IDENTITY: Criterion<unknown> = {
  matchValue: (row) => (isObject(row) ? identityOf(row) : undefined),
}

/** Pairs the rows of two lists. Each criterion sees only the rows that are still unpaired. */
export function matchRows<Row>(
  before: readonly Row[],
  after: readonly Row[],
  criteria: readonly Criterion<Row>[],
  partners = unpaired(after.length),
): Partners {
  for (const { matchValue, at } of criteria) {
    if (isComplete(partners, before.length)) break
    const oldToNew = invert(partners, before.length)
    const values = (rows: readonly Row[], paired: Partners): unknown[] =>
      Array.from(rows, (row, index) => (paired[index] === -1 ? matchValue(row) : undefined))
    const pairIfSame = (old: number, index: number): boolean => {
      const areFree = oldToNew[old] === -1 && partners[index] === -1
      if (!areFree || matchValue(before[old] as Row) !== matchValue(after[index] as Row))
        return false
      partners[index] = old
      oldToNew[old] = index
      return true
    }
    if (at === 'same-index') for (const index of after.keys()) pairIfSame(index, index)
    else if (at === 'ends') {
      for (let index = 0; pairIfSame(index, index); index++);
      for (let back = 1; pairIfSame(before.length - back, after.length - back); back++);
    } else pairEqualValues(partners, values(before, oldToNew), values(after, partners))
  }
  return partners
}

/** Whether one of the two lists has no unpaired row left. */
export function isComplete(partners: Partners, oldLength: number): boolean {
  const paired = partners.reduce((count, partner) => count + (partner < 0 ? 0 : 1), 0)
  return paired === oldLength || paired === partners.length
}

/** Pairs the unpaired rows that have the same value, in order. `undefined` pairs with nothing. */
export function pairEqualValues(partners: Partners, before: unknown[], after: unknown[]): Partners {
  const oldToNew = invert(partners, before.length)
  const first = new Map<unknown, number>()
  const next = unpaired(before.length)
  for (let index = before.length - 1; index >= 0; index--) {
    const value = before[index]
    if (value === undefined || oldToNew[index] !== -1) continue
    next[index] = first.get(value) ?? -1
    first.set(value, index)
  }
  after.forEach((value, index) => {
    const partner = partners[index] === -1 ? (first.get(value) ?? -1) : -1
    if (partner < 0) return
    partners[index] = partner
    first.set(value, next[partner] as number)
  })
  return partners
}
