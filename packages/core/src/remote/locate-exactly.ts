import type { Key } from '../api/paths.js'
import { childOf } from '../data/children.js'
import { unwrap } from '../data/kinds.js'
import { locate } from '../store/places/locate.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'

/** As `locate`, which would take a Map's missing key `'1'` for its key `1`. */
export function locateExactly(tree: Tree, keys: readonly Key[], base: unknown): Place {
  const place = locate(tree, keys, base)
  const { parent } = place
  if (!parent || !(unwrap(parent.working) instanceof Map)) return place
  const key = keys.at(-1)
  return {
    ...place,
    key,
    baseKey: key,
    node: parent.node?.findChild(key),
    working: childOf(parent.working, key),
    base: childOf(parent.base, key),
  }
}
