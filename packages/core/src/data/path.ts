import type { Key } from '../api/paths.js'
import { SmudgeError } from './error.js'

export type PathInput = string | readonly Key[] | undefined

const DIGITS = /^(0|[1-9]\d*)$/
const SEGMENT = /\[(0|[1-9]\d*|\*|"(?:[^"\\]|\\.)*")\]|(\.?)([^.[\]]+)/y
const BARE_KEY = /^[^.[\]]+$/

/** Whether a key can be a list position. */
export function isIndex(key: Key): boolean {
  if (typeof key === 'number') return Number.isInteger(key) && key >= 0
  return typeof key === 'string' && DIGITS.test(key)
}

/** The keys of a path. From a string, only those in brackets come as numbers. */
export function toKeys(path: PathInput): readonly Key[] {
  if (typeof path === 'string') return BARE_KEY.test(path) ? [path] : split(path)
  if (path === undefined) return []
  if (Array.isArray(path)) return path
  throw new SmudgeError(
    'bad-path',
    `Cannot use a value of type ${typeof path} as a path. Give a string or an array of keys.`,
  )
}

function split(path: string): Key[] {
  const keys: Key[] = []
  for (SEGMENT.lastIndex = 0; SEGMENT.lastIndex < path.length; ) {
    const [, bracketed, dot, bare] = SEGMENT.exec(path) ?? []
    // A dot goes before every bare key but the first.
    const key = bracketed ? unquote(bracketed) : !dot === !keys.length ? bare : undefined
    if (key === undefined) {
      throw new SmudgeError(
        'bad-path',
        `Cannot read the path ${JSON.stringify(path)}. Write it as a.b, a[0] or a["b.c"], or give an array of keys.`,
      )
    }
    keys.push(key)
  }
  return keys
}

function unquote(text: string): Key {
  try {
    return text === '*' ? text : (JSON.parse(text) as Key)
  } catch {
    return undefined
  }
}

/** The keys of a path, with numbers for whatever can be a list position. */
export function parsePath(path?: string | readonly Key[]): Key[] {
  const isPosition = (key: Key): boolean => isIndex(key) && Number.isSafeInteger(Number(key))
  return toKeys(path).map((key) =>
    typeof path === 'string' && isPosition(key) ? Number(key) : key,
  )
}

/** The dotted string for a list of keys. It reads back as the same place. */
export function formatPath(keys: readonly Key[]): string {
  let path = ''
  for (const key of toKeys(keys)) {
    const text = typeof key === 'object' && key ? '(object)' : String(key)
    path += BARE_KEY.test(text) ? (path && '.') + text : `[${JSON.stringify(text)}]`
  }
  return path
}

/** Names a place in a message. */
export function describePath(keys: readonly Key[]): string {
  if (keys.length > 20) return `"${formatPath(keys.slice(0, 20))}…"`
  return keys.length ? `"${formatPath(keys)}"` : 'the root'
}

/** A key as patterns compare it: `1` and `'1'` are the same. */
export function patternKey(key: Key): Key {
  return typeof key === 'number' ? String(key) : key
}

export function startsWith(path: readonly Key[], start: readonly Key[]): boolean {
  return start.length <= path.length && start.every((key, index) => key === path[index])
}

/** Whether one of two places contains the other. */
export function overlaps(a: readonly Key[], b: readonly Key[]): boolean {
  return startsWith(a, b) || startsWith(b, a)
}

/** A path as seen from the part at `start`. One that lies outside it stays whole. */
export function relativeTo(start: readonly Key[], path: Key[]): Key[] {
  return startsWith(path, start) ? path.slice(start.length) : path
}
