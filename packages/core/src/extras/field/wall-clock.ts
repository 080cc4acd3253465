// A "wall" date is one whose UTC fields are what the clocks of some zone show.

const DAY_MS = 86_400_000

const offsetFormats = new Map<string, Intl.DateTimeFormat>()

/** Throws a `RangeError` for a zone that is not known. */
export function offsetFormatOf(timeZone: string): Intl.DateTimeFormat {
  const format =
    offsetFormats.get(timeZone) ??
    new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
  offsetFormats.set(timeZone, format)
  return format
}

/** What the clocks of a zone, by default the user's, show at a moment. */
export function toWall(moment: Date, timeZone: string | undefined): Date {
  if (!timeZone) {
    // `getTimezoneOffset` drops the seconds that offsets had before there were zones.
    const wall = new Date(moment)
    wall.setUTCFullYear(moment.getFullYear(), moment.getMonth(), moment.getDate())
    wall.setUTCHours(moment.getHours(), moment.getMinutes(), moment.getSeconds())
    return wall
  }
  const [, sign, hours = 0, minutes = 0, seconds = 0] =
    /([+−-])(\d\d):(\d\d)(?::(\d\d))?$/.exec(offsetFormatOf(timeZone).format(moment)) ?? []
  const offset = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000
  return new Date(+moment + (sign === '+' ? offset : -offset))
}

/** The first moment at which the clocks show `wall`. If they skip it, the moment as far past the gap. */
export function fromWall(wall: Date, timeZone: string | undefined): Date {
  const [byEarlierOffset, byLaterOffset] = [-DAY_MS, DAY_MS].map((shift) => {
    const near = new Date(+wall + shift)
    return new Date(+wall - (+toWall(near, timeZone) - +near))
  }) as [Date, Date]
  const fits = (moment: Date): boolean => +toWall(moment, timeZone) === +wall
  return fits(byEarlierOffset) || !fits(byLaterOffset) ? byEarlierOffset : byLaterOffset
}
