import { childOf, keysOf, positions } from '../data/children.js'
import { equal, MAX_COLLISIONS, valueNumbering } from '../data/equal.js'
import { commonKind, isAbsent, isBranch, isObject, rowsOf } from '../data/kinds.js'
import { isNeverDirty, type Rules, rulesAt } from '../data/rules.js'
import { rowKey } from './keys.js'
import { pairRows } from './pair-rows.js'
import { invert, type Partners } from './partners.js'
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
  guesses?: Guesses | undefined
  /** Whether a row of a list with these rules was in its group before the save, and so is not new. */
  wasInGroup?: ((row: unknown, rules: Rules) => boolean) | undefined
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
  inKnown = pairRows(known, remote, rules).partners,
): ReplyPairing {
  if (!save) return { inKnown }
  const positionsIn = (list: unknown): Partners => pairRows(rowsOf(list), known, rules).partners
  const inBase = positionsIn(save.base)
  const inSent = save.sent ? positionsIn(save.sent) : undefined
  const inRemote = invert(inKnown, known.length)
  const isFree = (at: number): boolean => inKnown[at] === -1
  const mayBeNew = (row: unknown): boolean => isObject(row) && !save.wasInGroup?.(row, rules)
  const added = positions(known.length).filter(
    (at) => inBase[at] === -1 && inRemote[at] === -1 && mayBeNew(known[at]),
  )
  if (!added.length) return { inKnown, inBase, inSent }
  // Without a reply, a row that the save removed may still be there, and is not one that it added.
  const old = save.sent ? undefined : pairRows(rowsOf(save.base), remote, rules).partners
  // A known row that was not sent came with a refresh during the save, and may be one of ours too.
  const unsent = positions(remote.length).filter(
    (at) =>
      (isFree(at) ? (old?.[at] ?? -1) < 0 : inSent?.[inKnown[at] as number] === -1) &&
      mayBeNew(remote[at]),
  )
  if (!unsent.length) return { inKnown, inBase, inSent }

  const fits = (at: number, candidate: number): boolean =>
    !!save.sent || isEchoOf(known[at], remote[candidate], rulesAt(rules, '*'), rules)
  const agreement = new Agreement(rulesAt(rules, '*'), remote, unsent)
  const scores = added.flatMap((at) =>
    agreement
      .candidatesFor(known[at])
      .filter((candidate) => fits(at, candidate))
      .map((candidate) => ({
        at,
        candidate,
        score: agreement.score(known[at], remote[candidate]),
      })),
  )
  scores.sort((a, b) => b.score - a.score || +isFree(b.candidate) - +isFree(a.candidate))
  const [ours, theirs] = [new Set(added), new Set(unsent)]
  let best = scores.filter(
    ({ at, candidate }) => ours.has(at) && theirs.delete(candidate) && ours.delete(at),
  )
  const free = unsent.filter(isFree)
  if (save.sent && free.length === added.length) {
    // Servers mostly keep the order, so that outweighs one chance agreement.
    let gain = best.reduce((sum, { score }) => sum + score, 0)
    added.forEach((at, rank) => {
      gain -= agreement.score(known[at], remote[free[rank] as number])
    })
    if (gain <= 1 && best.every(({ candidate }) => isFree(candidate))) best = []
  }
  for (const { at, candidate } of best) {
    inRemote[at] = candidate
    inKnown[candidate] = at
    save.guesses?.set(lastingIdentityOf(known[at] as object), {
      ours: known[at],
      theirs: remote[candidate],
    })
  }
  // A reply has every row that was sent, so the rest pair in order.
  const left = save.sent ? unsent.filter(isFree).reverse() : []
  for (const at of added) if (inRemote[at] === -1 && left.length) inKnown[left.pop() as number] = at
  return { inKnown, inBase, inSent }
}

/**
 * Whether `theirs` has all that we filled in, apart from keys and the spaces around a text. `keyRules`
 * name it: those of its list, for a row.
 */
export function isEchoOf(ours: unknown, theirs: unknown, rules: Rules, keyRules: Rules): boolean {
  if (isAbsent(ours) || ours === null || equal(ours, theirs, rules)) return true
  if (typeof ours === 'string') return ours.trim() === trimmed(theirs)
  const kind = commonKind(ours, theirs)
  if (!isBranch(kind) || rules?.equals || rowsOf(ours).length !== rowsOf(theirs).length)
    return false
  return keysOf(ours).every(
    (key) =>
      isEchoOf(
        childOf(ours, key),
        childOf(theirs, key),
        rulesAt(rules, key),
        kind === 'list' ? rules : rules?.fallback,
      ) ||
      rowKey(
        withChildren(ours, [key], () => childOf(theirs, key)),
        keyRules,
      ) !== rowKey(ours, keyRules),
  )
}

function trimmed(raw: unknown): unknown {
  return typeof raw === 'string' ? raw.trim() : raw
}

/** With more equally likely rows than this, only the first few are scored. */
const MAX_CANDIDATES = 32

/** Counts the values in which our new rows agree with the server's, without comparing all with all. */
class Agreement {
  private readonly numberOf = valueNumbering(undefined, MAX_COLLISIONS)
  private readonly valuesByRow = new Map<unknown, Set<number>>()
  private readonly rowsByValue: number[][] = []
  private readonly timesAsked: number[] = []

  /** `candidates` are positions in `remote`. */
  constructor(
    private readonly rowRules: Rules,
    remote: unknown[],
    candidates: number[],
  ) {
    for (const at of candidates) {
      for (const value of this.valuesOf(remote[at])) {
        this.rowsByValue[value] ??= []
        this.rowsByValue[value].push(at)
      }
    }
  }

  /** The candidates that share a value with a row. */
  candidatesFor(row: unknown): number[] {
    const found = [...this.valuesOf(row)].flatMap((value) => {
      // Each further row with this value searches a later window, so that alike rows pair in order.
      const turn = this.timesAsked[value] ?? 0
      this.timesAsked[value] = turn + 1
      const from = Math.max(0, turn - MAX_CANDIDATES / 2)
      return this.rowsByValue[value]?.slice(from, from + MAX_CANDIDATES) ?? []
    })
    return [...new Set(found)].sort((a, b) => a - b)
  }

  score(ours: unknown, theirs: unknown): number {
    return [...this.valuesOf(ours)].filter((value) => this.valuesOf(theirs).has(value)).length
  }

  /** A number for each value at any depth of a row, together with where it is. Text is trimmed. */
  private valuesOf(row: unknown): Set<number> {
    const values = this.valuesByRow.get(row) ?? new Set<number>()
    const add = (raw: unknown, rules: Rules, path: string): void => {
      if (isNeverDirty(rules)) return
      const keys = keysOf(raw)
      if (!keys.length) values.add(this.numberOf([path, trimmed(raw)]))
      for (const key of keys) add(childOf(raw, key), rulesAt(rules, key), `${path}.${String(key)}`)
    }
    if (!values.size) add(row, this.rowRules, '')
    this.valuesByRow.set(row, values)
    return values
  }
}
