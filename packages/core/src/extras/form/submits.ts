import { signal } from '@preact/signals-core'
import type { SaveRequest, Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import type { AttachedError } from './attached-errors.js'
import type { Issue } from './call-validator.js'
import { formOfEvent } from './focus.js'
import type { FormState } from './form-state.js'
import { isInside } from './is-inside.js'
import { isCurrent, loadedPart } from './loaded-part.js'
import {
  errorsOf,
  type Failure,
  isUnexpected,
  placeInPart,
  type Submit,
  sendSubmit,
  startsWithNames,
} from './one-submit.js'
import { placeIssues } from './server-errors.js'
import type { SubmitRequest } from './types.js'
import { focusError, saveIfValid, showErrors } from './validate.js'
import { writeSignals } from './write-signals.js'

export type Send = (request: SubmitRequest<unknown>) => unknown

function overlap(a: Store<unknown>, b: Store<unknown>): boolean {
  return isInside(a, b) || isInside(b, a)
}

/** The submits of a form and of its parts. */
export class Submits {
  private readonly running = signal<readonly Submit[]>([])

  constructor(private readonly state: FormState) {}

  isSubmitting(part: Store<unknown>): boolean {
    return this.running.value.some((submit) => isCurrent(submit) && overlap(submit.part, part))
  }

  async submit(part: Store<unknown>, send: Send, event: unknown): Promise<boolean> {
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
    submit.result = this.run(submit, send, element)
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
    writeSignals(() => {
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

  private async run(submit: Submit, send: Send, element: Element | undefined): Promise<boolean> {
    const { state } = this
    const { part } = submit
    let isSaved = false
    try {
      writeSignals(() => {
        this.running.value = [...this.running.value, submit]
        state.serverErrors.clear(part)
        showErrors(state, [part])
      })
      await saveIfValid(state, part, (confirm) =>
        part.save((request) => {
          confirm()
          return this.send(submit, send, request)
        }),
      )
      isSaved = true
    } catch (error) {
      if (isUnexpected(submit, error)) {
        this.show(submit, { messages: error, cause: error })
        state.scope.report(error)
      }
    }
    writeSignals(() => {
      this.running.value = this.running.value.filter((other) => other !== submit)
      if (isSaved && isCurrent(submit)) state.forgetSaved(part)
    })
    if (!isSaved && isCurrent(submit)) await focusError(state, [part], element)
    return isSaved
  }

  private send(submit: Submit, send: Send, request: SaveRequest<unknown>): Promise<void> {
    const { scope, serverErrors, quick } = this.state
    // A submit that this one waited for may have failed since.
    writeSignals(() => serverErrors.clear(submit.part))
    const output = submit.part === scope.store && { output: quick.output(request.value) }
    return sendSubmit(scope, submit, {
      request,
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
    writeSignals(() => serverErrors.add(shown))
  }
}
