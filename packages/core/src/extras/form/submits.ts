import { signal } from '@preact/signals-core'
import type { Attempt } from '../../api/internals.js'
import type { SaveOptions } from '../../api/store.js'
import type { Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import type { AttachedError } from './attached-errors.js'
import { type Trigger, triggerOf, watchUser } from './focus.js'
import type { FormState } from './form-state.js'
import { type Ending, Outcomes } from './outcomes.js'
import { isCurrent, isInside, loadedPart, overlap } from './parts.js'
import { type Failure, failureOfThrown, isFailedResponse } from './refusals.js'
import {
  errorsOf,
  isUnexpected,
  placeInPart,
  type Request,
  type Submit,
  sendSubmit,
  startsWithNames,
} from './send-submit.js'
import { placeIssues, readServerErrors } from './server-errors.js'
import type { SubmitRequest } from './types.js'
import { CancelledError, focusError, InvalidError, saveIfValid } from './validate.js'
import type { Issue } from './validator-run.js'

export type Send = (request: SubmitRequest<unknown>) => unknown

export type SubmitOptions = SaveOptions<unknown> & { name?: string | undefined }

/** One call of a handler. */
interface HandledSubmit extends Submit {
  readonly send: Send
  readonly options: SubmitOptions
  readonly trigger: Trigger
  result?: Promise<boolean>
}

/** Whether two submits are meant to do the same, as Save and Publish are not. */
function haveSameIntent(a: HandledSubmit, b: HandledSubmit): boolean {
  const [first, second] = [a.trigger.submitter, b.trigger.submitter]
  return a.options.name === b.options.name && (!first || !second || first === second)
}

/** The submits of a form and of its parts. */
export class Submits {
  readonly outcomes = new Outcomes()
  private readonly running = signal<readonly HandledSubmit[]>([])
  /** A request that is sent again has the output that it had. */
  private readonly outputs = new WeakMap<Attempt, unknown>()

  constructor(private readonly state: FormState) {}

  isSubmitting(part: Store<unknown>): boolean {
    return this.running.value.some((submit) => isCurrent(submit) && overlap(submit.part, part))
  }

  async submit(
    part: Store<unknown>,
    send: Send,
    options: SubmitOptions,
    event: unknown,
  ): Promise<boolean> {
    const trigger = triggerOf(event)
    if (trigger.isForeign) return false
    Object(event).preventDefault?.()
    const { equal } = this.state.scope.internals
    const submit: HandledSubmit = { ...loadedPart(part), send, options, trigger }
    const earlier = this.running.peek().filter((other) => other.part === part && isCurrent(other))
    // One that is yet to be sent will take the latest state with it.
    const first = earlier.find(
      (other) =>
        haveSameIntent(other, submit) &&
        (!other.sent || equal(other.sent.snapshot, part.snapshot())),
    )
    if (first?.result) return first.result
    submit.result = this.run(
      submit,
      earlier.filter((other) => !other.sent),
    )
    return submit.result
  }

  /** `form.setErrors`. It fails the submits that are being sent, if the errors are about them. */
  setErrors(part: Store<unknown>, given: unknown): void {
    const { serverErrors, scope } = this.state
    const own = this.running.peek().findLast((submit) => submit.part === part && submit.sent)
    const issues = readServerErrors(given, [
      own?.sent?.snapshot ?? part.snapshot(),
      scope.store.snapshot(),
    ])
    if (own && issues.length) own.isRefused = true
    if (own && !isCurrent(own)) return
    const errors = own
      ? placeInPart(this.state.scope, own, issues)
      : issues.flatMap(
          (issue) =>
            this.placeInSentPart(part, issue) ?? placeInPart(this.state.scope, { part }, [issue]),
        )
    for (const submit of this.running.peek()) {
      const error =
        submit === own
          ? issues[0]
          : submit.sent && errors.find((one) => overlap(one.part, submit.part))
      if (error) Object.assign(submit, { isRefused: true, failure: error })
    }
    this.state.scope.write(() => {
      serverErrors.clear(part)
      serverErrors.add(errors)
    })
  }

  /** If an issue is about a smaller part that is being submitted, its path means that part as it was sent. */
  private placeInSentPart(outer: Store<unknown>, issue: Issue): AttachedError[] | undefined {
    const path = [...(this.state.scope.keysOf(outer) ?? []), ...issue.keys]
    for (const submit of this.running.peek()) {
      const { part, sent } = submit
      const isAbout = sent?.keys && startsWithNames(path, sent.keys)
      if (isAbout && isCurrent(submit) && isInside(part, outer))
        return placeIssues(part, [{ ...issue, keys: path.slice(sent?.keys?.length) }], sent?.find)
    }
    return undefined
  }

  /** `ahead` are the submits that have yet to join the queue of saves, and so must be waited for here. */
  private async run(submit: HandledSubmit, ahead: HandledSubmit[]): Promise<boolean> {
    const { state } = this
    const { part, options, trigger } = submit
    const hasUserActed = watchUser()
    let ending: Ending = 'saved'
    try {
      state.scope.write(() => {
        this.running.value = [...this.running.value, submit]
      })
      for (const { result } of ahead) await result
      if (!isCurrent(submit))
        throw new CancelledError('save-cancelled', 'Another record was loaded.')
      state.scope.write(() => {
        state.scope.renew([part])
        state.serverErrors.clear(part)
        state.showErrors([part])
      })
      await saveIfValid(state, part, (recheck) =>
        internalsOf(part).save(
          (request, attempt) => this.send(submit, request, attempt),
          options,
          (prepared, isResend) => {
            if (!isResend) recheck()
            return prepared
          },
        ),
      )
    } catch (error) {
      ending =
        error instanceof InvalidError
          ? 'invalid'
          : error instanceof CancelledError
            ? 'idle'
            : 'failed'
      if (isUnexpected(submit, error)) {
        if (!submit.failure) this.show(submit, failureOfThrown(error))
        // A thrown Response is the server's answer, and no fault of the program.
        if (!isFailedResponse(error)) state.scope.report(error)
      }
    }
    state.scope.write(() => {
      this.running.value = this.running.value.filter((other) => other !== submit)
      this.outcomes.add(submit, ending, ending === 'failed' ? submit.failure : undefined)
      if (ending === 'saved' && isCurrent(submit)) state.forgetSaved(part)
    })
    // A late refusal must not take the focus from somebody who has gone on typing.
    const keepsFocus = hasUserActed() && ending === 'failed'
    if (['invalid', 'failed'].includes(ending) && !keepsFocus && isCurrent(submit))
      await focusError(state, [part], trigger.form)
    return ending === 'saved'
  }

  private send(submit: HandledSubmit, request: Request, attempt: Attempt): Promise<unknown> {
    const { scope, serverErrors, quick } = this.state
    // A submit that this one waited for may have failed since.
    scope.write(() => serverErrors.clear(submit.part))
    const { outputs } = this
    const isWhole = submit.part === scope.store
    if (isWhole && !attempt.isResend) outputs.set(attempt, quick.output(request.value))
    const { event, submitter } = submit.trigger
    return sendSubmit(scope, submit, {
      request,
      attempt,
      send: (sent) => {
        const given = { ...sent, event, submitter }
        if (isWhole)
          this.addOutput(given, submit, outputs.has(attempt) ? outputs.get(attempt) : request.value)
        return submit.send(given as SubmitRequest<unknown>)
      },
      onRefusal: (failure) => this.show(submit, failure),
    })
  }

  /** The lists of `output` lack their inactive rows. So once it is read, a server's positions are its own. */
  private addOutput(request: object, { sent }: Submit, output: unknown): void {
    const { activity, internals } = this.state.scope
    const [toState] = internals.derive(() => [activity.pathsToState([])] as const)
    const find = sent?.find
    const get = (): unknown => {
      if (sent && find) sent.find = (path) => find(toState(path) ?? path)
      return output
    }
    const set = (next: unknown): void => {
      output = next
    }
    Object.defineProperty(request, 'output', { get, set, enumerable: true, configurable: true })
  }

  private show(submit: Submit, failure: Failure): void {
    const { scope, serverErrors } = this.state
    submit.isRefused = true
    const errors = errorsOf(scope, submit, failure)
    // A row whose removal was refused has no place to show that.
    const shown = internalsOf(submit.part).isGone()
      ? errors.map((error) => ({ ...error, part: scope.store }))
      : errors
    scope.write(() => serverErrors.add(shown))
  }
}
