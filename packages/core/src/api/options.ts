import type { Conflict } from './records.js'

// A rule is matched to its values at run time, so its functions cannot be typed from the state.
// Declared as methods, they accept whatever parameter types the user writes; left unannotated,
// the parameters are as free as the result of `JSON.parse`.
type Unchecked = ReturnType<typeof JSON.parse>

declare const isRowGroup: unique symbol

/** What `rowGroup` gives. The lists that have it as their rule `group` share their rows. */
export interface RowGroup {
  readonly [isRowGroup]: true
}

/** Changes what counts as dirty at the places that match a pattern. */
export interface FieldRule {
  /** What names a row of this list: a field or a function of the row. */
  key?: string | ((row: Unchecked) => unknown)
  /** The lists with one group share their rows, so a row can move from one to another. */
  group?: RowGroup
  /** The value changes, merges and conflicts as a whole. */
  atomic?: boolean
  /** Never dirty and never a conflict; follows the server. */
  ignore?: boolean
  /** Never dirty and left out of a save; `revert` and `rebase` leave it alone. */
  clientOnly?: boolean
  /** The order of this list does not count. */
  unordered?: boolean
  /** Decides whether the value is clean. Asked only when both sides exist. */
  equals?: (a: Unchecked, b: Unchecked) => boolean
}

/** Tells the store how to compare and copy the objects that pass `test`. */
export type TypeRule = {
  test: (value: object) => boolean
  equals: (a: Unchecked, b: Unchecked) => boolean
} & (
  | { clone: (value: Unchecked) => object; immutable?: false }
  | { immutable: true; clone?: never }
)

/** The options of `createStore`. */
export interface StoreOptions {
  /** Field rules, by pattern. */
  fields?: Record<string, FieldRule>
  /** What names a record where no rule does. Failing that, it is `id`, `_id` or `uuid`. */
  key?: string | ((record: Unchecked) => unknown)
  /** Rules for classes. The first whose `test` passes is used. */
  types?: readonly TypeRule[]
  /** What happens to a write made outside `update` and the setters. `'track'` by default. */
  mutations?: 'track' | 'warn' | 'forbid'
  /** Scans held objects at this interval, in milliseconds, while someone is subscribed. */
  scanEvery?: number
  /** Receives errors that have no caller to go to. `console.error` by default. */
  onError?: (error: unknown) => void
}

/** The options of `rebase`, `refresh` and `accept`. */
export interface RebaseOptions {
  /** Which side wins, or a function that gives the value. Without it, conflicts stay open. */
  onConflict?: 'local' | 'remote' | ((conflict: Conflict) => unknown)
  /** The keys or rows that the reply's top level lacks are unchanged. */
  partial?: boolean
}

/** The options of `select`. */
export interface SelectOptions<R> {
  /** When this says that a new result equals the last one, the last one is kept. */
  equals?: (previous: R, next: R) => boolean
}

/** How `aggregate` folds rows. */
export interface Fold<Row, R> {
  /** One row's share. It gets a snapshot of the row, and depends on whatever else it reads. */
  map: (row: Row) => R
  /** Joins two neighbouring shares. It must be associative, and need not commute. */
  combine: (left: R, right: R) => R
  /** The result for no rows. */
  empty: R
}
