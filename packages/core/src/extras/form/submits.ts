import { signal } from '@preact/signals-core'
import type { Attempt, BackgroundSubmits, SentPlace } from '../../api/internals.js'
import type { KeyedRequest, SaveOptions } from '../../api/store.js'
import {
  type Key,
  type RebaseOptions,
  type SaveRequest,
  SmudgeError,
  type Store,
} from '../../index.js'
import { hasKey, internalsOf, startsWith } from '../common/index.js'
import type { AttachedError } from './attached-errors.js'
import { formOfEvent } from './focus.js'
import type { FormState } from './form-state.js'
import { isCurrent, isInside, type LoadedPart, loadedPart } from './parts.js'
import type { FormScope } from './scope.js'
import { placeIssues, readServerErrors } from './server-errors.js'
import type { SubmitRequest } from './types.js'
import { focusError, InvalidError, saveIfValid, showErrors } from './validate.js'
import type { Issue } from './validator-run.js'

export type Send = (request: SubmitRequest<unknown>) => unknown

type Request = KeyedRequest<SaveRequest<unknown>>

function overlap(a: Store<unknown>, b: Store<unknown>): boolean {
  return isInside(a, b) || isInside(b, a)
}

/** The submits of a form and of its parts. */
export class Submits {
  private readonly running = signal<readonly Submit[]>([])
  /** A request that is sent again has the output that it had. */
  private readonly outputs = new WeakMap<Attempt, unknown>()

  constructor(private readonly state: FormState) {}

  isSubmitting(part: Store<unknown>): boolean {
    return this.running.value.some((submit) => isCurrent(submit) && overlap(submit.part, part))
  }

  async submit(
    part: Store<unknown>,
    send: Send,
    options: SaveOptions<unknown> | undefined,
    event: unknown,
  ): Promise<boolean> {
    Object(event).preventDefault?.()
    // React clears an event's `currentTarget` once its handler has returned.
    const element = formOfEvent(event)
    const { equal } = this.state.scope.internals
    // One that is yet to be sent will take the latest state with it.
    const first = this.submitsOf(part).find(
      ({ sent }) => !sent || equal(sent.snapshot, part.snapshot()),
    )
    if (first?.result) return first.result
    const submit: Submit = loadedPart(part)
    submit.result = this.run(submit, send, options, element)
    return submit.result
  }

  /** `form.setErrors`. It fails the submits that are being sent, if the errors are about them. */
  setErrors(part: Store<unknown>, issues: readonly Issue[]): void {
    const { serverErrors } = this.state
    const own = this.running.peek().findLast((submit) => submit.part === part && submit.sent)
    if (own && issues.length) own.isRefused = true
    if (own && !isCurrent(own)) return
    const errors = own
      ? placeInPart(this.state.scope, own, issues)
      : issues.flatMap(
          (issue) =>
            this.placeInSentPart(part, issue) ?? placeInPart(this.state.scope, { part }, [issue]),
        )
    for (const submit of this.running.peek())
      submit.isRefused ||= !!submit.sent && errors.some((error) => overlap(error.part, submit.part))
    this.state.scope.write(() => {
      serverErrors.clear(part)
      serverErrors.add(errors)
    })
  }

  /** If an issue is about a smaller part that is being submitted, its path means that part as it was sent. */
  private placeInSentPart(
    outer: Store<unknown>,
    { keys, message }: Issue,
  ): AttachedError[] | undefined {
    const path = [...(this.state.scope.keysOf(outer) ?? []), ...keys]
    for (const submit of this.running.peek()) {
      const { part, sent } = submit
      const isAbout = sent?.keys && startsWithNames(path, sent.keys)
      if (isAbout && isCurrent(submit) && isInside(part, outer))
        return placeIssues(part, [{ keys: path.slice(sent?.keys?.length), message }], sent?.find)
    }
    return undefined
  }

  private submitsOf(part: Store<unknown>): Submit[] {
    return this.running.peek().filter((submit) => submit.part === part && isCurrent(submit))
  }

  private async run(
    submit: Submit,
    send: Send,
    options: SaveOptions<unknown> | undefined,
    element: Element | undefined,
  ): Promise<boolean> {
    const { state } = this
    const { part } = submit
    let isSaved = false
    try {
      state.scope.write(() => {
        this.running.value = [...this.running.value, submit]
        state.serverErrors.clear(part)
        showErrors(state, [part])
      })
      await saveIfValid(state, part, (recheck) =>
        internalsOf(part).save(
          (request, attempt) => this.send(submit, send, request, attempt),
          options,
          (prepared, isResend) => {
            if (!isResend) recheck()
            return prepared
          },
        ),
      )
      isSaved = true
    } catch (error) {
      if (isUnexpected(submit, error)) {
        this.show(submit, { messages: error, cause: error })
        state.scope.report(error)
      }
    }
    state.scope.write(() => {
      this.running.value = this.running.value.filter((other) => other !== submit)
      if (isSaved && isCurrent(submit)) state.forgetSaved(part)
    })
    if (!isSaved && isCurrent(submit)) await focusError(state, [part], element)
    return isSaved
  }

