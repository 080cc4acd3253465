export type DateKind = 'date' | 'datetime' | 'time' | 'month'

const MONTH = '(?<year>\\d{4,6})-(?<month>\\d\\d)'
const DAY = `${MONTH}-(?<day>\\d\\d)`
const TIME = '(?<hour>\\d\\d):(?<minute>\\d\\d)'
const SECONDS = /^(?::(\d\d)(?:\.(\d{1,3}))?)?$/
const WITH_ZONE = /T.*(Z|[+-]\d\d:?\d\d)$/

/** Finds the part that each input shows, in its own text and in a string that holds more. */
const SHOWN: Record<DateKind, RegExp> = {
  date: new RegExp(`^${DAY}`),
  datetime: new RegExp(`^${DAY}[T ]${TIME}`),
  time: new RegExp(TIME),
  month: new RegExp(`^${MONTH}`),
}

/** A string with a time zone is a moment, whose time of day is shown in the user's own zone. */
function toMoment(kind: DateKind, value: unknown): Date | undefined {
  const isMoment = kind.endsWith('time') && typeof value === 'string' && WITH_ZONE.test(value)
  const date = isMoment ? new Date(value) : value
  return date instanceof Date && !Number.isNaN(date.getTime()) ? date : undefined
}

function toLocalText(date: Date): string {
  const pad = (part: number, width = 2): string => String(part).padStart(width, '0')
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`
  return `${day}T${pad(date.getHours())}:${pad(date.getMinutes())}`
}

/** What a date or time input shows: that part of a Date in local time, or of a string. */
export function formatDate(kind: DateKind, value: unknown): string {
  const moment = toMoment(kind, value)
  return SHOWN[kind].exec(moment ? toLocalText(moment) : String(value))?.[0].replace(' ', 'T') ?? ''
}

/** `like` with the part that was typed, keeping its type and the rest; `undefined` for other text. */
export function parseDate(kind: DateKind, text: string, like: unknown): Date | string | undefined {
  const match = SHOWN[kind].exec(text)
  const seconds = match && !match.index && SECONDS.exec(text.slice(match[0].length))
  if (!seconds) return undefined
  // When the clocks go back, a text names two moments.
  if (text === formatDate(kind, like)) return like as Date | string

  const moment = toMoment(kind, like)
  const date = new Date(
    moment ?? (kind === 'time' ? new Date().setHours(0, 0, 0, 0) : '2000-01-01T00:00'),
  )
  const { year, month, day, hour, minute } = match.groups as Record<string, string | undefined>
  const days = daysInMonth(Number(year), Number(month))
  if (year) {
    // Unlike the constructor, this takes the years below 100 that pass by while one is typed.
    date.setFullYear(+year, Number(month) - 1, Number(day ?? Math.min(date.getDate(), days)))
    if (!text.startsWith(formatDate(day ? 'date' : 'month', date) || 'invalid')) return undefined
  }
  if (hour) {
    if (+hour > 23 || Number(minute) > 59) return undefined
    date.setHours(+hour, Number(minute))
    if (seconds[1]) date.setSeconds(+seconds[1], Number((seconds[2] ?? '').padEnd(3, '0')))
  }
  if (typeof like !== 'string') return date
  if (moment) return date.toISOString()
  const old = SHOWN[kind].exec(like)
  if (!old) return text
  const typed = old[0].includes(' ') ? text.replace('T', ' ') : text
  let rest = like.slice(old.index + old[0].length)
  if (seconds[1]) rest = rest.replace(/^:\d\d(\.\d+)?/, '')
  if (kind === 'month')
    rest = rest.replace(/^-(\d\d)/, (all, old) => (+old > days ? `-${days}` : all))
  return like.slice(0, old.index) + typed + rest
}

function daysInMonth(year: number, month: number): number {
  return new Date(new Date(0).setUTCFullYear(year, month, 0)).getUTCDate()
}
