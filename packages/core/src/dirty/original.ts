import { HeldImage, isObject } from '../data/kinds.js'
import { toSnapshot } from '../data/snapshot.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'

/** `store.original`. */
export function original({ base }: Place, tree: Tree): unknown {
  const snapshot = toSnapshot(base)
  const isHeldObject = base instanceof HeldImage && snapshot === base.target
  if (isObject(snapshot) && !isHeldObject) tree.baseline.rawByOriginal.set(snapshot, base)
  return snapshot
}
