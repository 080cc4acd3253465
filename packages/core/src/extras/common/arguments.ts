import { SmudgeError } from '../../index.js'

/** Refuses the option `name` unless it is `valid`. */
export function checkOption(caller: string, name: string, valid: boolean, expected: string): void {
  if (!valid) throw new SmudgeError('bad-argument', `${caller} needs "${name}" to be ${expected}.`)
}

/** Whether this is a whole number from 0, or `Infinity`. */
export function isCount(value: number): boolean {
  return value === Number.POSITIVE_INFINITY || (Number.isInteger(value) && value >= 0)
}

/** Whether a timer can wait this long. Past 32 bits, timers fire at once. */
export function isDuration(ms: number): boolean {
  return typeof ms === 'number' && ms >= 0 && ms < 2 ** 31
}
