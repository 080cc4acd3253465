import { IN_MAP } from '../../api/internals.js'
import { type Change, SmudgeError, type Store } from '../../index.js'
import {
  applyPatchOperations,
  badPatch,
  checkChanges,
  checkStore,
  isObject,
  patchFailed,
} from '../common/index.js'
import { equalAsJson, isLeftOutOfJson, type Json, toJson } from './json.js'
import { existing, formatPointer, parsePointer, resolvePointer, type Target } from './pointer.js'

/** One operation of an RFC 6902 JSON Patch. */
export type JsonPatchOperation<Value = unknown> =
  | { op: 'add'; path: string; value: Value }
  | { op: 'remove'; path: string }
  | { op: 'replace'; path: string; value: Value }
  | { op: 'move'; from: string; path: string }
  | { op: 'copy'; from: string; path: string }
  | { op: 'test'; path: string; value: Value }

/** Turns change records into an RFC 6902 JSON Patch, ready for `JSON.stringify`. */
export function toJsonPatch(changes: readonly Change[]): JsonPatchOperation<Json>[] {
  checkChanges('toJsonPatch', changes)
  return changes.flatMap(toOperations)
}

function toOperations(change: Change): JsonPatchOperation<Json>[] {
  const path = formatPointer(change.path)
  if (change.type === 'move') return [{ op: 'move', from: formatPointer(change.from), path }]

  // JSON has no field for `undefined`, but keeps its place in a list as `null`.
  const inList = typeof change.path.at(-1) === 'number' && !(IN_MAP in change)
  const existed = change.type !== 'add' && (inList || !isLeftOutOfJson(change.before))
  if (change.type === 'remove' || (!inList && isLeftOutOfJson(change.after))) {
    return existed ? [{ op: 'remove', path }] : []
  }
  return [{ op: existed ? 'replace' : 'add', path, value: toJson(change.after, change.path) }]
}

// The store limits the containers that one step brings in, but not their width. `copy` is the one
// operation whose result can outgrow the patch, and it doubles a long list of numbers as readily.
const MOST_COPIED_VALUES = 2_000_000

/** Applies an RFC 6902 JSON Patch as one step: all of it or, if an operation fails, none. */
export function applyJsonPatch<T>(store: Store<T>, patch: readonly JsonPatchOperation[]): void {
  checkStore('applyJsonPatch', store)
  let allowance = MOST_COPIED_VALUES

  function copyOf(source: Target): unknown {
    const value = source.snapshot()
    allowance -= countValues(value, allowance)
    if (allowance >= 0) return value
    const message = 'A patch may copy 2,000,000 values at most. Split it into smaller patches.'
    throw new SmudgeError('too-large', message, source.path)
  }

  applyPatchOperations(store, patch, (operation) => {
    const path = parsePointer(operation.path, 'path')
    switch (operation.op) {
      case 'add': {
        const value = valueIn(operation)
        return resolvePointer(store, path).add(value)
      }
      case 'remove':
        return existing(resolvePointer(store, path)).remove()
      case 'replace': {
        const value = valueIn(operation)
        return existing(resolvePointer(store, path)).replace(value)
      }
      case 'move':
        return move(store, parsePointer(operation.from, 'from'), path)
      case 'copy': {
        const source = existing(resolvePointer(store, parsePointer(operation.from, 'from')))
        return resolvePointer(store, path).add(copyOf(source))
      }
      case 'test':
        return test(valueIn(operation), existing(resolvePointer(store, path)))
      default:
        throw badPatch('Its "op" must be add, remove, replace, move, copy or test.')
    }
  })
}

function valueIn(operation: Record<string, unknown>): unknown {
  if (operation.value === undefined) throw badPatch('It needs a "value".')
  return operation.value
}

function move<T>(store: Store<T>, from: string[], to: string[]): void {
  const isWithin = from.every((token, depth) => token === to[depth])
  if (isWithin && to.length > from.length) throw badPatch('A value cannot move into itself.')
  const source = existing(resolvePointer(store, from))
  if (isWithin) return
  source.remove()
  resolvePointer(store, to).receive(source.value)
}

function test(expected: unknown, place: Target): void {
  if (equalAsJson(place.snapshot(), expected, place.path)) return
  throw patchFailed('The state holds another value there.', place.path)
}

/** Counts the values inside `root`, and stops once there are more than `most`. */
function countValues(root: unknown, most: number): number {
  const pending = [root]
  let count = 0
  while (pending.length > 0 && count <= most) {
    const value = pending.pop()
    if (!isObject(value)) continue
    const isCollection = Array.isArray(value) || value instanceof Map || value instanceof Set
    for (const child of isCollection ? value.values() : Object.values(value)) {
      count++
      if (isObject(child)) pending.push(child)
    }
  }
  return count
}
