import { keysOf, sameItems } from './children.js'
import { entriesOf, equalWholes } from './equal.js'
import {
  commonKind,
  type Fields,
  fastObjectIs,
  HeldImage,
  hasNullPrototype,
  sameValueZero,
  unwrap,
} from './kinds.js'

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
