import { DevalueError, stringify, unflatten } from 'devalue'
import { createStore, type Key, parsePath, SmudgeError } from '../../index.js'
import { isCount, isPlain, isSameKind, MAX_DEPTH } from '../common/index.js'
import type { EditedValues, StoredData } from './collect.js'
import { placeholderReducer, placeholderReviver } from './instance-placeholders.js'
import { migrateData } from './migrate.js'
import type { PersistOptions } from './options.js'

// Later versions must open all that this one writes. docs/persistence.md describes the format.
const FORMAT = 1

/** What a stored text holds. */
interface Stored extends StoredData {
  mode: 'state' | 'draft'
}

interface Envelope {
  smudge: number
  mode: Stored['mode']
  version: number
  data: Parameters<typeof unflatten>[0]
}

// devalue refuses a `__proto__` key, which in a store is a key like any other.
const reducers = {
  Entries: (value: unknown) =>
    isPlain(value) && Object.hasOwn(value, '__proto__') && Object.entries(value),
}
const revivers = { Entries: (entries: [string, unknown][]) => Object.fromEntries(entries) }

export function encode(stored: Stored & EditedValues, version: number): string {
  const { mode, baseline, state, origins, marks, edits } = stored
  const placeholders = mode === 'draft' && { StandIn: placeholderReducer(edits) }
  let data: string
  try {
    // A held object may have a cycle, but it comes back as plain data, which may not.
    data = stringify({ state, baseline, origins, marks }, { ...reducers, ...placeholders })
    createStore(state)
  } catch (cause) {
    const place =
      cause instanceof DevalueError ? cause.path.replace(/^\.(state|baseline)\.?/, '') : ''
    throw new SmudgeError(
      'not-storable',
      `Cannot store ${place ? `the value at "${place}"` : 'the state'}: ${reasonOf(cause)}. ` +
        'Keep it as plain data, or in a store that is not persisted.',
      /^[\w.[\]]+$/.test(place) ? parsePath(place) : [],
      { cause },
    )
  }
  return `{"smudge":${FORMAT},"mode":"${mode}","version":${version},"data":${data}}`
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

/**
 * Reads stored text into data that is within the store's limits, at the current version. `current`
 * is the store's baseline, which has what a draft left out.
 */
export function decode(
  text: string,
  version: number,
  migrate: PersistOptions['migrate'],
  current: object,
): Stored {
  const { mode, version: found, data } = parseEnvelope(text, version)
  // A migration works on copies, which an instance would not survive.
  const StandIn = placeholderReviver(found === version ? current : {})
  const stored = orCorrupt((): unknown => unflatten(data, { ...revivers, StandIn }))
  if (!isStoredData(stored)) throw corrupt('Its data is damaged.')
  // `createStore` refuses data that is past a limit, before anything else walks it.
  createStore(stored.baseline)
  createStore(stored.state)
  if (found === version) return { ...stored, mode }

  const outdated = `It is version ${found}, and this is ${version}`
  if (!migrate) throw new SmudgeError('storage-outdated', `${outdated}; give persist a "migrate".`)
  try {
    const filler = mode === 'draft' ? current : undefined
    return { ...migrateData(stored, (tree) => migrate(tree, found), filler), mode }
  } catch (cause) {
    const message = `${outdated}, but "migrate" failed: ${reasonOf(cause)}.`
    throw new SmudgeError('storage-outdated', message, [], { cause })
  }
}

function isStoredData(value: unknown): value is StoredData {
  if (!isPlain(value) || !isSameKind(value.baseline, value.state)) return false
  const { origins, marks } = value
  const isPath = (mark: unknown): mark is Key[] => Array.isArray(mark) && mark.length <= MAX_DEPTH
  return origins instanceof Map && Array.isArray(marks) && isDense(marks) && marks.every(isPath)
}

function isDense(list: unknown[]): boolean {
  return Object.keys(list).length === list.length
}

function orCorrupt<R>(read: () => R): R {
  try {
    return read()
  } catch (cause) {
    if (!/call stack|recursion/i.test(reasonOf(cause))) throw corrupt('It is damaged.', cause)
    throw new SmudgeError('too-deep', 'It is nested more than 1,000 levels deep.', [], { cause })
  }
}

function corrupt(reason: string, cause?: unknown): SmudgeError {
  return new SmudgeError('storage-corrupt', reason, [], { cause })
}

export function reasonOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, '')
}
