import type { Key } from './paths.js'
import type { Change, StoreEvent } from './records.js'
import type { Store } from './store.js'

// What the core tells the extras and the hooks, beyond the public API. It may change in any release.

/** The key under which a store has its internals. It is global, so that the hooks need no import. */
export const INTERNALS: unique symbol = Symbol.for('smudge.internals')

/** A store's internals. Each `list` is the path of a list, and decides which rules apply. */
export interface Internals<T> {
  /**
   * Calls `observer` as each step ends, even one that changed nothing, and before any listener. It
   * sees the store as that step left it, and must not write to it. Returns a function that stops it.
   */
  observe(observer: (step: StepReport) => void): () => void

  /** Makes a function that gives the key of a row: a snapshot, a view or the user's own object. */
  rowKeyOf(list: readonly Key[]): (row: unknown) => unknown
  /** For each row of `after`, its position in `before`, or -1. It adds to `partners`, if given. */
  matchRows<Row>(
    before: readonly Row[],
    after: readonly Row[],
    criteria: readonly Criterion<Row>[],
    partners?: Int32Array,
  ): Int32Array
  /** Makes a test of whether the snapshots in `rows` have a row's key or, if it has none, its value. */
  rowLookup(list: readonly Key[], rows: readonly unknown[]): (row: unknown) => boolean

  /** One record that takes a place from its baseline to its state, without `clientOnly` fields. */
  wholeChange(path: Key[]): Change
  /** Whether this is a view, as opposed to a held object or something inside one. */
  isView(value: object): boolean
  /** Whether the store would keep this object by reference, and not copy it. */
  isKeptByReference(value: object): boolean

  /** The object that a snapshot's copy of a held object, key or member stands for; else itself. */
  heldObjectOf(copy: unknown): unknown
  /** The key that a path's last key means in this Map. */
  normalizeKey(map: Map<Key, unknown>, key: Key): Key
  /** Whether two snapshots are equal by value. Field rules do not count. */
  equal(a: unknown, b: unknown): boolean
  /** The records from one snapshot of the root to another. Of the field rules, only `key` counts. */
  changesBetween(before: T, after: T): Change[]
  /** Throws what a write would, if this cannot be the root of a store or is past a limit. */
  checkData(value: unknown): void

  /** A copy of the store to write to. It has held objects of its own, and so may refuse a cycle. */
  scratchCopy(): Store<T>
  /** A store with the same rules and these snapshots, in which to try things out. */
  fork(baseline: T, state: T): Fork<T>

  /** Notes that the store is now as the server rendered it, unless that was noted since `load`. */
  keepForHydration(): void
  /** Calls `read` with the store as `keepForHydration` first found it. Nobody hears of that. */
  readAsRendered<R>(read: () => R): R
}

/** A fork knows only the images of held objects, so it has no member that would write to one. */
export type Fork<T> = Pick<
  Store<T>,
  'get' | 'snapshot' | 'original' | 'isDirty' | 'status' | 'changes' | 'revert' | 'rebase'
>

/** An event whose `changes` may be empty, with its cause and what its step did to the baseline. */
export interface StepReport extends StoreEvent {
  readonly id: object
  /** The `id` of the step of this store whose listener or subscriber made this one, if any. */
  readonly answers: object | undefined
  readonly actions: readonly BaselineAction[]
}
/** One way to tell that a row of an older list and a row of a newer one are the same. */
export interface Criterion<Row> {
  /** Rows that give the same value pair up. */
  matchValue(row: Row): unknown
  /**
   * Pairs only rows at the same index, or in the runs that the two lists start and end with.
   * Without it rows pair wherever they are, and `undefined` pairs with nothing.
   */
  at?: 'same-index' | 'ends'
}

/** One thing that a step did to the baseline. */
export interface BaselineAction {
  /** `'mark'` is any change to what `markDirty` has marked. */
  readonly type:
    | 'commit'
    | 'mark'
    | 'rebase'
    | 'load'
    | 'save-start'
    | 'save-success'
    | 'save-failure'
  readonly changesData: boolean
  /** Snapshots of the baseline, before and after. */
  from(): unknown
  to(): unknown
}

/**
 * A record from `changes()` that lies inside a Map with objects as keys has, under this key, a
 * record for that whole Map. It is for formats that cannot name such a key.
 */
export const WHOLE_MAP: unique symbol = Symbol.for('smudge.wholeMap')
