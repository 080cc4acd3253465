import { fromWall, toWall } from './wall-clock.js'

export type DateKind = 'date' | 'datetime' | 'time' | 'month'

interface DateFormat {
  timeZone?: string | undefined
  /** The input's `step`, in seconds. */
  step?: string | undefined
}

const MONTH = '(?<year>\\d{4,6})-(?<month>\\d\\d)'
const DAY = `${MONTH}-(?<day>\\d\\d)`
const TIME = '(?<hour>\\d\\d):(?<minute>\\d\\d)'
const SECONDS = /^(?::(\d\d)(?:\.(\d{1,3})\d*)?)?/
const WITH_ZONE = /^(\S+?)[T ]([\d:.]+) ?(?:Z|([+-]\d\d):?(\d\d)?)(?:\[.*\])?$/

/** Finds the part that each input shows, in its own text and in a string that holds more. */
const SHOWN: Record<DateKind, RegExp> = {
  date: new RegExp(`^${DAY}`),
  datetime: new RegExp(`^${DAY}[T ]${TIME}`),
  time: new RegExp(TIME),
  month: new RegExp(`^${MONTH}`),
}

/** The moment that a Date, or a string with a time zone, names. */
export function toMoment(value: unknown): Date | undefined {
  const [, day, time, hours, minutes = '00'] =
    (typeof value === 'string' && WITH_ZONE.exec(value)) || []
  const date = day ? new Date(`${day}T${time}${hours ? `${hours}:${minutes}` : 'Z'}`) : value
  return date instanceof Date && !Number.isNaN(date.getTime()) ? date : undefined
}

/** Unless a zone is asked for, a string's day is its own, wherever the user is. */
function momentShown(kind: DateKind, value: unknown, { timeZone }: DateFormat): Date | undefined {
  const isOwnDay = typeof value === 'string' && !kind.endsWith('time') && !timeZone
  return isOwnDay ? undefined : toMoment(value)
}

function textOf(wall: Date): string {
  return wall.toJSON()?.replace(/^\+0?/, '') ?? ''
}

/** Whether an input with this `step` has a place for seconds. */
export function showsSeconds(step: string | undefined): boolean {
  return Number(step) % 60 > 0
}

/** What a date or time input shows: that part of a moment in its zone, or of a string. */
export function formatDate(kind: DateKind, value: unknown, format: DateFormat): string {
  const moment = momentShown(kind, value, format)
  const text = moment ? textOf(toWall(moment, format.timeZone)) : String(value)
  const match = SHOWN[kind].exec(text)
  if (!match) return ''
  const [, seconds = '00', fraction] = SECONDS.exec(text.slice(match.index + match[0].length)) ?? []
  const hasFraction = Number(format.step) % 1 > 0 && fraction
  const rest = showsSeconds(format.step) ? `:${seconds}${hasFraction ? `.${fraction}` : ''}` : ''
  return match[0].replace(' ', 'T') + withoutZeroSeconds(rest)
}

function withoutZeroSeconds(seconds: string): string {
  return seconds.replace(/^:00(\.0+)?$/, '')
}

/**
 * `like` with the part that was typed, keeping its type and the rest; `undefined` for other text.
 * It throws for a time that the clocks skip.
 */
export function parseDate(
  kind: DateKind,
  text: string,
  like: unknown,
  format: DateFormat,
): Date | string | undefined {
  const { timeZone, step } = format
  const match = SHOWN[kind].exec(text)
  if (!match || match.index) return undefined
  const rest = text.slice(match[0].length)
  if (SECONDS.exec(rest)?.[0] !== rest) return undefined
  const hasSeconds = showsSeconds(step) && kind.endsWith('time')
  // When the clocks go back, a text names two moments.
  if (match[0] + (hasSeconds ? withoutZeroSeconds(rest) : rest) === formatDate(kind, like, format))
    return like as Date | string

  const moment = momentShown(kind, like, format)
  const wall = toWall(moment ?? new Date(), timeZone)
  if (!moment) wall.setUTCHours(0, 0, 0, 0)
  // Such an input leaves out seconds that are zero.
  const seconds = rest || (hasSeconds ? ':00' : '')
  const { year, month, day, hour, minute } = match.groups as Record<string, string | undefined>
  const days = daysInMonth(Number(year), Number(month))
  // Unlike `Date.UTC`, this takes the years below 100 that pass by while one is typed.
  if (year)
    wall.setUTCFullYear(
      +year,
      Number(month) - 1,
      Number(day ?? (moment ? Math.min(wall.getUTCDate(), days) : 1)),
    )
  if (hour) wall.setUTCHours(+hour, Number(minute))
  const [, whole, fraction = ''] = SECONDS.exec(seconds) ?? []
  if (whole) wall.setUTCSeconds(+whole, Number(fraction.padEnd(3, '0')))
  // What does not exist, such as 30 February, has run over into something else.
  if (formatDate(kind, textOf(wall).slice(0, -1), {}) !== match[0].replace(' ', 'T'))
    return undefined

  if (typeof like === 'string' && !moment) return replaceShown(kind, like, match[0] + seconds, days)
  const date = fromWall(wall, timeZone)
  if (hour && +toWall(date, timeZone) !== +wall)
    throw new RangeError('The clocks skip this time on that day. Enter another.')
  return typeof like === 'string' ? date.toISOString() : date
}

/** A string with other text for the part that its input shows. `days` is the length of the new month. */
function replaceShown(kind: DateKind, string: string, text: string, days: number): string {
  const old = SHOWN[kind].exec(string)
  if (!old) return text
  let rest = string.slice(old.index + old[0].length)
  if (/:.*:/.test(text)) rest = rest.replace(SECONDS, '')
  if (kind === 'month')
    rest = rest.replace(/^-(\d\d)/, (all, day) => (+day > days ? `-${days}` : all))
  return string.slice(0, old.index) + (old[0].includes(' ') ? text.replace('T', ' ') : text) + rest
}

function daysInMonth(year: number, month: number): number {
  return new Date(new Date(0).setUTCFullYear(year, month, 0)).getUTCDate()
}
