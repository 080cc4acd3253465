import { SmudgeError } from '@smudge/core'
import { isObject } from '../shared/arguments.js'
import { blankOf, type FieldBinding } from './binding.js'
import { type DateKind, parseDate } from './date.js'
import { type Format, isBlank, isDateKind, show } from './kinds.js'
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
  const isTyped = !/radio|select/.test(type)
  if (!(kind === 'number' ? text.trim() : text)) {
    const holdsText =
      kind === 'text' ? !isObject(like) : kind !== 'number' && typeof like === 'string'
    return { value: blankOf(binding, holdsText ? '' : null) }
  }

  const original = store.original(keys)
  const mayBeOriginal =
    kind === 'number' ? /number|bigint/.test(typeof original) : !isDateKind(kind)
  if (mayBeOriginal && !isBlank(original) && looksAlike(show(format, original).value, text, type))
    return { value: original }

  let value: unknown = text
  if (typeof kind !== 'string') {
    try {
      value = kind.parse(text)
    } catch (cause) {
      return { problem: badInput(binding, Object(cause).message || requestFor(format), cause) }
    }
  } else if (kind === 'number') {
    const readings = readNumber(text, format.locale, typeof like === 'bigint')
    value = readings.value
    // A plain store has nowhere to show the question, and takes the first reading.
    if (readings.other && binding.form && isTyped) {
      const cure = `Type ${formatNumber(value, 'de')} or ${readings.other}.`
      return {
        problem: badInput(binding, `This can be read as ${value} or as ${readings.other}. ${cure}`),
      }
    }
  } else if (kind === 'checkbox') value = typeof like === 'number' ? Number(text) : text === 'true'
  else if (isDateKind(kind)) value = parseDateOf(binding, kind, text, like)

  const isValue = value !== undefined && !Number.isNaN(value)
  return isValue ? { value } : { problem: badInput(binding, requestFor(format)) }
}

/** Starts from the date that was there before the typing, so that a short month does not lose its day. */
function parseDateOf(
  { store, keys, memory }: FieldBinding,
  kind: DateKind,
  text: string,
  like: unknown,
): unknown {
  const { date } = memory
  const start = date && date.typed?.valueOf() === like?.valueOf() ? date.start : like
  const typed = parseDate(kind, text, start)
  const original = store.original(keys)
  // One moment has many spellings, and only the baseline's own is clean.
  const isOriginal =
    typeof original === 'string' &&
    typeof typed === 'string' &&
    typed.endsWith('Z') &&
    Date.parse(typed) === Date.parse(original)
  const value = isOriginal ? original : typed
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
