import type { Key } from './paths.js'

/** One step from an older state to a newer one. Records apply in order, as in JSON Patch. */
export type Change =
  | { type: 'add'; path: Key[]; after: unknown }
  | { type: 'remove'; path: Key[]; before: unknown }
  | { type: 'replace'; path: Key[]; before: unknown; after: unknown }
  | {
      type: 'move'
      from: Key[]
      path: Key[]
      /** The row, for formats that have no move. It is not enumerable, so JSON leaves it out. */
      readonly value?: unknown
    }

/** How a place relates to the baseline, by identity and by value. */
export type Status = 'clean' | 'mutated' | 'equivalent' | 'replaced' | 'added' | 'removed'

/** What made a step. */
export type Source = 'setter' | 'mutation' | 'scan' | 'revert' | 'rebase' | 'load'

/** What a listener hears after a step. */
export interface StoreEvent {
  /** The records of this step; with a pattern, those that changed the value there. */
  readonly changes: Change[]
  readonly source: Source
  /** The label given to `update`. */
  readonly label: string | undefined
}

/** A list's changes, row by row. */
export interface RowChanges<Row> {
  added: Row[]
  removed: Row[]
  edited: { before: Row; after: Row }[]
  /** In a group only: the rows that came from another list, which is at `from`. */
  moved?: { before: Row; after: Row; from: Key[] }[]
  /** Whether the rows that stayed are in another order. */
  reordered: boolean
}

/** A place that both sides changed differently. A side that lacks it has `undefined`. */
export interface Conflict {
  path: Key[]
  base: unknown
  local: unknown
  remote: unknown
  /** What `resolve` knows it by. It is not enumerable, so a copy lacks it. */
  readonly id?: number
}

/** A conflict that is yet to be settled, as it stands today. */
export interface OpenConflict extends Conflict {
  readonly id: number
  /** For `'moved'`, the three values are the paths of the lists. */
  kind: 'value' | 'removed' | 'order' | 'moved'
}
