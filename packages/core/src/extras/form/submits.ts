import { signal } from '@preact/signals-core'
import type { SentPlace } from '../../api/internals.js'
import { looksLikeFailure } from '../../api/looks-like-failure.js'
import type { Key, RebaseOptions, SaveRequest, Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import type { AttachedError } from './attached-errors.js'
import type { Issue } from './call-validator.js'
import { formOfEvent } from './focus.js'
import type { FormState } from './form-state.js'
import { isInside } from './is-inside.js'
import { placeIssues, readServerErrors } from './server-errors.js'
import type { SubmitRequest } from './types.js'
import { focusError, InvalidError, saveIfValid, showErrors } from './validate.js'
import { writeSignals } from './write-signals.js'

export type Send = (request: SubmitRequest<unknown>) => unknown

/** Fails a save whose reason is shown already. */
const REFUSED = Symbol()

/** One submit, from the start of its validation to the end of its save. */
interface Submit {
  readonly part: Store<unknown>
  readonly generation: number
  result?: Promise<boolean>
  /** There from the moment that it is sent. */
  sent?: { snapshot: unknown; keys: Key[] | undefined; find: (path: readonly Key[]) => SentPlace }
  isRefused?: boolean
}

function overlap(a: Store<unknown>, b: Store<unknown>): boolean {
  return isInside(a, b) || isInside(b, a)
}

/** Whether the record that was submitted is still the one that is loaded. */
function isCurrent({ part, generation }: Submit): boolean {
  return part.generation() === generation
}

/** The submits of a form and of its parts. */
export class Submits {
  readonly #running = signal<readonly Submit[]>([])

  constructor(private readonly state: FormState) {}

  isSubmitting(part: Store<unknown>): boolean {
    return this.#running.value.some((submit) => isCurrent(submit) && overlap(submit.part, part))
  }

  async submit(part: Store<unknown>, send: Send, event: unknown): Promise<boolean> {
    Object(event).preventDefault?.()
    // React clears an event's `currentTarget` once its handler has returned.
    const element = formOfEvent(event)
    const { equal } = this.state.scope.internals
    // One that is yet to be sent will take the latest state with it.
    const first = this.#submitsOf(part).find(
      ({ sent }) => !sent || equal(sent.snapshot, part.snapshot()),
    )
    if (first?.result) return first.result
    const submit: Submit = { part, generation: part.generation() }
    submit.result = this.#run(submit, send, element)
    return submit.result
  }

  /** `form.setErrors`. It fails the submits that are being sent, if the errors are about them. */
  setErrors(part: Store<unknown>, issues: readonly Issue[]): void {
    const { serverErrors } = this.state
    const own = this.#running.peek().findLast((submit) => submit.part === part && submit.sent)
    if (own && issues.length) own.isRefused = true
    if (own && !isCurrent(own)) return
    const errors = own
      ? placeIssues(part, issues, own.sent?.find)
      : issues.flatMap((issue) => this.#placeInSentPart(part, issue) ?? placeIssues(part, [issue]))
    for (const submit of this.#running.peek())
      submit.isRefused ||= !!submit.sent && errors.some((error) => overlap(error.part, submit.part))
    writeSignals(() => {
      serverErrors.clear(part)
      serverErrors.add(errors)
    })
  }

  /** If an issue is about a smaller part that is being submitted, its path means that part as it was sent. */
  #placeInSentPart(outer: Store<unknown>, { keys, message }: Issue): AttachedError[] | undefined {
    const path = [...(this.state.scope.keysOf(outer) ?? []), ...keys]
    for (const submit of this.#running.peek()) {
      const { part, sent } = submit
      const isAbout = sent?.keys?.every((key, depth) => String(key) === String(path[depth]))
      if (isAbout && isCurrent(submit) && isInside(part, outer))
        return placeIssues(part, [{ keys: path.slice(sent?.keys?.length), message }], sent?.find)
    }
    return undefined
  }

  #submitsOf(part: Store<unknown>): Submit[] {
    return this.#running.peek().filter((submit) => submit.part === part && isCurrent(submit))
  }

  async #run(submit: Submit, send: Send, element: Element | undefined): Promise<boolean> {
    const { state } = this
    const { part } = submit
    let isSaved = false
    try {
      writeSignals(() => {
        this.#running.value = [...this.#running.value, submit]
        state.serverErrors.clear(part)
        showErrors(state, [part])
      })
      await saveIfValid(state, part, (confirm) =>
        part.save((request) => {
          confirm()
          return this.#send(submit, send, request)
        }),
      )
      isSaved = true
    } catch (error) {
      const isCancelled = !submit.sent && !isCurrent(submit)
      if (error !== REFUSED && !(error instanceof InvalidError) && !isCancelled) {
        this.#refuse(submit, error, error)
        state.scope.report(error)
      }
    }
    writeSignals(() => {
      this.#running.value = this.#running.value.filter((other) => other !== submit)
      if (isSaved && isCurrent(submit)) state.forgetSaved(part)
    })
    if (!isSaved && isCurrent(submit)) await focusError(state, [part], element)
    return isSaved
  }

  async #send(submit: Submit, send: Send, request: SaveRequest<unknown>): Promise<void> {
    const { state } = this
    const { part } = submit
    const { value } = request
    submit.sent = {
      snapshot: part.snapshot(),
      keys: state.scope.keysOf(part),
      find: internalsOf(part).followSent(),
    }
    // A submit that this one waited for may have failed since.
    writeSignals(() => state.serverErrors.clear(part))
    const takeResult = (result: unknown): void => {
      if (submit.isRefused || !looksLikeFailure(result, value)) return
      const { error, errors } = Object(result)
      const isField = (name: string): boolean => name in Object(value)
      // `error: true` says nothing, so the result's own `message` is the one to show.
      const cause = (!isField('error') && error !== true && error) || result
      const own = isField('errors') ? undefined : errors
      this.#refuse(submit, { errors: own, issues: cause.issues }, cause)
    }
    const accept = (reply: unknown, options?: RebaseOptions) => {
      takeResult(reply)
      return submit.isRefused ? [] : request.accept(reply, options)
    }
    const output = part === state.scope.store && { output: state.quick.output(value) }
    takeResult(await send({ ...request, accept, ...output } as SubmitRequest<unknown>))
    if (submit.isRefused) throw REFUSED
  }

  /** Shows why a submit failed: the `errors` of `failure` if it has any, and else `cause`. */
  #refuse(submit: Submit, failure: unknown, cause: unknown): void {
    const { scope, serverErrors } = this.state
    const { part, sent } = submit
    submit.isRefused = true
    if (!isCurrent(submit)) return
    const issues = readServerErrors(Object(failure).errors ?? Object(failure).issues)
    const errors = issues.length
      ? placeIssues(part, issues, sent?.find)
      : [{ part, message: scope.messageFor(cause) }]
    // A row whose removal was refused has no place to show that.
    const shown = internalsOf(part).isGone()
      ? errors.map(({ message }) => ({ part: scope.store, message }))
      : errors
    writeSignals(() => serverErrors.add(shown))
  }
}
