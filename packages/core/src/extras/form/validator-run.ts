import { type Signal, signal } from '@preact/signals-core'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Memo } from '../../api/internals.js'
import { formatPath, type Key, SmudgeError } from '../../index.js'
import { isObject, isThenable } from '../common/index.js'
import { errorAt, type Findings, NONE } from './findings.js'
import { isSchema, type Validator } from './options.js'
import type { FormScope } from './scope.js'
import { type Input, Inputs, type Subject } from './subject.js'
import type { CheckContext } from './types.js'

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

  constructor(
    readonly validator: Validator,
    private readonly subject: Subject,
    followsRow = false,
    /** Another validator's answer for the same data, to show until this one has its own. */
    private readonly standIn?: Answer,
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
    if (promise) void this.await(promise)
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

  /** This run, if it is current. For another validator it is a new one, in which this answer stands in. */
  reuse(validator: Validator, subject: Subject): ValidatorRun | undefined {
    if (!this.isCurrent(subject)) return undefined
    if (validator === this.validator) return this
    // This is called in a selector, where a listener of the signal could not write.
    if (!this.answer) void Promise.resolve().then(() => this.drop())
    return new ValidatorRun(validator, subject, !!this.inputs, this.answer ?? this.standIn)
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

  private holdsAt(subject: Subject): boolean {
    return (this.inputs?.holdAt(subject) ?? true) && this.isUnchanged.get()
  }

  private errorsOf(answer: Answer | undefined, keys: readonly Key[]): Findings {
    if (answer?.thrown) return [errorAt(keys, this.subject.scope.messageFor(answer.thrown.cause))]
    if (!answer?.issues.length) return NONE
    return answer.issues.map((issue) => errorAt([...keys, ...issue.keys], issue.message))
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
export interface Issue {
  keys: readonly Key[]
  message: string
}

/** What a schema or a check made of a value. */
export interface Answer {
  issues: readonly Issue[]
  output?: unknown
  thrown?: { cause: unknown }
}

const PASSED: Answer = { issues: [] }

/** A Standard Schema may wrap each key of a path in an object. */
export function keyOfSegment(segment: Key): Key {
  return isObject(segment) && 'key' in segment ? (segment.key as Key) : segment
}

function callValidator(scope: FormScope, run: ValidatorRun): Answer | PromiseLike<Answer> {
  const { validator } = run
  if (isSchema(validator)) {
    const result = validator['~standard'].validate(run.read('snapshot'))
    return isThenable(result) ? result.then(fromSchema) : fromSchema(result)
  }
  const result = validator(run.read('value'), new Context(scope, run))
  if (!isThenable(result)) return fromFunction(result, run)
  // What the check reads after an `await` is not tracked, so it depends on all of its value.
  run.read('snapshot')
  return result.then((message) => fromFunction(message, run))
}

function fromSchema(result: StandardSchemaV1.Result<unknown>): Answer {
  if (!result.issues) return { issues: [], output: result.value }
  if (!result.issues.length)
    throw new SmudgeError('bad-argument', 'The schema refused the value, but gave no issue.')
  // ArkType's issues and paths are subclasses of Array, with a `map` of their own.
  const issues = Array.from(result.issues, ({ path, message }) => ({
    keys: untilNull(Array.from(path ?? [], keyOfSegment)),
    message: String(message),
  }))
  return { issues }
}

/** Valibot gives the key `null` for a member of a Set, whose error belongs to the Set. */
function untilNull(keys: Key[]): Key[] {
  return keys.includes(null) ? keys.slice(0, keys.indexOf(null)) : keys
}

function fromFunction(result: unknown, run: ValidatorRun): Answer {
  if (!result) return PASSED
  if (typeof result === 'string') return { issues: [{ keys: [], message: result }] }
  const keys = run.read('keys') as Key[]
  const reason = `The check of "${formatPath(keys)}" gave ${result === true ? 'true' : 'what is not text'}. Give a message, or nothing if the value is fine.`
  throw new SmudgeError('bad-argument', reason, keys)
}

class Context implements CheckContext {
  constructor(
    private readonly scope: FormScope,
    private readonly run: ValidatorRun,
  ) {}

  get parent(): unknown {
    return this.run.read('parent')
  }

  get state(): unknown {
    return this.scope.store.state
  }

  get original(): unknown {
    return this.run.read('original')
  }

  get path(): string {
    return formatPath(this.run.read('keys') as Key[])
  }

  get signal(): AbortSignal {
    return this.run.getSignal()
  }
}
