import type { Patch } from 'immer'
import { WHOLE_PARENT } from '../../api/internals.js'
import { type Change, formatPath, type Key, SmudgeError, type Store } from '../../index.js'
import {
  applyPatchOperations,
  badPatch,
  checkChanges,
  checkStore,
  childAt,
  deleteExactly,
  insertRow,
  internalsOf,
  isObject,
  patchFailed,
  refuseOpaque,
  setExactly,
} from '../common/index.js'

/** Turns change records into patches for Immer's `applyPatches`. */
export function toImmerPatches(changes: readonly Change[]): Patch[] {
  checkChanges('toImmerPatches', changes)
  // Immer would throw at some keys, or add a second entry beside a snapshot's copy of an object key.
  const records = changes.flatMap((change, at): Change[] => {
    const whole: Change | undefined = Reflect.get(change, WHOLE_PARENT)
    if (!whole) return [change]
    return whole === Reflect.get(changes[at - 1] ?? {}, WHOLE_PARENT) ? [] : [whole]
  })
  return records.flatMap((change): Patch[] => {
    const path = [...change.path] as Patch['path']
    if (change.type === 'remove') return [{ op: 'remove', path }]
    if (change.type !== 'move') return [{ op: change.type, path, value: change.after }]
    return [
      { op: 'remove', path: [...change.from] as Patch['path'] },
      { op: 'add', path, value: movedRow(change) },
    ]
  })
}

/** Immer has no `move`, so it needs the row, which the store keeps on the record out of sight. */
function movedRow(move: Change): unknown {
  if ('value' in move) return move.value
  throw new SmudgeError(
    'bad-argument',
    `Cannot turn the move to "${formatPath(move.path)}" into Immer patches: a copied record has ` +
      'lost its row. Pass the records as the store gave them.',
    move.path,
  )
}

/** Applies Immer's patches as one step: all of them or, if one fails, none. */
export function applyImmerPatches<T>(store: Store<T>, patches: readonly Patch[]): void {
  checkStore('applyImmerPatches', store)
  applyPatchOperations(store, patches, ({ op, path, value }) => {
    if (op !== 'add' && op !== 'remove' && op !== 'replace') {
      throw badPatch('Its "op" must be add, remove or replace.')
    }
    if (!Array.isArray(path)) throw badPatch('Its "path" must be an array of keys.')
    if (path.length === 0) {
      if (op === 'remove') throw patchFailed('The root cannot be removed. Replace it instead.', [])
      store.set([], value)
      return
    }
    const parent = parentOf(store, path)
    if (parent instanceof Set) patchSet(store, parent, op, path, value)
    else if (Array.isArray(parent)) patchList(store, parent, op, path, value)
    else if (op === 'remove') deleteExactly(store, path)
    else setExactly(store, path, value)
  })
}

function parentOf<T>(store: Store<T>, path: Key[]): object {
  const parentPath = path.slice(0, -1)
  const parent = parentPath.reduce<unknown>(childAt, store.state)
  if (isObject(parent) && parent === store.get(parentPath)) return parent
  throw patchFailed('The state has no object or array there to write to.', parentPath)
}

function patchList<T>(
  store: Store<T>,
  list: unknown[],
  op: Patch['op'],
  path: Key[],
  value: unknown,
): void {
  const key = path.at(-1)
  // Before version 10, Immer shortened a list this way.
  if (key === 'length' && op === 'replace') {
    if (!Number.isInteger(value) || (value as number) < 0) throw badPatch('That is not a length.')
    refuseOpaque(store, list, path)
    list.length = value as number
    return
  }
  const given = typeof key === 'string' && /^\d+$/.test(key) ? Number(key) : key
  const index = given === '-' ? list.length : given
  const last = op === 'add' ? list.length : list.length - 1
  if (typeof index !== 'number' || !Number.isInteger(index) || index < 0 || index > last) {
    throw patchFailed(`The list has ${list.length} rows, and no such position.`, path)
  }
  const listPath = path.slice(0, -1)
  if (op === 'add') insertRow(store, listPath, index, value)
  else if (op === 'remove') store.delete([...listPath, index])
  else store.set([...listPath, index], value)
}

/** Immer names a Set's member by its value; the position in the path means nothing. */
function patchSet<T>(
  store: Store<T>,
  set: Set<unknown>,
  op: Patch['op'],
  path: Key[],
  value: unknown,
): void {
  if (op === 'replace') throw badPatch('A Set takes only add and remove.')
  refuseOpaque(store, set, path)
  const member = internalsOf(store).heldObjectOf(value)
  if (op === 'add') set.add(member)
  else if (!set.delete(member) && isObject(member)) {
    throw patchFailed('The Set does not hold that very object.', path)
  }
}
