import { withoutCurrency } from './currency.js'

/** What keyboards and input methods give for a minus, a point, a comma and an apostrophe. */
const LOOK_ALIKES: [RegExp, string][] = [
  [/[−ー\p{Pd}]/gu, '-'],
  [/[。٫]/g, '.'],
  [/、/g, ','],
  [/[’٬]/g, "'"],
]

/** What a text comes to as a number. */
interface Reading {
  value?: number | bigint | undefined
  /** What the browser's locale makes of it, if that is another number. */
  other?: number
  /** Why it is refused, if it looks like a number. */
  reason?: string
}

/**
 * Reads a typed number. A point or a comma starts the decimals unless it groups digits, so `1,5` is never
 * 15. Only texts such as `1,500` and `1.500` can be read both ways, and there the locale decides.
 */
export function readNumber(typed: string, locale?: string, asBigInt = false): Reading {
  if (/\p{No}/u.test(typed))
    return { reason: 'Enter a number in plain digits, with no powers or fractions.' }
  // Accountants write a negative amount in brackets.
  const text = withoutCurrency(toAscii(typed), locale, toAscii).replace(/^\((.*)\)$/, '-$1')
  const [withPoint, withComma] = [readWith(text, '.', ','), readWith(text, ',', '.')]
  if (!withPoint || !withComma || +withPoint === +withComma)
    return toReading(withPoint ?? withComma, asBigInt)

  const samples = [{}, { style: 'currency', currency: 'EUR' } as const]
    .map((options) => (10_000.5).toLocaleString(locale, options).replace('٬', ','))
    .map(toAscii)
  const groupsWith = (mark: string): boolean => samples.some((one) => one.includes(`0${mark}0`))
  if (text.includes(',')) return toReading(groupsWith(',') ? withPoint : withComma, asBigInt)
  if (!groupsWith('.')) return toReading(withPoint, asBigInt)
  // Without the option, the field shows its own numbers with a point, which the browser would group with.
  return locale
    ? toReading(withComma, asBigInt)
    : { ...toReading(withPoint, asBigInt), other: +withComma }
}

function toReading(digits = 'none', asBigInt: boolean): Reading {
  if (asBigInt) return /^[+-]?\d+$/.test(digits) ? { value: BigInt(digits) } : {}
  const value = Number(digits)
  if (!Number.isFinite(value)) return {}
  const whole = /^[+-]?0*(\d{16,})(\.\d*)?$/.exec(digits)?.[1]
  return whole && whole !== formatNumber(Math.trunc(Math.abs(value)))
    ? { reason: 'This number has more digits than can be stored.' }
    : { value }
}

/** The text as JavaScript writes numbers, if it is a number with these two separators. */
function readWith(text: string, decimal: string, group: string): string | undefined {
  const by = `[${group}']`
  // In India, groups before the last have two digits.
  const whole = `\\d*|0*[1-9]\\d{0,2}(${by}\\d{3})+|0*[1-9]\\d?(${by}\\d\\d)+${by}\\d{3}`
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
  return LOOK_ALIKES.reduce((result, [from, to]) => result.replace(from, to), text)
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
  const text = `${value ?? ''}`
  if (!/number|bigint/.test(typeof value) || !(locale || text.includes('e'))) return text
  const digits = typeof value === 'number' && { maximumSignificantDigits: 21 }
  return (value as number).toLocaleString(locale ?? 'en', { useGrouping: false, ...digits })
}
