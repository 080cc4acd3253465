import { shallowCopy } from '../data/children.js'
import { HeldImage, isObject } from '../data/kinds.js'
import { mapChildren, nextVersion } from './versions.js'

/**
 * `raw`, with a version of its own for each object that it has in more than one place. Sharing is
 * unseen in the store, but a clone of a snapshot would keep it, and one write would change both.
 */
export function unshare(raw: unknown, seen = new Set<object>()): unknown {
  if (!isObject(raw) || raw instanceof HeldImage) return raw
  const own = seen.has(raw) ? nextVersion(raw, shallowCopy(raw)) : raw
  seen.add(raw)
  return mapChildren(own, (child) => unshare(child, seen))
}
