import type { Key } from '../../index.js'
import { MISSING, type PlaceRules } from '../../remote/index.js'
import { hasObjectKeys, isObject, isPlain, MAX_DEPTH } from '../common/index.js'
import { decode, encode, isExactly, malformed, problem } from './codec.js'
import { isPosition } from './positions.js'

// The names and the texts of a document's entries. This is a stored format, which docs/reference/yjs-layout.md
// describes: what one release wrote, every later one must read.

export const FORMAT = 1
export const FORMAT_ENTRY = 'format'
export const SEED_PREFIX = 'seed '
/** The name of the entry for the store's whole value. */
export const ROOT = '$'
/** After a row's name, these name the entries for where it is, and for whether it is removed. */
export const PLACEMENT = '!at'
export const REMOVED = '!removed'
export const ABSENT = '["absent"]'

/** Names grow with their depth, so a value that lies deeper than this is kept in one entry. */
export const MAX_CONTAINER_DEPTH = 100
const MAX_ENTRY_LENGTH = 4_000_000

const SEPARATORS = { fields: '/', entries: '=', rows: ':' } as const

/** An object, a Map or a list, whose children have entries of their own. */
export type ContainerKind = keyof typeof SEPARATORS

/** What an entry holds in place of a container. */
export interface Marker {
  readonly kind: ContainerKind
  /** For a record with a key, so that a late edit of one record never lands in another. */
  readonly record?: string | undefined
}

/** Where a row is: the prefix of its list, and a position that sorts as text. */
export type Placement = [list: string, position: string]

