import { isObject } from '../../data/kinds.js'
import { type Key, parsePath } from '../../index.js'
import { checkOption } from './arguments.js'

/** Checks an option that lists patterns, and gives a test of whether one covers a path. */
export function compilePatterns(
  caller: string,
  name: string,
  patterns: readonly string[],
): (path: readonly Key[]) => boolean {
  const isList = Array.isArray(patterns) && patterns.every((one) => typeof one === 'string' && one)
  checkOption(caller, name, isList, 'an array of patterns, such as ["rows.*.isOpen"]')
  const compiled = patterns.map((pattern) => parsePath(pattern).map(String))
  const matches = (part: string, key: Key): boolean =>
    part === '*' || (!isObject(key) && part === String(key))
  return (path) =>
    compiled.some(
      (parts) => parts.length <= path.length && parts.every((part, at) => matches(part, path[at])),
    )
}
