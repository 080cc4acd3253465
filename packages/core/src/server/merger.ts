import { hasRule } from '../data/rules.js'
import { mergeBase } from '../merge/merge-base.js'
import { isField } from '../store/places/surroundings.js'
import { type GroupHooks, groupOf, type Merger } from '../store/tree/group-hooks.js'
import { type Place, pathOfPlace } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { applyMerged } from '../store/write/apply-merged.js'

export const WITHOUT_GROUPS: Merger = {
  mergeBase,
  runMerge: (merge, base, local, remote, place) =>
    merge.run(base, local, remote, place.rules, pathOfPlace(place), isField(place)),
  applyMerged,
}

/** The merger for a place that has lists of a group. */
export function groupAt(tree: Tree, place: Place): GroupHooks | undefined {
  return hasRule(place.rules, 'group') ? groupOf(tree.config) : undefined
}
