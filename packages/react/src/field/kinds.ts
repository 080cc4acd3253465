import { formatDay, parseDay } from './date.js'
import { parseNumber } from './number.js'

/** How a field turns what is typed into a value, and back. */
export type FieldKind = 'text' | 'number' | 'checkbox' | 'date'

interface Shown {
  value?: string | readonly string[]
  checked?: boolean
  type?: 'checkbox' | 'date'
  inputMode?: 'decimal'
}

interface Kind {
  /** The props that show a value. */
  show(value: unknown): Shown
  /** The value of an input that is not empty, typed as `like`; `undefined` while the text is unfinished. */
  parse(text: string, like: unknown): unknown
}

export const kinds: Record<FieldKind, Kind> = {
  text: {
    show: (value) => ({ value: Array.isArray(value) ? value : String(value ?? '') }),
    parse: (text) => text,
  },
  number: {
    // Not `type: 'number'`: Chromium drops a comma that its own language does not use.
    show: (value) => ({ inputMode: 'decimal', value: Number.isNaN(value) ? '' : `${value ?? ''}` }),
    parse: (text, like) => parseNumber(text, typeof like === 'bigint'),
  },
  checkbox: {
    // `value` is for a `select` between the options `true` and `false`.
    show: (value) => ({ type: 'checkbox', checked: !!value, value: `${value ?? ''}` }),
    parse: (text) => text === 'true',
  },
  date: {
    show: (value) => ({ type: 'date', value: formatDay(value) }),
    parse: parseDay,
  },
}

export function kindOf(value: unknown): FieldKind {
  if (typeof value === 'number' || typeof value === 'bigint') return 'number'
  if (typeof value === 'boolean') return 'checkbox'
  return value instanceof Date ? 'date' : 'text'
}
