import { childOf, itemsBetween } from '../data/children.js'
import { MAX_COLLISIONS, valueNumbering } from '../data/equal.js'
import { isObject, MISSING, sameValueZero } from '../data/kinds.js'
import { keySourcesOf, type Rules, rulesAt } from '../data/rules.js'
import { apartFromRenewableKey, placeholderKey, RENEWABLE_KEYS, rowKey } from './keys.js'
import { BY_IDENTITY, isComplete, matchRows, pairEqualValues } from './matcher.js'
import { invert, type Partners, unmovedRows, unpaired } from './partners.js'
import { sameObject } from './versions.js'

export interface Pairing {
  partners: Partners
  /**
   * The rows that identity did not pair, so that an edit could pair them differently. Each has its
   * key, or `undefined` if its value decided.
   */
  pairedByContent: Map<number, unknown>
  /** Set if a row with no partner could get one only through an edit of its own. */
  isByNames?: true
}

/**
 * Pairs the rows of two versions of a list: by identity, then key, then value, then position.
 * Primitive items are paired so as to need the fewest records, unless `byValue` is set.
 */
export function pairRows(
  before: unknown[],
  after: unknown[],
  rules: Rules,
  byValue?: boolean,
): Pairing {
  const partners = unpaired(after.length)
  const pairedByContent = new Map<number, unknown>()
  const start = commonStart(before, after)
  const end = commonEnd(before, after, start)
  for (let index = 0; index < start; index++) partners[index] = index
  for (let back = 1; back <= end; back++) partners[after.length - back] = before.length - back
  if (start + end < before.length && start + end < after.length) {
    const middle = (rows: unknown[]): unknown[] => itemsBetween(rows, start, rows.length - end)
    const pairer = new Pairer(middle(before), middle(after), rules)
    pairer.pair(byValue).forEach((partner, index) => {
      if (partner >= 0) partners[start + index] = start + partner
    })
    for (const [index, key] of pairer.pairedByContent) pairedByContent.set(start + index, key)
  }
  return { partners, pairedByContent }
}

function isSameRow(a: unknown, b: unknown): boolean {
  return a === b || sameObject(a, b) || sameValueZero(a, b)
}

/** How many rows at the start are the same on both sides. */
export function commonStart(before: unknown[], after: unknown[]): number {
  const most = Math.min(before.length, after.length)
  let start = 0
  while (start < most && (before[start] === after[start] || isSameRow(before[start], after[start])))
    start++
  return start
}

/** How many rows at the end, behind the first `start`, are the very same values on both sides. */
export function unchangedEnd(before: unknown[], after: unknown[], start: number): number {
  const first = start + Math.max(0, after.length - before.length)
  const shift = before.length - after.length
  let at = after.length
  while (at > first && before[at - 1 + shift] === after[at - 1]) at--
  return after.length - at
}

/** As `unchangedEnd`, but the rows may have been edited. */
function commonEnd(before: unknown[], after: unknown[], start: number): number {
  const most = Math.min(before.length, after.length) - start
  let end = 0
  while (end < most && isSameRow(before[before.length - 1 - end], after[after.length - 1 - end]))
    end++
  return end
}

/** Pairs the very same objects for as long as the two lists keep in step, which needs no lookup. */
export function pairUnchanged(before: unknown[], after: unknown[]): Partners {
  const partners = unpaired(after.length)
  for (let old = 0, row = 0; old < before.length && row < after.length; old++, row++) {
    if (before[old] !== after[row]) {
      if (before[old + 1] === after[row]) old++
      else if (before[old] === after[row + 1]) row++
    }
    if (before[old] === after[row] && isObject(after[row])) partners[row] = old
  }
  return partners
}

/** Pairs the stretch between the common ends of two lists. */
class Pairer {
  readonly pairedByContent = new Map<number, unknown>()
  private readonly partners: Partners
  private oldKeys: unknown[] = []
  private newKeys: unknown[] = []

  constructor(
    private readonly before: unknown[],
    private readonly after: unknown[],
    private readonly rules: Rules,
  ) {
    this.partners = matchRows(before, after, [BY_IDENTITY], pairUnchanged(before, after))
  }

