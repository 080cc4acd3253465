import type { Attempt, BackgroundSubmits, SentPlace } from '../../api/internals.js'
import type { KeyedRequest } from '../../api/store.js'
import {
  type Key,
  type RebaseOptions,
  type SaveRequest,
  SmudgeError,
  type Store,
} from '../../index.js'
import { hasKey, internalsOf, startsWith } from '../common/index.js'
import type { AttachedError } from './attached-errors.js'
import type { Wording } from './findings.js'
import type { FormState } from './form-state.js'
import type { Outcomes } from './outcomes.js'
import { isCurrent, type LoadedPart, loadedPart } from './parts.js'
import {
  type Failure,
  failureOfResponse,
  failureOfResult,
  failureOfThrown,
  isRedirect,
} from './refusals.js'
import type { FormScope } from './scope.js'
import { placeIssues, readServerErrors } from './server-errors.js'
import { CancelledError, InvalidError, saveIfValid } from './validate.js'
import type { Issue } from './validator-run.js'

// What all submits share, whether a handler, `saveRows` or `autosave` makes them: sending, and reading a refusal.

export type Request = KeyedRequest<SaveRequest<unknown>>

/** Fails a save whose reason is shown already. */
class RefusedError extends SmudgeError {}

/** One submit, from the start of its validation to the end of its save. */
export interface Submit extends LoadedPart {
  /** There from the moment that it is sent. */
  sent?: { snapshot: unknown; keys: Key[] | undefined; find: (path: readonly Key[]) => SentPlace }
  isRefused?: boolean
  /** Its main message, once it has failed with one. */
  failure?: Wording
}

interface Sending {
  request: Request
  attempt: Attempt
  send(request: Request): unknown
  onRefusal(failure: Failure): void
}

/** A server may write a row's position as text. */
export function startsWithNames(path: readonly Key[], start: readonly Key[]): boolean {
  return startsWith(path.map(String), start.map(String))
}

/** Whether a submit failed for a reason other than errors that are shown, a redirect, or edits that were discarded. */
export function isUnexpected(submit: Submit, error: unknown): boolean {
  const isCancelled = error instanceof CancelledError || (!submit.sent && !isCurrent(submit))
  return !(
    error instanceof RefusedError ||
    error instanceof InvalidError ||
    isCancelled ||
    isRedirect(error)
  )
}

/** Places a server's errors for a part. Their paths may start at the part, or at the top of the form. */
export function placeInPart(
  scope: FormScope,
  { part, sent }: Pick<Submit, 'part' | 'sent'>,
  issues: readonly Issue[],
): AttachedError[] {
  const start = sent?.keys ?? scope.keysOf(part) ?? []
  const value = Object(sent ? sent.snapshot : part.snapshot())
  const fromPart = issues.map(({ keys, ...wording }) => {
    const isFromTop = startsWithNames(keys, start) && !hasKey(value, keys[0])
    return { keys: isFromTop ? keys.slice(start.length) : keys, ...wording }
  })
  return placeIssues(part, fromPart, sent?.find)
}

/** Calls `send`, and rejects if what that gives or accepts looks like a failure. */
export async function sendSubmit(
  scope: FormScope,
  submit: Submit,
  { request, attempt, send, onRefusal }: Sending,
): Promise<unknown> {
  const { part } = submit
  const keys = scope.keysOf(part)
  submit.sent = { snapshot: part.snapshot(), keys, find: internalsOf(part).followSent() }
  let refusal: unknown
  let reading: Promise<void> | undefined
  const takeResult = (result: unknown): void => {
    if (refusal || !attempt.looksLikeFailure(result)) return
    refusal = result
    if (submit.isRefused) return
    submit.isRefused = true
    reading = failureOfResponse(result, request.value)?.then(onRefusal)
    if (!reading) onRefusal(failureOfResult(result, request.value))
  }
  const accept = (reply: unknown, options?: RebaseOptions) => {
    takeResult(reply)
    return submit.isRefused ? [] : request.accept(reply, options)
  }
  let result: unknown
  try {
    result = await send({ ...request, accept })
  } catch (thrown) {
    reading ??= isRedirect(thrown)
      ? undefined
      : failureOfResponse(thrown, request.value)?.then(onRefusal)
    if (reading) await reading
    throw thrown
  }
  takeResult(result)
  if (reading) await reading
  // Only an Observable is the core's to judge: a record may have `ok: false`.
  if (!submit.isRefused) return Object(result).subscribe ? result : undefined
  const reason = 'Cannot save: the server refused it.'
  throw new RefusedError('save-failed', reason, keys, { cause: refusal ?? { ok: false } })
}

/** The errors to show for a failure; none once another record is loaded. */
export function errorsOf(
  scope: FormScope,
  submit: Submit,
  { errors, cause }: Failure,
): AttachedError[] {
  if (!isCurrent(submit)) return []
  const values = [submit.sent?.snapshot ?? submit.part.snapshot(), scope.store.snapshot()]
  const issues = readServerErrors(errors, values)
  submit.failure = issues.find(({ keys }) => !keys.length) ?? issues[0] ?? { cause }
  return issues.length ? placeInPart(scope, submit, issues) : [{ part: submit.part, cause }]
}

/**
 * `FormInternals.startSubmits`. Errors are shown all at once, when the last part has been tried.
 * Only a save of the `whole` has an outcome, since `saveRows` gives those of its rows to its caller.
 */
export function startSubmits(
  state: FormState,
  outcomes: Outcomes,
  whole: Store<unknown>,
  showsInvalid: boolean,
): BackgroundSubmits {
  const { scope, serverErrors } = state
  const failures = new Map<Submit, Failure>()
  scope.write(() => serverErrors.clear(whole))
  scope.renew([whole])
  return {
    async submit(part, save) {
      const submit: Submit = loadedPart(part)
      const onRefusal = (failure: Failure): void => void failures.set(submit, failure)
      const saveValid = (recheck: () => void): Promise<unknown> =>
        save((prepared, isResend) => {
          if (!isResend) recheck()
          if (!prepared) return undefined
          return (request, attempt) => {
            const send = (sent: Request): unknown => prepared(sent, attempt)
            return sendSubmit(scope, submit, { request, attempt, send, onRefusal })
          }
        })
      try {
        await saveIfValid(state, part, saveValid, showsInvalid)
      } catch (error) {
        if (isUnexpected(submit, error) && !failures.has(submit)) onRefusal(failureOfThrown(error))
        throw error
      }
      if (part === whole) scope.write(() => outcomes.add(submit, 'saved'))
    },
    isInvalid: (error) => error instanceof InvalidError,
    showErrors() {
      const errors = [...failures].flatMap(([submit, failure]) =>
        internalsOf(submit.part).isGone() ? [] : errorsOf(scope, submit, failure),
      )
      scope.write(() => {
        serverErrors.add(errors)
        for (const submit of failures.keys())
          if (submit.part === whole && submit.sent) outcomes.add(submit, 'failed', submit.failure)
      })
    },
  }
}
