import { endConflicts } from '../addresses/open-conflicts.js'
import type { Key } from '../api/paths.js'
import { baselineWith } from '../baseline/partial-commit-and-revert.js'
import { locate } from '../compare/locate.js'
import { lastingPath } from '../compare/place-paths.js'
import { isInOneSidedRecord } from '../compare/surroundings.js'
import type { Locator } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import { isAbsent, MISSING } from '../values/kinds.js'

/** Whether the baseline no longer has a record that a place was inside of when it was `before`. */
export function hasLostRecord(tree: Tree, keys: readonly Key[], before: unknown): boolean {
  const then = lastingPath(locate(tree, keys, before))
  return isInOneSidedRecord(locate(tree, then, tree.baseline.current.data, before))
}

/** The server's root, with what the baseline has at each of these parts, which is newer. */
export function withNewerParts(tree: Tree, remote: unknown, parts: readonly Locator[]): unknown {
  const { data } = tree.baseline.current
  return parts.reduce((root: unknown, part) => {
    const place = locate(tree, lastingPath(locate(tree, part.path())), root, data)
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