  pair(followsValues?: boolean): Partners {
    const { before, after } = this
    if (isComplete(this.partners, before.length)) return this.partners
    const undecided = this.pairByUniqueKey()
    this.pairBySecondKey()
    if (isComplete(this.partners, before.length)) return this.partners

    const numberOf = valueNumbering(rulesAt(this.rules, '*'), MAX_COLLISIONS)
    this.pairRenewed(numberOf)
    const [oldValues, newValues] = this.numberValues(undecided, numberOf)
    const finish = (partners: Partners): Partners =>
      this.pairByPosition(pairEqualValues(partners, this.oldKeys, this.newKeys))
    const unchanged = (substitutes: boolean): Partners => {
      const found = pairByEditScript(oldValues, newValues, substitutes)
      return this.partners.map((known, index) => (known < 0 ? (found?.[index] ?? -1) : known))
    }
    const repeats = [oldValues, newValues].some((values) => new Set(values).size < values.length)
    const inOrder = repeats && !this.rules?.unordered ? unchanged(false) : this.partners.slice()
    const byValue = finish(pairEqualValues(inOrder, oldValues, newValues))
    if (followsValues || this.rules?.unordered || before.some(isObject) || after.some(isObject))
      return byValue

    // A primitive has no identity to follow, so the fewest records win, and position breaks ties.
    const cost = (partners: Partners): number => countRecords(partners, oldValues, newValues)
    return [finish(this.partners.slice()), finish(unchanged(true)), byValue].reduce((best, next) =>
      cost(next) < cost(best) ? next : best,
    )
  }

  /** Returns a test for the keys that cannot tell rows apart: a missing or a repeated one. */
  private pairByUniqueKey(): (key: unknown) => boolean {
    const keysOfFree = (rows: unknown[], partners: Partners): unknown[] =>
      rows.map((row, index) =>
        partners[index] === -1 ? (rowKey(row, this.rules) ?? placeholderKey(row)) : undefined,
      )
    this.oldKeys = keysOfFree(this.before, invert(this.partners, this.before.length))
    this.newKeys = keysOfFree(this.after, this.partners)
    const repeated = new Set<unknown>([undefined])
    for (const keys of [this.oldKeys, this.newKeys]) {
      const seen = new Set<unknown>()
      for (const key of keys) (seen.has(key) ? repeated : seen).add(key)
    }
    const unique = (key: unknown): unknown => (repeated.has(key) ? undefined : key)
    this.newKeys.forEach((key, index) => {
      if (this.partners[index] === -1) this.pairedByContent.set(index, unique(key))
    })
    pairEqualValues(this.partners, this.oldKeys.map(unique), this.newKeys)
    return (key) => repeated.has(key)
  }

  /** Pairs rows by `_id` or `uuid` where one of the two is yet to get the key that comes before it. */
  private pairBySecondKey(): void {
    const { before, after, partners, rules } = this
    const sources = keySourcesOf(rules)
    for (const field of sources.length > 1 ? RENEWABLE_KEYS : []) {
      if (isComplete(partners, before.length)) return
      const values = (rows: unknown[], mustLackKey?: boolean): unknown[] =>
        rows.map((row) => {
          const value = childOf(row, field as string)
          if (value === MISSING || value === null || isObject(value)) return undefined
          return mustLackKey && (rowKey(row, rules) ?? value) !== value ? undefined : value
        })
      const newValues = values(after)
      if (newValues.every((value) => value === undefined)) continue
      for (const index of this.pairedByContent.keys()) {
        if (partners[index] === -1 && newValues[index] !== undefined)
          this.pairedByContent.set(index, undefined)
      }
      pairEqualValues(partners, values(before, true), newValues)
      pairEqualValues(partners, values(before), values(after, true))
    }
  }

