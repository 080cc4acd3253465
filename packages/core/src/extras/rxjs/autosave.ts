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
  finalize,
  first,
  isObservable,
  lastValueFrom,
  map,
  merge,
  Observable,
  of,
  race,
  retry,
  Subject,
  startWith,
  switchMap,
  take,
  takeUntil,
  tap,
  throwIfEmpty,
  timer,
} from 'rxjs'
import { type Change, type SaveRequest, SmudgeError, type Store } from '../../index.js'
import {
  checkOption,
  checkStore,
  internalsOf,
  isCount,
  isDuration,
  isObject,
} from '../common/index.js'
import { events, observe } from './observe.js'

/** The options of `autosave`. */
export interface AutosaveOptions {
  /** The pause in editing that starts a save, in milliseconds. 500 by default. */
  debounceMs?: number
  /** How often a failed save is tried again, after 1, 2, 4 … and at most 30 seconds. 3 by default. */
  retry?: number
}

/** Where an autosave stands. */
export interface AutosaveStatus {
  status: 'saved' | 'unsaved' | 'saving' | 'failed'
  /** With `'failed'`, what the last attempt threw. */
  error?: unknown
}

type Send<T> = (request: SaveRequest<T>) => unknown

const FIRST_RETRY_MS = 1000
const SLOWEST_RETRY_MS = 30_000

/**
 * While subscribed to, calls `store.save(send)` after each pause in dirty edits, and emits the
 * current status, then each new one. `send` may return a promise or an Observable.
 */
export function autosave<T>(
  store: Store<T>,
  send: Send<T>,
  options: AutosaveOptions = {},
): Observable<AutosaveStatus> {
  checkStore('autosave', store)
  checkOption('autosave', 'options', isObject(options), 'an object')
  const { debounceMs = 500, retry: retries = 3 } = options
  checkOption('autosave', 'send', typeof send === 'function', 'a function')
  checkOption('autosave', 'debounceMs', isDuration(debounceMs), 'a number of milliseconds')
  checkOption('autosave', 'retry', isCount(retries), 'a whole number from 0')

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
        return failure ? nextMark(store) : of(undefined)
      }),
    )

    // During a save the baseline is about to move, and after a failure any edit may be the cure.
    const counts = (change: Change): boolean =>
      store.isSaving() || failure !== undefined || leavesDirty(store, change)
    const edits$ = merge(
      events(store).pipe(filter(({ changes }) => changes.some(counts))),
      dirty$,
      marks$,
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
        return store.isDirty() ? saveOnce(store, send) : of(undefined)
      }),
    )
    const clean$ = dirty$.pipe(filter((isDirty) => !isDirty))
    const save$ = attempt$.pipe(
      retry({ count: retries, delay: (_, failures) => race(backOff(failures), clean$) }),
      map(() => undefined),
      catchError((error: unknown) => of<AutosaveStatus>({ status: 'failed', error })),
      tap((outcome) => {
        isSaving = false
        failure = outcome
        ended$.next()
      }),
    )
    const saveIfDue = (): Observable<unknown> => {
      if (!hasPaused || !store.isDirty()) return EMPTY
      isSaving = true
      return save$.pipe(startWith(undefined))
    }

    const status = (): AutosaveStatus => {
      if (isSaving) return { status: 'saving' }
      return untracked(dirty.peek) ? (failure ?? { status: 'unsaved' }) : { status: 'saved' }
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

function nextMark<T>(store: Store<T>): Observable<void> {
  return new Observable<void>((subscriber) =>
    internalsOf(store).observe(({ actions }) => {
      if (actions.some(({ type }) => type === 'mark')) subscriber.next()
    }),
  ).pipe(take(1))
}

function backOff(failures: number): Observable<unknown> {
  return timer(Math.min(FIRST_RETRY_MS * 2 ** (failures - 1), SLOWEST_RETRY_MS))
}

/** Completing without a value is what `catchError(() => EMPTY)` makes of a failure. */
function noAnswer(): SmudgeError {
  const message =
    'Cannot save: the Observable of send completed without a value. The edits stay dirty. ' +
    'Have it emit one on success.'
  return new SmudgeError('save-failed', message)
}

/** One `store.save`. Unsubscribing cancels what can be cancelled, and that stays dirty. */
function saveOnce<T>(store: Store<T>, send: Send<T>): Observable<unknown> {
  // Cancelling is an error and not a completion: a save that merely ended would be committed.
  const cancelled$ = new Subject<never>()
  let isCancelled = false
  const cancellation = (): SmudgeError =>
    new SmudgeError('save-cancelled', 'The autosave was stopped; its edits are still dirty.')

  const sendUnlessCancelled: Send<T> = async (request) => {
    if (isCancelled) throw cancellation()
    const reply = await send(request)
    if (!isObservable(reply)) return reply
    return lastValueFrom(reply.pipe(takeUntil(cancelled$), throwIfEmpty(noAnswer)))
  }
  return defer(() => store.save(sendUnlessCancelled)).pipe(
    finalize(() => {
      isCancelled = true
      cancelled$.error(cancellation())
    }),
  )
}
