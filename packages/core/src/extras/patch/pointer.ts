import type { Key, Store } from '../../index.js'
import { badPatch, childAt, insertRow, isObject, patchFailed } from '../common/index.js'
import { hasToJson, isJsonObject, isLeftOutOfJson, jsonKey } from './json.js'

/** Writes a path as an RFC 6901 JSON Pointer. */
export function formatPointer(path: readonly Key[]): string {
  let pointer = ''
  for (const key of path) {
    pointer += `/${jsonKey(key, path).replaceAll('~', '~0').replaceAll('/', '~1')}`
  }
  return pointer
}

/** Reads the JSON Pointer in an operation's `member` into its tokens. */
export function parsePointer(pointer: unknown, member: 'path' | 'from'): string[] {
  if (typeof pointer !== 'string' || (pointer !== '' && !pointer.startsWith('/'))) {
    throw badPatch(`Its "${member}" must be a JSON Pointer: "", or text that starts with "/".`)
  }
  if (/~(?![01])/.test(pointer)) {
    throw badPatch(`Its "${member}" has a stray "~". Write "~0" for "~", and "~1" for "/".`)
  }
  // In this order, so that "~01" is "~1" and not "/".
  const decode = (token: string): string => token.replaceAll('~1', '/').replaceAll('~0', '~')
  return pointer.split('/').slice(1).map(decode)
}

/** What a JSON Pointer names in a store. Its parent exists; the place itself may not. */
export interface Target {
  readonly path: Key[]
  readonly exists: boolean
  /** The live value: a view that keeps its identity when it is put somewhere else. */
  readonly value: unknown
  snapshot(): unknown
  add(value: unknown): void
  /** As `add`, for a live value that was removed from another place. */
  receive(value: unknown): void
  replace(value: unknown): void
  remove(): void
}

/** Follows a pointer through the state as if it were JSON: a Map an object, a Set an array. */
export function resolvePointer<T>(store: Store<T>, tokens: readonly string[]): Target {
  let place = rootTarget(store)
  let parent: unknown
  for (const token of tokens) {
    const { path, value } = existing(place)
    if (parent instanceof Set) {
      throw patchFailed(`${quoted(path)} is a member of a Set. Name it whole.`, path)
    }
    parent = value
    if (Array.isArray(value)) place = rowTarget(store, path, value, token)
    else if (value instanceof Set) place = memberTarget(store, path, [...value], token)
    else if (isJsonObject(value)) place = fieldTarget(store, path, value, token)
    else throw patchFailed(`${quoted(path)} is neither an object nor an array.`, path)
  }
  return place
}

export function existing(place: Target): Target {
  if (!place.exists) throw patchFailed(`There is nothing at ${quoted(place.path)}.`, place.path)
  return place
}

/** The key that a JSON name stands for in the container at `path`. A Map's need not be strings. */
export function keyNamed<T>(store: Store<T>, path: Key[], container: object, name: string): Key {
  if (!(container instanceof Map) || container.has(name)) return name
  const number = Number(name)
  const isNumber = String(number) === name
  if (isNumber && container.has(number)) return number

  // A new key is of the same type as the others, which an emptied Map has only in the baseline.
  const model = container.size > 0 ? container : store.original(path)
  const [first] = model instanceof Map ? model.keys() : []
  if (typeof first === 'string') return name
  if (typeof first === 'number' && isNumber) return number
  for (const key of container.keys()) {
    const text = isObject(key) && hasToJson(key) ? key.toJSON() : key
    if (!isObject(text) && String(text) === name) return key
  }
  return name
}

function quoted(path: readonly Key[]): string {
  return `"${formatPointer(path)}"`
}

function rootTarget<T>(store: Store<T>): Target {
  return {
    ...pathTarget(store, [], true),
    remove() {
      throw patchFailed('The root cannot be removed. Replace it instead.', [])
    },
  }
}

function pathTarget<T>(store: Store<T>, path: Key[], exists: boolean): Target {
  const put = (value: unknown): void => void store.set(path, value)
  return {
    path,
    exists,
    value: exists ? store.get(path) : undefined,
    snapshot: () => store.snapshot(path),
    add: put,
    receive: put,
    replace: put,
    remove: () => void store.delete(path),
  }
}

function fieldTarget<T>(store: Store<T>, parent: Key[], object: object, token: string): Target {
  const key = keyNamed(store, parent, object, token)
  return pathTarget(store, [...parent, key], !isLeftOutOfJson(childAt(object, key)))
}

function rowTarget<T>(store: Store<T>, parent: Key[], list: unknown[], token: string): Target {
  const index = position(parent, list.length, token)
  const place = pathTarget(store, [...parent, index], index < list.length)
  return {
    ...place,
    add: (value) => insertRow(store, parent, index, value),
    receive(value) {
      // The store has to agree to a row here: the list may be `opaque`.
      store.set([...parent, list.length], null)
      list.pop()
      list.splice(index, 0, value)
    },
  }
}

/** A Set has no positions of its own, so it is written whole. */
function memberTarget<T>(
  store: Store<T>,
  parent: Key[],
  members: unknown[],
  token: string,
): Target {
  const index = position(parent, members.length, token)
  const splice = (count: number, ...added: unknown[]): void => {
    members.splice(index, count, ...added)
    store.set(parent, new Set(members))
  }
  return {
    path: [...parent, index],
    exists: index < members.length,
    value: members[index],
    snapshot: () => [...(store.snapshot(parent) as Set<unknown>)][index],
    add: (value) => splice(0, value),
    receive: (value) => splice(0, value),
    replace: (value) => splice(1, value),
    remove: () => splice(1),
  }
}

function position(list: Key[], length: number, token: string): number {
  if (token === '-') return length
  if (/^(0|[1-9]\d*)$/.test(token) && Number(token) <= length) return Number(token)
  throw patchFailed(
    `The array at ${quoted(list)} has no such position. Give 0 to ${length}, or "-" for its end.`,
    [...list, token],
  )
}
