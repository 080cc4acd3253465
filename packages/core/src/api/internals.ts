/** One way to tell that a row of an older list and a row of a newer one are the same. */
export interface Criterion<Row> {
  /** Rows with the same label pair up. */
  label(row: Row): unknown
  /**
   * Pairs only rows at the same index, or in the runs that the two lists start and end with.
   * Without it rows pair wherever they are, and `undefined` is no label.
   */
  at?: 'same-index' | 'ends'
}

/** What a step can do to the baseline. `'mark'` is any change to what `markDirty` has marked. */
export type BaselineAction =
  'commit' | 'mark' | 'rebase' | 'load' | 'save-start' | 'save-success' | 'save-failure'
