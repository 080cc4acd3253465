import { isObject, isPlain } from '../common/index.js'

// Where a failed submit has its messages: in what `send` gave or threw, or in the body of a Response.

const MAX_BODY_BYTES = 2_000_000
const MAX_WAIT_MS = 10_000
/** No body nests its messages so deep. */
const MAX_LEVELS = 20

/** Why a submit failed. It shows its `errors` if they have a message, and else the one for its `cause`. */
export interface Failure {
  readonly errors: unknown
  readonly cause: unknown
}

export function isFailedResponse(value: unknown): value is Response {
  return isObject(value) && typeof Object(value).json === 'function' && Object(value).ok === false
}

/** Next.js and React Router redirect by throwing. */
export function isRedirect(thrown: unknown): boolean {
  const { digest, status } = Object(thrown)
  return (
    String(digest).startsWith('NEXT_REDIRECT') ||
    (isFailedResponse(thrown) && status >= 300 && status < 400)
  )
}

/** For what `send` gave or accepted. A field of the `record` that was sent says nothing of a failure. */
export function failureOfResult(result: unknown, record: unknown): Failure {
  const extra = (name: string): unknown =>
    name in Object(record) ? undefined : Object(result)[name]
  const error = extra('error')
  // `error: true` says nothing, so the result's own `message` is the one to show.
  const cause = (error !== true && error) || result
  const hasEnvelope = ['ok', 'success', 'error', 'errors'].some((name) => name in Object(result))
  const errors =
    errorsIn(extra) ??
    errorsIn((name) => Object(error)[name]) ??
    (hasEnvelope ? undefined : bare(result))
  return { errors, cause }
}

export function failureOfThrown(thrown: unknown): Failure {
  return { errors: Object(thrown).errors ?? Object(thrown).issues, cause: thrown }
}

/** For a Response that is not `ok`; else nothing. A body that is no JSON, or is too large, has no messages. */
export function failureOfResponse(
  response: unknown,
  record: unknown,
): Promise<Failure> | undefined {
  if (!isFailedResponse(response)) return undefined
  return readJson(response).then((body) => {
    const field = (name: string): unknown => Object(body)[name]
    // Only these statuses are about fields, which may be called `message` or `detail` too.
    const isField = (name: string): boolean =>
      [400, 422].includes(response.status) && name in Object(record)
    const isEnvelope = (name: string): boolean => typeof field(name) === 'string' && !isField(name)
    const isMessages = (name: string): boolean =>
      Array.isArray(field(name)) && typeof Object(field(name))[0] === 'string'
    const found =
      errorsIn((name) => (isField(name) && isMessages(name) ? undefined : field(name))) ??
      errorsIn((name) => Object(field('error'))[name]) ??
      (isMessages('message') && isEnvelope('error') ? field('message') : undefined)
    const errors =
      found ?? (['message', 'detail', 'error'].some(isEnvelope) ? undefined : bare(body))
    const isProblem = typeof field('status') === 'number'
    const texts = ['detail', 'message', 'title', 'error']
      .filter((name) => isEnvelope(name) || isProblem)
      .map(field)
    const text = texts.find((one) => typeof one === 'string' && one)
    return { errors: hasText(errors) ? errors : text, cause: response }
  })
}

function errorsIn(field: (name: string) => unknown): unknown {
  const [errors, detail, fieldErrors] = ['errors', 'detail', 'fieldErrors'].map(field)
  const { fieldErrors: inner } = Object(errors)
  if (isObject(inner)) return errorsIn((name) => Object(errors)[name])
  if (isPlain(fieldErrors)) return { formErrors: field('formErrors'), ...fieldErrors }
  return errors ?? field('issues') ?? fieldErrors ?? (isObject(detail) ? detail : undefined)
}

/** A value that is nothing but messages by path, or is a list of issues. A record that a server sends back is neither. */
function bare(value: unknown): unknown {
  const isOnlyText = (one: unknown, level: number): boolean =>
    isObject(one)
      ? level < MAX_LEVELS && Object.values(one).every((inner) => isOnlyText(inner, level + 1))
      : typeof one === 'string' || one === null
  const isRecord = ['id', '_id', 'uuid'].some((key) => typeof Object(value)[key] === 'string')
  return Array.isArray(value) || (isPlain(value) && !isRecord && isOnlyText(value, 0))
    ? value
    : undefined
}

function hasText(value: unknown, level = 0): boolean {
  if (!isObject(value)) return typeof value === 'string' && value !== ''
  return level < MAX_LEVELS && Object.values(value).some((inner) => hasText(inner, level + 1))
}

/** It reads a copy, so that the user's own code still can read the body. */
async function readJson(response: Response): Promise<unknown> {
  let timer: ReturnType<typeof setTimeout> | undefined
  const timeout = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), MAX_WAIT_MS)
  })
  try {
    return JSON.parse((await Promise.race([readText(response.clone()), timeout])) as string)
  } catch {
    return undefined
  } finally {
    clearTimeout(timer)
  }
}

async function readText(response: Response): Promise<string | undefined> {
  const reader = response.body?.getReader?.()
  if (!reader)
    return response.text().then((text) => (text.length > MAX_BODY_BYTES ? undefined : text))
  const decoder = new TextDecoder()
  let [text, bytes] = ['', 0]
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    bytes += chunk.value.length
    if (bytes > MAX_BODY_BYTES) return void reader.cancel().catch(() => {})
    text += decoder.decode(chunk.value, { stream: true })
  }
  return text
}
