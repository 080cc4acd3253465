import type { Key } from '../api/paths.js'
import type { Change } from '../api/records.js'
import { isObject } from '../data/kinds.js'
import { unshare } from '../identity/versions.js'
import { changesByValue } from '../merge/changes.js'
import { guessesOutside } from '../merge/server-data.js'
import type { Address } from '../store/addresses/address.js'
import { locate } from '../store/places/locate.js'
import { stablePath } from '../store/places/surroundings.js'
import { derive } from '../store/signals/selector-run.js'
import { groupOf } from '../store/tree/group-hooks.js'
import { adoptIntoBaseline } from '../store/tree/object-tracking.js'
import { type Place, pathOfPlace } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { readAt } from './at-path.js'
import { changes } from './changes.js'
import { isolatedPlace } from './isolated-place.js'
import { dropMarks } from './mark-dirty.js'
import { baselineWith } from './partial-commit-and-revert.js'

/** `store.commit`, for the part that is `depth` keys below the root. */
export function commit(place: Place, tree: Tree, depth: number): Change[] {
  const keys = stablePath(place)
  const records = changes(place, tree)
  const own = depth ? changes(place, tree, depth) : records
  moveBaselines(
    tree,
    'commit',
    place,
    (data) => committedAt(tree, keys, groupOf(tree.config)?.commitMoves(tree, keys, data) ?? data),
    records,
  )
  return own
}

/**
 * Changes the baseline at a place. That is newer than the saves under way, so it is also done to
 * what they would make of the baseline.
 */
export function moveBaselines(
  tree: Tree,
  type: 'commit' | 'load',
  place: Place,
  next: (data: unknown) => unknown,
  records: Change[],
): void {
  const { data: before, pendingSave: save } = tree.baseline.current
  const path = pathOfPlace(place)
  const after = next(before)
  const pendingSave = save && {
    data: next(save.data),
    guesses: guessesOutside(place.working, save.guesses),
  }
  dropMarks(place, tree)
  tree.baseline.update(
    type,
    { data: after, pendingSave, lastCommit: { changes: records, before, after } },
    path,
    type === 'load' ? undefined : isolatedPlace(place, tree, after),
  )
  if (place.node) adoptIntoBaseline(place.node)
}

/**
 * The baseline `data` with what the state has at a path, or what the root `source` has. With
 * `takesMove`, a row there that came from another list is in its new one.
 */
export function committedAt(
  tree: Tree,
  keys: readonly Key[],
  data: unknown,
  takesMove?: boolean,
  source?: unknown,
): unknown {
  const group = groupOf(tree.config)
  let root = takesMove && group ? group.commitMove(tree, keys, data, source) : data
  if (group) root = group.commitArrivals(tree, keys, root, source)
  const place = locate(tree, keys, root, source)
  const mayShare = tree.objects.mayAliasBaseline && place.parent && isObject(place.working)
  return mayShare ? unshare(baselineWith(place)) : baselineWith(place)
}

/** `store.lastCommit`. */
export function lastCommit(address: Address): Change[] {
  const { tree } = address.registry
  if (address.parent) return readAt(tree, [], () => lastCommitAt(tree, address.path()))
  return derive(() => {
    // A commit at any place wakes the readers of the root.
    address.place()
    return tree.baseline.current.lastCommit.changes
  })
}

/** What the latest commit or save did to the baseline of a part. */
function lastCommitAt(tree: Tree, keys: readonly Key[]): Change[] {
  const { before, after } = tree.baseline.current.lastCommit
  const [old, { base, rules }] = [locate(tree, keys, before), locate(tree, keys, after)]
  return changesByValue(old.base, base, [], rules)
}
