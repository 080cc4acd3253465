import { type Signal, signal } from '@preact/signals-core'
import { formatPath, type Key } from '../../index.js'
import { isThenable } from '../common/index.js'
import { type Answer, callValidator, type Subject } from './call-validator.js'
import { errorAt, type Findings, NONE } from './findings.js'
import { isSchema, type Validator } from './options.js'
import type { FormScope } from './scope.js'
import { writeSignals } from './write-signals.js'

/** Calls `work` now, as a selector. Gives a test of whether all that it read is still as it was. */
export function trackOnce(scope: FormScope, work: () => void): () => boolean {
  let pending: (() => void) | undefined = work
  const isUnchanged = scope.internals.memoize(() => {
    const first = pending
    pending = undefined
    first?.()
    return !!first
  })
  isUnchanged()
  return isUnchanged
}

/** One call of a schema or a check. Its answer holds until something that it read changes. */
export class ValidatorRun {
  private readonly isUnchanged: () => boolean
  private readonly attempt: number
  private quickAnswer: Answer | undefined
  /** Only a run that gave a promise has one. */
  private lateAnswer: Signal<Answer | undefined> | undefined
  private controller: AbortController | undefined
  private isDropped = false

  constructor(
    private readonly scope: FormScope,
    readonly validator: Validator,
    subject: Subject,
    /** Another validator's answer for the same data, to show until this one has its own. */
    private readonly standIn?: Answer,
  ) {
    let promise: PromiseLike<Answer> | undefined
    this.attempt = scope.attempts.peek()
    this.isUnchanged = trackOnce(scope, () => {
      try {
        const result = callValidator(scope, validator, subject, () => this.getSignal())
        if (isThenable(result)) promise = result
        else this.quickAnswer = result
      } catch (cause) {
        this.quickAnswer = { issues: [], thrown: { cause } }
        scope.report(cause)
      }
    })
    if (promise) void this.await(promise)
  }

  get answer(): Answer | undefined {
    return this.quickAnswer ?? this.lateAnswer?.value
  }

  isCurrent(): boolean {
    if (!this.isUnchanged()) return false
    // A request that failed says nothing about the value, and must not block each later submit.
    return !this.lateAnswer?.value?.thrown || this.scope.attempts.value === this.attempt
  }

  /** Runs another validator on the same data. */
  renew(validator: Validator, subject: Subject): ValidatorRun {
    // This is called in a selector, where a listener of the signal could not write.
    if (!this.answer) void Promise.resolve().then(() => this.drop())
    return new ValidatorRun(this.scope, validator, subject, this.answer ?? this.standIn)
  }

  /** What this run says, if the value that it checked is at `keys`. */
  findings(keys: readonly Key[]): Findings {
    const { answer, standIn } = this
    const errors = this.errorsOf(answer ?? standIn, keys)
    if (answer) return errors
    const kind = standIn ? 'renewing' : 'pending'
    return [
      ...errors,
      { keys, path: formatPath(keys), kind, coversBelow: isSchema(this.validator) },
    ]
  }

  private errorsOf(answer: Answer | undefined, keys: readonly Key[]): Findings {
    if (answer?.thrown) return [errorAt(keys, this.scope.messageFor(answer.thrown.cause))]
    if (!answer?.issues.length) return NONE
    return answer.issues.map((issue) => errorAt([...keys, ...issue.keys], issue.message))
  }

  private async await(promise: PromiseLike<Answer>): Promise<void> {
    const { scope } = this
    const lateAnswer = signal<Answer | undefined>(undefined)
    this.lateAnswer = lateAnswer
    const stop = scope.internals.owner.select(this.isUnchanged).subscribe(() => {
      stop()
      this.drop()
    })
    let answer: Answer
    try {
      answer = await promise
    } catch (cause) {
      answer = { issues: [], thrown: { cause } }
    }
    stop()
    if (this.isDropped) return
    writeSignals(() => {
      lateAnswer.value = answer
    })
    if (answer.thrown) scope.report(answer.thrown.cause)
    scope.onAnswer()
  }

  private getSignal(): AbortSignal {
    this.controller ??= new AbortController()
    if (this.isDropped) this.controller.abort()
    return this.controller.signal
  }

  private drop(): void {
    this.isDropped = true
    this.controller?.abort()
  }
}

/** The last run, if it still holds for this validator; else a new one, if one may start. */
export function currentRun(
  scope: FormScope,
  last: ValidatorRun | undefined,
  validator: Validator,
  subject: Subject,
  mayStart = (): boolean => true,
): ValidatorRun | undefined {
  if (last?.isCurrent()) return last.validator === validator ? last : last.renew(validator, subject)
  return mayStart() ? new ValidatorRun(scope, validator, subject) : undefined
}