/** A lone surrogate would not survive Yjs's UTF-8. */
function escapeName(text: string): string {
  if (/^\w*$/.test(text)) return text
  return text.replace(
    /[%/=:#!~\p{Cs}]/gu,
    (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}

function unescapeName(segment: string): string {
  return segment.replace(/%([\da-f]{4})/g, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  )
}

/** Tells `1` from `'1'`. */
function segmentOfValue(key: unknown): string {
  return escapeName(JSON.stringify(encode(key)))
}

export function isNameable(key: unknown): boolean {
  return !isObject(key) && typeof key !== 'symbol' && typeof key !== 'function'
}

/** The names of a tree's nodes do not grow with their depth, so there only the store's own limit counts. */
export function maxDepth(rules: PlaceRules): number {
  return rules.trees.length > 0 ? MAX_DEPTH : MAX_CONTAINER_DEPTH
}

/** What the names of a group's rows start with. */
export function groupPrefix(groupName: string): string {
  return `@${escapeName(groupName)}:`
}

/** How a snapshot is split into entries; `undefined` if it is kept in one. */
export function containerKindOf(value: unknown, rules: PlaceRules): ContainerKind | undefined {
  if (!isObject(value) || rules.isWholeValue(value)) return undefined
  if (isExactly<unknown[]>(value, Array)) return rules.at('*').isClientOnly ? undefined : 'rows'
  if (!isExactly<Map<Key, unknown>>(value, Map)) return isPlain(value) ? 'fields' : undefined
  return !hasObjectKeys(value) && [...value.keys()].every(isNameable) ? 'entries' : undefined
}

export function markerOf(kind: ContainerKind, recordKey: unknown): Marker {
  const hasKey = recordKey !== undefined && isNameable(recordKey)
  return { kind, record: hasKey ? segmentOfValue(recordKey) : undefined }
}

/** What the names of a container's children start with. */
export function prefixOf(name: string, { kind, record }: Marker): string {
  return `${name}${record === undefined ? '' : `#${record}`}${SEPARATORS[kind]}`
}

/** The prefix of a name. A row keeps the one that it was first given, wherever it moves. */
export function prefixIn(name: string): string {
  const end = Math.max(name.lastIndexOf('/'), name.lastIndexOf('='), name.lastIndexOf(':'))
  return name.slice(0, end + 1)
}

export function fieldName(prefix: string, key: Key): string {
  return prefix + (prefix.endsWith('=') ? segmentOfValue(key) : escapeName(key as string))
}

/** The inverse of `fieldName`. It refuses any other spelling, or one field could have two entries. */
export function keyOfField(name: string, prefix: string): Key {
  const segment = name.slice(prefix.length)
  if (prefix.endsWith('/') && /^\w+$/.test(segment)) return segment
  const text = unescapeName(segment)
  const key = (prefix.endsWith('=') ? decode(parse(text)) : text) as Key
  if (!isNameable(key) || fieldName(prefix, key) !== name || (!prefix && name !== ROOT))
    throw malformed('its name')
  return key
}

/** The name that every peer gives to the row with this key; `undefined` if it has none. */
export function keyedRowName(list: string, rules: PlaceRules, row: unknown): string | undefined {
  const key = rules.keyOfRow(row)
  if (key === undefined || !isNameable(key)) return undefined
  const { groupName } = rules
  return (groupName === undefined ? list : groupPrefix(groupName)) + segmentOfValue(key)
}

/** Seeds that differ elsewhere, if only in the order of keys, must agree on the names in one list. */
export function seededRowName(
  list: string,
  rules: PlaceRules,
  row: unknown,
  index: number,
  taken: { has(name: string): boolean },
): string {
  const keyed = keyedRowName(list, rules, row)
  return keyed === undefined || taken.has(keyed) ? `${list}~${index.toString(36)}` : keyed
}

/** The name of the outermost row that a name is of, or lies in. */
export function outermostRow(name: string): string | undefined {
  return /^[^:]*:[^/=:#!]+/.exec(name)?.[0]
}

/** The name of the row that an entry is about, if it is a row's own. */
export function rowOfEntry(name: string): string | undefined {
  const suffix = [PLACEMENT, REMOVED].find((end) => name.endsWith(end))
  const row = suffix ? name.slice(0, -suffix.length) : name
  return prefixIn(row).endsWith(':') ? row : undefined
}

/** The name of the nearest row around a list, if there is one. */
export function rowAround(list: string): string | undefined {
  const start = list.lastIndexOf(':', list.length - 2) + 1
  return start ? list.slice(0, start + list.slice(start).search(/[/=:#]/)) : undefined
}

export function checkLength(text: string, limit = MAX_ENTRY_LENGTH): string {
  if (text.length <= limit) return text
  throw problem('too-large', `it is over ${limit.toLocaleString('en')} characters long`)
}

export function parse(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    throw malformed('its JSON')
  }
}

export function markerText({ kind, record }: Marker): string {
  return JSON.stringify(record === undefined ? [kind] : [kind, record])
}

/** The text for a value that is kept in one entry. */
export function valueText(value: unknown, rules: PlaceRules): string {
  return value === MISSING ? ABSENT : checkLength(JSON.stringify(encode(value, rules)))
}

/** What the entry of a field or a row holds: a container's marker, or else a value or `MISSING`. */
export function parseEntry(text = ABSENT): ReturnType<typeof entryOf> {
  return entryOf(parse(text))
}

export function entryOf(json: unknown): { marker?: Marker; value?: unknown } {
  if (!Array.isArray(json)) return { value: decode(json) }
  const [tag, record]: unknown[] = json
  if (tag === 'absent') return { value: MISSING }
  if (typeof tag !== 'string' || !Object.hasOwn(SEPARATORS, tag)) return { value: decode(json) }
  if (record !== undefined && (typeof record !== 'string' || /[/=:#!]/.test(record)))
    throw malformed('its record key')
  return { marker: { kind: tag as ContainerKind, record } }
}

export function readPlacement(text: string): Placement {
  return placementOf(parse(text))
}

export function placementOf(json: unknown): Placement {
  const [list, position]: unknown[] = Array.isArray(json) ? json : []
  if (typeof list === 'string' && list.endsWith(':') && isPosition(position))
    return [list, position]
  throw malformed('its placement')
}

export function checkRowName(row: string): void {
  if (/[#!]/.test(row.slice(prefixIn(row).length))) throw malformed('its name')
}

/** Throws unless this is an entry that a peer may have written. */
export function checkEntry(name: string, text: unknown): asserts text is string {
  if (typeof text !== 'string') throw malformed('its value')
  checkLength(text)
  const row = rowOfEntry(checkLength(name))
  if (row === undefined) keyOfField(name, prefixIn(name))
  else checkRowName(row)
  if (row === undefined || row === name) parseEntry(text)
  else if (name.endsWith(PLACEMENT)) readPlacement(text)
  else if (text !== 'true' && text !== 'false') throw malformed('its value')
}
