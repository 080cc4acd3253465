import { INTERNALS } from './api/internals.js'
import type { RebaseOptions, SelectOptions, StoreOptions } from './api/options.js'
import type { Conflict, Source, StoreEvent } from './api/records.js'
import type { SaveOptions, Store } from './api/store.js'
import { Config } from './data/config.js'
import { MISSING } from './data/kinds.js'
import { type PathInput, toKeys } from './data/path.js'
import { checkPattern } from './data/patterns.js'
import { checkFunction } from './data/refuse.js'
import { developmentWarnings } from './dev/warnings.js'
import { readAt, writeAt } from './dirty/at-path.js'
import { changes, rowChanges } from './dirty/changes.js'
import { commit, lastCommit } from './dirty/commit.js'
import { dirtyPaths } from './dirty/dirty-paths.js'
import { markDirty } from './dirty/mark-dirty.js'
import { revert } from './dirty/revert.js'
import { isDirty, original, status } from './dirty/status.js'
import { createInternals } from './seam/create-internals.js'
import { conflicts, resolve } from './server/conflicts.js'
import { load } from './server/load.js'
import type { CoreInternals, PartScope } from './server/part-scope.js'
import { Server } from './server/server.js'
import type { Address } from './store/addresses/address.js'
import { AddressRegistry } from './store/addresses/address-registry.js'
import { removedRowAround } from './store/places/surroundings.js'
import { snapshotAt, valueAt } from './store/selectors/read-path.js'
import { selectBy } from './store/selectors/select-by.js'
import { select } from './store/selectors/selector.js'
import { ScanTimer, subscribe } from './store/selectors/subscribe.js'
import { derive } from './store/signals/selector-run.js'
import { groupOf } from './store/tree/group-hooks.js'
import { HeldIndex } from './store/tree/held-index.js'
import type { Place } from './store/tree/place.js'
import { Tree } from './store/tree/tree.js'
import { ValueCopier } from './store/tree/value-copier.js'
import { stateOf } from './store/views/view.js'
import { checkRoot } from './store/write/root.js'
import { scanPart } from './store/write/scan.js'
import { set } from './store/write/set.js'
import { update } from './store/write/update.js'

type Callback = (event: StoreEvent) => void

/** What a store shares with its parts. */
interface Owner {
  readonly scanTimer: ScanTimer
  readonly server: Server
}

/** A question about, or a change to, a place of the part that is `depth` keys below the root. */
type AtPlace = (place: Place, tree: Tree, depth: number) => unknown

/** Makes a store whose state and baseline are copies of `initial`, an object or an array. */
export function createStore<T extends object>(initial: T, options: StoreOptions = {}): Store<T> {
  const config = new Config(options)
  groupOf(config)?.checkRules(config.rules, config.ruleEntries)
  const tree = new Tree(config, new HeldIndex(true), developmentWarnings())
  const raw = new ValueCopier(tree, []).toRaw(initial)
  checkRoot(raw)
  return storeOf(tree.start(raw)) as Store<T>
}

function storeOf(tree: Tree): Store<unknown> {
  const registry = new AddressRegistry(tree)
  return partAt(registry.root, { scanTimer: new ScanTimer(tree), server: new Server(registry) })
}

/** The store of a place. A whole store is the part at its root. */
function partAt(address: Address, owner: Owner): Store<unknown> {
  address.part ??= createPart(address, owner)
  return address.part as Store<unknown>
}

function createPart(address: Address, owner: Owner): Store<unknown> {
  const { registry } = address
  const { tree } = registry
  const { scanTimer, server } = owner
  const { refreshes, saves } = server
  let internals: CoreInternals | undefined
  const read = (question: AtPlace, path: PathInput): unknown =>
    readAt(tree, address.pathTo(path), (place) => question(place, tree, depthOf(address)))
  const write = (action: AtPlace, path: PathInput, source: Source = 'setter'): unknown =>
    writeAt(tree, address.pathTo(path), source, (place) =>
      removedRowAround(place.parent) ? undefined : action(place, tree, depthOf(address)),
    )

  const announceReset = (path?: PathInput): void => {
    for (const { onReset } of tree.watchers)
      onReset(partAt(registry.below(address, toKeys(path)), owner))
  }

  // Paths and values are typed by `Store`. Inside, they are checked at run time.
  const store = {
    get state() {
      return address.parent ? valueAt(tree, address.path()) : stateOf(tree)
    },
    at: (path: PathInput) => partAt(registry.below(address, toKeys(path)), owner),
    get: (path: PathInput) => valueAt(tree, address.pathTo(path)),
    set: (path: PathInput, value: unknown) => set(address, path, value),
    delete: (path: PathInput) => set(address, path, MISSING),
    update: (change: () => unknown, how?: { label?: string }) =>
      update(tree, change, () => store.state, how?.label),
    snapshot: (path: PathInput) => snapshotAt(tree, address.pathTo(path)),
    scan: (path: PathInput) => scanPart(address, path),

    status: (path: PathInput) => readAt(tree, address.pathTo(path), status),
    isDirty: (path: PathInput) => isDirty(tree, address.pathTo(path)),
    dirtyPaths: (how?: { by?: string }) => dirtyPaths(tree, address.path(), how?.by),
    changes: (path: PathInput) => read(changes, path),
    rowChanges: (path: PathInput) => read(rowChanges, path),
    original: (path: PathInput) => readAt(tree, address.pathTo(path), original),
    commit: (path: PathInput) =>
      write((place, _, depth) => {
        saves.beforeCommit(place)
        return commit(place, tree, depth)
      }, path) ?? [],
    lastCommit: () => lastCommit(address),
    revert: (path: PathInput) =>
      write(
        (place) => {
          announceReset(path)
          revert(place, tree)
        },
        path,
        'revert',
      ),
    markDirty: (path: PathInput) => write(markDirty, path),
    load: (next: unknown) => load(address, next, server, announceReset),
    generation: () => derive(() => address.generation()),

    select: (what: PathInput | (() => unknown), how?: SelectOptions<unknown>) =>
      select(scope, what, how?.equals),
    selectBy: (fn: () => unknown, how?: { max?: number }) => selectBy(scope, fn, how?.max),
    subscribe: (pattern: PathInput | Callback, listener: Callback) =>
      typeof pattern === 'function'
        ? subscribe(scope, [], pattern)
        : subscribe(scope, toKeys(checkPattern(pattern)), listener),

    save: (send: (request: unknown) => unknown, how?: SaveOptions<unknown>) =>
      saves.add(address, {
        confirm: how?.confirm,
        sendFor() {
          checkFunction(send, 'the argument of save')
          return (request) => send(request)
        },
      }),
    isSaving: () => saves.isSaving(address),
    isUnconfirmed: (path: PathInput) =>
      derive(() => server.unconfirmed.isAround(registry.below(address, toKeys(path)))),
    rebase: (next: unknown, how?: RebaseOptions) => refreshes.take(address, next, how),
    refresh: (fetcher: () => unknown, how?: RebaseOptions) => refreshes.run(address, fetcher, how),
    conflicts: (path: PathInput) => read(conflicts, path),
    resolve: (conflict: Conflict, side: string) => resolve(tree, conflict, side),

    get [INTERNALS]() {
      internals ??= createInternals(scope, storeOf)
      return internals
    },
  } satisfies Record<keyof Store<unknown> | typeof INTERNALS, unknown> as unknown as Store<unknown>

  const scope: PartScope = {
    store,
    tree,
    address,
    scanTimer,
    server,
    partAt: (other) => partAt(other, owner),
  }
  return store
}

function depthOf(address: Address): number {
  return address.keys().length
}
