import type { Key } from '../api/paths.js'
import { equal, hash } from '../data/equal.js'
import {
  commonKind,
  HeldImage,
  isObject,
  keyImagesOf,
  sameValueZero,
  unwrap,
} from '../data/kinds.js'
import type { Rules } from '../data/rules.js'
import { areOtherRecords, recordKey, rowKey } from '../identity/keys.js'
import { lastingIdentityOf, sameObject } from '../identity/versions.js'
import { isContainer, type TreeHandle } from './handle.js'

/** Whether one handle can go from one value to the other: child by child, or both as wholes. */
export function canBecome(before: unknown, after: unknown, rules: Rules): boolean {
  if (!isContainer(before, rules) || !isContainer(after, rules))
    return isContainer(before, rules) === isContainer(after, rules)
  const isHeld = before instanceof HeldImage || after instanceof HeldImage
  if (commonKind(before, after) === 'leaf' || (isHeld && !sameObject(before, after))) return false
  // No operation names a change inside an object that is the key of a Map.
  const images = keyImagesOf(unwrap(after))
  return [...(keyImagesOf(unwrap(before)) ?? [])].every(([key, image]) =>
    equal(image, images?.get(key) ?? image),
  )
}

/** Whether a field keeps its handle when it goes from one value to the other. */
export function keepsHandle(owner: TreeHandle, key: Key, before: unknown, after: unknown): boolean {
  const rules = owner.rulesAt(key)
  return (
    isContainer(before, rules) &&
    canBecome(before, after, rules) &&
    !(owner.parent && areOtherRecords(before, after, rules))
  )
}

/** Whether two values are one row of this list, by identity, else by key, else by value. */
export function isSameRow(a: unknown, b: unknown, list: TreeHandle): boolean {
  if (a === b || sameObject(a, b)) return true
  const key = rowKey(a, list.rules)
  return key === undefined ? equal(a, b) : sameValueZero(key, rowKey(b, list.rules))
}

/** What has left one container, or any list of one group. */
interface Departures {
  readonly byIdentity: WeakMap<object, TreeHandle>
  /** The latest last. A handle that nobody holds is of no use, so these are weak. */
  readonly byName: Map<unknown, WeakRef<TreeHandle>[]>
  sweepAt: number
}

/** Finds the handle again for a row or a record that comes back, as itself or as fresh data. */
export class FormerHandles {
  private readonly departures = new WeakMap<object, Departures>()

  /** Call it with the data of a handle that is out, or that has left its list in the baseline. */
  add(handle: TreeHandle, raw: unknown): void {
    const owner = handle.parent as TreeHandle
    const own = this.departures.get(scopeOf(owner)) ?? {
      byIdentity: new WeakMap(),
      byName: new Map(),
      sweepAt: 64,
    }
    this.departures.set(scopeOf(owner), own)
    if (isObject(raw)) own.byIdentity.set(lastingIdentityOf(raw), handle)
    const name = nameOf(owner, handle.key, raw)
    const refs = own.byName.get(name) ?? []
    if (latestOut(refs) !== handle) refs.push(new WeakRef(handle))
    if (own.byName.set(name, refs).size < own.sweepAt) return
    for (const [other, list] of own.byName) if (!latestOut(list)) own.byName.delete(other)
    own.sweepAt = own.byName.size * 2 + 64
  }

  /** The handle that a version of this very object last had here. It may have come back since. */
  byIdentity(owner: TreeHandle, raw: unknown): TreeHandle | undefined {
    const own = this.departures.get(scopeOf(owner))
    return isObject(raw) ? own?.byIdentity.get(lastingIdentityOf(raw)) : undefined
  }

  /** The handle that is out, and that `raw` brings back if it is put at this key. */
  find(owner: TreeHandle, key: Key, raw: unknown): TreeHandle | undefined {
    const own = this.departures.get(scopeOf(owner))
    if (!own) return undefined
    const fits = (handle: TreeHandle | undefined): handle is TreeHandle =>
      !!handle?.isOut &&
      canBecome(handle.data, raw, owner.rulesAt(key)) &&
      (owner.items ? isSameRow(handle.data, raw, owner) : sameValueZero(handle.key, key))
    const itself = this.byIdentity(owner, raw)
    if (fits(itself)) return itself
    const namesake = latestOut(own.byName.get(nameOf(owner, key, raw)) ?? [])
    return fits(namesake) ? namesake : undefined
  }
}

function scopeOf(owner: TreeHandle): object {
  return owner.rules?.group ?? owner
}

function nameOf(owner: TreeHandle, key: Key, raw: unknown): unknown {
  if (owner.items) return rowKey(raw, owner.rules) ?? hash(raw, undefined)
  return isObject(key) ? key : `${String(key)} ${String(recordKey(raw, owner.rulesAt(key)))}`
}

/** Drops the entries at the end that were collected or have come back, and gives the next. */
function latestOut(refs: WeakRef<TreeHandle>[]): TreeHandle | undefined {
  while (refs.length && !refs.at(-1)?.deref()?.isOut) refs.pop()
  return refs.at(-1)?.deref()
}
