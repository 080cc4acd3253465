import type { Key } from '../api/paths.js'

// What a step did, by row and not by position. docs/architecture.md explains it.

/** Marks a handle. It is global, so that an extra of one module format knows those of the other. */
export const HANDLE: unique symbol = Symbol.for('smudge.handle')

/** In place of a field's key: the row itself, where that is a primitive or is only replaced whole. */
export const ITEM: unique symbol = Symbol.for('smudge.item')

/** Stands for one row, object, Map or list, wherever it goes and while it is out of the state. */
export interface Handle {
  readonly [HANDLE]: true
  /** What it is in, or was last in. Only the holder of the root has none. */
  readonly parent: Handle | undefined
  /** Whether it has been taken out of its parent. */
  readonly isOut: boolean
  /** Whether it is a list of a group. */
  isGrouped(): boolean
  /** Whether it is in the state: neither it nor anything around it is out. */
  isLive(): boolean
  /** Its key in its parent, or the one that it last had. */
  position(): Key
  /** Its path in the owner, or the one that it last had. */
  path(): Key[]
  /** Those of its children that have a handle so far. */
  children(): Handle[]
  /** All rows of a list. */
  rows(): Handle[]
  /** The rows of groups inside it, without those inside other such rows. */
  groupedRows(): Handle[]
  /** The row that a row was behind when it last left this list. */
  lastNeighbourOf(row: Handle): Handle | undefined
  /** What is at a key, as an operation would name it. */
  valueAt(key: Key): unknown
  /** A snapshot of what is at a key, or the core's `MISSING`. */
  snapshotAt(key: Key): unknown
  /** Whether `value` is at a key already. */
  has(key: Key, value: unknown): boolean
}

/** A field or an item got another value. A value is a handle, or else data that only the core reads. */
export interface SetOperation {
  kind: 'set'
  target: Handle
  key: Key
  before: unknown
  after: unknown
}

/** A place in a list. With no `behind`, it is the first. */
export interface Seat {
  list: Handle
  behind: Handle | undefined
}

/** A row was inserted, removed or moved. A row of a group always comes and goes by one of its own. */
export interface PlaceOperation {
  kind: 'place'
  row: Handle
  from: Seat | undefined
  to: Seat | undefined
}

/** Rows that stayed in a list took another order. */
export interface OrderOperation {
  kind: 'order'
  list: Handle
  before: Handle[]
  after: Handle[]
  /** The fewest rows whose moves explain it. */
  moved: Handle[]
}

export type Operation = SetOperation | PlaceOperation | OrderOperation

/** What a rebase did to the baseline, whether or not the state followed. */
export type ServerOperation = Operation & {
  /** Whether it only completes a record that a save under way has added. */
  isReply: boolean
  /** For what both sides added: the operations that would give it the server's content. */
  content?: Operation[] | undefined
  /** For what the server took out: whether it is without edits by now. */
  isUnedited?: (() => boolean) | undefined
  /** For an order, which here has all rows of the two baselines: those of the state before the merge. */
  local?: Handle[]
}

/** What one side did in a step. The operations are its net effect, so they have no order. */
export interface Batch {
  /** Whether it was a server or a peer. */
  readonly isRemote: boolean
  readonly operations: Operation[]
  /** Whether an observer applied operations in it, as an undo does. */
  readonly isApplied: boolean
  /** Only for a rebase. */
  readonly server: ServerOperation[] | undefined
  /** The rows that were copies of a view, and whose place that view has taken to complete a move. */
  readonly copies: Handle[]
}

export function isHandle(value: unknown): value is Handle {
  return typeof value === 'object' && value !== null && HANDLE in value
}
