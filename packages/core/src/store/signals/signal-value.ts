import type { ReadonlySignal } from '@preact/signals-core'
import { SmudgeError } from '../../data/error.js'

// The signal library compares with `===`, for which NaN always changes, and 0 and -0 never differ.
const NOT_A_NUMBER = Symbol()
const NEGATIVE_ZERO = Symbol()

/** A value for which `===` works as `Object.is` does. */
export function toSignalValue(value: unknown): unknown {
  if (typeof value !== 'number' || value) return value
  return Number.isNaN(value) ? NOT_A_NUMBER : Object.is(value, -0) ? NEGATIVE_ZERO : value
}

/** The value of a computed signal whose function gives a `toSignalValue`. */
export function readComputed(source: ReadonlySignal<unknown>): unknown {
  try {
    const { value } = source
    if (typeof value !== 'symbol') return value
    if (value === NOT_A_NUMBER) return Number.NaN
    return value === NEGATIVE_ZERO ? -0 : value
  } catch (cause) {
    if ((cause as Error | undefined)?.message !== 'Cycle detected') throw cause
    const message =
      'Cannot run a selector that reads itself, directly or through others. Read the state instead.'
    throw new SmudgeError('cycle', message, [], { cause })
  }
}