  private send(submit: Submit, send: Send, request: Request, attempt: Attempt): Promise<unknown> {
    const { scope, serverErrors, quick } = this.state
    // A submit that this one waited for may have failed since.
    scope.write(() => serverErrors.clear(submit.part))
    const { outputs } = this
    const isWhole = submit.part === scope.store
    if (isWhole && !attempt.isResend) outputs.set(attempt, quick.output(request.value))
    const output = isWhole && {
      output: outputs.has(attempt) ? outputs.get(attempt) : request.value,
    }
    return sendSubmit(scope, submit, {
      request,
      attempt,
      send: (sent) => send({ ...sent, ...output } as SubmitRequest<unknown>),
      onRefusal: (failure) => this.show(submit, failure),
    })
  }

  private show(submit: Submit, failure: Failure): void {
    const { scope, serverErrors } = this.state
    submit.isRefused = true
    const errors = errorsOf(scope, submit, failure)
    // A row whose removal was refused has no place to show that.
    const shown = internalsOf(submit.part).isGone()
      ? errors.map(({ message }) => ({ part: scope.store, message }))
      : errors
    scope.write(() => serverErrors.add(shown))
  }
}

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
  request: Request
  attempt: Attempt
  send(request: Request): unknown
  onRefusal(failure: Failure): void
}

/** A server may write a row's position as text. */
function startsWithNames(path: readonly Key[], start: readonly Key[]): boolean {
  return startsWith(path.map(String), start.map(String))
}

/** Whether a submit failed for a reason other than errors that are shown, or a `load`. */
function isUnexpected(submit: Submit, error: unknown): boolean {
  const isCancelled = !submit.sent && !isCurrent(submit)
  return !(error instanceof RefusedError || error instanceof InvalidError || isCancelled)
}

/** Places a server's errors for a part. Their paths may start at the part, or at the top of the form. */
function placeInPart(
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
  { request, attempt, send, onRefusal }: Sending,
): Promise<unknown> {
  const { part } = submit
  const keys = scope.keysOf(part)
  submit.sent = { snapshot: part.snapshot(), keys, find: internalsOf(part).followSent() }
  let refusal: unknown
  const takeResult = (result: unknown): void => {
    if (refusal || !attempt.looksLikeFailure(result)) return
    refusal = result
    if (submit.isRefused) return
    const { error, errors } = Object(result)
    const isField = (name: string): boolean => name in Object(request.value)
    // `error: true` says nothing, so the result's own `message` is the one to show.
    const cause = (!isField('error') && error !== true && error) || result
    submit.isRefused = true
    const messages = { errors: isField('errors') ? undefined : errors, issues: cause.issues }
    onRefusal({ messages, cause })
  }
  const accept = (reply: unknown, options?: RebaseOptions) => {
    takeResult(reply)
    return submit.isRefused ? [] : request.accept(reply, options)
  }
  const result = await send({ ...request, accept })
  takeResult(result)
  // Only an Observable is the core's to judge: a record may have `ok: false`.
  if (!submit.isRefused) return Object(result).subscribe ? result : undefined
  const reason = 'Cannot save: the server refused it.'
  throw new RefusedError('save-failed', reason, keys, { cause: refusal ?? { ok: false } })
}

/** The errors to show for a failure; none once another record is loaded. */
function errorsOf(scope: FormScope, submit: Submit, { messages, cause }: Failure): AttachedError[] {
  if (!isCurrent(submit)) return []
  const issues = readServerErrors(Object(messages).errors ?? Object(messages).issues)
  return issues.length
    ? placeInPart(scope, submit, issues)
    : [{ part: submit.part, message: scope.messageFor(cause) }]
}

/** `FormInternals.startSubmits`. Errors are shown all at once, when the last part has been tried. */
export function startSubmits(
  state: FormState,
  whole: Store<unknown>,
  showsInvalid: boolean,
): BackgroundSubmits {
  const { scope, serverErrors } = state
  const failures = new Map<Submit, Failure>()
  scope.write(() => serverErrors.clear(whole))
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
        if (isUnexpected(submit, error)) onRefusal({ messages: error, cause: error })
        throw error
      }
    },
    isInvalid: (error) => error instanceof InvalidError,
    showErrors() {
      const errors = [...failures].flatMap(([submit, failure]) =>
        internalsOf(submit.part).isGone() ? [] : errorsOf(scope, submit, failure),
      )
      scope.write(() => serverErrors.add(errors))
    },
  }
}
