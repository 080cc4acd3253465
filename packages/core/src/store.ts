import { INTERNALS } from './api/internals.js'
import type { RebaseOptions, SelectOptions, StoreOptions } from './api/options.js'
import type { StoreEvent } from './api/records.js'
import type { SaveRequest, Store } from './api/store.js'
import { readAt, writeAt } from './baseline/at-path.js'
import { changes } from './baseline/changes.js'
import { commit } from './baseline/commit.js'
import { dirtyPaths } from './baseline/dirty-paths.js'
import { isDirty } from './baseline/is-dirty.js'
import { markDirty } from './baseline/mark-dirty.js'
import { original } from './baseline/original.js'
import { revert } from './baseline/revert.js'
import { rowChanges } from './baseline/row-changes.js'
import { status } from './baseline/status.js'
import { developmentWarnings } from './dev/warnings.js'
import { createInternals } from './internals/create-internals.js'
import { snapshotAt, valueAt } from './reactive/read-path.js'
import { ScanTimer } from './reactive/scan-timer.js'
import { selectBy } from './reactive/select-by.js'
import { type StoreScope, select } from './reactive/selector.js'
import { subscribe } from './reactive/subscribe.js'
import { derive } from './runtime/selector-run.js'
import { load } from './sync/load.js'
import { rebase } from './sync/rebase.js'
import { Refreshes } from './sync/refresh.js'
import { SaveQueue } from './sync/save.js'
import { HeldIndex } from './tree/held-index.js'
import { Tree } from './tree/tree.js'
import { ValueCopier } from './tree/value-copier.js'
import { Config } from './values/config.js'
import { MISSING } from './values/kinds.js'
import { type PathInput, toKeys } from './values/path.js'
import { stateOf } from './views/view.js'
import { checkRoot } from './write/root.js'
import { scanAt } from './write/scan.js'
import { set } from './write/set.js'
import { update } from './write/update.js'

type Callback = (event: StoreEvent) => void

/** Makes a store whose state and baseline are copies of `initial`, an object or an array. */
export function createStore<T extends object>(initial: T, options: StoreOptions = {}): Store<T> {
  const tree = new Tree(new Config(options), new HeldIndex(true), developmentWarnings())
  const raw = new ValueCopier(tree, []).toRaw(initial)
  checkRoot(raw)
  return storeOf(tree.start(raw))
}

function storeOf<T>(tree: Tree): Store<T> {
  const refreshes = new Refreshes(tree)
  const saves = new SaveQueue(tree, refreshes)
  const getState = (): unknown => stateOf(tree)

  // Paths and values are typed by `Store`. Inside, they are checked at run time.
  const store = {
    get state() {
      return stateOf(tree)
    },
    get: (path: PathInput) => valueAt(tree, toKeys(path)),
    set: (path: PathInput, value: unknown) => set(tree, path, value),
    delete: (path: PathInput) => set(tree, path, MISSING),
    update: (change: () => unknown, how?: { label?: string }) =>
      update(tree, change, getState, how?.label),
    snapshot: (path: PathInput) => snapshotAt(tree, toKeys(path)),
    scan: (path: PathInput) => scanAt(tree, toKeys(path)),

    status: (path: PathInput) => readAt(tree, path, status),
    isDirty: (path: PathInput) => isDirty(tree, path),
    dirtyPaths: (how?: { by?: string }) => dirtyPaths(tree, how?.by),
    changes: (path: PathInput) => readAt(tree, path, changes),
    rowChanges: (path: PathInput) => readAt(tree, path, rowChanges),
    original: (path: PathInput) => readAt(tree, path, original),
    commit: (path: PathInput) => writeAt(tree, path, 'setter', commit),
    lastCommit: () => derive(() => tree.baseline.current.lastCommit),
    revert: (path: PathInput) => writeAt(tree, path, 'revert', revert),
    markDirty: (path: PathInput) => writeAt(tree, path, 'setter', markDirty),
    load: (next: unknown) => load(tree, next, saves, refreshes),
    generation: () => derive(() => tree.baseline.current.generation),

    select: (what: PathInput | (() => unknown), how?: SelectOptions<unknown>) =>
      select(scope, what, how?.equals),
    selectBy: (fn: () => unknown, how?: { max?: number }) => selectBy(scope, fn, how?.max),
    subscribe: (pattern: PathInput | Callback, listener: Callback) =>
      typeof pattern === 'function'
        ? subscribe(scope, [], pattern)
        : subscribe(scope, toKeys(pattern), listener),

    save: (send: (request: SaveRequest<unknown>) => unknown) => saves.add(send),
    isSaving: () => saves.isSaving(),
    rebase: (next: unknown, how?: RebaseOptions) =>
      writeAt(tree, [], 'rebase', () => rebase(tree, next, how)),
    refresh: (fetcher: () => unknown, how?: RebaseOptions) => refreshes.run(fetcher, how),
  } satisfies Record<keyof Store<T>, unknown> as unknown as Store<T>

  const scope: StoreScope = { store: store as Store<unknown>, tree, scanTimer: new ScanTimer(tree) }
  return Object.assign(store, { [INTERNALS]: createInternals(scope, storeOf) })
}
