import type { SentPlace } from '../../api/internals.js'
import { type Key, parsePath, type Store } from '../../index.js'
import { childAt, internalsOf, isObject, isPlain } from '../common/index.js'
import type { AttachedError } from './attached-errors.js'
import { type Issue, keyOfSegment } from './validator-run.js'

/** No form is nested so deep. It bounds the work that a malformed reply can cause. */
const MAX_KEYS = 100

/** The messages in whatever a server gave as its errors. One whose path is unreadable has none. */
export function readServerErrors(errors: unknown): Issue[] {
  const issues: Issue[] = []
  const open = new Set<unknown>()
  const below = (keys: Key[] | undefined, path: unknown): Key[] | undefined => {
    const more = keys && readPath(path)
    return more && keys.length + more.length <= MAX_KEYS ? [...keys, ...more] : undefined
  }
  const visit = (value: unknown, keys: Key[] | undefined): void => {
    if (typeof value === 'string' && value) issues.push({ keys: keys ?? [], message: value })
    if (!isObject(value) || open.has(value) || open.size > MAX_KEYS) return
    open.add(value)
    if (Array.isArray(value)) {
      value.forEach((item: unknown, index) => {
        const { msg, message = msg, path } = Object(item)
        if (typeof message === 'string') visit(message, below(keys, path))
        // Some servers give a list's errors as a list, with one object for each row.
        else visit(item, isPlain(item) ? below(keys, [index]) : keys)
      })
    } else for (const [path, inner] of Object.entries(value)) visit(inner, below(keys, path))
    open.delete(value)
  }
  visit(errors, [])
  return issues
}

function readPath(path: unknown): Key[] | undefined {
  if (Array.isArray(path)) return Array.from(path, keyOfSegment)
  try {
    return parsePath((path ?? '') as string)
  } catch {
    return undefined
  }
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
  return issues.flatMap(({ keys, message }) => {
    const place = findSent?.(keys)
    const values = place?.sent ?? [part.snapshot()]
    if (!place) for (const key of keys) values.push(childAt(values.at(-1), key))
    if (!keys.length || !namesField(keys, values)) return { part, message }
    if (!place) return { part: part.at(keys), message }
    return place.path ? { part: owner.at(place.path), message } : []
  })
}
