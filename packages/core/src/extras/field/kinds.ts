import { type DateKind, formatDate } from './date.js'
import { formatNumber } from './number.js'
import type { Converter, InputKind, InputOptions, InputProps } from './types.js'

/** How a field shows and reads its value. */
export interface Format extends InputOptions {
  kind: InputKind | Converter<unknown>
  /** The `step` of its input, which decides whether a time has seconds. */
  step?: string | undefined
}

type Shown = Pick<InputProps, 'value' | 'checked' | 'type' | 'inputMode'>

type Show = (value: unknown, format: Format) => Shown

function dateInput(kind: DateKind): Show {
  const type = kind === 'datetime' ? 'datetime-local' : kind
  return (value, format) => ({ type, value: formatDate(kind, value, format) })
}

export const KINDS: Record<InputKind, Show> = {
  text: (value) => ({ value: Array.isArray(value) ? value : String(value ?? '') }),
  // Not `type: 'number'`: Chromium drops a comma that its own language does not use.
  number: (value, { locale }) => ({ inputMode: 'decimal', value: formatNumber(value, locale) }),
  // `value` is for a `select` or a group of radios, with the options `true` and `false`.
  checkbox: (value) => ({ type: 'checkbox', checked: !!value, value: `${value ?? ''}` }),
  date: dateInput('date'),
  datetime: dateInput('datetime'),
  time: dateInput('time'),
  month: dateInput('month'),
  // A script cannot give a file input a value.
  file: () => ({ type: 'file' }),
  list: (value) => ({ value: Array.isArray(value) ? value : [] }),
}

/** The props that show a value. */
export function show(format: Format, value: unknown): Shown {
  const { kind } = format
  if (typeof kind === 'string') return KINDS[kind](value, format)
  return { value: isBlank(value) ? '' : kind.format(value as object) }
}

/** Whether a control of this type has its numbers as JavaScript writes them, in any language. */
export function hasMachineNumbers(type = ''): boolean {
  return /range|number|select|radio/.test(type)
}

export function isDateKind(kind: Format['kind']): kind is DateKind {
  return kind === 'date' || kind === 'datetime' || kind === 'time' || kind === 'month'
}

export function isBlank(value: unknown): boolean {
  return value === undefined || value === null || value === ''
}

export function kindOf(value: unknown): InputKind {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  if (typeof value === 'boolean') return 'checkbox'
  if (Array.isArray(value)) return 'list'
  if (globalThis.Blob && value instanceof Blob) return 'file'
  return value instanceof Date ? 'date' : 'text'
}
