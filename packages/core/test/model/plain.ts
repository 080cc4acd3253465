import assert from 'node:assert/strict'

// The naive side of the model: it clones and compares, and shares no code with the store.

export const isObject = (value) => typeof value === 'object' && value !== null
export const isBranch = (value) =>
  isObject(value) && !(value instanceof Date || value instanceof Set || isInstance(value))

export const kindOf = (value) =>
  isObject(value) ? (value.constructor?.name ?? 'Object') : 'primitive'

export class Account {
  name = 'same'
  #secret
  constructor(secret) {
    this.#secret = secret
  }
  get secret() {
    return this.#secret
  }
}

export class HttpError extends Error {
  status = 500
}

/** The model never writes to an instance: it only puts another in its place. */
export const isInstance = (value) => value instanceof Error || value instanceof Account

/** The objects that Maps have as keys. A snapshot has copies of them. */
export const OBJECT_KEYS = [{ k: 0 }, { k: 1 }]
const ownKey = (key) => (isObject(key) ? OBJECT_KEYS[key.k] : key)

export function keysOf(value) {
  if (!isBranch(value)) return []
  return Array.isArray(value) || value instanceof Map
    ? [...value.keys()].map(ownKey)
    : Object.keys(value)
}

export function has(value, key) {
  if (!isBranch(value)) return false
  return value instanceof Map ? value.has(key) : Object.hasOwn(value, key)
}

export function child(value, key) {
  if (!has(value, key)) return undefined
  return value instanceof Map ? value.get(key) : value[key]
}

export const at = (value, path) => path.reduce(child, value)

export function put(parent, key, value) {
  if (parent instanceof Map) parent.set(key, value)
  else parent[key] = value
}

export function drop(parent, key) {
  if (parent instanceof Map) parent.delete(key)
  else if (Array.isArray(parent)) parent.splice(key, 1)
  else delete parent[key]
}

/** `onCopy` hears of each object and its copy. */
export function clone(value, onCopy?) {
  if (!isObject(value)) return value
  if (value instanceof Account) return new Account(value.secret)
  if (value instanceof Error) return new value.constructor(value.message)
  const Type = value.constructor
  const copy = !Type ? Object.create(null) : isBranch(value) ? new Type() : new Type(value)
  for (const key of keysOf(value)) put(copy, key, clone(child(value, key), onCopy))
  onCopy?.(value, copy)
  return copy
}

export function pathsOf(value, path = [], paths = []) {
  paths.push(path)
  for (const key of keysOf(value)) pathsOf(child(value, key), [...path, key], paths)
  return paths
}

/** A text that two values share if they have the same content in the same order. */
export const exactly = (value) => describe(value, false)

/** As `exactly`, with what only a selector can tell: the sign of 0, prototypes and private fields. */
export const strictly = (value) => describe(value, true)

function describe(value, isStrict) {
  const inner = (one) => describe(one, isStrict)
  if (isStrict && Object.is(value, -0)) return '-0'
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  if (isInstance(value)) return `${kindOf(value)}(${value.message ?? (isStrict && value.secret)})`
  if (!isBranch(value))
    return `${kindOf(value)}(${value instanceof Set ? [...value].map(inner) : +value})`
  const kind = isStrict && !value.constructor ? 'Dictionary' : kindOf(value)
  return `${kind}(${keysOf(value).map((key) => `${exactly(key)}:${inner(child(value, key))}`)})`
}

/** The objects that are in more than one place of a value. Keys, members and instances are not entered. */
export function sharedIn(value) {
  const objects = pathsOf(value)
    .map((path) => at(value, path))
    .filter((one) => isObject(one) && !isInstance(one))
  const seen = new Set()
  return objects.filter((one) => seen.has(one) || !seen.add(one))
}

/**
 * A text that two values share if they are equal by value. Rules go by the name of a field. `known`
 * keeps the texts of each container's children, for as long as nothing is written.
 */
export function byValue(value, hasRules = false, name?, known?) {
  if (hasRules && (name === 'seenAt' || name === 'open')) return 'undefined'
  if (value instanceof Set) return `Set(${[...value].map(exactly).sort()})`
  if (!isBranch(value)) return exactly(value)
  const isList = Array.isArray(value)
  let parts = known?.get(value)
  if (!parts) {
    parts = []
    for (const key of keysOf(value)) {
      const text = byValue(child(value, key), hasRules, key, known)
      if (isList) parts.push(text)
      else if (text !== 'undefined') parts.push(`${exactly(key)},${text}`)
    }
    known?.set(value, parts)
  }
  if (isList) return `[${hasRules && name === 'tags' ? parts.toSorted() : parts}]`
  return `${kindOf(value)}(${parts.sort()})`
}

/** Applies records to a copy. With `checksBefore`, each must find what it says was there. */
export function replay(start, changes, checksBefore = true) {
  const box = { root: clone(start) }
  for (const change of changes) {
    const path = ['root', ...change.path]
    const parent = at(box, path.slice(0, -1))
    const key = path.at(-1)
    if (checksBefore && 'before' in change) {
      assert.equal(byValue(child(parent, key)), byValue(change.before))
    }
    if (change.type === 'remove') drop(parent, key)
    else if (change.type === 'move') parent.splice(key, 0, ...parent.splice(change.from.at(-1), 1))
    else if (change.type === 'add' && Array.isArray(parent)) {
      assert.ok(key <= parent.length)
      parent.splice(key, 0, clone(change.after))
    } else put(parent, key, clone(change.after))
  }
  return box.root
}
