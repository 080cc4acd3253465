import type { Key } from '../api/paths.js'
import { inOrderOfBase } from '../diff/overlay.js'
import { childOf, emptyLike, keysOf, shallowCopy, writeChild } from '../values/children.js'
import {
  commonKind,
  isBranch,
  isObject,
  kindOf,
  MISSING,
  partsOf,
  rowsOf,
} from '../values/kinds.js'
import { revise, succeed, withKeyImages } from '../values/lineage.js'
import { pairingOf } from './differs.js'
import type { Place } from './place.js'

// Carries the value at one place from the state to the baseline or back, with no more of its
// parents than it needs.

/** The next version of `container`, with one child written, removed or inserted. */
export function withChild(
  container: unknown,
  key: Key,
  child: unknown,
  source: unknown,
  isInsertion = false,
): unknown {
  const copy = shallowCopy(container)
  if (Array.isArray(copy) && (isInsertion || (key as number) > copy.length)) {
    copy.splice(key as number, 0, child)
  } else writeChild(copy, key, child)
  return succeed(container, withKeyImages(copy, source) as object)
}

function isOnBothSides({ value, base }: Place): boolean {
  return isBranch(commonKind(value, base))
}

/** Goes up to the first place whose parent both sides have, wrapping `raw` in one side's parents. */
function branch(from: Place, raw: unknown, side: 'value' | 'base'): [Place, unknown] {
  let place = from
  let wrapped = raw
  for (
    ;
    wrapped !== MISSING && place.parent && !isOnBothSides(place.parent);
    place = place.parent
  ) {
    wrapped = withChild(shellOf(place.parent, side), place.key, wrapped, place.parent[side])
  }
  return [place, wrapped]
}

/** The least of a container that can stand for it: nothing but, for a row, what names it. */
function shellOf(place: Place, side: 'value' | 'base'): unknown {
  const model = place[side]
  place.node?.release()
  const empty = succeed(model, emptyLike(model))
  if (!isRow(place, side)) return empty
  const key = place.parent?.rules?.key ?? 'id'
  return typeof key === 'string' ? revise(empty, [key], () => childOf(model, key)) : model
}

function isRow({ parent }: Place, side: 'value' | 'base'): boolean {
  return kindOf(partsOf(parent?.[side])) === 'list'
}

/** What the baseline has to take, and where, to agree with the state at a place. */
export function branchInBase(place: Place): [Place, unknown] {
  place.node?.release()
  return branch(place, place.value, 'value')
}

/** What the state has to take, and where, to hold `raw` from the baseline at a place. */
export function branchInState(from: Place, raw: unknown): [Place, unknown] {
  let [place, wrapped] = branch(from, raw, 'base')
  // Parents that were made only for this place go with it. A row that was added is more than that.
  while (wrapped === MISSING && place.value !== MISSING) {
    const { parent } = place
    if (!parent || isOnBothSides(parent) || keysOf(parent.value).length > 1) break
    if (isRow(parent, 'value') && !parent.node?.tree.madeParents.has(parent.node)) break
    place = parent
    wrapped = parent.base
  }
  return [place, wrapped]
}

/** The root of the baseline, once it agrees with the state at a place. */
export function graftOnBase(from: Place): unknown {
  let [place, raw] = branch(from, inOrderOfBase(from.value, from.base, from.rules), 'value')
  for (; place.parent; place = place.parent) {
    const { parent, baseKey, base } = place
    const isNewRow = base === MISSING && commonKind(parent.value, parent.base) === 'list'
    if (Object.is(raw, base)) raw = parent.base
    else
      raw = withChild(parent.base, isNewRow ? gapFor(place) : baseKey, raw, parent.value, isNewRow)
  }
  return raw
}

/** Where an added row goes in the baseline: behind the nearest row before it that is there. */
function gapFor({ parent, key, value: row }: Place): number {
  const { node, value, base, rules } = parent as Place
  if (!isObject(row)) return rowsOf(base).length
  const { partners } = pairingOf(node, value, base, rules)
  return (partners.subarray(0, key as number).findLast((partner) => partner >= 0) ?? -1) + 1
}
