import { untracked } from '@preact/signals-core'
import {
  catchError,
  concatMap,
  connect,
  debounceTime,
  defer,
  distinctUntilChanged,
  EMPTY,
  filter,
  first,
  fromEvent,
  map,
  merge,
  NEVER,
  Observable,
  of,
  race,
  retry,
  Subject,
  startWith,
  switchMap,
  take,
  tap,
  throwError,
  timer,
} from 'rxjs'
import type { StepReport } from '../../api/internals.js'
import type { SaveOptions } from '../../api/store.js'
import type { Change, Store } from '../../index.js'
import {
  checkConfirm,
  checkOption,
  checkStore,
  internalsOf,
  isCount,
  isDuration,
  isObject,
} from '../common/index.js'
import { events, observe } from './observe.js'
import { type Outcome, type Send, saveOnce } from './save-once.js'

/** The options of `autosave`. */
export interface AutosaveOptions<T = never> extends SaveOptions<T> {
  /** The pause in editing that starts a save, in milliseconds. 500 by default. */
  debounceMs?: number
  /** How often a failed save is tried again, after 1, 2, 4 … and at most 30 seconds. 3 by default. */
  retry?: number
  /** For a form: sends only what is valid, and shows a server's errors. It never moves the focus. */
  validate?: boolean
}

/** Where an autosave stands. */
export interface AutosaveStatus {
  status: 'saved' | 'unsaved' | 'saving' | 'failed'
  /** With `'failed'`, what the last attempt threw. */
  error?: unknown
}

const UNSAVED: AutosaveStatus = Object.freeze({ status: 'unsaved' })
const FIRST_RETRY_MS = 1000
const SLOWEST_RETRY_MS = 30_000

/**
 * While subscribed to, calls `store.save(send)` after each pause in dirty edits, and emits the
 * current status, then each new one. `send` may return a promise or an Observable.
 */
export function autosave<T>(
  store: Store<T>,
  send: Send<T>,
  options: AutosaveOptions<NoInfer<T>> = {},
): Observable<AutosaveStatus> {
  checkStore('autosave', store)
  checkOption('autosave', 'options', isObject(options), 'an object')
  const { debounceMs = 500, retry: retries = 3, confirm, validate = false } = options
  checkOption('autosave', 'send', typeof send === 'function', 'a function')
  checkOption('autosave', 'debounceMs', isDuration(debounceMs), 'a number of milliseconds')
  checkOption('autosave', 'retry', isCount(retries), 'a whole number from 0')
  checkConfirm('autosave', confirm)
  const canValidate = validate === false || (validate === true && !!internalsOf(store).form)
  checkOption('autosave', 'validate', canValidate, 'false, or true for a form')
  // A change that was taken back leaves the store clean, though the server may have it.
  const isInDoubt = (): boolean => !!confirm && store.isUnconfirmed()
  const isDue = (): boolean => store.isDirty() || isInDoubt()

  return defer(() => {
    const dirty = store.select(() => store.isDirty())
    const dirty$ = observe(dirty)
    let isSaving = false
    let hasPaused = false
    let hasNewEdits = false
    let failure: AutosaveStatus | undefined

    // A mark sends no event. One made during a save shows as dirt that no edit accounts for.
    const ended$ = new Subject<void>()
    const marks$ = ended$.pipe(
      switchMap(() => {
        if (hasNewEdits || !store.isDirty()) return EMPTY
        return failure ? stepsOf(store, hasMark).pipe(take(1)) : of(undefined)
      }),
    )

    // Either may be the cure for a failure. One that comes during a request need not wait for its end.
    const cures$ = merge(online(), stepsOf(store, settlesConflict)).pipe(
      filter(() => isSaving || failure !== undefined),
    )

    // During a save the baseline is about to move, and after a failure any edit may be the cure.
    const counts = (change: Change): boolean =>
      store.isSaving() || failure !== undefined || leavesDirty(store, change)
    const edits$ = merge(
      events(store).pipe(filter(({ changes }) => changes.some(counts))),
      dirty$,
      marks$,
      cures$,
    ).pipe(
      tap(() => {
        hasNewEdits = true
        hasPaused = false
        failure = undefined
      }),
    )

    // Someone else's save may leave nothing to send, so its end is awaited here and not in `save`.
    const attempt$ = observe(store.select(() => store.isSaving())).pipe(
      first(() => !store.isSaving()),
      concatMap(() => {
        hasPaused = false
        hasNewEdits = false
        return isDue() ? saveOnce(store, send, { confirm, validate }) : of(undefined)
      }),
      concatMap((outcome) => (outcome?.mayRetry ? throwError(() => outcome) : of(outcome))),
    )
    const clean$ = dirty$.pipe(filter(() => !untracked(isDue)))
    const save$ = attempt$.pipe(
      retry({ count: retries, delay: (_, failures) => race(backOff(failures), clean$, cures$) }),
      catchError((outcome: Outcome) => of(outcome)),
      tap((outcome) => {
        isSaving = false
        failure =
          outcome && (outcome.isInvalid ? UNSAVED : { status: 'failed', error: outcome.error })
        ended$.next()
      }),
    )
    const saveIfDue = (): Observable<unknown> => {
      if (!hasPaused || !isDue()) return EMPTY
      isSaving = true
      return save$.pipe(startWith(undefined))
    }

    const status = (): AutosaveStatus => {
      if (isSaving) return { status: 'saving' }
      if (untracked(dirty.peek)) return failure ?? UNSAVED
      return failure && untracked(isInDoubt) ? failure : { status: 'saved' }
    }
    return edits$.pipe(
      connect((shared$) => {
        const pauses$ = shared$.pipe(
          debounceTime(debounceMs),
          tap(() => {
            hasPaused = true
          }),
        )
        return merge(pauses$.pipe(concatMap(saveIfDue)), shared$)
      }),
      map(status),
      distinctUntilChanged((a, b) => a.status === b.status),
    )
  })
}

/** False for a write that cannot need saving, such as one to a `clientOnly` field. */
function leavesDirty<T>(store: Store<T>, { type, path }: Change): boolean {
  const shiftsRows = type !== 'replace' && typeof path.at(-1) === 'number'
  return store.isDirty(shiftsRows ? path.slice(0, -1) : path)
}

/** Emits after each step that passes a test. An observer must not write, so it emits from a microtask. */
function stepsOf<T>(store: Store<T>, test: (step: StepReport) => boolean): Observable<void> {
  return new Observable<void>((subscriber) =>
    internalsOf(store).observe(
      (step) => test(step) && Promise.resolve().then(() => subscriber.next()),
      { changes: false, scans: false },
    ),
  )
}

function hasMark({ actions }: StepReport): boolean {
  return actions.some(({ type }) => type === 'mark')
}

/** Only a rebase opens a conflict. */
function settlesConflict({ actions }: StepReport): boolean {
  return actions.length > 0 && actions.every(({ type }) => type === 'conflict')
}

function online(): Observable<unknown> {
  const page = globalThis.window ?? globalThis
  return typeof page.addEventListener === 'function' ? fromEvent(page, 'online') : NEVER
}

function backOff(failures: number): Observable<unknown> {
  return timer(Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), SLOWEST_RETRY_MS))
}
