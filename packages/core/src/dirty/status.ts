import type { Key } from '../api/paths.js'
import type { Status } from '../api/records.js'
import { HeldImage, isObject, MISSING } from '../data/kinds.js'
import { isNeverDirty } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'
import { isDirtyAt, isMarked } from '../store/addresses/marks.js'
import { isBaselineObject, isChanged, locate } from '../store/places/locate.js'
import { removedRowAround } from '../store/places/surroundings.js'
import { activeRun, Derived } from '../store/signals/selector-run.js'
import type { Place } from '../store/tree/place.js'
import { ROOT, type Tree } from '../store/tree/tree.js'
import { readAt } from './at-path.js'

/** `store.isDirty`. Forms ask it of each field, so a position that has a dep caches its derived answer. */
export function isDirty(tree: Tree, keys: readonly Key[]): boolean {
  if (!activeRun) return readAt(tree, keys, isDirtyAt)
  let dep = tree.dep.find(ROOT)
  for (const key of keys) dep = dep?.find(key)
  if (!dep) return readAt(tree, keys, isDirtyAt)
  const extra = dep.ensureExtra()
  extra.isDirty ??= deriveIsDirty(tree, [...keys])
  return extra.isDirty.value
}

function deriveIsDirty(tree: Tree, keys: Key[]): Derived<boolean> {
  return new Derived(() => isDirtyAt(locate(tree, keys), tree))
}

/** `store.status`. */
export function status(place: Place, tree: Tree): Status {
  const { node, working, base, rules } = place
  if (removedRowAround(place)) return 'removed'
  if (activeRun) tree.objects.moves.track()
  const isOwn = isBaselineObject(working, base, node?.insertedAt)
  if (isChanged(place)) {
    if (working === MISSING) return 'removed'
    return base === MISSING ? 'added' : isOwn ? 'mutated' : 'replaced'
  }
  if (isMarked(place, tree)) return 'mutated'
  return isOwn || !isObject(working) || isNeverDirty(rules) ? 'clean' : 'equivalent'
}

/** `store.original`. */
export function original({ base }: Place, tree: Tree): unknown {
  const snapshot = toSnapshot(base)
  const isHeldObject = base instanceof HeldImage && snapshot === base.target
  if (isObject(snapshot) && !isHeldObject) tree.baseline.rawByOriginal.set(snapshot, base)
  return snapshot
}
