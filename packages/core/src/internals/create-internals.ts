import type { Internals } from '../api/internals.js'
import type { StoreEvent } from '../api/records.js'
import type { Store } from '../api/store.js'
import { readAt } from '../baseline/at-path.js'
import { wholeChange } from '../baseline/changes.js'
import { trackPlace } from '../compare/place.js'
import { copyResult } from '../reactive/result-copier.js'
import type { StoreScope } from '../reactive/selector.js'
import { subscribe } from '../reactive/subscribe.js'
import { publicRowKey, rowLookup } from '../rows/keys.js'
import { matchRows } from '../rows/matcher.js'
import { HeldIndex } from '../tree/held-index.js'
import { Tree } from '../tree/tree.js'
import { classify } from '../values/kinds.js'
import { rulesAtPath } from '../values/rules.js'
import { treatmentOf } from '../values/shared-and-opaque.js'
import { isView } from '../values/view-tag.js'
import { hydrationOf } from './hydration.js'

/** The internals of a store. `storeOf` makes the store for a fork's tree. */
export function createInternals(
  scope: StoreScope,
  storeOf: (tree: Tree) => Store<unknown>,
): Internals<unknown> {
  const { tree } = scope
  const { config } = tree
  const toRaw = (snapshot: unknown): unknown => copyResult(tree, snapshot)
  return {
    subscribe: (listener) => subscribe(scope, [], listener as (event: StoreEvent) => void, true),
    rowKeyOf(list) {
      const rules = rulesAtPath(config.keyRules, list)
      return (row) => publicRowKey(row, rules)
    },
    matchRows,
    rowLookup(list, rows) {
      const has = rowLookup(rows.map(toRaw), rulesAtPath(config.rules, list))
      return (row) => has(toRaw(row))
    },
    wholeChange: (path) =>
      readAt(tree, path, (place) => {
        trackPlace(place)
        return wholeChange(place)
      }),
    isView,
    isKeptByReference: (value) =>
      !isView(value) && (classify(value) === 'held' || !!treatmentOf(value)),
    fork(baseline, state) {
      // Starting from the present data lets the fork share all that is unchanged.
      const fork = storeOf(new Tree(config, new HeldIndex(false)).start(tree.root.seal()))
      fork.load(baseline)
      fork.set([], state)
      return fork
    },
    ...hydrationOf(scope.store),
  }
}
