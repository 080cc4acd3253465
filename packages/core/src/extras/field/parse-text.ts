import { SmudgeError } from '../../index.js'
import { isObject } from '../common/index.js'
import { blankOf, type FieldBinding } from './binding.js'
import { type DateKind, parseDate, toMoment } from './date.js'
import { type Format, hasMachineNumbers, isBlank, isDateKind, show } from './kinds.js'
import { formatNumber, readNumber } from './number.js'

/** What an entry comes to: a value to store, or the reason why it is none. */
export type Parsed = { value: unknown; problem?: undefined } | { problem: SmudgeError }

export function badInput({ keys }: FieldBinding, message: string, cause?: unknown): SmudgeError {
  return new SmudgeError('bad-input', message, keys, { cause })
}

/** What to tell someone whose text is not of this kind. */
export function requestFor({ kind }: Format): string {
  const noun = kind === 'datetime' ? 'date and a time' : kind
  return kind === 'number' || isDateKind(kind) ? `Enter a ${noun}.` : 'Enter a valid value.'
}

/** The value for the text of a control. `type` is that control's. */
export function parseText(binding: FieldBinding, format: Format, text: string, type = ''): Parsed {
  const { store, keys, memory } = binding
  const { kind } = format
  const like = memory.lastNonBlank ?? memory.blank?.value
  if (!(kind === 'number' ? text.trim() : text)) {
    const holdsText =
      kind === 'text' ? !isObject(like) : kind !== 'number' && typeof like === 'string'
    return { value: blankOf(binding, holdsText ? '' : null) }
  }

  const original = store.original(keys)
  if (mayStandFor(format, original) && looksAlike(show(format, original).value, text, type))
    return { value: original }

  let value: unknown = text
  try {
    if (typeof kind !== 'string') value = kind.parse(text)
    else if (kind === 'number') value = parseNumber(binding, format, text, type)
    else if (kind === 'checkbox') value = typeof like === 'number' ? Number(text) : text === 'true'
    else if (isDateKind(kind)) value = parseDateOf(binding, kind, format, text, like)
  } catch (cause) {
    return { problem: badInput(binding, Object(cause).message || requestFor(format), cause) }
  }
  const isValue = value !== undefined && !Number.isNaN(value)
  return isValue ? { value } : { problem: badInput(binding, requestFor(format)) }
}

/** Whether the text that shows the baseline's value means that very value. */
function mayStandFor({ kind, as }: Format, original: unknown): boolean {
  if (kind === 'number') return /number|bigint/.test(typeof original)
  // A field that has come to hold text by itself keeps to text.
  if (kind === 'text' && !as) return typeof original === 'string'
  return !isDateKind(kind) && !isBlank(original)
}

function parseNumber(binding: FieldBinding, format: Format, text: string, type: string): unknown {
  const { store, keys, memory, form } = binding
  const asBigInt = typeof (memory.lastNonBlank ?? store.original(keys)) === 'bigint'
  // An option may have been written in the field's locale, to match what the field shows.
  const locale = hasMachineNumbers(type) && !text.includes(',') ? 'en' : format.locale
  const { value, other, reason } = readNumber(text, locale, asBigInt)
  if (reason) throw new RangeError(reason)
  // A plain store has nowhere to show the question, and takes the first reading.
  if (!other || !form) return value
  throw new RangeError(
    `This can be read as ${value} or as ${other}. Type ${formatNumber(value, 'de')} or ${other}.`,
  )
}

/** Starts from the date that was there before the typing, so that a short month does not lose its day. */
function parseDateOf(
  { store, keys, memory }: FieldBinding,
  kind: DateKind,
  format: Format,
  text: string,
  like: unknown,
): unknown {
  const { date } = memory
  const start = date && date.typed?.valueOf() === like?.valueOf() ? date.start : like
  const typed = parseDate(kind, text, start, format)
  const original = store.original(keys)
  // One moment has many spellings, and only the baseline's own is clean.
  const moment = typeof typed === 'string' && typeof original === 'string' && toMoment(typed)
  const value = moment && +moment === Number(toMoment(original)) ? original : typed
  if (value) memory.date = { typed: value, start }
  return value
}

/** Whether a control of this type shows the two alike. A browser tidies the value that it is given. */
function looksAlike(shown: unknown, text: string, type: string): boolean {
  const tidy = (value: string): string => {
    if (type === 'textarea') return value.replace(/\r\n?/g, '\n')
    if (type === 'color') return value.toLowerCase()
    if (type.includes('time')) return value.replace(' ', 'T').replace(/(:\d\d):00(\.0+)?$/, '$1')
    const line = type ? value.replace(/[\r\n]/g, '') : value
    return type === 'email' || type === 'url' ? line.trim() : line
  }
  return typeof shown === 'string' && tidy(shown) === tidy(text)
}
