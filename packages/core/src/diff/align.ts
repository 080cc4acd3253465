import type { Key } from '../api/paths.js'
import { childOf, keysOf, positions, shallowCopy } from '../values/children.js'
import { equal, equalInOrder, valueNumbering } from '../values/equal.js'
import { commonKind, isBranch, isObject, rowsOf } from '../values/kinds.js'
import { lastingIdentityOf, nextVersion, sameObject, withChildren } from '../values/lineage.js'
import { isNeverDirty, type Rules, rowKey, rulesAt } from '../values/rules.js'
import type { Guesses } from './guesses.js'
import { pairRows } from './pairing.js'
import { invert, type Partners } from './sequence.js'

/** What is known of a save whose rows a reply may hold under new keys. */
export interface SaveContext {
  /** The baseline that the save started from; rows that it lacks are those that the save added. */
  base: unknown
  /** What was sent, if the reply answers it. If not, a row must agree in all that it filled in. */
  answered: unknown
  /** Receives the rows that are paired without an answer. */
  guesses?: Guesses
}

/** `reply`, with each of its objects made the next version of its counterpart in `known`. */
export function alignReply(
  reply: unknown,
  known: unknown,
  rules: Rules,
  saved?: SaveContext,
): unknown {
  if (reply === known) return reply
  const kind = commonKind(reply, known)
  if (kind === 'leaf') return reply
  if (kind === 'held') return equalInOrder(reply, known) ? known : reply
  let aligned = reply
  if (isBranch(kind)) {
    const [partners, origins, answered] =
      kind === 'list' ? pairLists(rowsOf(reply), rowsOf(known), rules, saved) : []
    aligned = withChildren(reply, keysOf(reply), (key) => {
      const knownKey = partners ? partners[key as number] : key
      const below = saved && {
        ...saved,
        base: childOf(saved.base, origins ? origins[knownKey as number] : key),
        answered:
          saved.answered && childOf(saved.answered, answered ? answered[knownKey as number] : key),
      }
      return alignReply(childOf(reply, key), childOf(known, knownKey), rulesAt(rules, key), below)
    })
  }
  return sameObject(aligned, known) ? aligned : nextVersion(known, shallowCopy(aligned))
}

/** The reply's partners among the known rows, and theirs before the save and in what it sent. */
function pairLists(
  reply: unknown[],
  known: unknown[],
  rules: Rules,
  saved?: SaveContext,
): Partners[] {
  const { partners } = pairRows(known, reply, rules)
  if (!saved) return [partners]
  const [origins, sent] = [saved.base, saved.answered ?? known].map(
    (list) => pairRows(rowsOf(list), known, rules).partners,
  ) as [Partners, Partners]
  const fates = invert(partners, known.length)
  const added = positions(known.length).filter(
    (at) => origins[at] === -1 && fates[at] === -1 && isObject(known[at]),
  )
  // A refresh during the save may have brought one of its rows in already, as a stranger.
  const arrived = positions(reply.length).filter(
    (at) => (sent[partners[at] as number] ?? -1) === -1 && isObject(reply[at]),
  )
  if (!added.length || !arrived.length) return [partners, origins, sent]

  const isFree = (at: number): boolean => partners[at] === -1
  const matches = scoreCandidates(known, added, reply, arrived, rules, !saved.answered)
  matches.sort((a, b) => b.score - a.score || +isFree(b.candidate) - +isFree(a.candidate))
  const open = new Set(arrived)
  for (const { at, candidate } of matches) {
    if (fates[at] !== -1 || !open.delete(candidate)) continue
    fates[at] = candidate
    partners[candidate] = at
    saved.guesses?.set(lastingIdentityOf(known[at] as object), {
      ours: known[at],
      theirs: reply[candidate],
    })
  }
  const left = saved.answered ? arrived.filter(isFree).reverse() : []
  for (const at of added) if (fates[at] === -1 && left.length) partners[left.pop() as number] = at
  return [partners, origins, sent]
}

/** With more equally likely rows than this, only the first few are scored. */
const MAX_CANDIDATES = 32

/** Scores the added rows against those that arrived, by the fields in which they agree. */
function scoreCandidates(
  known: unknown[],
  added: number[],
  reply: unknown[],
  arrived: number[],
  rules: Rules,
  mustAgree: boolean,
): { at: number; candidate: number; score: number }[] {
  const rowRules = rulesAt(rules, '*')
  const fieldsOf = (row: unknown): Key[] =>
    keysOf(row).filter((key) => !isNeverDirty(rulesAt(rowRules, key)))
  const candidatesOf = candidateFinder(reply, arrived, fieldsOf)
  return added.flatMap((at) => {
    const row = known[at]
    return candidatesOf(row).flatMap((candidate) => {
      const theirs = (key: Key): unknown => childOf(reply[candidate], key)
      const wrong = fieldsOf(row).filter(
        (key) => !equal(childOf(row, key), theirs(key), rulesAt(rowRules, key)),
      )
      const isTheServers = (key: Key): boolean =>
        (childOf(row, key) ?? null) === null ||
        rowKey(withChildren(row, [key], theirs), rules) !== rowKey(row, rules)
      if (mustAgree && !wrong.every(isTheServers)) return []
      return [{ at, candidate, score: fieldsOf(row).length - wrong.length }]
    })
  })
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
