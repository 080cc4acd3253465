import type { RebaseOptions, SelectOptions, StoreOptions } from './api/options.js'
import type { StoreEvent } from './api/records.js'
import type { SaveRequest, Store } from './api/store.js'
import { Baseline } from './baseline/baseline.js'
import { commit, markDirty, originalAt, revert, writeAt } from './baseline/commit.js'
import { rebase } from './baseline/rebase.js'
import {
  changes,
  dirtyPaths,
  isDirty,
  original,
  readAt,
  rowChanges,
  status,
} from './baseline/reports.js'
import { Server } from './baseline/server.js'
import { Audience } from './reactive/audience.js'
import { selectorFamily } from './reactive/family.js'
import { Listeners } from './reactive/listeners.js'
import { select } from './reactive/selector.js'
import { plant } from './tree/root.js'
import { scanAt } from './tree/scan.js'
import { derive } from './tree/tracking.js'
import { MISSING } from './values/kinds.js'
import { type PathInput, toKeys } from './values/path.js'
import { snapshotAt, valueAt } from './views/paths.js'
import { set, update } from './views/setters.js'
import { stateOf } from './views/view.js'

type Listener = (event: StoreEvent) => void

/** Makes a store whose state and baseline are copies of `initial`, an object or an array. */
export function createStore<T extends object>(initial: T, options: StoreOptions = {}): Store<T> {
  const tree = plant(initial, options)
  const baseline = new Baseline(tree)
  const server = new Server(baseline)
  tree.originalAt = (parent, key, value) => originalAt(baseline, parent, key, value)

  // Paths and values are typed by `Store`. Inside, they are checked at run time.
  const store = {
    get state() {
      return stateOf(tree)
    },
    get: (path: PathInput) => valueAt(tree, toKeys(path)),
    set: (path: PathInput, value: unknown) => set(tree, path, value),
    delete: (path: PathInput) => set(tree, path, MISSING),
    update: (change: () => unknown, how?: { label?: string }) => update(tree, change, how?.label),
    snapshot: (path: PathInput) => snapshotAt(tree, toKeys(path)),
    scan: (path: PathInput) => scanAt(tree, toKeys(path)),

    status: (path: PathInput) => readAt(baseline, path, status),
    isDirty: (path: PathInput) => isDirty(baseline, path),
    dirtyPaths: (how?: { by?: string }) => dirtyPaths(baseline, how?.by),
    changes: (path: PathInput) => readAt(baseline, path, changes),
    rowChanges: (path: PathInput) => readAt(baseline, path, rowChanges),
    original: (path: PathInput) => readAt(baseline, path, original),
    commit: (path: PathInput) => commit(baseline, path),
    lastCommit: () => derive(() => baseline.current.lastCommit),
    revert: (path: PathInput) => revert(baseline, path),
    markDirty: (path: PathInput) => markDirty(baseline, path),
    load: (next: unknown) => server.load(next),
    generation: () => derive(() => baseline.current.loads),

    select: (what: PathInput | (() => unknown), how?: SelectOptions<unknown>) =>
      select(audience, what, how?.equals),
    selectBy: (fn: () => unknown, how?: { max?: number }) => selectorFamily(audience, fn, how?.max),
    subscribe: (pattern: PathInput | Listener, listener: Listener) =>
      typeof pattern === 'function'
        ? listeners.add([], pattern)
        : listeners.add(toKeys(pattern), listener),

    save: (send: (request: SaveRequest<unknown>) => unknown) => server.save(send),
    isSaving: () => server.isSaving(),
    rebase: (next: unknown, how?: RebaseOptions) =>
      writeAt(baseline, [], 'rebase', () => rebase(baseline, next, how)),
    refresh: (fetcher: () => unknown, how?: RebaseOptions) => server.refresh(fetcher, how),
  } satisfies Record<keyof Store<T>, unknown> as unknown as Store<T>

  const audience: Audience = new Audience(tree, store as Store<unknown>)
  const listeners: Listeners = new Listeners(audience)
  return store
}
