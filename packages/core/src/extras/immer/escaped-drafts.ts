import { isDraft } from 'immer'
import { isObject } from '../common/index.js'

/**
 * Takes out the drafts that a recipe left inside held objects, and tells whether there were any.
 * Immer revokes them when the recipe ends, and then not even a rollback could read those objects.
 */
export function removeEscapedDrafts(held: Iterable<unknown>): boolean {
  let found = false
  // Iterating a Set reaches what is added on the way, and each of a cycle's members once.
  const parts = new Set(held)
  const isEscaped = (child: unknown): boolean => {
    if (isDraft(child)) found = true
    else if (isObject(child)) parts.add(child)
    return isDraft(child)
  }
  for (const part of parts) {
    if (!isObject(part) || ArrayBuffer.isView(part)) continue
    if (typeof EventTarget === 'function' && part instanceof EventTarget) continue
    if (part instanceof Map || part instanceof Set) {
      for (const entry of part.entries()) if (entry.some(isEscaped)) part.delete(entry[0])
    }
    for (const key of Object.keys(part)) {
      if (isEscaped(Object.getOwnPropertyDescriptor(part, key)?.value)) Reflect.set(part, key, null)
    }
  }
  return found
}
