import { type ErrorCode, type Key, SmudgeError } from '../../index.js'
import type { PlaceRules } from '../../remote/index.js'
import { childAt, isObject, isPlain, keysOf, writeChild } from '../common/index.js'

// A value that is replaced whole is JSON, in which each array starts with a tag that says what it is.

const MAX_NESTING = 500

/** Why a value cannot be written to the document or read from it. The caller knows where it is. */
export function problem(code: ErrorCode, reason: string): SmudgeError {
  return new SmudgeError(code, reason)
}

export function malformed(what: string): SmudgeError {
  return problem('storage-corrupt', `${what} is malformed`)
}

function checkNesting(depth: number): void {
  if (depth > MAX_NESTING)
    throw problem('too-deep', `it contains itself, or nests more than ${MAX_NESTING} levels deep`)
}

/** A subclass is a class like any other, and would not arrive as it left. */
export function isExactly<T>(value: unknown, type: abstract new () => T): value is T {
  return isObject(value) && Object.getPrototypeOf(value) === type.prototype
}

/** The JSON for a snapshot, without its `clientOnly` fields. */
export function encode(value: unknown, rules?: PlaceRules, depth = 0): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return value
  if (value === undefined) return ['undefined']
  if (typeof value === 'bigint') return ['bigint', String(value)]
  if (Object.is(value, -0)) return ['number', '-0']
  if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)]
  if (isExactly(value, Date)) return ['date', encode(value.getTime())]
  checkNesting(depth)
  const inner = (child: unknown): unknown => encode(child, undefined, depth + 1)
  const sharedAmong = (keys: Key[]): [Key, unknown][] =>
    keys
      .filter((key) => !rules?.at(key).isClientOnly)
      .map((key) => [key, encode(childAt(value, key), rules?.at(key), depth + 1)])
  if (isExactly<unknown[]>(value, Array))
    return ['list', ...sharedAmong([...value.keys()]).map(([, item]) => item)]
  if (isExactly<Set<unknown>>(value, Set)) return ['set', ...Array.from(value, inner)]
  if (isExactly<Map<Key, unknown>>(value, Map))
    return ['map', ...sharedAmong(keysOf(value)).map(([key, item]) => [inner(key), item])]
  if (isPlain(value)) return Object.fromEntries(sharedAmong(keysOf(value)))
  const what = isObject(value) ? `an instance of ${value.constructor?.name}` : `a ${typeof value}`
  throw problem('not-storable', `it has ${what}. Keep plain data there, or make it clientOnly`)
}

/** The value for JSON that may come from anyone. */
export function decode(json: unknown, depth = 0): unknown {
  if (!isObject(json)) return json
  checkNesting(depth)
  const inner = (child: unknown): unknown => decode(child, depth + 1)
  if (!Array.isArray(json)) {
    const object = {}
    for (const [key, child] of Object.entries(json)) writeChild(object, key, inner(child))
    return object
  }
  const [tag, ...items]: unknown[] = json
  const [first] = items
  if (tag === 'undefined') return undefined
  if (tag === 'bigint' && typeof first === 'string' && /^-?\d+$/.test(first)) return BigInt(first)
  if (tag === 'number' && typeof first === 'string') return Number(first)
  if (tag === 'list') return items.map(inner)
  if (tag === 'set') return new Set(items.map(inner))
  if (tag === 'map' && items.every((item) => Array.isArray(item)))
    return new Map(items.map(([key, item]) => [inner(key), inner(item)]))
  const time = tag === 'date' && inner(first)
  if (typeof time === 'number') return new Date(time)
  throw malformed('its value')
}
