import type { ReadonlySignal } from '@preact/signals-core'
import type { Key } from '../api/paths.js'
import { isDirtyAt } from '../compare/is-dirty-at.js'
import { locate } from '../compare/locate.js'
import { activeRun, createDerived } from '../runtime/selector-run.js'
import { ROOT, type Tree } from '../tree/tree.js'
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
