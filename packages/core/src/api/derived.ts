import type { Key, ValueAt } from './paths.js'
import type { Store } from './store.js'

type RowOf<Collection> = unknown extends Collection
  ? unknown
  : Collection extends readonly (infer Row)[]
    ? Row
    : Collection extends ReadonlyMap<unknown, infer Value>
      ? Value
      : Collection extends Date | ReadonlySet<unknown>
        ? never
        : Collection extends object
          ? Collection[keyof Collection]
          : never

/** The type of a row of the list, or of a value of the object or Map, at path `P` of `T`. */
export type ItemAt<T, P extends string> = RowOf<ValueAt<T, P>>

/** A function on types: `part` is the type of a part that has `value`. A form has another. */
export interface PartType {
  readonly value: unknown
  readonly part: unknown
}

/** The `PartType` of a store. */
export interface StorePart extends PartType {
  readonly part: Store<this['value']>
}

/** Names the type of a store's parts. The member exists only for the compiler. */
export interface HasParts<Parts extends PartType> {
  readonly '~parts'?: Parts
}

/** The type of a part that has a `Value`. */
export type PartOf<Parts extends PartType, Value> = (Parts & { readonly value: Value })['part']

/** The options of `query`. Each function gets snapshots, and depends on whatever else it reads. */
export interface QueryOptions<Row, Group = never> {
  /** Whether a row is in the query. */
  where?: ((row: Row) => unknown) | undefined
  /** Compares two rows, as for an array's `sort`. Equal rows keep the collection's order. */
  sort?: ((a: Row, b: Row) => number) | undefined
  /** The value that names a row's group. */
  groupBy?: ((row: Row) => Group) | undefined
}

/** The filtered, sorted and grouped rows of a collection, kept up to date. Methods work detached. */
export interface Query<Row, Group = never, Part = Store<Row>> {
  /** How many rows pass. */
  count(): number
  /** Their parts, in order. The arguments are those of an array's `slice`. */
  rows(start?: number, end?: number): readonly Part[]
  /** A row's place among them, or -1. */
  indexOf(part: Store<Row>): number
  /** A key to render a row with. It lasts as the part does, also when the row gets another id. */
  keyOf(part: Store<Row>): number
  /** The values of `groupBy` that have rows, in the order of their first rows. */
  groups(): readonly Group[]
  /** The query of the rows that have this value of `groupBy`. It may be empty. */
  group(value: Group): Query<Row, Group, Part>
}

interface EditOf<Kind, Value> {
  readonly kind: Kind
  /** The same while the edit lasts, wherever its row goes. */
  readonly id: string
  /** Its keys today. A removed row has its index in the baseline. */
  readonly path: readonly Key[]
  /** `path` as text, with `*` for each row. */
  readonly pattern: string
  /** A snapshot of the nearest row, if there is one; the baseline's if it was removed. */
  readonly row: unknown
  readonly before: Value
  readonly after: Value
  /** Takes back this edit and no other, in one step. If the edit is over, nothing happens. */
  revert(): void
}

/**
 * One unsaved change, as a person would name it. `before` and `after` are snapshots: for a move, the
 * paths of the two lists, and for a reorder, the rows in each order.
 */
export type Edit =
  | EditOf<'edited' | 'added' | 'removed', unknown>
  | EditOf<'moved', readonly Key[]>
  | EditOf<'reordered', readonly unknown[]>
