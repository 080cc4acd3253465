import type { Conflict } from './records.js'

// A rule is matched to its values at run time, so its functions cannot be typed from the state.
// Declared as methods, they accept whatever parameter types the user writes; left unannotated,
// the parameters are as free as the result of `JSON.parse`.
type Unchecked = ReturnType<typeof JSON.parse>

/** Changes what counts as dirty at the places that match a pattern. */
export interface FieldRule {
  /** What names a row of this list: a field (`'id'` by default) or a function of the row. */
  key?: string | ((row: Unchecked) => unknown)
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
  /** Which side wins a conflict (`'local'` by default), or a function that gives the value. */
  onConflict?: 'local' | 'remote' | ((conflict: Conflict) => unknown)
}

/** The options of `select`. */
export interface SelectOptions<R> {
  /** When this says that a new result equals the last one, the last one is kept. */
  equals?: (previous: R, next: R) => boolean
}

/** How `aggregate` folds a list. */
export interface Fold<Row, R> {
  /** One row's share. It gets a snapshot of the row and reads nothing else. */
  map: (row: Row) => R
  /** Joins two neighbouring shares. It must be associative, and need not commute. */
  combine: (left: R, right: R) => R
  /** The result for a list with no rows. */
  empty: R
}
