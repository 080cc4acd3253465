import type { Key } from '../../api/paths.js'
import { childOf } from '../../data/children.js'
import { isObject, rowsOf } from '../../data/kinds.js'
import { sameObject } from '../../identity/versions.js'
import { isAttached, pathOf, type TreeNode } from '../tree/node.js'
import { ROOT } from '../tree/tree.js'
import { locate } from './locate.js'

/**
 * The baseline's raw data, if `value` is the snapshot that `original` gave for this place. Writing
 * that snapshot back then restores the baseline's own objects, as `revert` does.
 */
export function originalDataOf(parent: TreeNode, key: Key, value: object): unknown {
  const { tree } = parent
  const raw = tree.baseline.rawByOriginal.get(value)
  if (!raw || !isAttached(parent)) return undefined
  const base =
    parent === tree.rootHolder
      ? { [ROOT]: tree.baseline.current.data }
      : locate(tree, pathOf(parent)).base
  if (parent.kind !== 'list') return childOf(base, key) === raw ? raw : undefined
  return rowsOf(base).includes(raw) && !isElsewhere(parent.working, key, raw) ? raw : undefined
}

/** Whether a list has this row, but not at `key`. */
export function isElsewhere(list: unknown, key: Key, row: unknown): boolean {
  if (sameObject(childOf(list, key), row)) return false
  return isObject(row) && rowsOf(list).some((other) => sameObject(other, row))
}
