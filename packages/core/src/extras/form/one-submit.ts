import type { SentPlace } from '../../api/internals.js'
import { looksLikeFailure } from '../../api/looks-like-failure.js'
import { type Key, type RebaseOptions, type SaveRequest, SmudgeError } from '../../index.js'
import { hasKey, internalsOf, startsWith } from '../common/index.js'
import type { AttachedError } from './attached-errors.js'
import type { Issue } from './call-validator.js'
import { isCurrent, type LoadedPart } from './loaded-part.js'
import type { FormScope } from './scope.js'
import { placeIssues, readServerErrors } from './server-errors.js'
import { InvalidError } from './validate.js'

/** Fails a save whose reason is shown already. */
class RefusedError extends SmudgeError {}

/** One submit, from the start of its validation to the end of its save. */
export interface Submit extends LoadedPart {
  result?: Promise<boolean>
  /** There from the moment that it is sent. */
  sent?: { snapshot: unknown; keys: Key[] | undefined; find: (path: readonly Key[]) => SentPlace }
  isRefused?: boolean
}

/** Why a submit failed: the `errors` or `issues` of `messages` if it has any, and else `cause`. */
export interface Failure {
  messages: unknown
  cause: unknown
}

interface Sending {
  request: SaveRequest<unknown>
  send(request: SaveRequest<unknown>): unknown
  onRefusal(failure: Failure): void
}

/** A server may write a row's position as text. */
export function startsWithNames(path: readonly Key[], start: readonly Key[]): boolean {
  return startsWith(path.map(String), start.map(String))
}

/** Whether a submit failed for a reason other than errors that are shown, or a `load`. */
export function isUnexpected(submit: Submit, error: unknown): boolean {
  const isCancelled = !submit.sent && !isCurrent(submit)
  return !(error instanceof RefusedError || error instanceof InvalidError || isCancelled)
}

/** Places a server's errors for a part. Their paths may start at the part, or at the top of the form. */
export function placeInPart(
  scope: FormScope,
  { part, sent }: Pick<Submit, 'part' | 'sent'>,
  issues: readonly Issue[],
): AttachedError[] {
  const start = sent?.keys ?? scope.keysOf(part) ?? []
  const value = Object(sent ? sent.snapshot : part.snapshot())
  const fromPart = issues.map(({ keys, message }) => {
    const isFromTop = startsWithNames(keys, start) && !hasKey(value, keys[0])
    return { keys: isFromTop ? keys.slice(start.length) : keys, message }
  })
  return placeIssues(part, fromPart, sent?.find)
}

/** Calls `send`, and rejects if what that gives or accepts looks like a failure. */
export async function sendSubmit(
  scope: FormScope,
  submit: Submit,
  { request, send, onRefusal }: Sending,
): Promise<void> {
  const { part } = submit
  const keys = scope.keysOf(part)
  submit.sent = { snapshot: part.snapshot(), keys, find: internalsOf(part).followSent() }
  let refusal: unknown
  const takeResult = (result: unknown): void => {
    if (submit.isRefused || !looksLikeFailure(result, request.value)) return
    const { error, errors } = Object(result)
    const isField = (name: string): boolean => name in Object(request.value)
    // `error: true` says nothing, so the result's own `message` is the one to show.
    const cause = (!isField('error') && error !== true && error) || result
    submit.isRefused = true
    refusal = result
    const messages = { errors: isField('errors') ? undefined : errors, issues: cause.issues }
    onRefusal({ messages, cause })
  }
  const accept = (reply: unknown, options?: RebaseOptions) => {
    takeResult(reply)
    return submit.isRefused ? [] : request.accept(reply, options)
  }
  takeResult(await send({ ...request, accept }))
  if (!submit.isRefused) return
  const reason = 'Cannot save: the server refused it.'
  throw new RefusedError('save-failed', reason, keys, { cause: refusal })
}

/** The errors to show for a failure; none once another record is loaded. */
export function errorsOf(
  scope: FormScope,
  submit: Submit,
  { messages, cause }: Failure,
): AttachedError[] {
  if (!isCurrent(submit)) return []
  const issues = readServerErrors(Object(messages).errors ?? Object(messages).issues)
  return issues.length
    ? placeInPart(scope, submit, issues)
    : [{ part: submit.part, message: scope.messageFor(cause) }]
}
