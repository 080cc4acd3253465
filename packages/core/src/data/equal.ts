import { childOf, keysOf } from './children.js'
import { hash } from './hash.js'
import {
  commonKind,
  HeldImage,
  isAbsent,
  isObject,
  keyImagesOf,
  MISSING,
  rawKey,
  rowsOf,
  sameValueZero,
  unwrap,
} from './kinds.js'
import { isNeverDirty, type Rules, rulesAt } from './rules.js'
import { toSnapshot } from './snapshot.js'

/** Equal by value, up to the field rules if there are any. */
export function equal(a: unknown, b: unknown, rules?: Rules): boolean {
  if (sameValueZero(a, b) || isNeverDirty(rules)) return true
  if (isAbsent(a) || isAbsent(b)) return isAbsent(a) && isAbsent(b)
  if (rules?.equals && a !== null && b !== null) return rules.equals(toSnapshot(a), toSnapshot(b))
  const kind = commonKind(a, b)
  if (kind === 'list') return equalLists(rowsOf(a), rowsOf(b), rules)
  if (kind === 'object') return equalChildren(unwrap(a), unwrap(b), rules)
  if (kind === 'map' || kind === 'set') return equalCollections(unwrap(a), unwrap(b), rules)
  return kind !== 'leaf' && equalWholes(unwrap(a), unwrap(b))
}

export function equalWholes(a: unknown, b: unknown): boolean {
  if (!(a instanceof HeldImage && b instanceof HeldImage))
    return sameValueZero(Number(a), Number(b))
  if (a.form !== b.form) return false
  if (a.form === 'reference' && a.target === b.target) return true
  return a.content === b.content || !!a.equals?.(a.content as never, b.content as never)
}

function equalChildren(a: unknown, b: unknown, rules: Rules): boolean {
  return (
    keysOf(a).every((key) => equal(childOf(a, key), childOf(b, key), rulesAt(rules, key))) &&
    keysOf(b).every(
      (key) => childOf(a, key) !== MISSING || equal(MISSING, childOf(b, key), rulesAt(rules, key)),
    )
  )
}

function equalLists(a: unknown[], b: unknown[], rules: Rules): boolean {
  if (a.length !== b.length) return false
  const unmatched: number[] = []
  for (let index = 0; index < a.length; index++) {
    if (a[index] === b[index] || equal(a[index], b[index], rulesAt(rules, index))) continue
    if (!rules?.unordered) return false
    unmatched.push(index)
  }
  const pick = (list: unknown[]): unknown[] => unmatched.map((index) => list[index])
  return !unmatched.length || equalMultisets(pick(a), pick(b), rulesAt(rules, '*'))
}

function equalCollections(a: unknown, b: unknown, rules: Rules): boolean {
  if (a instanceof Set && a.size !== (b as Set<unknown>).size) return false
  if (!keyImagesOf(a) && !keyImagesOf(b)) return equalChildren(a, b, rules)
  const [left, right] = [entriesOf(a), entriesOf(b)]
  return left.length === right.length && equalMultisets(left, right, undefined)
}

export function entriesOf(collection: unknown): unknown[] {
  return keysOf(collection).map((key) => [rawKey(collection, key), childOf(collection, key)])
}

/** For lists of one length: whether they hold each value equally often. */
function equalMultisets(a: unknown[], b: unknown[], rules: Rules): boolean {
  const numberOf = valueNumbering(rules)
  const counts: number[] = []
  for (const number of a.map(numberOf)) counts[number] = (counts[number] ?? 0) + 1
  return b.map(numberOf).every((number) => (counts[number] ? counts[number]-- : false))
}

/** A limit for `valueNumbering`, where a missed match is better than comparing all with all. */
export const MAX_COLLISIONS = 100

/**
 * Returns a function that gives equal values the same number, counting from 0. Values that only a
 * rule can tell apart share a hash; a value is compared with at most `maxCollisions` of those.
 */
export function valueNumbering(rules: Rules, maxCollisions = Infinity): (raw: unknown) => number {
  const primitives = new Map<unknown, number>()
  const byHash = new Map<number, { raw: unknown; number: number }[]>()
  let count = 0
  return (raw) => {
    if (!isObject(raw) && !rules) {
      if (!primitives.has(raw)) primitives.set(raw, count++)
      return primitives.get(raw) as number
    }
    const code = hash(raw, rules)
    const alike = byHash.get(code) ?? []
    const known = alike.find((other) => equal(other.raw, raw, rules))
    if (known) return known.number
    if (alike.length < maxCollisions) alike.push({ raw, number: count })
    byHash.set(code, alike)
    return count++
  }
}
