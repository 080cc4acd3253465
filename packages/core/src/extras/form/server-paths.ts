import { looseName, OWN_ERRORS } from '../../data/failures.js'
import { isIndex } from '../../data/path.js'
import { type Key, parsePath } from '../../index.js'
import { childAt, hasKey, isObject, keysOf } from '../common/index.js'

// Servers spell the path of a field in many ways. These functions find the field in the data that was sent.

/** What a server may put before a path. */
const PREFIXES: readonly (readonly Key[])[] = [['$'], ['body'], ['data', 'attributes'], ['data']]

/** A path, and how many of its last keys name nothing in the data. */
interface Match {
  readonly keys: Key[]
  readonly unknown: number
}

/**
 * The keys that a server's path means in the first of these values that has such a field. Each of its
 * `segments` may be a path as text. A path that names nothing stays as it is; an unreadable one has no keys.
 */
export function findField(values: readonly unknown[], segments: readonly Key[]): Key[] | undefined {
  const [first, ...rest] = segments
  const split = typeof first === 'string' ? [...(splitText(first) ?? [first]), ...rest] : segments
  const prefix = PREFIXES.find((one) => one.every((key, at) => key === split[at]))
  const spellings = [segments, ...(prefix ? [split.slice(prefix.length)] : [])]
  const matches = values.flatMap((value) => spellings.flatMap((path) => match(value, path) ?? []))
  const fewest = Math.min(...matches.map(({ unknown }) => unknown))
  return matches.find(({ unknown }) => unknown === fewest)?.keys
}

function match(
  value: unknown,
  [segment, ...rest]: readonly Key[],
  isLast = false,
): Match | undefined {
  if (segment === undefined) return { keys: [], unknown: 0 }
  const has = (key: Key): boolean => isObject(value) && hasKey(value, key)
  if (typeof segment === 'string' && !has(segment) && !isLast) {
    const parts = splitText(segment)
    if (parts?.length !== 1 || parts[0] !== segment)
      return parts && match(value, [...parts, ...rest], parts.length > 0)
  }
  const key = has(segment) ? segment : similarKey(value, segment)
  if (key === undefined && !rest.length && OWN_ERRORS.includes(segment))
    return { keys: [], unknown: 0 }
  const own = Array.isArray(value) && isIndex(key) ? Number(key) : (key ?? segment)
  const below = match(childAt(value, own), rest)
  return below && { keys: [own, ...below.keys], unknown: below.unknown + Number(key === undefined) }
}

const looseKeys = new WeakMap<object, Map<string, Key>>()

/** The key that differs from a name only in its letter case, underscores and hyphens. */
function similarKey(value: unknown, name: Key): Key {
  if (!isObject(value) || Array.isArray(value) || isObject(name)) return undefined
  if (!looseKeys.has(value)) {
    const keys = keysOf(value).filter((key) => !isObject(key))
    looseKeys.set(value, new Map(keys.reverse().map((key) => [looseName(key), key])))
  }
  return looseKeys.get(value)?.get(looseName(name))
}

/** The keys of a JSON Pointer, or of a path with dots and brackets. */
function splitText(text: string): Key[] | undefined {
  if (/^(#$|#?\/)/.test(text)) {
    const keys = text.split('/').slice(1).filter(Boolean)
    return keys.map((key) =>
      isIndex(key) ? Number(key) : key.replaceAll('~1', '/').replaceAll('~0', '~'),
    )
  }
  try {
    return parsePath(text.replace(/\[([A-Za-z_]\w*)]/g, '.$1'))
  } catch {
    return undefined
  }
}
