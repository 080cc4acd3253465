import type { Rendered, SentPlace } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import type { Store } from '../api/store.js'
import { BUILD } from '../data/across-copies.js'
import { normalizeKey, sameItems } from '../data/children.js'
import { Config } from '../data/config.js'
import { equal } from '../data/equal.js'
import { classify } from '../data/kinds.js'
import { overlaps } from '../data/path.js'
import { type Rules, rulesAtPath } from '../data/rules.js'
import { treatmentOf } from '../data/shared-and-opaque.js'
import { toSnapshot } from '../data/snapshot.js'
import { keyOfSnapshot, rawBehind } from '../data/snapshot-sources.js'
import { isView } from '../data/view-tag.js'
import { readAt } from '../dirty/at-path.js'
import { wholeChange } from '../dirty/changes.js'
import { publicRowKey } from '../identity/keys.js'
import { matchRows } from '../identity/matcher.js'
import { sameObject } from '../identity/versions.js'
import { withoutClientOnly } from '../merge/field-rules.js'
import type { CoreInternals, PartScope } from '../server/part-scope.js'
import type { Address } from '../store/addresses/address.js'
import { locate, placeBelow, trackPlace } from '../store/places/locate.js'
import { removedRowAround, shownPath, stablePath } from '../store/places/surroundings.js'
import { followWrites } from '../store/selectors/follow-writes.js'
import { copyResult } from '../store/selectors/result-copier.js'
import { beforeReads } from '../store/signals/deferred-signal.js'
import { activeRun, Derived, derive, withoutTracking } from '../store/signals/selector-run.js'
import { groupOf } from '../store/tree/group-hooks.js'
import { HeldIndex } from '../store/tree/held-index.js'
import { nodeOf } from '../store/tree/node.js'
import { trackWhereabouts } from '../store/tree/object-tracking.js'
import { pathOfPlace, RowRef, seal } from '../store/tree/place.js'
import { followViews } from '../store/tree/selector-dependencies.js'
import { Tree } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { checkRoot } from '../store/write/root.js'
import { runStep } from '../store/write/step.js'
import { update } from '../store/write/update.js'
import { observeSteps } from './observe.js'

