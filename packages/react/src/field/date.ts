const isoDay = /^(\d{4,6})-(\d\d)-(\d\d)/

/** What a date input shows: a Date's local day, or the day with which a string starts. */
export function formatDay(value: unknown): string {
  if (!(value instanceof Date)) return isoDay.exec(String(value))?.[0] ?? ''
  if (Number.isNaN(value.getTime())) return ''
  return [value.getFullYear(), value.getMonth() + 1, value.getDate()]
    .map((part, i) => String(part).padStart(i ? 2 : 4, '0'))
    .join('-')
}

/** `like` moved to the typed day, keeping its type and time of day; `undefined` for other text. */
export function parseDay(text: string, like: unknown): Date | string | undefined {
  const match = isoDay.exec(text)
  if (!match) return undefined
  const date = new Date(
    like instanceof Date && formatDay(like) ? like.getTime() : '2000-01-01T00:00',
  )
  // Unlike the constructor, this takes the years below 100 that pass by while one is typed.
  date.setFullYear(Number(match[1]), Number(match[2]) - 1, Number(match[3]))
  if (formatDay(date) !== text) return undefined
  return typeof like === 'string' ? text + like.slice(formatDay(like).length || like.length) : date
}
