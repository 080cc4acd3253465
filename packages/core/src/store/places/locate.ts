import type { Key } from '../../api/paths.js'
import { childByPathKey, childOf, normalizeKey } from '../../data/children.js'
import { equal } from '../../data/equal.js'
import {
  commonKind,
  HeldImage,
  isAbsent,
  isBranch,
  isObject,
  kindOf,
  MISSING,
  rowsOf,
} from '../../data/kinds.js'
import { isNeverDirty, keySourcesOf, rulesAt } from '../../data/rules.js'
import { rowKey } from '../../identity/keys.js'
import { invert } from '../../identity/partners.js'
import { indexOfRow } from '../../identity/row-index.js'
import { sameObject } from '../../identity/versions.js'
import type { Dep } from '../signals/dep.js'
import { activeRun } from '../signals/selector-run.js'
import { groupOf } from '../tree/group-hooks.js'
import { type Place, RowRef, seal } from '../tree/place.js'
import { depOf, readChildNode, trackDeep, trackStructure } from '../tree/selector-dependencies.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { differingKey, differs, pairingOf, partnersFor } from './differs.js'

/**
 * Follows a path through the state and the baseline together. Each row leads to its own baseline row.
 * Other roots may stand in for either.
 */
export function locate(
  tree: Tree,
  keys: readonly Key[],
  base = tree.baseline.current.data,
  value = tree.working,
): Place {
  const first = keys[0]
  if (first instanceof RowRef) {
    const row = placeOfRef(locate(tree, first.list, base, value), first)
    return keys.slice(1).reduce(placeBelow, row)
  }
  const node = value === tree.working ? readChildNode(tree.rootHolder, ROOT, value) : undefined
  let place: Place = {
    parent: undefined,
    key: ROOT,
    baseKey: ROOT,
    node,
    working: value,
    base,
    rules: tree.config.rules,
  }
  for (const key of keys) place = placeBelow(place, key)
  if (activeRun) tree.baseline.signals.track(depNear(place))
  return place
}

export function placeBelow(parent: Place, given: Key): Place {
  const above = parent.node
  // A rule that makes a place never dirty holds for all below it.
  const rules = isNeverDirty(parent.rules) ? parent.rules : rulesAt(parent.rules, given)
  // Each keystroke comes this way several times, so a plain field skips the general case.
  if (above?.kind === 'object' && typeof given === 'string' && kindOf(parent.base) === 'object') {
    const value = childOf(parent.working, given, 'object')
    const base = childOf(parent.base, given, 'object')
    const node = readChildNode(above, given, value)
    return { parent, key: given, baseKey: given, node, working: value, base, rules }
  }
  const kind = commonKind(parent.working, parent.base)
  // A Map that has lost a key no longer knows whether it was a number.
  const isLost = kind === 'map' && childByPathKey(parent.working, given) === MISSING
  const key = normalizeKey(
    isObject(parent.working) && !isLost ? parent.working : parent.base,
    given,
  )
  const value = childByPathKey(parent.working, key)
  const node = above && isBranch(above.kind) ? readChildNode(above, key, value) : undefined
  if (above?.kind === 'held') trackPlace(parent)
  const isRow = typeof key === 'number' && kind === 'list'
  const baseKey = isRow ? partnerOf(parent, key) : normalizeKey(parent.base, key)
  const base = childByPathKey(parent.base, baseKey)
  const place = { parent, key, baseKey, node, working: value, base, rules }
  return (
    (base === MISSING && isObject(value) && groupOf(parent.rules)?.withMovedFrom(place)) || place
  )
}

function placeOfRef(list: Place, ref: RowRef): Place {
  return (groupOf(list.rules)?.findRow ?? findRowInList)(list, ref) ?? removedRow(list, -1)
}

/** The place of a row in this very list, in the state or else in the baseline. */
export function findRowInList(list: Place, { row, hint }: Omit<RowRef, 'list'>): Place | undefined {
  const { working, base, rules } = list
  const [rows, old] = [rowsOf(working), rowsOf(base)]
  trackPlace(list)
  let baseKey = indexOfRow(old, row, rules, hint as number)
  // Identity in either list comes before a key, which another row may have too.
  const isInBoth = sameObject(rows[baseKey], old[baseKey])
  if (isInBoth && sameObject(old[baseKey], row)) return placeBelow(list, baseKey)
  const own = indexOfRow(rowsOf(seal(list)), row, rules, hint as number)
  if (sameObject(rows[own], row)) return placeBelow(list, own)
  if (isInBoth) return placeBelow(list, baseKey)
  const partners = partnersFor(row, list)
  const key = baseKey < 0 ? own : partners.indexOf(baseKey)
  if (key < 0 && baseKey < 0 && rowKey(row, rules) === undefined) {
    const oldToNew = invert(partners, old.length)
    baseKey = old.findIndex((other, at) => oldToNew[at] === -1 && equal(other, row))
  }
  if (key < 0) return baseKey < 0 ? undefined : removedRow(list, baseKey)
  const place = placeBelow(list, key)
  // A path would compare a primitive item by its position.
  return isObject(row) ? place : { ...place, baseKey, base: childOf(base, baseKey) }
}