/** The internals of a store. `storeOf` makes the store for a fork's tree. */
export function createInternals(
  scope: PartScope,
  storeOf: (tree: Tree) => Store<unknown>,
): CoreInternals {
  const { tree, address, partAt } = scope
  const { config } = tree
  const { registry } = address
  const owner = partAt(registry.root)
  const toRaw = (snapshot: unknown): unknown => copyResult(tree, snapshot)
  const rulesOf = (rules: Rules, path: readonly Key[]): Rules =>
    rulesAtPath(rules, [...address.keys(), ...path])
  const emptyTree = (): Tree => new Tree(config, new HeldIndex(false))
  // A row that is gone has no place of its own in a copy, and takes its list's.
  const sameIn = (copy: Store<unknown>): Store<unknown> => copy.at(placeIn(address.path()))
  const placeIn = (keys: readonly Key[]): readonly Key[] =>
    keys[0] instanceof RowRef ? placeIn(keys[0].list) : keys
  const filled = (store: Store<unknown>, baseline: unknown, state: unknown): Store<unknown> => {
    store.load(baseline)
    store.set([], state)
    return store
  }

  return {
    scope,
    build: BUILD,
    owner,
    path: () => (address.parent ? derive(() => shownPath(address.statePlace([])), sameItems) : []),
    parent: () =>
      address.parent && !address.node ? [partAt(address.parent), address.key] : undefined,
    isGone: () => address.isGone(),
    rowPart(view) {
      const node = nodeOf(view)
      return node && partAt(registry.row(address, node))
    },
    observe: (observer, options) => observeSteps(scope, observer, options),
    step: (author, label, work) => update(tree, work, () => {}, label, author),
    rowKeyOf(list) {
      const rules = rulesOf(config.keyRules, list)
      return (row) => publicRowKey(row, rules)
    },
    recordKey: (object) => publicRowKey(object, config.keyRules?.fallback),
    isAtomic: (path) => !!rulesOf(config.keyRules, path)?.atomic,
    groupedRows: (path, value) =>
      groupOf(config)?.groupedRows(tree, [...address.keys(), ...path], value) ?? [],
    matchRows,
    followWrites,
    wholeChange: (path) =>
      readAt(tree, address.pathTo(path), (place) => {
        trackPlace(place)
        return wholeChange(place, path)
      }),
    withoutClientOnly: (value) => withoutClientOnly(value, rulesOf(config.rules, [])),
    isView,
    isKeptByReference: (value) =>
      !isView(value) && (classify(value) === 'held' || !!treatmentOf(value)),
    heldObjectOf: keyOfSnapshot as (copy: unknown) => unknown,
    normalizeKey,
    isSameObject: (a, b) => sameObject(rawBehind(a as object) ?? a, rawBehind(b as object) ?? b),
    equal: (a, b) => equal(toRaw(a), toRaw(b)),
    checkData(value) {
      const raw = new ValueCopier(emptyTree(), []).toRaw(value)
      if (!address.parent) checkRoot(raw)
    },
    // Starting from the present data lets the fork share all that is unchanged.
    fork: (baseline, state) =>
      filled(sameIn(storeOf(emptyTree().start(tree.root.seal()))), baseline, state),
    keepForHydration: () => keepForHydration(owner),
    watch({ onStep, onReset }) {
      const watcher = { config, isActive: true, receive: onStep, onReset }
      tree.watchers.add(watcher)
      return () => tree.watchers.delete(watcher)
    },
    guard(check) {
      const guard = (action: string, path: readonly Key[]): unknown =>
        overlaps(path, address.keys()) && check(action)
      tree.guards.add(guard)
      return () => tree.guards.delete(guard)
    },
    askGuards: (action) => address.askGuards(action),
    report: (error) => config.report(error),
    isSelecting: () => !!activeRun,
    derive,
    memoize: (read, isSame) => new Derived(read, isSame),
    untracked: withoutTracking,
    followViews,
    beforeReads,
    trackMoves(view) {
      const node = nodeOf(view)
      if (node) trackWhereabouts(node)
      else if (view === undefined) tree.objects.moves.track()
    },
    batch: (work) => runStep(idleTree(), 'setter', work),
    save: (send, options, prepare) =>
      scope.server.saves.add(address, {
        confirm: options?.confirm,
        sendFor: (_, resent) => prepare(send, !!resent),
      }),
    followSent: () => followSent(address),
  }
}

/** `Internals.followSent`. */
function followSent(address: Address): (path: readonly Key[]) => SentPlace {
  const { tree } = address.registry
  // An unordered list is sent in the baseline's order, so the state of that moment will not do.
  const data = tree.baseline.current.pendingSave?.data
  const start = stablePath(locate(tree, address.path()))
  return (path) => {
    let then = locate(tree, start, data, data)
    const sent = [toSnapshot(then.working)]
    for (const key of path) {
      then = placeBelow(then, key)
      sent.push(toSnapshot(then.working))
    }
    const now = locate(tree, stablePath(then))
    const isSame = !removedRowAround(now) && equal(then.working, seal(now), now.rules)
    return { sent, path: isSame ? pathOfPlace(now) : undefined }
  }
}

let idle: Tree | undefined

/** A tree that is never written, for steps that belong to no store. */
function idleTree(): Tree {
  idle ??= new Tree(new Config({}), new HeldIndex(false)).start({})
  return idle
}

const renderedByOwner = new WeakMap<Store<unknown>, Rendered>()

/** `Internals.keepForHydration`. */
function keepForHydration(owner: Store<unknown>): [rendered: Rendered, now: Rendered] {
  let now!: Rendered
  // A selector never scans, as a render requires. It assigns, since a result would be copied.
  const read = (): void => {
    now = {
      generation: owner.generation(),
      state: owner.snapshot(),
      baseline: owner.original(),
      isDirty: owner.isDirty(),
    }
  }
  owner.select(read).peek()
  if (renderedByOwner.get(owner)?.generation !== now.generation) renderedByOwner.set(owner, now)
  return [renderedByOwner.get(owner) as Rendered, now]
}
