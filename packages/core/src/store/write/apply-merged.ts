import { isBranch, isObject, MISSING } from '../../data/kinds.js'
import { withChild } from '../../identity/versions.js'
import { returnIndex } from '../places/surroundings.js'
import type { Place } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import { replaceChild } from './replace-state.js'
import { holdKey, indexAndRestoreHeld } from './restore.js'

/** Raw data to put at a place; `MISSING` to remove what is there. */
export interface Replacement {
  place: Place
  raw: unknown
}

/** Makes merged data the state at a place. Each view stays on its object, wherever the merge has put that. */
export function applyMerged(tree: Tree, at: Place, data: unknown): void {
  if (Object.is(data, at.working)) return
  const { place, raw } = outsideHeld({ place: at, raw: data })
  const parent = place.parent?.node ?? tree.rootHolder
  if (isObject(place.key)) holdKey(parent, place.key, raw !== MISSING)
  replaceChild(parent, place.key, raw, place.rules)
  if (isObject(raw)) indexAndRestoreHeld(parent.child(place.key))
}

/** There are no nodes inside a held object, so its whole image is replaced. */
export function outsideHeld({ place, raw }: Replacement): Replacement {
  const { parent } = place
  if (!parent || isBranch(parent.node?.kind ?? 'held')) return { place, raw }
  const key = place.isRemoved ? returnIndex(place) : place.key
  return outsideHeld({
    place: parent,
    raw: withChild(parent.working, key, raw, parent.base, place.isRemoved),
  })
}
