import type { Key } from './paths.js'
import type { Change, StoreEvent } from './records.js'
import type { Store } from './store.js'

// What the core tells the extras and the hooks, beyond the public API. It may change in any release.

/** The key under which a store has its internals. It is global, so that the hooks need no import. */
export const INTERNALS: unique symbol = Symbol.for('smudge.internals')

/** A store's internals. Each `list` is the path of a list, and decides which rules apply. */
export interface Internals<T> {
  /** As `store.subscribe`, but also hears the steps that change only the baseline. */
  subscribe(listener: (step: StepReport) => void): () => void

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

/** An event whose `changes` may be empty, with what its step did to the baseline. */
interface StepReport extends StoreEvent {
  /** Each once, in the order in which they first happened. */
  readonly actions: readonly BaselineAction[] | undefined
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

/** What a step can do to the baseline. `'mark'` is any change to what `markDirty` has marked. */
export type BaselineAction =
  'commit' | 'mark' | 'rebase' | 'load' | 'save-start' | 'save-success' | 'save-failure'
