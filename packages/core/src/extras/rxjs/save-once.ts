import {
  defer,
  finalize,
  lastValueFrom,
  Observable,
  Subject,
  type Subscribable,
  takeUntil,
  throwIfEmpty,
} from 'rxjs'
import type { Send as CoreSend, PrepareSend } from '../../api/internals.js'
import type { KeyedRequest, SaveOptions } from '../../api/store.js'
import { hasExtraMethod, statusOf } from '../../data/failures.js'
import { type SaveRequest, SmudgeError, type Store } from '../../index.js'
import { internalsOf } from '../common/index.js'

export type Send<T> = (request: KeyedRequest<SaveRequest<T>>) => unknown

/** Why a save did not go through. */
export interface Outcome {
  error: unknown
  /** The form has errors, so nothing was sent. */
  isInvalid: boolean
  mayRetry: boolean
}

/** One save, which emits nothing but `undefined` if it succeeds. Unsubscribing cancels what can be cancelled, and that stays dirty. */
export function saveOnce<T>(
  store: Store<T>,
  send: Send<T>,
  { confirm, validate }: SaveOptions<unknown> & { validate: boolean },
): Observable<Outcome | undefined> {
  const internals = internalsOf(store)
  // Cancelling is an error and not a completion: a save that merely ended would be committed.
  const cancelled$ = new Subject<never>()
  let isCancelled = false
  let wasResend = false

  const sendAndSubscribe: CoreSend = async (request) => {
    const reply = await (send as Send<unknown>)(request)
    if (!hasExtraMethod(reply, 'subscribe', request.value)) return reply
    const reply$ = toObservable(reply as Subscribable<unknown>)
    return lastValueFrom(reply$.pipe(takeUntil(cancelled$), throwIfEmpty(noAnswer)))
  }
  const save = (prepare: PrepareSend = (prepared) => prepared): Promise<unknown> =>
    internals.save(sendAndSubscribe, { confirm }, (prepared, isResend) => {
      if (isCancelled) throw cancellation()
      wasResend = isResend
      return prepare(prepared, isResend)
    })

  async function attempt(): Promise<Outcome | undefined> {
    const submits = validate ? internals.form?.startSubmits({ showsInvalid: false }) : undefined
    try {
      await (submits ? submits.submit(store.select([]).store, save) : save())
      return undefined
    } catch (error) {
      submits?.showErrors()
      const isInvalid = !!submits?.isInvalid(error)
      // The answer to a resend says nothing of what was typed since.
      const isHopeless = !wasResend && [400, 422].includes(statusOf(error) ?? 0)
      return { error, isInvalid, mayRetry: !isInvalid && !isHopeless }
    }
  }

  return defer(attempt).pipe(
    finalize(() => {
      isCancelled = true
      cancelled$.error(cancellation())
    }),
  )
}

/** Any library's Observable takes an observer. A browser's own is stopped by a signal. */
function toObservable(source: Subscribable<unknown>): Observable<unknown> {
  return new Observable((subscriber) => {
    const controller = new AbortController()
    const isNative = source[Symbol.toStringTag as never] === 'Observable'
    const subscription = Reflect.apply(source.subscribe, source, [
      subscriber,
      ...(isNative ? [{ signal: controller.signal }] : []),
    ])
    subscriber.add(subscription === subscriber ? undefined : subscription)
    return () => controller.abort()
  })
}

function cancellation(): SmudgeError {
  return new SmudgeError('save-cancelled', 'The autosave was stopped; its edits are still dirty.')
}

/** Completing without a value is what `catchError(() => EMPTY)` makes of a failure. */
function noAnswer(): SmudgeError {
  const message =
    'Cannot save: the Observable of send completed without a value. The edits stay dirty. ' +
    'Have it emit one on success.'
  return new SmudgeError('save-failed', message)
}
