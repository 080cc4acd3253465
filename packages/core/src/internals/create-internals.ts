import type { Internals } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import type { Store } from '../api/store.js'
import { readAt } from '../baseline/at-path.js'
import { wholeChange } from '../baseline/changes.js'
import { trackPlace } from '../compare/place.js'
import { changesByValue } from '../diff/changes.js'
import { copyResult } from '../reactive/result-copier.js'
import type { StoreScope } from '../reactive/selector.js'
import { publicRowKey, rowLookup } from '../rows/keys.js'
import { matchRows } from '../rows/matcher.js'
import { HeldIndex } from '../tree/held-index.js'
import { Tree } from '../tree/tree.js'
import { ValueCopier } from '../tree/value-copier.js'
import { emptyLike, normalizeKey } from '../values/children.js'
import { equal } from '../values/equal.js'
import { classify } from '../values/kinds.js'
import { rulesAtPath } from '../values/rules.js'
import { treatmentOf } from '../values/shared-and-opaque.js'
import { toSnapshot } from '../values/snapshot.js'
import { keyOfSnapshot } from '../values/snapshot-sources.js'
import { isView } from '../values/view-tag.js'
import { checkRoot } from '../write/root.js'
import { hydrationOf } from './hydration.js'

/** The internals of a store. `storeOf` makes the store for a fork's tree. */
export function createInternals(
  scope: StoreScope,
  storeOf: (tree: Tree) => Store<unknown>,
): Internals<unknown> {
  const { tree } = scope
  const { config } = tree
  const toRaw = (snapshot: unknown): unknown => copyResult(tree, snapshot)
  const emptyTree = (scans: boolean): Tree => new Tree(config, new HeldIndex(scans))
  const storeWith = (own: Tree, baseline: unknown, state: unknown): Store<unknown> => {
    const store = storeOf(own)
    store.load(baseline)
    store.set([], state)
    return store
  }
  return {
    observe(observer) {
      tree.observers.add(observer)
      scope.scanTimer.countSubscribers(1)
      return () => {
        if (tree.observers.delete(observer)) scope.scanTimer.countSubscribers(-1)
      }
    },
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
    heldObjectOf: (copy) => keyOfSnapshot(copy as Key),
    normalizeKey,
    equal: (a, b) => equal(toRaw(a), toRaw(b)),
    changesBetween: (before, after) =>
      changesByValue(toRaw(before), toRaw(after), [], config.keyRules),
    checkData: (value) => checkRoot(new ValueCopier(emptyTree(false), []).toRaw(value)),
    scratchCopy() {
      const [baseline, state] = [tree.baseline.current.data, tree.root.seal()]
      if (tree.held.isActive)
        return storeWith(
          emptyTree(true).start(emptyLike(state)),
          toSnapshot(baseline),
          toSnapshot(state),
        )
      // With nothing held, raw data can be shared as it is, and keeps the identity of its rows.
      const copy = emptyTree(true).start(state)
      copy.baseline.start(baseline)
      return storeOf(copy)
    },
    // Starting from the present data lets the fork share all that is unchanged.
    fork: (baseline, state) => storeWith(emptyTree(false).start(tree.root.seal()), baseline, state),
    ...hydrationOf(scope.store),
  }
}
