import type { Change, Key, Store } from '../../index.js'
import {
  badPatch,
  checkStore,
  childAt,
  internalsOf,
  isField,
  isPlain,
  writeChild,
} from '../common/index.js'
import { checkDepth, isJsonObject, isLeftOutOfJson, type Json, jsonKey, toJson } from './json.js'
import { keyNamed } from './pointer.js'

type JsonObject = Record<string, Json>

/** The store's changes as an RFC 7396 merge patch, ready for `JSON.stringify`. */
export function toMergePatch<T>(store: Store<T>): Json {
  checkStore('toMergePatch', store)
  const { wholeChange } = internalsOf(store)
  // Even `{}` would turn an array into an object, so such a root always goes whole.
  if (!isJsonObject(store.state)) return replacement(wholeChange([]))

  const patch: JsonObject = {}
  const written = new Set<Json | undefined>()
  for (const change of store.changes()) {
    const { path } = change
    if (path.length === 0) return replacement(change)
    let target = patch
    for (let depth = 1; !written.has(target); depth++) {
      const place = path.slice(0, depth)
      const name = jsonKey(path[depth - 1], place)
      const isWhole = depth === path.length || !isJsonObject(store.get(place))
      if (!Object.hasOwn(target, name)) {
        const whole = isWhole && (depth === path.length ? change : wholeChange(place))
        writeChild(target, name, whole ? replacement(whole) : {})
      }
      if (isWhole) written.add(target[name])
      target = target[name] as JsonObject
    }
  }
  return patch
}

function replacement(change: Change): Json {
  const after = toJson('after' in change ? change.after : undefined, change.path)
  if (!isPlain(after) || !('before' in change)) return after
  return withRemovals(toJson(change.before, change.path), after)
}

/** An object is merged and never replaced, so each key that it lost has to be named. */
function withRemovals(before: unknown, after: Json): Json {
  if (!isPlain(before) || !isPlain(after)) return after
  for (const key of Object.keys(before)) {
    const kept = childAt(after, key) as Json | undefined
    writeChild(after, key, kept === undefined ? null : withRemovals(before[key], kept))
  }
  return after
}

/** Applies an RFC 7396 merge patch as one step: `null` removes, and an array replaces whole. */
export function applyMergePatch<T>(store: Store<T>, patch: unknown): void {
  checkStore('applyMergePatch', store)
  if (!isPlain(patch) && !Array.isArray(patch) && !isField(store, [])) {
    throw badPatch(
      'Cannot apply this merge patch: it would replace the root, which must stay an object or an ' +
        'array. Parse text first.',
    )
  }
  // An object that appears many times is cleaned once, so the store's limits refuse it in time.
  const cleaned = new Map<unknown, unknown>()

  function withoutNulls(value: unknown, path: Key[]): unknown {
    if (!isPlain(value)) return value
    if (cleaned.has(value)) return cleaned.get(value)
    checkDepth(path)
    const copy = {}
    cleaned.set(value, copy)
    for (const [key, child] of Object.entries(value)) {
      if (child === null || child === undefined) continue
      writeChild(copy, key, isPlain(child) ? withoutNulls(child, [...path, key]) : child)
    }
    return copy
  }

  function merge(path: Key[], value: unknown): void {
    checkDepth(path)
    const target = store.get(path)
    if (!isPlain(value) || !isJsonObject(target)) {
      store.set(path, withoutNulls(value, path))
      return
    }
    for (const [name, child] of Object.entries(value)) {
      const place = [...path, keyNamed(store, path, target, name)]
      if (child === null) store.delete(place)
      else if (!isLeftOutOfJson(child)) merge(place, child)
    }
  }

  store.update(() => merge([], patch))
}