/** The place of the baseline's row at `baseKey`, which the state lacks. */
export function removedRow(list: Place, baseKey: number): Place {
  return {
    parent: list,
    key: -2 - baseKey,
    baseKey,
    node: undefined,
    working: MISSING,
    base: childOf(list.base, baseKey),
    rules: isNeverDirty(list.rules) ? list.rules : rulesAt(list.rules, '*'),
    isRemoved: true,
  }
}

function depAt({ node }: Place): Dep | undefined {
  return activeRun && node ? depOf(node) : undefined
}

/** In a run: the dep of a place or, if it has none, of the nearest place around it. */
export function depNear(place: Place): Dep | undefined {
  const { parent } = place
  return depAt(place) ?? (parent && (depAt(parent)?.find(place.key) ?? depNear(parent)))
}

/** The position in the baseline of the row at `index`, or -1. */
function partnerOf(list: Place, index: number): number {
  const { node, working, base, rules } = list
  const [rows, old] = [rowsOf(working), rowsOf(base)]
  const dep = depAt(list)
  const isPresent = index < rows.length
  const isPrimitive = !isObject(isPresent ? rows[index] : old[index])
  if (isPrimitive ? !rules?.unordered : sameObject(rows[index], old[index])) {
    // Only another row at this very position can change the answer, so a push does not.
    if (!isPrimitive) trackStructure(dep?.find(index))
    // A primitive is compared by position, which the commit of another row may shift.
    else if (dep) node?.tree.baseline.signals.track(dep)
    return index
  }

  trackStructure(dep)
  const { partners, pairedByContent, isByNames } = pairingOf(node, working, base, rules)
  const partner = partners[index] as number
  const isNamed =
    rules?.group && pairedByContent.size <= 8 && pairedByContent.get(index) !== undefined
  // All below a node that has moved must not depend on all else that is below it.
  if (isNamed) for (const at of pairedByContent.keys()) trackRowKey(list, at)
  else if (isByNames && partner < 0) trackRowKey(list, index)
  else if (isPresent ? pairedByContent.has(index) : pairedByContent.size) trackPlace(list)
  if (!isPresent) return partners.includes(index) ? -1 : index
  if (partner === index || rules?.unordered) return partner
  if (dep) node?.tree.baseline.equalLists.track()
  return rows.length === old.length && isEqualInOrder(list) ? index : partner
}

/** Makes the running selector depend on the field that names a row, or else on all of that row. */
export function trackRowKey(list: Place, index: number): void {
  const raw = childOf(list.working, index)
  const row =
    depAt(list) && list.node?.kind === 'list' ? readChildNode(list.node, index, raw) : undefined
  const [field] = keySourcesOf(list.rules)
  const key = typeof field === 'string' && row?.kind === 'object' ? childOf(raw, field) : MISSING
  if (!row) trackPlace(list)
  else if (isAbsent(key) || key === null) trackDeep(depOf(row))
  else readChildNode(row, field as string, key)
}

/** A list that equals its baseline is clean throughout, whichever objects its rows are. */
function isEqualInOrder(list: Place): boolean {
  const { node, base, rules } = list
  if (node?.kind !== 'list' || !Array.isArray(base) || rules?.equals) return !differsAt(list)
  // While one position differs, no edit elsewhere can make the list equal.
  const differing = differingKey(node, base, rules)
  if (differing === MISSING) trackPlace(list)
  else trackDeep(depAt(list)?.child(node.working, differing, childOf(node.working, differing)))
  return differing === MISSING
}

/** Makes the running selector depend on all that is at a place, in the state and in the baseline. */
export function trackPlace(place: Place): void {
  const dep = depAt(place)
  trackDeep(dep)
  if (dep) place.node?.tree.baseline.signals.track(dep)
}

/** Makes the running selector depend on which children a place has. */
export function trackChildrenOf(place: Place): void {
  trackStructure(depAt(place))
}

function differsAt(place: Place): boolean {
  trackPlace(place)
  return differs(place.node, place.working, place.base, place.rules)
}

/** Whether a place differs from the baseline by value, up to the rules at it and above it. */
export function isChanged(place: Place): boolean {
  if (!differsAt(place)) return false
  for (let above = place.parent; above; above = above.parent) {
    if ((above.rules?.equals || above.rules?.unordered) && !differsAt(above)) return false
  }
  return true
}

/** Whether the object at a place is the baseline's own. */
export function isBaselineObject(
  value: unknown,
  base: unknown,
  insertedAt: number | undefined,
): boolean {
  return sameObject(value, base) && (value instanceof HeldImage || !insertedAt)
}
