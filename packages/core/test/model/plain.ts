import assert from 'node:assert/strict'

// The naive side of the model: it clones and compares, and shares no code with the store.

export const isObject = (value) => typeof value === 'object' && value !== null
export const isBranch = (value) =>
  isObject(value) && !(value instanceof Date || value instanceof Set)

export const kindOf = (value) => (isObject(value) ? value.constructor.name : 'primitive')

export function keysOf(value) {
  if (!isBranch(value)) return []
  return Array.isArray(value) || value instanceof Map ? [...value.keys()] : Object.keys(value)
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
  const copy = isBranch(value) ? new value.constructor() : new value.constructor(value)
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
export function exactly(value) {
  if (!isObject(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value)
  if (!isBranch(value)) return `${kindOf(value)}(${value instanceof Set ? [...value] : +value})`
  return `${kindOf(value)}(${keysOf(value).map((key) => `${key}:${exactly(child(value, key))}`)})`
}

/** A text that two values share if they are equal by value. Rules go by the name of a field. */
export function byValue(value, hasRules = false, name?) {
  if (hasRules && (name === 'seenAt' || name === 'open')) return 'undefined'
  if (value instanceof Set) return `Set(${[...value].sort()})`
  if (!isBranch(value)) return exactly(value)
  const parts = keysOf(value).map((key) => [key, byValue(child(value, key), hasRules, key)])
  if (Array.isArray(value)) {
    const items = parts.map(([, text]) => text)
    return `[${hasRules && name === 'tags' ? items.sort() : items}]`
  }
  return `${kindOf(value)}(${parts.filter(([, text]) => text !== 'undefined').sort()})`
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
