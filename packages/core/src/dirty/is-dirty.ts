import type { ReadonlySignal } from '@preact/signals-core'
import type { Key } from '../api/paths.js'
import { isDirtyAt } from '../store/places/is-dirty-at.js'
import { locate } from '../store/places/locate.js'
import { activeRun, createDerived } from '../store/signals/selector-run.js'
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
  return extra.isDirty.value as boolean
}

function deriveIsDirty(tree: Tree, keys: Key[]): ReadonlySignal<unknown> {
  return createDerived(() => isDirtyAt(locate(tree, keys), tree))
}
