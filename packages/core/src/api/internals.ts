import type { Key } from './paths.js'
import type { Change, StoreEvent } from './records.js'
import type { KeyedRequest, SaveOptions, SaveRequest, Store } from './store.js'

// What the core tells the extras and the hooks, beyond the public API. It may change in any release.

/** The key under which a store has its internals. It is global, so that the hooks need no import. */
export const INTERNALS: unique symbol = Symbol.for('smudge.internals')

/** A store's internals. Each `list` is the path of a list, and decides which rules apply. */
export interface Internals<T> {
  /** The same for the stores of one build of Smudge, in whichever module format. */
  readonly build: symbol
  /** The whole store that this is a part of, or is. */
  readonly owner: Store<unknown>
  /** This part's path in its owner today. Selectors may read it. */
  path(): Key[]
  /** Whether this is the part of a row that is gone, or inside one. Selectors may read it. */
  isGone(): boolean
  /** For a part that is no row: the part around it, and its key there. */
  parent(): [Store<unknown>, Key] | undefined
  /** The part for a view of one of this list's rows, even if that is gone by now. */
  rowPart(view: unknown): Store<unknown> | undefined
  /**
   * Calls `observer` as each step ends, even one that changed nothing, and before any listener. It
   * sees the store as that step left it, and must not write to it. Returns a function that stops it.
   * The options spare the store the change records, and the scans of `scanEvery`.
   */
  observe(
    observer: (step: StepReport) => void,
    options?: { changes?: false; scans?: false },
  ): () => void
  /** As `update`. Unless that is inside another, its report has this `author`. */
  step(author: object, label: string, work: () => void): void

  /** Makes a function that gives the key of a row: a snapshot, a view or the user's own object. */
  rowKeyOf(list: readonly Key[]): (row: unknown) => unknown
  /** The key of an object outside lists. */
  recordKey(object: unknown): unknown
  isAtomic(path: readonly Key[]): boolean
  /** The keyed rows of groups in a snapshot of the value at `path`. */
  groupedRows(path: readonly Key[], value: unknown): GroupedRow[]
  /** For each row of `after`, its position in `before`, or -1. It adds to `partners`, if given. */
  matchRows<Row>(
    before: readonly Row[],
    after: readonly Row[],
    criteria: readonly Criterion<Row>[],
    partners?: Int32Array,
  ): Int32Array
  /**
   * Makes a function for one selector to call with a list's view. It gives the positions that were
   * written since the last call, or nothing if it cannot tell.
   */
  followWrites(): (view: unknown) => Key[] | undefined

  /** One record that takes a place from its baseline to its state, without `clientOnly` fields. */
  wholeChange(path: Key[]): Change
  /** Plain data in the shape of this store's, without its `clientOnly` fields. */
  withoutClientOnly(value: unknown): unknown
  /** Whether this is a view, as opposed to a held object or something inside one. */
  isView(value: object): boolean
  /** Whether the store would keep this object by reference, and not copy it. */
  isKeptByReference(value: object): boolean

  /** The object that a snapshot's copy of a held object, key or member stands for; else itself. */
  heldObjectOf(copy: unknown): unknown
  /** The key that a path's last key means in this Map. */
  normalizeKey(map: Map<Key, unknown>, key: Key): Key
  /** Whether two snapshots are versions of one object, as when an undo or a revert has put a row back. */
  isSameObject(a: unknown, b: unknown): boolean
  /** Whether two snapshots are equal by value. Field rules do not count. */
  equal(a: unknown, b: unknown): boolean
  /** Throws what a write would, if this is past a limit or, unless this is a part, cannot be a root. */
  checkData(value: unknown): void

  /** A store with the same rules and these snapshots. It knows only the images of held objects, so write to none. */
  fork(baseline: T, state: T): Store<T>

  /**
   * Notes that the owner is now as the server rendered it, unless that was noted since `load`. Gives
   * what was noted, and what it has now.
   */
  keepForHydration(): [rendered: Rendered, now: Rendered]
  /** Tells `watcher` of the owner's steps. Unlike `observe`, it makes no records and starts no scans. */
  watch(watcher: Watcher): () => void
  /**
   * Has `check` asked before each `rebase`, `refresh`, `accept` and `askGuards` that overlaps this
   * part. It refuses by throwing. Returns a function that stops it.
   */
  guard(check: (action: string) => void): () => void
  askGuards(action: string): void
  /** Passes an error to the store's `onError`. */
  report(error: unknown): void
  /** Whether a selector is running. */
  isSelecting(): boolean
  /** Reads an answer, so that the running selector depends on that and not on what `read` reads. */
  derive<R>(read: () => R, isSame?: (a: R, b: R) => boolean): R
  /** A selector whose result is neither copied nor frozen. */
  memoize<R>(read: () => R, isSame?: (a: R, b: R) => boolean): Memo<R>
  /** Reads an answer that the running selector does not depend on. */
  untracked<R>(read: () => R): R
  /**
   * From now on, the running selector depends on what it reads of a view that it was handed, and not on
   * where that is. That does not hold for a view that it also finds by its position, which this gives a test of.
   */
  followViews(): (view: unknown) => boolean
  /** Makes the running selector depend on where a view is, or else on which object is where. */
  trackMoves(view?: unknown): void
  /** Calls `hook` after any store's writes, before any selector runs again. Returns a function that stops it. */
  beforeReads(hook: () => void): () => void
  /** Runs `work` as a step of no store: it is refused in a selector, and subscribers hear of it in order with all others. */
  batch<R>(work: () => R): R
  /** As `store.save`. What `prepare` throws fails the save with nothing sent. */
  save(
    send: Send,
    options: SaveOptions<unknown> | undefined,
    prepare: PrepareSend,
  ): Promise<unknown>
  /** Call it as a save of this store is sent. It gives a function that finds a sent place again. */
  followSent(): (path: readonly Key[]) => SentPlace
  /** Only a form has this. */
  readonly form?: FormInternals
}

