import { childOf } from '../data/children.js'
import { isObject, MISSING } from '../data/kinds.js'
import { isNeverDirty } from '../data/rules.js'
import { newId } from '../store/addresses/address-index.js'
import { registryOf } from '../store/addresses/address-registry.js'
import { markedPaths, marksOf, rowAround } from '../store/addresses/marks.js'
import { type Place, pathOfPlace } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'

/** `store.markDirty`. */
export function markDirty(place: Place, tree: Tree): void {
  if (isNeverDirty(place.rules) || place.isRemoved) return
  const registry = registryOf(tree)
  const { marks } = registry
  const address = registry.below(registry.root, pathOfPlace(place))
  const row = rowAround(place)
  // It replaces an older mark of this place, which a save under way would drop when it succeeds.
  for (const older of marks.at(address)) marks.delete(older)
  marks.add({ id: newId(), address, row, list: row?.parent, hadValue: place.working !== MISSING })
}

/** The data at each marked place inside a place, and all that contains it. */
export function markedData(place: Place, tree: Tree): Set<unknown> {
  const found = new Set<unknown>()
  for (const path of markedPaths(place, tree)) {
    let raw = tree.working
    found.add(raw)
    for (const key of path) {
      raw = childOf(raw, key)
      if (isObject(raw)) found.add(raw)
    }
  }
  return found
}

/** Drops the marks at or below a place. */
export function dropMarks(place: Place, tree: Tree): void {
  for (const mark of marksOf(tree).below(place)) marksOf(tree).delete(mark)
}
