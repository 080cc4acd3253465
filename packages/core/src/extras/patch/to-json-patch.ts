import type { Change } from '../../index.js'
import { checkChanges } from '../common/index.js'
import { isLeftOutOfJson, type Json, toJson } from './json.js'
import { formatPointer } from './pointer.js'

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
  const inList = typeof change.path.at(-1) === 'number'
  const existed = change.type !== 'add' && (inList || !isLeftOutOfJson(change.before))
  if (change.type === 'remove' || (!inList && isLeftOutOfJson(change.after))) {
    return existed ? [{ op: 'remove', path }] : []
  }
  return [{ op: existed ? 'replace' : 'add', path, value: toJson(change.after, change.path) }]
}
