import { keysOf } from './children.js'
import { SmudgeError } from './error.js'
import { classify, type Fields, isObject } from './kinds.js'

// How to read what a save gave or threw. `record` is always the value that was sent.

/** No reply nests its messages so deep. It also ends the walk round a cycle. */
const MAX_LEVELS = 10

/** The names under which a server files a message about the object itself. */
export const OWN_ERRORS: readonly unknown[] = ['base', 'non_field_errors', 'formErrors']

/** A name without what servers spell differently: letter case, underscores and hyphens. */
export function looseName(name: unknown): string {
  return String(name).replace(/[_-]/g, '').toLowerCase()
}

/** Whether a result tells of a failure. A field that `record` also has does not count. */
export function looksLikeFailure(
  result: unknown,
  record: unknown,
  hasKey: (result: object) => boolean,
): boolean {
  const [fields, sent] = [Object(result), Object(record)]
  const extra = (name: string): unknown => (name in sent ? undefined : fields[name])
  // A `Response` inherits its `ok`, and so is never the record.
  const denies = (name: string): boolean =>
    fields[name] === false && !(sent[name] === false && Object.hasOwn(fields, name))
  if (denies('ok') || denies('success') || hasMessage([extra('error'), extra('errors')]))
    return true
  if (!isObject(result) || Array.isArray(result)) return false
  const detail = extra('detail')
  const isRefusal =
    [extra('status'), extra('statusCode')].some((status) => isStatus(status) && status >= 400) ||
    (Array.isArray(detail) && detail.some((issue) => issue?.msg ?? issue?.message)) ||
    (Array.isArray(extra('formErrors')) && hasMessage([fields.formErrors, fields.fieldErrors])) ||
    (isObject(record) &&
      hasOnlyMessages(result, record) &&
      hasMessage(result) &&
      namesField(result, record))
  return isRefusal && !hasKey(result)
}

function hasMessage(value: unknown, level = 0): boolean {
  if (!isObject(value)) return !!value
  const { size, message } = value as Fields
  if (size || message !== undefined || level > MAX_LEVELS) return true
  return Object.values(value).some((inner) => hasMessage(inner, level + 1))
}

/** Whether all that a value has are lists of strings, where `record` has no list. */
function hasOnlyMessages(value: unknown, record: unknown, level = 0): boolean {
  if (Array.isArray(value) && value.every((item) => typeof item === 'string'))
    return !Array.isArray(record) && !(record instanceof Set)
  const isPlain = isObject(value) && ['object', 'list'].includes(classify(value))
  return (
    isPlain &&
    level <= MAX_LEVELS &&
    Object.entries(value).every(([key, inner]) =>
      hasOnlyMessages(
        inner,
        record instanceof Map ? record.get(key) : Object(record)[key],
        level + 1,
      ),
    )
  )
}

/** Whether some path in these messages is about `record`, as the keys of `{ ids: ['a'] }` are not. */
function namesField(messages: object, record: object): boolean {
  const fields = [...keysOf(record), ...OWN_ERRORS].filter((key) => !isObject(key))
  const names = new Set(fields.map(looseName))
  const isNamedIn = (value: unknown): boolean =>
    isObject(value) &&
    Object.entries(value).some(
      ([path, inner]) =>
        [path, ...path.split(/[.[\]/]/)].some((key) => names.has(looseName(key))) ||
        isNamedIn(inner),
    )
  return isNamedIn(messages)
}

function isStatus(value: unknown): value is number {
  return typeof value === 'number'
}

/** What `send` gave, threw or accepted, from what its save rejects with. */
function reasonFor(error: unknown): Fields {
  return Object((error instanceof SmudgeError && error.cause) || error)
}

/** The HTTP status of a failed save, if it has one. */
export function statusOf(error: unknown): number | undefined {
  const { status, statusCode, response } = reasonFor(error)
  return [status, statusCode, Object(response).status].find(isStatus)
}

/** Whether the server has said that it did not take a save. `isFailure` is `looksLikeFailure` for that save. */
export function isRefusal(error: unknown, isFailure: (result: unknown) => boolean): boolean {
  const reason = reasonFor(error)
  const status = statusOf(error)
  if (reason.redirected || Object(reason.response).redirected) return false
  // A browser may silently send a request twice, and show only the answer to the second.
  if (status !== undefined)
    return status >= 400 && status < 500 && ![408, 409, 412].includes(status)
  return reason.ok === false || hasMessage(reason.issues) || isFailure(reason)
}

/** Whether this is a plain `Error`, which says nothing of what became of a request. */
export function isBareError(error: unknown): boolean {
  const { name, cause, code } = Object(error)
  return name === 'Error' && (cause ?? code ?? statusOf(error)) === undefined
}

/** Whether a value has a method that `record` lacks. That tells a promise or an Observable from data. */
export function hasExtraMethod(value: unknown, name: string, record: unknown): boolean {
  return (
    isObject(value) && typeof (value as Fields)[name] === 'function' && !(name in Object(record))
  )
}
