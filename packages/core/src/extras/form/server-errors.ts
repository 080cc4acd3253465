import type { SentPlace } from '../../api/internals.js'
import type { Key, Store } from '../../index.js'
import { childAt, internalsOf, isObject, isPlain } from '../common/index.js'
import type { AttachedError } from './attached-errors.js'
import { keyOfSegment } from './schemas.js'
import { findField } from './server-paths.js'
import type { Issue } from './validator-run.js'

/** No form is nested so deep. It bounds the work that a malformed reply can cause. */
const MAX_KEYS = 100
const MAX_PATH_LENGTH = 1000

/** Where an issue of a server's has its text, and its place. */
const TEXTS = ['message', 'msg', 'defaultMessage', 'detail', 'title']
const PLACES = ['path', 'loc', 'field', 'pointer', 'source']

/**
 * The messages in whatever a server gave as its errors, for a field of the first of these `values` that
 * has it. One whose path is unreadable has none.
 */
export function readServerErrors(errors: unknown, values: readonly unknown[]): Issue[] {
  const issues: Issue[] = []
  const open = new Set<unknown>()
  const keysOf = (path: Key[]): Key[] => {
    const isShort =
      path.length <= MAX_KEYS &&
      path.every((key) => typeof key !== 'string' || key.length <= MAX_PATH_LENGTH)
    const keys = isShort ? findField(values, path) : undefined
    return keys && keys.length <= MAX_KEYS ? keys : []
  }
  const add = (path: Key[], message: string, cause: unknown): unknown =>
    message && issues.push({ keys: keysOf(path), message, cause })
  // A row may have a field `title` or `message`, and then its errors look like an issue.
  const isField = (path: Key[], name: string): boolean =>
    values.some((value) => Object(keysOf(path).reduce(childAt, value))[name] !== undefined)
  const visit = (value: unknown, path: Key[], index?: number): void => {
    if (typeof value === 'string') add(path, value, value)
    if (!isObject(value) || open.has(value) || open.size > MAX_KEYS) return
    const fields = value as Record<string, unknown>
    const text = TEXTS.find((name) => typeof fields[name] === 'string')
    const place =
      index === undefined ? undefined : PLACES.find((name) => fields[name] !== undefined)
    const own = index !== undefined && isPlain(value) ? [...path, index] : path
    const isIssue =
      text &&
      (place ||
        (index === undefined
          ? text === 'message' && path.length > 0 && !isField(own, text)
          : !isField(own, text)))
    if (isIssue) {
      const at = place === 'source' ? Object(fields.source).pointer : place && fields[place]
      add(
        [
          ...path,
          ...(Array.isArray(at)
            ? Array.from(at, keyOfSegment)
            : typeof at === 'string'
              ? [at]
              : []),
        ],
        fields[text] as string,
        value,
      )
      return
    }
    open.add(value)
    if (Array.isArray(value)) value.forEach((item: unknown, at) => void visit(item, path, at))
    // Some servers give a list's errors as a list, with one object for each row.
    else for (const [key, inner] of Object.entries(value)) visit(inner, [...own, key])
    open.delete(value)
  }
  visit(errors, [])
  return issues
}

/** Whether a path can name a field, given the values on its way. A field may be missing; a row may not. */
function namesField(keys: readonly Key[], values: unknown[]): boolean {
  return keys.every((key, depth) => {
    const parent = values[depth]
    if (Array.isArray(parent)) return /^\d+$/.test(String(key)) && Number(key) < parent.length
    const isName = typeof key === 'string' || typeof key === 'number'
    return parent instanceof Map || (isName && (isObject(parent) || (parent ?? null) === null))
  })
}

/**
 * Finds the place of each issue, whose keys start at `part`: today, or else as a save sent it. One that
 * names no field is the part's own. One about a value that has changed since it was sent is left out.
 */
export function placeIssues(
  part: Store<unknown>,
  issues: readonly Issue[],
  findSent?: (path: readonly Key[]) => SentPlace,
): AttachedError[] {
  const { owner } = internalsOf(part)
  return issues.flatMap(({ keys, ...wording }) => {
    const place = findSent?.(keys)
    const values = place?.sent ?? [part.snapshot()]
    if (!place) for (const key of keys) values.push(childAt(values.at(-1), key))
    if (!keys.length || !namesField(keys, values)) return { part, ...wording }
    if (!place) return { part: part.at(keys), ...wording }
    return place.path ? { part: owner.at(place.path), ...wording } : []
  })
}
