import type { Key } from '../api/paths.js'
import { childOf, keysOf, shallowCopy } from '../values/children.js'
import { equal, identical, valueNumbering } from '../values/equal.js'
import { commonKind, isBranch, isObject, MISSING, rowsOf } from '../values/kinds.js'
import { revise, sameObject, succeed } from '../values/lineage.js'
import { isNeverDirty, type Rules, rowKey, rulesAt } from '../values/rules.js'
import { pairRows } from './pairing.js'
import { invert, type Partners } from './sequence.js'

/** What is known of a save whose rows a reply may hold under new keys. */
export interface Saved {
  /** The baseline that the save started from; rows that it lacks are those that the save added. */
  base: unknown
  /** Whether the reply answers this save. If not, only a row that agrees in all fields is taken. */
  isAnswer: boolean
}

/** `reply`, with each of its objects made the next version of its counterpart in `known`. */
export function align(reply: unknown, known: unknown, rules: Rules, saved?: Saved): unknown {
  if (reply === known) return reply
  const kind = commonKind(reply, known)
  if (kind === 'leaf') return reply
  if (kind === 'held') return identical(reply, known) ? known : reply
  let aligned = reply
  if (isBranch(kind)) {
    const partners = kind === 'list' && pairRows(rowsOf(known), rowsOf(reply), rules).partners
    const origins = partners && saved && pairRows(rowsOf(saved.base), rowsOf(known), rules).partners
    if (origins) pairAddedRows(partners, origins, rowsOf(known), rowsOf(reply), rules, saved)
    aligned = revise(reply, keysOf(reply), (key) => {
      const knownKey = partners ? partners[key as number] : key
      const base = childOf(saved?.base, origins ? origins[knownKey as number] : key)
      const below = saved && { ...saved, base }
      return align(childOf(reply, key), childOf(known, knownKey), rulesAt(rules, key), below)
    })
  }
  return sameObject(aligned, known) ? aligned : succeed(known, shallowCopy(aligned))
}

/** With more equally likely rows than this, only the first few are scored. */
const MAX_CANDIDATES = 32

/** Pairs the rows that a save added with the reply's new rows, those that agree most first. */
function pairAddedRows(
  partners: Partners,
  origins: Partners,
  sent: unknown[],
  reply: unknown[],
  rules: Rules,
  { isAnswer }: Saved,
): void {
  const rowRules = rulesAt(rules, '*')
  const fates = invert(partners, sent.length)
  const added = [...sent.keys()].filter(
    (at) => origins[at] === -1 && fates[at] === -1 && isObject(sent[at]),
  )
  const arrived = [...reply.keys()].filter((at) => partners[at] === -1 && isObject(reply[at]))
  if (!added.length || !arrived.length) return

  const fieldsOf = (row: unknown): Key[] =>
    keysOf(row).filter((key) => !isNeverDirty(rulesAt(rowRules, key)))
  const disagreements = (row: unknown, other: unknown): Key[] =>
    fieldsOf(row).filter(
      (key) => !equal(childOf(row, key), childOf(other, key), rulesAt(rowRules, key)),
    )
  const isKeyField = (row: unknown, key: Key): boolean =>
    rowKey(
      revise(row, [key], () => MISSING),
      rules,
    ) !== rowKey(row, rules)

  const candidatesOf = candidateFinder(reply, arrived, fieldsOf)
  const pair = (at: number, candidate: number): void => {
    if (fates[at] !== -1 || partners[candidate] !== -1) return
    fates[at] = candidate
    partners[candidate] = at
  }
  const scored = added.flatMap((at) => {
    const row = sent[at]
    return candidatesOf(row).flatMap((candidate) => {
      const wrong = disagreements(row, reply[candidate])
      if (!isAnswer && !wrong.every((key) => isKeyField(row, key))) return []
      return [{ at, candidate, score: fieldsOf(row).length - wrong.length }]
    })
  })
  for (const { at, candidate } of scored.sort((a, b) => b.score - a.score)) pair(at, candidate)
  if (!isAnswer) return
  const left = arrived.filter((candidate) => partners[candidate] === -1).reverse()
  for (const at of added) if (fates[at] === -1 && left.length) pair(at, left.pop() as number)
}

/** Finds the rows that share a field's value with a row, without comparing all with all. */
function candidateFinder(
  reply: unknown[],
  arrived: number[],
  fieldsOf: (row: unknown) => Key[],
): (row: unknown) => number[] {
  const numberOf = valueNumbering(undefined, 100)
  const traitsOf = (row: unknown): number[] =>
    fieldsOf(row).map((key) => numberOf([String(key), childOf(row, key)]))
  const holders: number[][] = []
  for (const at of arrived) {
    for (const trait of traitsOf(reply[at])) {
      holders[trait] ??= []
      holders[trait].push(at)
    }
  }
  const asked: number[] = []
  return (row) => {
    const found = traitsOf(row).flatMap((trait) => {
      // Rows that are alike ask for successive stretches, so that they pair in order.
      const turn = asked[trait] ?? 0
      asked[trait] = turn + 1
      const from = Math.max(0, turn - MAX_CANDIDATES / 2)
      return holders[trait]?.slice(from, from + MAX_CANDIDATES) ?? []
    })
    return [...new Set(found)].sort((a, b) => a - b)
  }
}
