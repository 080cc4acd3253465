import type { StandardSchemaV1 } from '@standard-schema/spec'
import { formatPath, type Key, SmudgeError } from '../../index.js'
import { isObject, isThenable } from '../common/index.js'
import type { CheckContext } from './check-types.js'
import { isSchema, type Validator } from './options.js'
import type { FormScope } from './scope.js'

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

/** The place that is checked. Each of these is read only if the check asks, and so depends on it. */
export interface Subject {
  keys(): readonly Key[]
  /** For a function. A view lets it depend on just what it reads. */
  value(): unknown
  snapshot(): unknown
}

const PASSED: Answer = { issues: [] }

/** A Standard Schema may wrap each key of a path in an object. */
export function keyOfSegment(segment: Key): Key {
  return isObject(segment) && 'key' in segment ? (segment.key as Key) : segment
}

export function callValidator(
  scope: FormScope,
  validator: Validator,
  subject: Subject,
  getSignal: () => AbortSignal,
): Answer | PromiseLike<Answer> {
  if (isSchema(validator)) {
    const result = validator['~standard'].validate(subject.snapshot())
    return isThenable(result) ? result.then(fromSchema) : fromSchema(result)
  }
  const result = validator(subject.value(), new Context(scope, subject, getSignal))
  if (!isThenable(result)) return fromFunction(result, subject)
  // What the check reads after an `await` is not tracked, so it depends on all of its value.
  subject.snapshot()
  return result.then((message) => fromFunction(message, subject))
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

function fromFunction(result: unknown, subject: Subject): Answer {
  if (!result) return PASSED
  if (typeof result === 'string') return { issues: [{ keys: [], message: result }] }
  const keys = subject.keys()
  const reason = `The check of "${formatPath(keys)}" gave ${result === true ? 'true' : 'what is not text'}. Give a message, or nothing if the value is fine.`
  throw new SmudgeError('bad-argument', reason, keys)
}

class Context implements CheckContext {
  private readonly scope: FormScope
  private readonly subject: Subject
  private readonly getSignal: () => AbortSignal

  constructor(scope: FormScope, subject: Subject, getSignal: () => AbortSignal) {
    this.scope = scope
    this.subject = subject
    this.getSignal = getSignal
  }

  get parent(): unknown {
    const keys = this.subject.keys()
    return keys.length ? this.scope.store.get(keys.slice(0, -1)) : undefined
  }

  get state(): unknown {
    return this.scope.store.state
  }

  get original(): unknown {
    const { store, internals } = this.scope
    return internals.derive(() => store.original(this.subject.keys()))
  }

  get path(): string {
    return formatPath(this.subject.keys())
  }

  get signal(): AbortSignal {
    return this.getSignal()
  }
}