/** Gives what its function gives, and calls that again only when what it read has changed. */
export interface Memo<R> {
  get(): R
}

/** What `watch` tells. */
export interface Watcher {
  /** A step has ended. */
  onStep(): void
  /** A part is about to be reverted or loaded. */
  onReset(part: Store<unknown>): void
}

/** A place in the data that a save has sent. */
export interface SentPlace {
  /** Snapshots of the value at the start of the path, and after each of its keys. */
  sent: unknown[]
  /** Its path in the owner today, unless its row is gone or its value has changed. */
  path: Key[] | undefined
}

/** What a form, or a part of one, tells the hooks and `saveRows`. */
export interface FormInternals {
  /** The form for another part of the store. */
  formOf(part: Store<unknown>): Store<unknown>
  /** What the field at a path shows. Selectors may read it. */
  statusOf(path: readonly Key[]): FieldStatus
  /** Whether an error may show at a field that nobody has touched or submitted. */
  showsAlways(): boolean
  touch(path: readonly Key[]): void
  /** Notes that a field with this `name` is on the page, until the returned function is called. */
  mount(name: string): () => void
  /** Makes unusable text the error at a path, until the value there changes or is reverted. */
  addInputError(path: readonly Key[], cause: Error): InputError
  /** For `saveRows` or `autosave` on this part. It clears the server's errors inside it. */
  startSubmits(options: { showsInvalid: boolean }): BackgroundSubmits
  setOptions(options: object): void
  /** While a form is not active, only a submit or `validate` starts a slow check. */
  setActive(isActive: boolean): void
}

/** What the selector from `createField` tells the frameworks' packages. */
export interface FieldInternals {
  readonly keys: readonly Key[]
  /**
   * The field for these arguments of `createField`, which is this one if none differs. Another keeps this
   * one's text if it is mounted before this one is unmounted.
   */
  next(store: Store<unknown>, path: unknown, options: unknown): unknown
  /** For a framework that has no `bindInput` in its props: call it after each render of the field. */
  afterRender(): void
}

/** What a form adds to saves that no `handleSubmit` makes. These never move the focus. */
export interface BackgroundSubmits {
  /**
   * Calls `save` once the part is valid, and rejects if it fails. `save` must pass its `send`
   * through `prepare`. That throws if the part has to be validated again, and `save` is then called anew.
   */
  submit(part: Store<unknown>, save: (prepare: PrepareSend) => Promise<unknown>): Promise<void>
  /** Whether this is what `submit` rejects with for a part that is not valid. */
  isInvalid(error: unknown): boolean
  /** Shows why each of the submits failed. */
  showErrors(): void
}

/** One request. It is the same object when that request is sent again. */
export interface Attempt {
  readonly isResend: boolean
  /** Whether a result or a reply tells of a failure. */
  looksLikeFailure(result: unknown): boolean
}

/** What a save hands its data to. */
export type Send = (request: KeyedRequest<SaveRequest<unknown>>, attempt: Attempt) => unknown

/** Called just before each request. It gives the function to send by. A row with nothing to send has none. */
export type PrepareSend = (send: Send | undefined, isResend: boolean) => Send | undefined

/** What a form knows of one field. */
export interface FieldStatus {
  error: string | undefined
  isTouched: boolean
}

/** A form's error for the text in one input. */
interface InputError {
  message: string
  /** Whether the form still has it. Selectors may read it. */
  isCurrent(): boolean
  remove(): void
}

/** An owner's content at one moment. `isDirty` is there for the marks. */
export interface Rendered {
  generation: number
  state: unknown
  baseline: unknown
  isDirty: boolean
}

/** A row in a list that has the rule `group`. */
export interface GroupedRow {
  /** From the value that it was found in. */
  path: Key[]
  key: unknown
  group: object
  row: unknown
}

/** An event whose `changes` may be empty, with its cause and what its step did to the baseline. */
export interface StepReport extends StoreEvent {
  readonly id: object
  /** The `id` of the step of this store whose listener or subscriber made this one, if any. */
  readonly causedBy: object | undefined
  /** The token of the extra that made it. */
  readonly author: object | undefined
  readonly actions: readonly BaselineAction[]
  /** If all that it did was to insert or remove items at one position, which records cannot tell among equal ones. */
  readonly splice: Splice | undefined
}

/** The path starts at the owner, and ends in the first position. `growth` is negative for a removal. */
export interface Splice {
  path: Key[]
  growth: number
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
  /** `'mark'` is any change to what `markDirty` has marked, and likewise `'conflict'` and `'unconfirmed'`. */
  readonly type:
    | 'commit'
    | 'mark'
    | 'conflict'
    | 'unconfirmed'
    | 'rebase'
    | 'load'
    | 'save-start'
    | 'save-success'
    | 'save-failure'
  readonly changesData: boolean
  /** The place that it was done to. */
  readonly path: Key[]
}

/**
 * A record from `changes()` whose path has a key that Immer cannot follow, such as an object, has
 * under this key a record for the whole container of that key.
 */
export const WHOLE_PARENT: unique symbol = Symbol.for('smudge.wholeParent')

/** Is on a record whose last key is a number of a Map's, which its path cannot tell from a position. */
export const IN_MAP: unique symbol = Symbol.for('smudge.inMap')
