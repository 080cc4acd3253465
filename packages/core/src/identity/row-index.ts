import { childOf } from '../data/children.js'
import { HeldImage, isObject, MISSING } from '../data/kinds.js'
import type { Rules } from '../data/rules.js'
import { RENEWABLE_KEYS, rowKey } from './keys.js'
import { type Pairing, unchangedEnd } from './pair-rows.js'
import { unpaired } from './partners.js'
import { lastingIdentityOf, rowIndexes, sameObject, type Token } from './versions.js'

// Saving or resolving rows one by one makes a version of their list for each. A version inherits the
// index of the one before it, and looks only into the rows that differ.

/** What a row is known by. */
interface RowName {
  /** For a primitive item, its value. */
  readonly identity: unknown
  readonly key: unknown
  /** Whether it has a token, and no key that a server may renew. */
  readonly kind: 'plain' | 'renewable' | 'no-token'
}

/** Filling a Map takes as long as about this many searches do. */
const MAX_SEARCHES = 32

/** The names of the rows of one sealed list. */
class RowIndex {
  readonly names: RowName[]
  private searches = 0
  private positions: Map<unknown, number> | undefined = undefined

  constructor(
    readonly rows: unknown[],
    rules: Rules,
    older: Partial<RowIndex> | undefined,
  ) {
    const { rows: old = [], names = [] } = older ?? {}
    const end = rows.length - unchangedEnd(old, rows, 0)
    this.names = new Array(rows.length)
    for (let at = 0; at < rows.length; at++) {
      const was = at < end ? at : at + old.length - rows.length
      this.names[at] = (old[was] === rows[at] && names[was]) || nameOf(rows[at], rules)
    }
  }

  /** The first row with this identity or key, or -1. */
  find(name: unknown): number {
    const { names } = this
    if (name === undefined) return -1
    if (this.searches++ < MAX_SEARCHES && !Number.isNaN(name)) {
      for (let at = 0; at < names.length; at++) {
        const { identity, key } = names[at] as RowName
        if (identity === name || key === name) return at
      }
      return -1
    }
    if (!this.positions) {
      this.positions = new Map()
      for (let at = names.length; at--; ) {
        const { identity, key } = names[at] as RowName
        this.positions.set(identity, at).set(key, at)
      }
    }
    return this.positions.get(name) ?? -1
  }
}

function nameOf(row: unknown, rules: Rules): RowName {
  const isRenewable = RENEWABLE_KEYS.some((field) => childOf(row, field as string) !== MISSING)
  return {
    identity: isObject(row) ? lastingIdentityOf(row) : row,
    key: rowKey(row, rules),
    kind:
      !isObject(row) || row instanceof HeldImage ? 'no-token' : isRenewable ? 'renewable' : 'plain',
  }
}

function indexFor(rows: unknown[], rules: Rules): RowIndex {
  let index = rowIndexes.get(rows) as RowIndex | undefined
  if (index?.rows !== rows) {
    index = new RowIndex(rows, rules, index)
    rowIndexes.set(rows, index)
  }
  return index
}

/**
 * The position of a row in sealed rows, by identity or else by key; or of a primitive item, by value.
 * It is -1 if they lack it. Where `hint` is right, the rest are not looked at.
 */
export function indexOfRow(rows: unknown[], row: unknown, rules: Rules, hint = -1): number {
  if (rows[hint] === row || sameObject(rows[hint], row)) return hint
  const index = indexFor(rows, rules)
  const { identity, key } = nameOf(row, rules)
  const at = index.find(identity)
  return at < 0 ? index.find(key) : at
}

/** What `pairRows` gives for two sealed lists, if identities and unique keys decide it all. */
export function pairByNames(
  before: unknown[],
  after: unknown[],
  rules: Rules,
): Pairing | undefined {
  const [old, now] = [indexFor(before, rules).names, indexFor(after, rules).names]
  const partners = unpaired(now.length)
  const isTaken = new Uint8Array(old.length)
  const pairedByContent = new Map<number, unknown>()
  let paired = 0
  for (let at = 0; at < old.length; at++) {
    const { identity, kind } = old[at] as RowName
    const token = identity as Token
    if (kind === 'no-token' || (token.at < at && old[token.at]?.identity === token))
      return undefined
    token.at = at
  }
  for (let index = 0; index < now.length; index++) {
    const { identity, kind } = now[index] as RowName
    if (kind === 'no-token') return undefined
    const { at } = identity as Token
    if (old[at]?.identity !== identity) continue
    if (isTaken[at]) return undefined
    isTaken[at] = 1
    partners[index] = at
    paired++
  }
  if (paired === old.length || paired === now.length) return { partners, pairedByContent }

  const free = new Map<unknown, number>()
  let hasRenewable = false
  for (let at = 0; at < old.length; at++) {
    if (isTaken[at]) continue
    const { key, kind } = old[at] as RowName
    if (key === undefined || free.has(key)) return undefined
    free.set(key, at)
    hasRenewable ||= kind === 'renewable'
  }
  for (let index = 0; index < now.length; index++) {
    if (partners[index] !== -1) continue
    const { key, kind } = now[index] as RowName
    const at = free.get(key) ?? -1
    if (at < 0 ? hasRenewable && kind === 'renewable' : isTaken[at]) return undefined
    isTaken[at] = 1
    partners[index] = at
    pairedByContent.set(index, key)
  }
  return { partners, pairedByContent, isByNames: true }
}
