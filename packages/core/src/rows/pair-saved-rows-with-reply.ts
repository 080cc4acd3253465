import type { Key } from '../api/paths.js'
import { childOf, keysOf, positions } from '../values/children.js'
import { equal, MAX_COLLISIONS, valueNumbering } from '../values/equal.js'
import { isObject, rowsOf } from '../values/kinds.js'
import { isNeverDirty, type Rules, rulesAt } from '../values/rules.js'
import { invert, type Partners } from './index-arrays.js'
import { rowKey } from './keys.js'
import { pairRows } from './pair-rows.js'
import { lastingIdentityOf, withChildren } from './versions.js'

// A row that a save added may come back from the server with another key and with fields filled in,
// so neither identity, key nor value pairs it. It is paired by how many of its fields agree.

/** A row of ours, and the server's row that was taken for it before the save had its reply. */
export interface Guess {
  ours: unknown
  theirs: unknown
}

/** Guesses, by the identity of our row. */
export type Guesses = Map<object, Guess>

/** What is known, at one place, of a save whose new rows the server's data may contain. */
export interface SaveContext {
  /** The baseline that the save started from. The rows that it lacks are those that the save added. */
  base: unknown
  /** What was sent, if the data is the save's reply. If not, rows must agree in all that we filled in. */
  sent: unknown
  /** Receives the rows that are paired without a reply. */
  guesses?: Guesses
}

/** How a list from the server relates to the list that we know. */
interface ReplyPairing {
  /** For each of the server's rows, its position among the known rows. */
  inKnown: Partners
  /** For each known row, its position before the save. */
  inBase?: Partners
  /** For each known row, its position in what was sent; only for the save's reply. */
  inSent?: Partners | undefined
}

/** Pairs the server's rows with the known ones, the rows that a save added included. */
export function pairReply(
  remote: unknown[],
  known: unknown[],
  rules: Rules,
  save?: SaveContext,
): ReplyPairing {
  const inKnown = pairRows(known, remote, rules).partners
  if (!save) return { inKnown }
  const positionsIn = (list: unknown): Partners => pairRows(rowsOf(list), known, rules).partners
  const inBase = positionsIn(save.base)
  const inSent = save.sent ? positionsIn(save.sent) : undefined
  const inRemote = invert(inKnown, known.length)
  const isFree = (at: number): boolean => inKnown[at] === -1
  const added = positions(known.length).filter(
    (at) => inBase[at] === -1 && inRemote[at] === -1 && isObject(known[at]),
  )
  // A known row that was not sent came with a refresh during the save, and may be one of ours too.
  const unsent = positions(remote.length).filter(
    (at) => (isFree(at) || inSent?.[inKnown[at] as number] === -1) && isObject(remote[at]),
  )
  if (!added.length || !unsent.length) return { inKnown, inBase, inSent }

  const scores = scoreCandidates(known, added, remote, unsent, rules, !save.sent)
  scores.sort((a, b) => b.score - a.score || +isFree(b.candidate) - +isFree(a.candidate))
  const available = new Set(unsent)
  for (const { at, candidate } of scores) {
    if (inRemote[at] !== -1 || !available.delete(candidate)) continue
    inRemote[at] = candidate
    inKnown[candidate] = at
    save.guesses?.set(lastingIdentityOf(known[at] as object), {
      ours: known[at],
      theirs: remote[candidate],
    })
  }
  // A reply has every row that was sent, so those that agree in nothing pair in order.
  const left = save.sent ? unsent.filter(isFree).reverse() : []
  for (const at of added) if (inRemote[at] === -1 && left.length) inKnown[left.pop() as number] = at
  return { inKnown, inBase, inSent }
}

/** With more equally likely rows than this, only the first few are scored. */
const MAX_CANDIDATES = 32

/** Scores the added rows against the server's rows that were not sent, by the fields in which they agree. */
function scoreCandidates(
  known: unknown[],
  added: number[],
  remote: unknown[],
  unsent: number[],
  rules: Rules,
  mustAgree: boolean,
): { at: number; candidate: number; score: number }[] {
  const rowRules = rulesAt(rules, '*')
  const fieldsOf = (row: unknown): Key[] =>
    keysOf(row).filter((key) => !isNeverDirty(rulesAt(rowRules, key)))
  const candidatesOf = candidateFinder(remote, unsent, fieldsOf)
  return added.flatMap((at) => {
    const row = known[at]
    return candidatesOf(row).flatMap((candidate) => {
      const theirs = (key: Key): unknown => childOf(remote[candidate], key)
      const differing = fieldsOf(row).filter(
        (key) => !equal(childOf(row, key), theirs(key), rulesAt(rowRules, key)),
      )
      const isSetByServer = (key: Key): boolean =>
        (childOf(row, key) ?? null) === null ||
        rowKey(withChildren(row, [key], theirs), rules) !== rowKey(row, rules)
      if (mustAgree && !differing.every(isSetByServer)) return []
      return [{ at, candidate, score: fieldsOf(row).length - differing.length }]
    })
  })
}

/** Finds the rows that share a field's value with a row, without comparing all with all. */
function candidateFinder(
  remote: unknown[],
  unsent: number[],
  fieldsOf: (row: unknown) => Key[],
): (row: unknown) => number[] {
  const numberOf = valueNumbering(undefined, MAX_COLLISIONS)
  const fieldNumbersOf = (row: unknown): number[] =>
    fieldsOf(row).map((key) => numberOf([String(key), childOf(row, key)]))
  const rowsByField: number[][] = []
  for (const at of unsent) {
    for (const field of fieldNumbersOf(remote[at])) {
      rowsByField[field] ??= []
      rowsByField[field].push(at)
    }
  }
  const timesAsked: number[] = []
  return (row) => {
    const found = fieldNumbersOf(row).flatMap((field) => {
      // Each further row with this value searches a later window, so that alike rows pair in order.
      const turn = timesAsked[field] ?? 0
      timesAsked[field] = turn + 1
      const from = Math.max(0, turn - MAX_CANDIDATES / 2)
      return rowsByField[field]?.slice(from, from + MAX_CANDIDATES) ?? []
    })
    return [...new Set(found)].sort((a, b) => a - b)
  }
}
