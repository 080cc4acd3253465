import { childOf, keysOf, sameItems } from './children.js'
import {
  commonKind,
  type Fields,
  fastObjectIs,
  HeldImage,
  hasNullPrototype,
  isAbsent,
  isObject,
  keyImagesOf,
  kindOf,
  MISSING,
  rawKey,
  rowsOf,
  sameValueZero,
  unwrap,
} from './kinds.js'
import { isNeverDirty, type Rules, rulesAt } from './rules.js'
import { toSnapshot } from './snapshot.js'

/** The same for equal values, and 0 for whatever counts as absent. */
export function hash(raw: unknown, rules: Rules): number {
  if (isAbsent(raw) || isNeverDirty(rules)) return 0
  const content = unwrap(raw)
  const kind = kindOf(content)
  if (rules?.equals || keyImagesOf(content)) return 1
  if (kind === 'leaf' || kind === 'date')
    return hashText(kind === 'date' ? Number(content) : content)
  if (content instanceof HeldImage) {
    return content.form === 'whole' && !content.equals ? hashText(content.content) : 1
  }
  let sum = 1
  for (const key of keysOf(content)) {
    const child = hash(childOf(content, key), rulesAt(rules, key))
    const place = rules?.unordered ? 0 : hashText(key)
    if (child) sum = (sum + mix(mix(child) ^ place)) | 0
  }
  return sum
}

function hashText(value: unknown): number {
  const text = String(value)
  let code = 7
  for (let index = 0; index < text.length; index++) code = mix(code + text.charCodeAt(index))
  return code
}

function mix(code: number): number {
  const spread = Math.imul(code, 0x9e3779b1)
  return spread ^ (spread >>> 15)
}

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

function equalWholes(a: unknown, b: unknown): boolean {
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

function entriesOf(collection: unknown): unknown[] {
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

/** The same content in the same order. A write that leaves this true sends no event. */
export function equalInOrder(a: unknown, b: unknown): boolean {
  return compare(a, b, false)
}

/**
 * As `equalInOrder`, and no selector could tell them apart either: by the sign of a zero, by an
 * object's prototype, by looking up a key, or by what an instance keeps private.
 */
export function indistinguishable(a: unknown, b: unknown): boolean {
  return compare(a, b, true)
}

function compare(a: unknown, b: unknown, isStrict: boolean): boolean {
  if (isStrict ? Object.is(a, b) : sameValueZero(a, b)) return true
  const kind = commonKind(a, b)
  if (kind === 'leaf' || (isStrict && isOtherInstance(a, b))) return false
  const left = unwrap(a)
  const right = unwrap(b)
  if (kind === 'date' || kind === 'held') return equalWholes(left, right)
  if (kind === 'list') return compareItems(left as unknown[], right as unknown[], isStrict)
  if (kind !== 'object') {
    if (isStrict && !sameItems(keysOf(left), keysOf(right))) return false
    return compareItems(entriesOf(left), entriesOf(right), isStrict)
  }
  if (isStrict && hasNullPrototype(left as object) !== hasNullPrototype(right as object))
    return false
  const keys = Object.keys(left as Fields)
  return (
    sameItems(keys, Object.keys(right as Fields)) &&
    keys.every((key) => compare((left as Fields)[key], (right as Fields)[key], isStrict))
  )
}

function compareItems(a: unknown[], b: unknown[], isStrict: boolean): boolean {
  if (a.length !== b.length) return false
  for (let index = 0; index < a.length; index++) {
    if (!fastObjectIs(a[index], b[index]) && !compare(a[index], b[index], isStrict)) return false
  }
  return true
}

function isOtherInstance(a: unknown, b: unknown): boolean {
  return a instanceof HeldImage && !!a.prototype && a.target !== (b as HeldImage).target
}
