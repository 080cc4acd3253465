import type { Key } from '../api/paths.js'
import { isAbsent, MISSING } from '../data/kinds.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { endConflicts } from '../store/addresses/open-conflicts.js'
import { locate } from '../store/places/locate.js'
import { stablePath } from '../store/places/place-paths.js'
import { isInOneSidedRecord } from '../store/places/surroundings.js'
import type { Locator } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'

/** Whether the baseline no longer has a record that a place was inside of when it was `before`. */
export function hasLostRecord(tree: Tree, keys: readonly Key[], before: unknown): boolean {
  const then = stablePath(locate(tree, keys, before))
  return isInOneSidedRecord(locate(tree, then, tree.baseline.current.data, before))
}

/** The server's root, with what the baseline has at each of these parts, which is newer. */
export function withNewerParts(tree: Tree, remote: unknown, parts: readonly Locator[]): unknown {
  const { data } = tree.baseline.current
  return parts.reduce((root: unknown, part) => {
    const place = locate(tree, stablePath(locate(tree, part.path())), root, data)
    return isInOneSidedRecord(place) ? root : baselineWith(place)
  }, remote)
}

/**
 * The baseline to merge from. Where the server had removed something that I edited, and `remote` has
 * it again, that conflict ends, and its base counts once more.
 */
export function withReturnedValues(tree: Tree, remote: unknown): unknown {
  let { data } = tree.baseline.current
  endConflicts(tree, ({ address, base, item, kind }) => {
    const path = address.path()
    if (item || kind || isAbsent(base) || locate(tree, path).base !== MISSING) return false
    const returned = locate(tree, path, remote)
    if (returned.base === MISSING || returned.working === MISSING || isInOneSidedRecord(returned))
      return false
    data = baselineWith(locate(tree, path, data), base)
    return true
  })
  return data
}
