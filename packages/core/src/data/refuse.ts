import type { Key } from '../api/paths.js'
import { type ErrorCode, SmudgeError } from './error.js'
import { describePath } from './path.js'

/** Throws "Cannot <attempt> <place>: <reason>". The reason ends with what to do instead. */
export function refuse(
  code: ErrorCode,
  attempt: string,
  path: readonly Key[],
  reason: string,
): never {
  throw new SmudgeError(code, `Cannot ${attempt} ${describePath(path)}: ${reason}.`, [...path])
}

/** Refuses an argument that is not what `expected` describes. */
export function checkArgument(valid: boolean, name: string, expected: string): asserts valid {
  if (!valid) throw new SmudgeError('bad-argument', `Expected ${name} to be ${expected}.`)
}

export function checkFunction(value: unknown, name: string): void {
  checkArgument(typeof value === 'function', name, 'a function')
}

export function warn(message: string): void {
  console.warn(`Smudge: ${message}.`)
}
