import { childOf, itemsBetween } from '../data/children.js'
import { HeldImage, isObject, MISSING } from '../data/kinds.js'
import type { Rules } from '../data/rules.js'
import { RENEWABLE_KEYS, rowKey } from './keys.js'
import { type Pairing, unchangedEnd } from './pair-rows.js'
import { unpaired } from './partners.js'
import { Indexed, lastingIdentityOf, sameObject, type Token } from './versions.js'

// Saving or resolving rows one by one makes a version of their list for each. A version inherits the
// index of the one before it, and looks only into the rows that differ.

/** Filling a Map takes as long as about this many searches do. */
const MAX_SEARCHES = 64

/** What the rows of one sealed list are known by. */
class RowIndex {
  /** For a primitive item, its value. */
  readonly identities: unknown[]
  readonly keys: unknown[]
  /** Whether each has a field that is a key which a server may renew. */
  readonly renewables: unknown[]
  /** False if a row is, or was, a primitive or held. */
  readonly hasTokens: boolean
  /** The rows found so far or, after many searches, all. */
  private readonly positions = new Map<unknown, number>()
  private searches = 0

  constructor(
    readonly rows: unknown[],
    rules: Rules,
    {
      rows: old = [],
      identities = [],
      keys = [],
      renewables = [],
      hasTokens = true,
    }: Partial<RowIndex> = {},
  ) {
    const start = unchangedStart(old, rows)
    const end = unchangedEnd(old, rows, start)
    const middle = itemsBetween(rows, start, rows.length - end)
    const carry = (known: unknown[], read: (row: unknown) => unknown): unknown[] => {
      const own = middle.map((row, at) =>
        start + at < old.length && old[start + at] === row ? known[start + at] : read(row),
      )
      const isSame =
        old.length === rows.length && own.every((name, at) => name === known[start + at])
      return isSame ? known : known.slice(0, start).concat(own, known.slice(old.length - end))
    }
    this.identities = carry(identities, identityFor)
    this.keys = carry(keys, (row) => rowKey(row, rules))
    this.renewables = carry(renewables, (row) =>
      RENEWABLE_KEYS.some((field) => childOf(row, field as string) !== MISSING),
    )
    this.hasTokens =
      hasTokens && middle.every((row) => isObject(row) && !(row instanceof HeldImage))
  }

  /** The first row that has this name among `names`, which are the identities or the keys. Else -1. */
  find(name: unknown, names: unknown[]): number {
    const { positions, identities, keys } = this
    if (name === undefined || positions.has(name)) return positions.get(name) ?? -1
    if (++this.searches < MAX_SEARCHES && !Number.isNaN(name)) {
      const at = names.indexOf(name)
      if (at >= 0) positions.set(name, at)
    } else if (this.searches < Infinity) {
      this.searches = Infinity
      for (let at = keys.length; at--; ) positions.set(identities[at], at).set(keys[at], at)
      positions.delete(undefined)
    }
    return positions.get(name) ?? -1
  }
}

function identityFor(row: unknown): unknown {
  return isObject(row) ? lastingIdentityOf(row) : row
}

function unchangedStart(before: unknown[], after: unknown[]): number {
  const most = Math.min(before.length, after.length)
  let start = 0
  while (start < most && before[start] === after[start]) start++
  return start
}

function indexFor(rows: unknown[], rules: Rules): RowIndex {
  let index = Indexed.indexOf(rows) as RowIndex | undefined
  if (index?.rows !== rows) {
    index = new RowIndex(rows, rules, index)
    Indexed.setIndex(rows, index)
  }
  return index
}

/**
 * The position of a row in sealed rows, by identity or else by key; or of a primitive item, by value.
 * It is -1 if they lack it. Where `hint` is right, the rest are not looked at.
 */
export function indexOfRow(rows: unknown[], row: unknown, rules: Rules, hint = -1): number {
  if (hint >= 0 && (rows[hint] === row || sameObject(rows[hint], row))) return hint
  const index = indexFor(rows, rules)
  const at = index.find(identityFor(row), index.identities)
  return at < 0 ? index.find(rowKey(row, rules), index.keys) : at
}

/** What `pairRows` gives for two sealed lists, if identities and unique keys decide it all. */
export function pairByNames(
  before: unknown[],
  after: unknown[],
  rules: Rules,
): Pairing | undefined {
  const [old, now] = [indexFor(before, rules), indexFor(after, rules)]
  if (!old.hasTokens || !now.hasTokens) return undefined
  const [was, is] = [old.identities, now.identities] as [Token[], Token[]]
  const partners = unpaired(is.length)
  const pairedByContent = new Map<number, unknown>()
  const start = unchangedStart(was, is)
  const end = unchangedEnd(was, is, start)
  const [oldEnd, newEnd] = [was.length - end, is.length - end]
  for (let index = 0; index < start; index++) partners[index] = index
  for (let index = newEnd; index < is.length; index++) partners[index] = index - newEnd + oldEnd
  if (start === oldEnd || start === newEnd) return { partners, pairedByContent }

  const isTaken = new Uint8Array(was.length)
  let paired = start
  for (let at = start; at < oldEnd; at++) {
    const token = was[at] as Token
    if (token.at < at && was[token.at] === token) return undefined
    token.at = at
  }
  for (let index = start; index < newEnd; index++) {
    const { at } = is[index] as Token
    if (was[at] !== is[index]) continue
    if (isTaken[at] || at < start || at >= oldEnd) return undefined
    isTaken[at] = 1
    partners[index] = at
    paired++
  }
  if (paired === oldEnd || paired === newEnd) return { partners, pairedByContent }

  const free = new Map<unknown, number>()
  let hasRenewable = false
  for (let at = start; at < oldEnd; at++) {
    if (isTaken[at]) continue
    const key = old.keys[at]
    if (key === undefined || free.has(key)) return undefined
    free.set(key, at)
    hasRenewable ||= !!old.renewables[at]
  }
  for (let index = start; index < newEnd; index++) {
    if (partners[index] !== -1) continue
    const key = now.keys[index]
    const at = free.get(key) ?? -1
    if (at < 0 ? hasRenewable && now.renewables[index] : isTaken[at]) return undefined
    if (at >= 0) isTaken[at] = 1
    partners[index] = at
    pairedByContent.set(index, key)
  }
  return { partners, pairedByContent, isByNames: true }
}
