import { childOf, emptyLike, keysOf } from '../data/children.js'
import { commonKind, isObject, kindOf, MISSING, rowsOf, unwrap } from '../data/kinds.js'
import { keySourceOf } from '../identity/keys.js'
import { nextVersion, withChild, withChildren } from '../identity/versions.js'
import { inBaselineOrder } from '../merge/field-rules.js'
import { pairingOf } from '../store/places/differs.js'
import {
  indexBehindNeighbour,
  isContainerOnBothSides,
  isInNewRow,
  isRow,
} from '../store/places/surroundings.js'
import { type Place, seal } from '../store/tree/place.js'
import type { Replacement } from '../store/write/apply-merged.js'

// A value that goes from the state to the baseline, or back, may lack its parents on the other side.
// These functions give it the parents that it needs, and none of their other children.

type Side = 'state' | 'base'

/** What the baseline has to take to agree with the state at a place, and where, `levels` above it at most. */
export function replacementInBaseline(place: Place, levels: number): Replacement {
  return wrapInParents(place, seal(place), 'state', levels)
}

/** What the state has to take, and where, to have `wanted` from the baseline at a place. */
export function replacementInState(from: Place, wanted: unknown): Replacement {
  let { place, raw } = wrapInParents(from, wanted, 'base')
  // A parent that has only this child goes with it, unless it is a row that the user added, or a list in one.
  while (raw === MISSING && place.working !== MISSING) {
    const { parent } = place
    if (!parent || isContainerOnBothSides(parent) || keysOf(parent.working).length > 1) break
    const wasCreatedBySet = parent.node?.tree.objects.createdParents.has(parent.node)
    const isUsers = isRowOn(parent, 'state') || (isRow(place) && isInNewRow(parent))
    if (isUsers && !wasCreatedBySet) break
    place = parent
    raw = parent.base
  }
  return { place, raw }
}

/** The root of the baseline, once it has `value` at a place: by default, what the state has. */
export function baselineWith(
  from: Place,
  value = inBaselineOrder(seal(from), from.base, from.rules),
): unknown {
  let { place, raw } = wrapInParents(from, value, 'state')
  for (
    place = place.movedFrom ?? place;
    place.parent;
    place = place.parent.movedFrom ?? place.parent
  ) {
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

/** Goes up to the first place whose parent the other side has, wrapping `value` in this side's parents. */
function wrapInParents(from: Place, value: unknown, side: Side, levels = Infinity): Replacement {
  const { parent } = from
  if (value === MISSING || !parent || !levels || from.movedFrom) return { place: from, raw: value }
  const own = valueOn(parent, side)
  // The server's value for a part may be at a place whose parent the state lacks.
  const fits = isObject(own) ? isContainerOnBothSides(parent) : isObject(parent.base)
  if (fits) return { place: from, raw: value }
  const wrapped = withChild(isObject(own) ? emptyParent(parent, side) : {}, from.key, value, own)
  return wrapInParents(parent, wrapped, side, levels - 1)
}

/** An empty version of a container. A row keeps its key, or all if a function computes that. */
function emptyParent(place: Place, side: Side): unknown {
  const full = side === 'base' ? place.base : seal(place)
  const empty = nextVersion(full, emptyLike(full))
  const source = isRowOn(place, side) && keySourceOf(full, place.parent?.rules)
  if (!source) return empty
  return typeof source === 'string'
    ? withChildren(empty, [source], () => childOf(full, source))
    : full
}

function valueOn({ working, base }: Place, side: Side): unknown {
  return side === 'base' ? base : working
}

function isRowOn({ parent }: Place, side: Side): boolean {
  return !!parent && kindOf(unwrap(valueOn(parent, side))) === 'list'
}

/** Where an added row goes in the baseline: behind the nearest row before it that is there. */
function insertionIndex({ parent, key, working: row }: Place): number {
  const { node, working, base, rules } = parent as Place
  if (!isObject(row)) return rowsOf(base).length
  const { partners } = pairingOf(node, working, base, rules)
  return indexBehindNeighbour(partners, key as number)
}
