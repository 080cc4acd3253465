import type { Key } from '../../index.js'
import { badPatch } from '../common/index.js'
import { jsonKey } from './json.js'

/** Writes a path as an RFC 6901 JSON Pointer. */
export function formatPointer(path: readonly Key[]): string {
  let pointer = ''
  for (const key of path) {
    pointer += `/${jsonKey(key, path).replaceAll('~', '~0').replaceAll('/', '~1')}`
  }
  return pointer
}

/** Reads the JSON Pointer in an operation's `member` into its tokens. */
export function parsePointer(pointer: unknown, member: 'path' | 'from'): string[] {
  if (typeof pointer !== 'string' || (pointer !== '' && !pointer.startsWith('/'))) {
    throw badPatch(`Its "${member}" must be a JSON Pointer: "", or text that starts with "/".`)
  }
  if (/~(?![01])/.test(pointer)) {
    throw badPatch(`Its "${member}" has a stray "~". Write "~0" for "~", and "~1" for "/".`)
  }
  // In this order, so that "~01" is "~1" and not "/".
  const decode = (token: string): string => token.replaceAll('~1', '/').replaceAll('~0', '~')
  return pointer.split('/').slice(1).map(decode)
}
