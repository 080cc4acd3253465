import type { Place } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'
import { HeldImage, isObject } from '../values/kinds.js'
import { toSnapshot } from '../values/snapshot.js'

/** `store.original`. */
export function original({ base }: Place, tree: Tree): unknown {
  const snapshot = toSnapshot(base)
  const isHeldObject = base instanceof HeldImage && snapshot === base.target
  if (isObject(snapshot) && !isHeldObject) tree.baseline.rawByOriginal.set(snapshot, base)
  return snapshot
}
