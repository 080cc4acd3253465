import type { Key } from '../api/paths.js'
import { inBaselineOrder } from '../diff/field-rules.js'
import { nextVersion, withChildren, withKeyImages } from '../rows/versions.js'
import { childOf, emptyLike, keysOf, shallowCopy, writeChild } from '../values/children.js'
import { commonKind, isBranch, isObject, kindOf, MISSING, rowsOf, unwrap } from '../values/kinds.js'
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
  return nextVersion(container, withKeyImages(copy, source) as object)
}

function isContainerOnBothSides({ working, base }: Place): boolean {
  return isBranch(commonKind(working, base))
}

/** Goes up to the first place whose parent both sides have, wrapping `raw` in one side's parents. */
function wrapInParents(from: Place, raw: unknown, side: 'working' | 'base'): [Place, unknown] {
  let place = from
  let wrapped = raw
  for (
    ;
    wrapped !== MISSING && place.parent && !isContainerOnBothSides(place.parent);
    place = place.parent
  ) {
    wrapped = withChild(emptyParent(place.parent, side), place.key, wrapped, place.parent[side])
  }
  return [place, wrapped]
}

/** The least of a container that can stand for it: nothing but, for a row, what names it. */
function emptyParent(place: Place, side: 'working' | 'base'): unknown {
  const model = place[side]
  place.node?.seal()
  const empty = nextVersion(model, emptyLike(model))
  if (!isRow(place, side)) return empty
  const key = place.parent?.rules?.key ?? 'id'
  return typeof key === 'string' ? withChildren(empty, [key], () => childOf(model, key)) : model
}

function isRow({ parent }: Place, side: 'working' | 'base'): boolean {
  return kindOf(unwrap(parent?.[side])) === 'list'
}

/** What the baseline has to take, and where, to agree with the state at a place. */
export function changeForBaseline(place: Place): [Place, unknown] {
  place.node?.seal()
  return wrapInParents(place, place.working, 'working')
}

/** What the state has to take, and where, to hold `raw` from the baseline at a place. */
export function changeForState(from: Place, raw: unknown): [Place, unknown] {
  let [place, wrapped] = wrapInParents(from, raw, 'base')
  // Parents that were made only for this place go with it. A row that was added is more than that.
  while (wrapped === MISSING && place.working !== MISSING) {
    const { parent } = place
    if (!parent || isContainerOnBothSides(parent) || keysOf(parent.working).length > 1) break
    if (isRow(parent, 'working') && !parent.node?.tree.madeParents.has(parent.node)) break
    place = parent
    wrapped = parent.base
  }
  return [place, wrapped]
}

/** The root of the baseline, once it agrees with the state at a place. */
export function baselineWith(from: Place): unknown {
  let [place, raw] = wrapInParents(
    from,
    inBaselineOrder(from.working, from.base, from.rules),
    'working',
  )
  for (; place.parent; place = place.parent) {
    const { parent, baseKey, base } = place
    const isNewRow = base === MISSING && commonKind(parent.working, parent.base) === 'list'
    if (Object.is(raw, base)) raw = parent.base
    else
      raw = withChild(
        parent.base,
        isNewRow ? insertionIndex(place) : baseKey,
        raw,
        parent.working,
        isNewRow,
      )
  }
  return raw
}

/** Where an added row goes in the baseline: behind the nearest row before it that is there. */
function insertionIndex({ parent, key, working: row }: Place): number {
  const { node, working, base, rules } = parent as Place
  if (!isObject(row)) return rowsOf(base).length
  const { partners } = pairingOf(node, working, base, rules)
  return (partners.subarray(0, key as number).findLast((partner) => partner >= 0) ?? -1) + 1
}
