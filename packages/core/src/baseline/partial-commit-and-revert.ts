import type { Key } from '../api/paths.js'
import { pairingOf } from '../compare/differs.js'
import { type Place, seal } from '../compare/place.js'
import { inBaselineOrder } from '../diff/field-rules.js'
import { keyField } from '../rows/keys.js'
import { nextVersion, withChildren, withKeyImages } from '../rows/versions.js'
import { childOf, emptyLike, keysOf, shallowCopy, writeChild } from '../values/children.js'
import { commonKind, isBranch, isObject, kindOf, MISSING, rowsOf, unwrap } from '../values/kinds.js'

// A value that goes from the state to the baseline, or back, may lack its parents on the other side.
// These functions give it the parents that it needs, and none of their other children.

/** Raw data to put at a place; `MISSING` to remove what is there. */
interface Replacement {
  place: Place
  raw: unknown
}

type Side = 'state' | 'base'

/** What the baseline has to take, and where, to agree with the state at a place. */
export function replacementInBaseline(place: Place): Replacement {
  return wrapInParents(place, seal(place), 'state')
}

/** What the state has to take, and where, to have `wanted` from the baseline at a place. */
export function replacementInState(from: Place, wanted: unknown): Replacement {
  let { place, raw } = wrapInParents(from, wanted, 'base')
  // A parent that has only this child goes with it, unless it is a row that the user added.
  while (raw === MISSING && place.working !== MISSING) {
    const { parent } = place
    if (!parent || isContainerOnBothSides(parent) || keysOf(parent.working).length > 1) break
    const wasCreatedBySet = parent.node?.tree.objects.createdParents.has(parent.node)
    if (isRow(parent, 'state') && !wasCreatedBySet) break
    place = parent
    raw = parent.base
  }
  return { place, raw }
}

/** The root of the baseline, once it agrees with the state at a place. */
export function baselineWith(from: Place): unknown {
  const ordered = inBaselineOrder(seal(from), from.base, from.rules)
  let { place, raw } = wrapInParents(from, ordered, 'state')
  for (; place.parent; place = place.parent) {
    const { parent, baseKey, base } = place
    const isNewRow = base === MISSING && commonKind(parent.working, parent.base) === 'list'
    if (Object.is(raw, base)) raw = parent.base
    else {
      const key = isNewRow ? insertionIndex(place) : baseKey
      raw = withChild(parent.base, key, raw, parent.working, isNewRow)
    }
  }
  return raw
}

/** The next version of `container`, with one child written, removed or inserted from `source`. */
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

/** Goes up to the first place whose parent both sides have, wrapping `value` in one side's parents. */
function wrapInParents(from: Place, value: unknown, side: Side): Replacement {
  let place = from
  let raw = value
  while (raw !== MISSING && place.parent && !isContainerOnBothSides(place.parent)) {
    raw = withChild(emptyParent(place.parent, side), place.key, raw, valueOn(place.parent, side))
    place = place.parent
  }
  return { place, raw }
}

/** An empty version of a container. A row keeps its key, or all if a function computes that. */
function emptyParent(place: Place, side: Side): unknown {
  const full = side === 'base' ? place.base : seal(place)
  const empty = nextVersion(full, emptyLike(full))
  if (!isRow(place, side)) return empty
  const field = keyField(place.parent?.rules)
  return field ? withChildren(empty, [field], () => childOf(full, field)) : full
}

function isContainerOnBothSides({ working, base }: Place): boolean {
  return isBranch(commonKind(working, base))
}

function valueOn({ working, base }: Place, side: Side): unknown {
  return side === 'base' ? base : working
}

function isRow({ parent }: Place, side: Side): boolean {
  return !!parent && kindOf(unwrap(valueOn(parent, side))) === 'list'
}

/** Where an added row goes in the baseline: behind the nearest row before it that is there. */
function insertionIndex({ parent, key, working: row }: Place): number {
  const { node, working, base, rules } = parent as Place
  if (!isObject(row)) return rowsOf(base).length
  const { partners } = pairingOf(node, working, base, rules)
  return (partners.subarray(0, key as number).findLast((partner) => partner >= 0) ?? -1) + 1
}
