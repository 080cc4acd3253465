import type { RebaseOptions, SelectOptions } from './options.js'
import type { InputAt, Key, Path, RowAt, ValueAt } from './paths.js'
import type { Change, Conflict, OpenConflict, RowChanges, Status, StoreEvent } from './records.js'

/** A lazy, memoised value that is derived from one or more stores. */
export interface Selector<R> {
  /** The store that made this selector. */
  readonly store: Store<unknown>
  /** The current result: frozen, with no views inside. */
  get(): R
  /** As `get`, but never scans and so never notifies. Read with this during a render. */
  peek(): R
  /**
   * Calls `listener` after each step that changes the result, and returns a function that stops
   * it. If the selector throws, the error goes to `onError`, by default the store's.
   */
  subscribe(
    listener: (value: R, previous: R) => void,
    onError?: (error: unknown) => void,
  ): () => void
}

type PartialOptions = RebaseOptions & { partial: true }

/** What the callback of `save` is given. */
export interface SaveRequest<T> {
  /** A snapshot of the state, without `clientOnly` fields. */
  value: T
  /** The records that turn the baseline into `value`. */
  changes: Change[]
  /** A UUID that names this request, and its repeats. `send` always gets one. */
  idempotencyKey?: string
  /** Commits what was sent, rebases on the server's version and returns the conflicts. */
  accept(reply: Partial<T>, options: PartialOptions): Conflict[]
  accept(reply: T, options?: RebaseOptions): Conflict[]
}

/** A request as `send` gets it. */
export type KeyedRequest<Request> = Request & { idempotencyKey: string }

/** The options of a save. */
export interface SaveOptions<T> {
  /** What to do first if an unconfirmed save overlaps: refresh with this fetcher, or send that save again. */
  confirm?: 'resend' | (() => T | PromiseLike<T>) | undefined
}

/** A state, its baseline, and all that differs between them. Methods work detached. */
export interface Store<T> {
  /** A live, writable view of the whole state. */
  readonly state: T
  /** A part: a store of the value at a path, which shares this one's data and follows its rows. */
  at<P extends string>(path: Path<T, P>): Store<ValueAt<T, P>>
  /** The view, or the value, at a path. */
  get(): T
  get<P extends string>(path: Path<T, P> | undefined): ValueAt<T, P>
  /** Writes a value, creating missing parents. Returns whether the value changed. */
  set<P extends string>(path: Path<T, P>, value: NoInfer<InputAt<T, P>>): boolean
  /** Removes a key, or a row and its gap; with no path, this part. Returns whether there was one. */
  delete<P extends string>(path?: Path<T, P>): boolean
  /** Runs `fn` as one step: it notifies once, and is undone if it throws. */
  update<R>(fn: (state: T) => R, options?: { label?: string }): R
  /** Deeply frozen plain data. Unchanged parts keep their identity. */
  snapshot(): T
  snapshot<P extends string>(path: Path<T, P> | undefined): ValueAt<T, P>

  /** How a place relates to the baseline. */
  status<P extends string>(path?: Path<T, P>): Status
  /** Whether a place differs from the baseline by value. */
  isDirty<P extends string>(path?: Path<T, P>): boolean
  /** The deepest places that differ by value, or the outermost that differ by identity. */
  dirtyPaths(options?: { by?: 'value' | 'identity' }): string[]
  /** The records that turn the baseline into the state. */
  changes<P extends string>(path?: Path<T, P>): Change[]
  /** The added, removed and edited rows of a list. */
  rowChanges<P extends ''>(): RowChanges<RowAt<T, P>>
  rowChanges<P extends string>(path: Path<T, P>): RowChanges<RowAt<T, P>>
  /** A snapshot of the baseline. Inside a row, that row's own baseline. */
  original(): T
  original<P extends string>(path: Path<T, P> | undefined): ValueAt<T, P>
  /** Moves the baseline up to the state, and returns the changes it took. */
  commit<P extends string>(path?: Path<T, P>): Change[]
  /** The changes taken by the latest `commit` or `save`. */
  lastCommit(): Change[]
  /** Goes back to the baseline, by value and by identity. */
  revert<P extends string>(path?: Path<T, P>): void
  /** Starts over on another record. Every view but `state` is detached. */
  load(next: T): void
  /** How many times `load` has run, even with equal data: it tells one record from the next. */
  generation(): number
  /** Makes a place dirty until it is committed or reverted. */
  markDirty<P extends string>(path?: Path<T, P>): void
  /** Looks for writes to held objects, records them and returns their records. */
  scan<P extends string>(path?: Path<T, P>): Change[]

  /** A selector of a function of the state, or of a path. */
  select<P extends string>(
    path: Path<T, P>,
    options?: SelectOptions<ValueAt<T, P>>,
  ): Selector<ValueAt<T, P>>
  select<R>(fn: (state: T) => R, options?: SelectOptions<R>): Selector<R>
  /** A family of selectors, one for each list of arguments. */
  selectBy<Args extends unknown[], R>(
    fn: (state: T, ...args: Args) => R,
    options?: { max?: number },
  ): (...args: Args) => Selector<R>
  /** Calls `listener` after each step, or each that changes a place matching `pattern`. */
  subscribe(listener: (event: StoreEvent) => void): () => void
  subscribe(
    pattern: string | readonly Key[] | undefined,
    listener: (event: StoreEvent) => void,
  ): () => void

  /** Hands a snapshot to `send` and, if that succeeds, commits what was sent. */
  save<R>(send: (request: KeyedRequest<SaveRequest<T>>) => R): Promise<Awaited<R>>
  /** With `confirm`, it gives `undefined` if that leaves nothing to send. */
  save<R>(
    send: (request: KeyedRequest<SaveRequest<T>>) => R,
    options: SaveOptions<NoInfer<T>> | undefined,
  ): Promise<Awaited<R> | undefined>
  /** Whether a save is under way. */
  isSaving(): boolean
  /** Whether a save that overlaps a place has failed, though the server may have it. */
  isUnconfirmed<P extends string>(path?: Path<T, P>): boolean
  /** Makes `next` the baseline, keeps the edits, and returns the conflicts. */
  rebase(next: Partial<T>, options: PartialOptions): Conflict[]
  rebase(next: T, options?: RebaseOptions): Conflict[]
  /** Rebases on what `fetcher` gives, unless that reply was overtaken. */
  refresh(
    fetcher: () => Partial<T> | PromiseLike<Partial<T>>,
    options: PartialOptions,
  ): Promise<Conflict[]>
  refresh(fetcher: () => T | PromiseLike<T>, options?: RebaseOptions): Promise<Conflict[]>
  /** The open conflicts at or below a path, in the order of their paths. */
  conflicts<P extends string>(path?: Path<T, P>): OpenConflict[]
  /** Settles a conflict, wherever its row is by now. `'remote'` takes the server's side. */
  resolve(conflict: Conflict, side: 'local' | 'remote'): void
}

/** How `saveRows` sends each kind of change. Each works as the callback of the row's `save`. */
export interface RowHandlers<Row> {
  create?: (request: KeyedRequest<SaveRequest<Row>>) => unknown
  /** `from` is the path of the list that the row came from, if it moved within its group. */
  update?: (request: KeyedRequest<SaveRequest<Row>> & { from?: Key[] }) => unknown
  /** `value` is the row as the baseline has it. */
  remove?: (request: KeyedRequest<SaveRequest<Row>>) => unknown
}

/** A row that `saveRows` could not save. It is still dirty. */
export interface RowFailure<Row, Part = Store<Row>> {
  row: Part
  error: unknown
}
