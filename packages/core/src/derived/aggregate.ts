import type { Fold } from '../api/options.js'
import type { Path, RowAt } from '../api/paths.js'
import type { Selector, Store } from '../api/store.js'
import { isObject, MISSING } from '../data/kinds.js'
import { toKeys } from '../data/path.js'
import { checkFunction, refuse } from '../data/refuse.js'
import { followWrittenRows } from '../store/selectors/follow-written-rows.js'
import { nodeOf, type TreeNode } from '../store/tree/node.js'
import { SegmentTree } from './segment-tree.js'

/** A selector that folds a list. One edited row costs one `map` and O(log n) `combine`s. */
export function aggregate<T, P extends string, R>(
  store: Store<T>,
  path: Path<T, P>,
  fold: Fold<RowAt<T, P>, R>,
): Selector<R> {
  checkFunction(store?.select, 'the select of a store')
  checkFunction(fold?.map, 'map')
  checkFunction(fold.combine, 'combine')
  const keys = toKeys(path)
  const writtenRowsOf = followWrittenRows()
  let known: SegmentTree<R> | undefined

  return store.select(() => {
    const last = known
    // If `map` or `combine` throws, the totals are half made, and the next run starts without them.
    known = undefined
    const totals = last ?? new SegmentTree(fold as Fold<unknown, R>)
    const view = store.get(keys)
    const list = nodeOf(view)
    const written = writtenRowsOf(view)
    if (last && list && written && totals.fits((list.working as unknown[]).length)) {
      for (const at of inSafeOrder(written, list)) totals.set(at, rowAt(list, at))
    } else {
      const rows = (list?.kind === 'list' ? list.snapshot() : store.snapshot(keys)) ?? []
      if (!Array.isArray(rows)) refuse('bad-argument', 'aggregate', keys, 'it is not a list')
      totals.setAll(rows)
    }
    known = totals
    return totals.result
  })
}

/** Orders removals from the end backwards, then the rest ascending, so the rows never have a gap. */
function inSafeOrder(written: number[], list: TreeNode): number[] {
  if (written.length < 2) return written
  const { length } = list.working as unknown[]
  const rank = (at: number): number => (at < length ? at : -at - 1)
  return [...new Set(written)].sort((a, b) => rank(a) - rank(b))
}

function rowAt(list: TreeNode, index: number): unknown {
  const rows = list.working as unknown[]
  if (index >= rows.length) return MISSING
  return isObject(rows[index]) ? list.child(index).snapshot() : rows[index]
}
