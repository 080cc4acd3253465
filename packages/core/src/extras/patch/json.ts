import { formatPath, type Key, SmudgeError } from '../../index.js'
import { childAt, isObject, isPlain, MAX_DEPTH, writeChild } from '../common/index.js'

/** What `JSON.parse` can give. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json }

/** Whether JSON leaves out a field with this value. */
export function isLeftOutOfJson(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol'
}

export function hasToJson(value: object): value is { toJSON(): unknown } {
  return 'toJSON' in value && typeof value.toJSON === 'function'
}

/** A key as JSON names it. Not every Map key has such a name. */
export function jsonKey(key: Key, path: readonly Key[]): string {
  if (typeof key === 'string') return key
  const name = isObject(key) && hasToJson(key) ? key.toJSON() : key
  if (!isObject(name) && !isLeftOutOfJson(name)) return String(name)
  throw new SmudgeError(
    'bad-argument',
    `Cannot write the Map at "${formatPath(path)}" as JSON: one of its keys has no text form. ` +
      'Key it by strings or numbers.',
    [...path],
  )
}

/** The top level of a value as JSON sees it: a primitive, an array or an object. */
function shallowJson(value: unknown, path: readonly Key[]): unknown {
  const own = isObject(value) && hasToJson(value) ? value.toJSON() : value
  if (typeof own === 'bigint') return String(own)
  if (typeof own === 'number') return Number.isFinite(own) ? own : null
  if (!isObject(own)) return isLeftOutOfJson(own) ? null : own
  if (own instanceof Set || (ArrayBuffer.isView(own) && Symbol.iterator in own)) {
    return [...(own as Iterable<unknown>)]
  }
  if (!(own instanceof Map)) return own
  return Object.fromEntries(Array.from(own, ([key, child]) => [jsonKey(key, path), child]))
}

function fieldsOf(object: object): [string, unknown][] {
  return Object.entries(object).filter(([, value]) => !isLeftOutOfJson(value))
}

export function checkDepth(path: readonly Key[]): void {
  if (path.length <= MAX_DEPTH) return
  throw new SmudgeError(
    'too-deep',
    `Cannot follow JSON more than 1,000 levels deep, below "${formatPath(path.slice(0, 5))}". ` +
      'Flatten the data.',
    [...path],
  )
}

/** A fresh copy that survives `JSON.stringify` as it is. `at` is its place, for errors. */
export function toJson(root: unknown, at: readonly Key[]): Json {
  const path = [...at]
  const open = new Set<unknown>()

  function convertChild(value: unknown, key: Key): Json {
    path.push(key)
    const json = convert(value)
    path.pop()
    return json
  }

  function convert(value: unknown): Json {
    const top = shallowJson(value, path)
    if (!isObject(top)) return top as Json
    if (open.has(value)) {
      const message = `Cannot write "${formatPath(path)}" as JSON: it contains itself.`
      throw new SmudgeError('cycle', `${message} Give its class a toJSON method.`, path)
    }
    checkDepth(path)
    open.add(value)
    let json: Json
    if (Array.isArray(top)) json = Array.from(top, convertChild)
    else {
      json = {}
      for (const [key, child] of fieldsOf(top)) writeChild(json, key, convertChild(child, key))
    }
    open.delete(value)
    return json
  }

  return convert(root)
}

/** Equality as RFC 6902 defines it for `test`, between the JSON forms of two values. */
export function equalAsJson(left: unknown, right: unknown, path: Key[]): boolean {
  checkDepth(path)
  const a = shallowJson(left, path)
  const b = shallowJson(right, path)
  if (!isObject(a) || !isObject(b)) return a === b
  const equalAt = (key: Key, value: unknown, other: unknown): boolean =>
    equalAsJson(value, other, [...path, key])
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false
    return a.every((value, index) => equalAt(index, value, b[index]))
  }
  const fields = fieldsOf(a)
  return (
    fields.length === fieldsOf(b).length &&
    fields.every(([key, value]) => {
      const other = childAt(b, key)
      return !isLeftOutOfJson(other) && equalAt(key, value, other)
    })
  )
}

/** Whether the JSON form of this value is an object with the value's own keys. */
export function isJsonObject(value: unknown): value is object {
  if (!isObject(value) || hasToJson(value)) return false
  if (value instanceof Map || isPlain(value)) return true
  return Object.prototype.toString.call(value) === '[object Object]'
}
