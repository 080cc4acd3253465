/** What keyboards and input methods give for a minus, a point, a comma and an apostrophe. */
const LOOK_ALIKES: [RegExp, string][] = [
  [/[−ー\p{Pd}]/gu, '-'],
  [/[。٫]/g, '.'],
  [/、/g, ','],
  [/[’٬]/g, "'"],
]

/** The ways in which a text can be read. */
interface Readings {
  value: number | bigint | undefined
  /** What the browser's locale makes of it, if that is another number. */
  other?: number
}

/**
 * Reads a typed number. A point or a comma starts the decimals unless it groups digits, so `1,5` is never
 * 15. Only texts such as `1,500` and `1.500` can be read both ways, and there the locale decides.
 */
export function readNumber(typed: string, locale?: string, asBigInt = false): Readings {
  const text = toAscii(typed)
  const [withPoint, withComma] = [readWith(text, '.', ','), readWith(text, ',', '.')]
  const toValue = (digits: string | undefined): Readings['value'] => {
    if (asBigInt) return /^[+-]?\d+$/.test(`${digits}`) ? BigInt(digits as string) : undefined
    return Number.isFinite(Number(digits)) ? Number(digits) : undefined
  }
  if (!withPoint || !withComma || +withPoint === +withComma)
    return { value: toValue(withPoint ?? withComma) }

  const sample = toAscii((10_000.5).toLocaleString(locale))
  if (!sample.endsWith(',5')) return { value: toValue(withPoint) }
  if (locale || text.includes(',')) return { value: toValue(withComma) }
  return { value: toValue(withPoint), ...(sample.includes('.') && { other: +withComma }) }
}

/** The text as JavaScript writes numbers, if it is a number with these two separators. */
function readWith(text: string, decimal: string, group: string): string | undefined {
  const by = `[${group}']`
  // In India, groups before the last have two digits.
  const whole = `\\d*|[1-9]\\d{0,2}(${by}\\d{3})+|[1-9]\\d?(${by}\\d\\d)+${by}\\d{3}`
  const number = new RegExp(
    `^[+-]?(?=[${decimal}]?\\d)(${whole})([${decimal}]\\d*)?(e[+-]?\\d+)?$`,
    'i',
  )
  if (!number.test(text)) return undefined
  return text.replace(new RegExp(by, 'g'), '').replace(decimal, '.')
}

function toAscii(typed: string): string {
  const text = typed
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .replace(/(?![0-9])\p{Nd}/gu, toAsciiDigit)
    // A space between digits groups them, so `1 5` is not 15.
    .replace(/(\d)\s+(?=\d)/g, "$1'")
    .replace(/\s/g, '')
  return LOOK_ALIKES.reduce((result, [from, to]) => result.replace(from, to), text).replace(
    /^([+-]?)\p{Sc}|\p{Sc}$/u,
    '$1',
  )
}

/** Unicode lists the digits of each script in a run from 0 to 9. */
function toAsciiDigit(digit: string): string {
  const code = digit.codePointAt(0) as number
  let zero = code
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--
  return `${(code - zero) % 10}`
}

/** Digits are not grouped: deleting one from `1.500` would make it another number altogether. */
export function formatNumber(value: unknown, locale?: string): string {
  if (Number.isNaN(value)) return ''
  if (!locale || !/number|bigint/.test(typeof value)) return `${value ?? ''}`
  const digits = typeof value === 'number' && { maximumSignificantDigits: 21 }
  return (value as number).toLocaleString(locale, { useGrouping: false, ...digits })
}
