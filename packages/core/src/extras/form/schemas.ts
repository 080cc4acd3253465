import type { StandardSchemaV1 } from '@standard-schema/spec'
import { isIndex } from '../../data/path.js'
import { type Key, parsePath, SmudgeError } from '../../index.js'
import { checkOption, childAt, hasKey, isObject, isPlain, isThenable } from '../common/index.js'
import type { Answer } from './validator-run.js'

// Calls a Standard Schema, and evens out what its libraries do differently.

/** An ArkType schema is a function too, so ask this first. */
export function isSchema(value: unknown): value is StandardSchemaV1 {
  return typeof (value as StandardSchemaV1 | undefined)?.['~standard']?.validate === 'function'
}

/** Gives `values`, typed as all that the schema takes: with its optional fields, enums and unions. */
export function initialValues<Schema extends StandardSchemaV1>(
  schema: Schema,
  values: NoInfer<StandardSchemaV1.InferInput<Schema>>,
): StandardSchemaV1.InferInput<Schema> {
  checkOption('initialValues', 'schema', isSchema(schema), 'a Standard Schema')
  return values
}

const withAllErrors = new WeakMap<StandardSchemaV1, StandardSchemaV1>()

export function callSchema(
  given: StandardSchemaV1,
  snapshot: unknown,
): Answer | PromiseLike<Answer> {
  const { vendor } = given['~standard']
  // Joi stops at its first error, so a later section would count as valid.
  if (vendor === 'joi' && !withAllErrors.has(given))
    withAllErrors.set(given, Object(given).prefs?.({ abortEarly: false }) ?? given)
  const schema = withAllErrors.get(given) ?? given
  // ArkType 2 writes its output into a copy that is as frozen as its input.
  const result = schema['~standard'].validate(vendor === 'arktype' ? unfrozen(snapshot) : snapshot)
  const toAnswer = (settled: StandardSchemaV1.Result<unknown>): Answer =>
    answerOf(settled, snapshot)
  return isThenable(result) ? result.then(toAnswer) : toAnswer(result)
}

/** Only the snapshot of a held object can have a cycle. */
function unfrozen(value: unknown, copies = new Map<unknown, object>()): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return value
  if (copies.has(value)) return copies.get(value)
  const copy = Array.isArray(value) ? [...value] : { ...value }
  copies.set(value, copy)
  for (const [key, child] of Object.entries(value))
    if (isObject(child)) Reflect.set(copy, key, unfrozen(child, copies))
  return copy
}

function answerOf(result: StandardSchemaV1.Result<unknown>, input: unknown): Answer {
  if (!result.issues) return { issues: [], output: result.value }
  if (!result.issues.length)
    throw new SmudgeError('bad-argument', 'The schema refused the value, but gave no issue.')
  // ArkType's issues and paths are subclasses of Array, with a `map` of their own.
  const issues = Array.from(result.issues, (issue) => ({
    keys: keysIn(input, Array.from(issue.path ?? [], keyOfSegment)),
    message: String(issue.message),
    cause: issue,
  }))
  return { issues, input }
}

/** A Standard Schema may wrap each key of a path in an object. */
export function keyOfSegment(segment: Key): Key {
  return isObject(segment) && 'key' in segment ? (segment.key as Key) : segment
}

/** The keys of the place that an issue's path means. */
function keysIn(value: unknown, path: Key[]): Key[] {
  const [key, ...rest] = path
  // A member of a Set has no place of its own. Valibot gives it the key `null`.
  if (!path.length || key === null || value instanceof Set) return []
  const isThere = isObject(value) && hasKey(value, key)
  const child = childAt(value, key)
  if (value instanceof Map) {
    // Zod 3 names an entry by its position, and then by which half of it is wrong.
    const isByPosition =
      typeof key === 'number' &&
      ['key', 'value'].includes(rest[0] as string) &&
      !(isObject(child) && hasKey(child, rest[0]))
    const own = isByPosition && key < value.size ? [...value.keys()][key] : key
    if (!value.has(own) || isObject(own)) return []
    return [own, ...keysIn(value.get(own), isByPosition ? rest.slice(1) : rest)]
  }
  const parts = !isThere && typeof key === 'string' ? splitPath(key) : []
  if (parts.length > 1 && isObject(value) && hasKey(value, parts[0]))
    return keysIn(value, [...parts, ...rest])
  // Yup gives a row's position as text.
  return [Array.isArray(value) && isIndex(key) ? Number(key) : key, ...keysIn(child, rest)]
}

function splitPath(text: string): Key[] {
  try {
    return parsePath(text)
  } catch {
    return []
  }
}
