import { type Signal, signal } from '@preact/signals-core'
import type { Memo } from '../../api/internals.js'
import { formatPath, type Key, SmudgeError } from '../../index.js'
import { childAt, isObject, isThenable } from '../common/index.js'
import { errorAt, type Findings, NONE, type Wording } from './findings.js'
import type { Validator } from './options.js'
import { callSchema, isSchema } from './schemas.js'
import type { FormScope } from './scope.js'
import { Context, type Input, Inputs, type Subject } from './subject.js'

/** Calls `work` now, as a selector. Gives a test of whether all that it read is still as it was. */
export function trackOnce(scope: FormScope, work: () => void): Memo<boolean> {
  let pending: (() => void) | undefined = work
  const isUnchanged = scope.internals.memoize(() => {
    const first = pending
    pending = undefined
    first?.()
    return !!first
  })
  isUnchanged.get()
  return isUnchanged
}

/** One call of a schema or a check. Its answer holds until something that it read changes. */
export class ValidatorRun {
  private readonly isUnchanged: Memo<boolean>
  private readonly attempt: number
  /** Only a run that follows its row has these. */
  private readonly inputs: Inputs | undefined
  private quickAnswer: Answer | undefined = undefined
  /** Only a run that gave a promise has one. */
  private lateAnswer: Signal<Answer | undefined> | undefined = undefined
  private controller: AbortController | undefined = undefined
  private isDropped = false
  private outdated: Answer | undefined = undefined

  constructor(
    readonly validator: Validator,
    private readonly subject: Subject,
    followsRow = false,
    /** Another validator's answer for the same data, to show until this one has its own. */
    private readonly standIn?: Answer,
    /** The run for the value before. While a schema is awaited, its errors stay where nothing has changed. */
    previous?: ValidatorRun,
  ) {
    const { scope } = subject
    let promise: PromiseLike<Answer> | undefined
    this.attempt = scope.attempts.peek()
    this.inputs = followsRow ? new Inputs(subject) : undefined
    this.isUnchanged = trackOnce(scope, () => {
      const wasFoundByPosition = followsRow && scope.internals.followViews()
      try {
        const result = callValidator(scope, this)
        if (isThenable(result)) promise = result
        else this.quickAnswer = result
      } catch (cause) {
        this.quickAnswer = { issues: [], thrown: { cause } }
        scope.report(cause)
      }
      if (wasFoundByPosition) this.inputs?.fixIfAny(wasFoundByPosition)
    })
    this.inputs?.holdAt(subject)
    if (!promise) return
    void this.await(promise)
    const last =
      previous?.quickAnswer ??
      previous?.lateAnswer?.peek() ??
      previous?.standIn ??
      previous?.outdated
    if (last?.input !== undefined)
      this.outdated = scope.internals.untracked(() => unchangedIn(last, subject))
  }

  get answer(): Answer | undefined {
    return this.quickAnswer ?? this.lateAnswer?.value
  }

  read(input: Input): unknown {
    return this.inputs ? this.inputs.get(input) : this.subject[input]()
  }

  /** Whether its answer holds, for its own place or for the one that its row has shifted to. */
  isCurrent(subject = this.subject): boolean {
    if (this.isDropped || (subject !== this.subject && !this.answer) || !this.holdsAt(subject))
      return false
    // A request that failed says nothing about the value, and must not block each later submit.
    return !this.lateAnswer?.value?.thrown || this.subject.scope.attempts.value === this.attempt
  }

  /** This run, if it is current. For another validator, or a submit, it is a new one, in which this answer stands in. */
  reuse(validator: Validator, subject: Subject): ValidatorRun | undefined {
    if (!this.isCurrent(subject)) return undefined
    const isDue =
      this.attempt !== subject.scope.attempts.peek() &&
      !!this.answer &&
      subject.scope.wasRenewed(formatPath(subject.keys()), this.attempt)
    if (validator === this.validator && !isDue) return this
    // This is called in a selector, where a listener of the signal could not write.
    if (!this.answer) void Promise.resolve().then(() => this.drop())
    return new ValidatorRun(validator, subject, !!this.inputs, this.answer ?? this.standIn)
  }