  /** Pairs the rows that differ in nothing but a key that the server may have renewed. */
  private pairRenewed(numberOf: (row: unknown) => number): void {
    const { after, partners } = this
    const matchValue = (row: unknown): unknown => {
      const rest = apartFromRenewableKey(row, this.rules)
      return rest && numberOf(rest)
    }
    for (const index of this.pairedByContent.keys()) {
      if (partners[index] === -1 && matchValue(after[index]) !== undefined)
        this.pairedByContent.set(index, undefined)
    }
    matchRows(this.before, after, [{ matchValue }], partners)
  }

  /** Numbers the rows so that those which are paired already, or are equal, get the same number. */
  private numberValues(
    undecided: (key: unknown) => boolean,
    numberOf: (row: unknown) => number,
  ): [number[], number[]] {
    const oldToNew = invert(this.partners, this.before.length)
    const oldValues = this.before.map((row, index) =>
      oldToNew[index] === -1 && undecided(this.oldKeys[index]) ? numberOf(row) : -1 - index,
    )
    const newValues = this.after.map((row, index) => {
      const partner = this.partners[index] as number
      if (partner >= 0) return -1 - partner
      return undecided(this.newKeys[index]) ? numberOf(row) : -1 - this.before.length - index
    })
    return [oldValues, newValues]
  }

  /** Pairs the free rows without keys that lie between the same two rows that stay put. */
  private pairByPosition(partners: Partners): Partners {
    const { before, after, oldKeys, newKeys } = this
    const oldToNew = invert(partners, before.length)
    const isFree = (row: unknown, key: unknown, partner: number | undefined): boolean =>
      partner === -1 && key === undefined && (isObject(row) || !this.rules?.unordered)
    let old = 0
    let row = 0
    for (const anchor of [...unmovedRows(partners), after.length]) {
      const oldAnchor = partners[anchor] ?? before.length
      while (old < oldAnchor && row < anchor) {
        if (!isFree(before[old], oldKeys[old], oldToNew[old])) old++
        else if (!isFree(after[row], newKeys[row], partners[row])) row++
        else partners[row++] = old++
      }
      old = oldAnchor + 1
      row = anchor + 1
    }
    return partners
  }
}

function countRecords(partners: Partners, oldValues: number[], newValues: number[]): number {
  let paired = 0
  let replaced = 0
  partners.forEach((partner, index) => {
    if (partner < 0) return
    paired++
    if (oldValues[partner] !== newValues[index]) replaced++
  })
  const moved = paired - unmovedRows(partners).length
  return oldValues.length + newValues.length - 2 * paired + moved + replaced
}

/** Bounds the search below. A hundred moves are twice as many insertions and removals. */
const MAX_EDITS = 200

/**
 * Pairs the items that a shortest edit script leaves alone, by following the furthest point that
 * each number of edits reaches on each diagonal. Gives nothing if the script is too long.
 */
function pairByEditScript(a: number[], b: number[], substitutes: boolean): Partners | undefined {
  interface Snake {
    x: number
    y: number
    length: number
    earlier: Snake | undefined
  }
  let snakes = new Map<number, Snake>()
  for (let edits = 0; edits <= MAX_EDITS; edits++) {
    const next = new Map<number, Snake>()
    for (let diagonal = -edits; diagonal <= edits; diagonal++) {
      let x = edits ? -1 : 0
      let earlier: Snake | undefined
      for (const shift of substitutes ? [0, -1, 1] : [-1, 1]) {
        const snake = snakes.get(diagonal + shift)
        const reach = snake ? snake.x + snake.length + (shift > 0 ? 0 : 1) : -1
        if (reach <= x || reach > a.length || reach - diagonal > b.length) continue
        x = reach
        earlier = snake
      }
      if (x < 0) continue
      const y = x - diagonal
      let length = 0
      while (x + length < a.length && a[x + length] === b[y + length]) length++
      next.set(diagonal, { x, y, length, earlier })
      if (x + length < a.length || y + length < b.length) continue
      const partners = unpaired(b.length)
      for (let snake = next.get(diagonal); snake; snake = snake.earlier) {
        for (let at = 0; at < snake.length; at++) partners[snake.y + at] = snake.x + at
      }
      return partners
    }
    snakes = next
  }
  return undefined
}
