import { DevalueError, stringify, unflatten } from 'devalue'
import { parsePath, SmudgeError } from '../../index.js'
import { isCount, isObject, isPlain, MAX_DEPTH } from '../common/index.js'
import type { StoredData } from './collect.js'
import { isInstance } from './instances.js'
import type { SlotTable } from './slot-table.js'

// Later versions must open all that this one writes. See docs/reference/persistence.md.
const FORMAT = 1

export type Mode = 'state' | 'draft'

/** All that a text holds. */
interface Payload extends StoredData {
  /** The keys that the store had before anything was restored. Older text has none. */
  keys?: unknown
}

interface Envelope {
  smudge: number
  mode: Mode
  version: number
  data: Parameters<typeof unflatten>[0]
}

/** Types of our own, by their name in the text. A reducer gives a falsy value for all others. */
type Reducers = Record<string, (value: unknown) => unknown>
type Revivers = Record<string, (data: never) => unknown>

function toRoot(payload: Payload): object {
  const { state, baseline, origins, marks, keys, conflicts, wholes, unconfirmed } = payload
  const optional = Object.entries({
    keys,
    conflicts: conflicts?.length && conflicts,
    wholes: wholes?.length && wholes,
    unconfirmed: unconfirmed?.length && unconfirmed,
  })
  return {
    state,
    baseline,
    origins,
    marks,
    ...Object.fromEntries(optional.filter(([, value]) => value)),
  }
}

function inEnvelope(mode: Mode, version: number, data: string): string {
  // Half of a surrogate pair does not survive a storage that keeps UTF-8.
  const escaped = data.replace(/[\ud800-\udfff]/gu, (half) => JSON.stringify(half).slice(1, -1))
  return `{"smudge":${FORMAT},"mode":"${mode}","version":${version},"data":${escaped}}`
}

/** As `toText` for a whole state, if the table can write it. */
export function toTextBySlots(
  version: number,
  payload: Payload,
  table: SlotTable,
): string | undefined {
  const data = table.encode(toRoot(payload))
  return data && inEnvelope('state', version, data)
}

/** Writes the text. What would not read back as it is, and no reducer takes, is refused. */
export function toText(mode: Mode, version: number, payload: Payload, reducers: Reducers): string {
  let refused: object | undefined
  try {
    const data = stringify(toRoot(payload), {
      // devalue refuses a `__proto__` key, which in a store is a key like any other.
      Entries: (value) =>
        isPlain(value) && Object.hasOwn(value, '__proto__') && Object.entries(value),
      ...reducers,
      // devalue would take a subclass for its base class. It does refuse a symbol, and says where.
      Refused(value) {
        if (isObject(value) && isInstance(value)) refused = value
        return refused === value && isObject(value) && Symbol()
      },
    })
    return inEnvelope(mode, version, data)
  } catch (cause) {
    throw notStorable(
      cause,
      refused && `it is an instance of ${refused.constructor?.name || 'a class'}`,
    )
  }
}

export function notStorable(cause: unknown, reason = reasonOf(cause)): SmudgeError {
  const place =
    cause instanceof DevalueError ? cause.path.replace(/^\.(state|baseline)\.?/, '') : ''
  return new SmudgeError(
    'not-storable',
    `Cannot store ${place ? `the value at "${place}"` : 'the state'}: ${reason}. ` +
      'Keep it as plain data, or give persist the option "types" or "omit".',
    /^[\w.[\]]+$/.test(place) ? parsePath(place) : [],
    { cause },
  )
}

/** Checks that the text is ours and not from the future, without reading its data. */
export function parseEnvelope(text: unknown, version: number): Envelope {
  const envelope = orCorrupt((): unknown => JSON.parse(text as string))
  if (typeof text !== 'string' || !isPlain(envelope) || typeof envelope.smudge !== 'number') {
    throw corrupt('It was not written by Smudge.')
  }
  if (envelope.smudge > FORMAT) {
    throw new SmudgeError('storage-newer', `It is in format ${envelope.smudge}; update Smudge.`)
  }
  const { smudge, mode, version: found } = envelope as Partial<Envelope>
  const isKnown = smudge === FORMAT && (mode === 'state' || mode === 'draft')
  if (!isKnown || found === undefined || !isCount(found)) throw corrupt('Its header is damaged.')
  if (found > version) {
    throw new SmudgeError('storage-newer', `It is version ${found}, and this is ${version}.`)
  }
  return envelope as unknown as Envelope
}

/** Reads an envelope's data. Its trees may still be past the store's limits. */
export function parsePayload({ data }: Envelope, revivers: Revivers): Payload {
  const Entries = (entries: [string, unknown][]): object => Object.fromEntries(entries)
  const payload = orCorrupt((): unknown =>
    unflatten(data, { Entries, ...revivers } as Parameters<typeof unflatten>[1]),
  )
  if (!isPayload(payload)) throw corrupt('Its data is damaged.')
  return payload
}

function isPayload(value: unknown): value is Payload {
  if (!isPlain(value) || !('state' in value && 'baseline' in value)) return false
  const { origins, marks, conflicts = [], wholes = [], unconfirmed = [] } = value
  const isPath = (path: unknown): boolean => Array.isArray(path) && path.length <= MAX_DEPTH
  const isListOf = (list: unknown, test: (item: unknown) => boolean): boolean =>
    Array.isArray(list) && isDense(list) && list.every(test)
  const isSave = (save: unknown): boolean =>
    isPlain(save) &&
    isPath(save.path) &&
    typeof save.key === 'string' &&
    typeof save.sentAt === 'number' &&
    isListOf(save.changes ?? [], isPlain)
  return (
    origins instanceof Map &&
    isListOf(unconfirmed, (sent) => isPlain(sent) && isListOf(sent.saves, isSave)) &&
    [marks, wholes].every((paths) => isListOf(paths, isPath)) &&
    isListOf(conflicts, (conflict) => isPlain(conflict) && isPath(conflict.path))
  )
}

function isDense(list: unknown[]): boolean {
  return Object.keys(list).length === list.length
}

function orCorrupt<R>(read: () => R): R {
  try {
    return read()
  } catch (cause) {
    if (cause instanceof SmudgeError) throw cause
    if (!/call stack|recursion/i.test(reasonOf(cause))) throw corrupt('It is damaged.', cause)
    throw new SmudgeError('too-deep', 'It is nested more than 1,000 levels deep.', [], { cause })
  }
}

export function corrupt(reason: string, cause?: unknown): SmudgeError {
  return new SmudgeError('storage-corrupt', reason, [], { cause })
}

export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, '')
}

export function asSmudgeError(
  error: unknown,
  code: 'storage-failed' | 'storage-corrupt',
): SmudgeError {
  if (error instanceof SmudgeError) return error
  return new SmudgeError(code, `${reasonOf(error)}.`, [], { cause: error })
}
