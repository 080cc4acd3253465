import type { ReadonlySignal } from '@preact/signals-core'
import type { Key } from '../api/paths.js'
import { isChanged, locate, type Place, pathOfPlace } from '../compare/place.js'
import { activeRun, createDerived } from '../runtime/selector-run.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { type PathInput, toKeys } from '../values/path.js'
import { readAt } from './at-path.js'
import { markedPaths } from './mark-dirty.js'

export function isMarked(place: Place, tree: Tree): boolean {
  return tree.baseline.current.marks.length > 0 && markedPaths(tree, pathOfPlace(place)).length > 0
}

function isDirtyAt(place: Place, tree: Tree): boolean {
  return isChanged(place) || isMarked(place, tree)
}

/** `store.isDirty`. Forms ask it of each field, so a position that has a dep caches its derived answer. */
export function isDirty(tree: Tree, path: PathInput): boolean {
  if (!activeRun) return readAt(tree, path, isDirtyAt)
  const keys = toKeys(path)
  let dep = tree.dep.find(ROOT)
  for (const key of keys) dep = dep?.find(key)
  if (!dep) return readAt(tree, keys, isDirtyAt)
  const extra = dep.ensureExtra()
  extra.isDirty ??= deriveIsDirty(tree, [...keys])
  return extra.isDirty.value as boolean
}

function deriveIsDirty(tree: Tree, keys: Key[]): ReadonlySignal<unknown> {
  return createDerived(() => isDirtyAt(locate(tree, keys), tree))
}