  /** What this run says, if the value that it checked is at `keys`. */
  findings(keys: readonly Key[]): Findings {
    const { answer, standIn } = this
    const errors = this.errorsOf(answer ?? standIn ?? this.outdated, keys)
    if (answer) return errors
    const kind = standIn ? 'renewing' : 'pending'
    return [
      ...errors,
      { keys, path: formatPath(keys), kind, coversBelow: isSchema(this.validator) },
    ]
  }

  private holdsAt(subject: Subject): boolean {
    return (this.inputs?.holdAt(subject) ?? true) && this.isUnchanged.get()
  }

  private errorsOf(answer: Answer | undefined, keys: readonly Key[]): Findings {
    const { scope } = this.subject
    if (answer?.thrown) return [errorAt(keys, scope.textOf(answer.thrown), answer.thrown.cause)]
    if (!answer?.issues.length) return NONE
    const toState = scope.activity.pathsToState(keys)
    return answer.issues.map((issue) => {
      // An inactive place has no field to show that a schema needs it.
      const own = (issue.keys.length && toState(issue.keys)) || []
      return errorAt([...keys, ...own], scope.textOf(issue), issue.cause)
    })
  }

  private async await(promise: PromiseLike<Answer>): Promise<void> {
    const { scope } = this.subject
    const lateAnswer = signal<Answer | undefined>(undefined)
    this.lateAnswer = lateAnswer
    const stop = scope.internals.owner
      .select(() => this.holdsAt(this.subject))
      .subscribe(() => {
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
    scope.write(() => {
      lateAnswer.value = answer
    })
    if (answer.thrown) scope.report(answer.thrown.cause)
    scope.onAnswer()
  }

  getSignal(): AbortSignal {
    this.controller ??= new AbortController()
    if (this.isDropped) this.controller.abort()
    return this.controller.signal
  }

  private drop(): void {
    this.isDropped = true
    this.controller?.abort()
  }
}

/** A message about a place, with that place's keys from the value that was checked. */
export interface Issue extends Wording {
  keys: readonly Key[]
}

/** What a schema or a check made of a value. */
export interface Answer {
  issues: readonly Issue[]
  /** For a schema's issues: what it was given. */
  input?: unknown
  output?: unknown
  thrown?: { cause: unknown }
}

/** An answer, with only its issues about the places whose values are as they were. */
function unchangedIn({ issues, input }: Answer, subject: Subject): Answer {
  const now = subject.snapshot()
  const holds = ({ keys }: Issue): boolean =>
    subject.scope.internals.equal(keys.reduce(childAt, input), keys.reduce(childAt, now))
  return { issues: issues.filter(holds), input: now }
}

const PASSED: Answer = { issues: [] }

function callValidator(scope: FormScope, run: ValidatorRun): Answer | PromiseLike<Answer> {
  const { validator } = run
  if (isSchema(validator)) return callSchema(validator, run.read('snapshot'))
  const context = new Context(
    scope,
    (input) => run.read(input),
    () => run.getSignal(),
  )
  const result = validator(run.read('value'), context)
  if (!isThenable(result)) return fromFunction(result, run)
  // What the check reads after an `await` is not tracked, so it depends on all of its value.
  run.read('snapshot')
  return result.then((message) => fromFunction(message, run))
}

function fromFunction(result: unknown, run: ValidatorRun): Answer {
  if (!result) return PASSED
  if (typeof result === 'string') return { issues: [{ keys: [], message: result, cause: result }] }
  if (isObject(result)) return { issues: [{ keys: [], cause: result }] }
  const keys = run.read('keys') as Key[]
  const reason = `The check of "${formatPath(keys)}" gave ${result === true ? 'true' : 'what is not text'}. Give a message or an object, or nothing if the value is fine.`
  throw new SmudgeError('bad-argument', reason, keys)
}
