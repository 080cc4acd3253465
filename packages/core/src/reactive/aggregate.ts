import type { Fold } from '../api/options.js'
import type { Path, RowAt } from '../api/paths.js'
import type { Selector, Store } from '../api/store.js'
import { nodeOf, type TreeNode } from '../tree/node.js'
import { WrittenRows } from '../tree/row-log.js'
import { depOf, trackDeep } from '../tree/tracking.js'
import { positions } from '../values/children.js'
import { isObject, MISSING } from '../values/kinds.js'
import { toKeys } from '../values/path.js'
import { checkFunction, refuse } from '../values/refuse.js'

/**
 * A segment tree over the rows' shares. Each total is combined afresh from its two halves, so the
 * order is kept and no rounding error builds up.
 */
class SegmentTree<R> {
  private rows: unknown[] = []
  /** The root is at 1 and the shares start at `width`. Places with no rows below are `MISSING`. */
  private totals: (R | typeof MISSING)[] = []
  private width = 0

  constructor(private readonly fold: Fold<unknown, R>) {}

  get result(): R {
    return this.rows.length ? (this.totals[1] as R) : this.fold.empty
  }

  fits(length: number): boolean {
    return length <= this.width
  }

  /** `row` is `MISSING` past the end. */
  set(index: number, row: unknown): void {
    const { rows, totals } = this
    if (Object.is(row, index < rows.length ? rows[index] : MISSING)) return
    if (row === MISSING) rows.length = index
    else rows[index] = row
    totals[this.width + index] = row === MISSING ? MISSING : this.fold.map(row)
    for (let at = (this.width + index) >> 1; at; at >>= 1) this.join(at)
  }

  /** Starts again from these rows. One that only moved keeps its share. */
  setAll(rows: readonly unknown[]): void {
    const { rows: last, totals: lastTotals, width: lastWidth } = this
    const changed = positions(rows.length).filter(
      (at) => at >= last.length || rows[at] !== last[at],
    )
    if (rows.length === last.length && changed.length * 16 < rows.length) {
      for (const at of changed) this.set(at, rows[at])
      return
    }
    const movedFrom = new Map<unknown, number>()
    last.forEach((row, at) => {
      if (row !== rows[at]) movedFrom.set(row, at)
    })
    this.width = 2 ** Math.ceil(Math.log2(rows.length + 1))
    this.totals = new Array(this.width * 2).fill(MISSING)
    this.rows = [...rows]
    this.rows.forEach((row, at) => {
      const was = at < last.length && row === last[at] ? at : movedFrom.get(row)
      this.totals[this.width + at] =
        was === undefined ? this.fold.map(row) : (lastTotals[lastWidth + was] as R)
    })
    for (let at = this.width - 1; at; at--) this.join(at)
  }

  private join(at: number): void {
    const left = this.totals[at * 2] as R | typeof MISSING
    const right = this.totals[at * 2 + 1] as R | typeof MISSING
    this.totals[at] = right === MISSING ? left : this.fold.combine(left as R, right)
  }
}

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
  let known: { totals: SegmentTree<R>; log: WrittenRows | undefined; cursor: number } | undefined

  return store.select(() => {
    const last = known
    // If `map` or `combine` throws, the totals are half made, and the next run starts without them.
    known = undefined
    const totals = last?.totals ?? new SegmentTree(fold as Fold<unknown, R>)
    const list = nodeOf(store.get(keys))
    const log = list?.kind === 'list' ? writtenRowsOf(list) : undefined
    const written = last && log === last.log ? log?.since(last.cursor) : undefined
    if (list && written && totals.fits((list.working as unknown[]).length)) {
      for (const at of inSafeOrder(written, list)) totals.set(at, rowAt(list, at))
    } else {
      const rows = (log ? list?.snapshot() : store.snapshot(keys)) ?? []
      if (!Array.isArray(rows)) refuse('bad-argument', 'aggregate', keys, 'it is not a list')
      totals.setAll(rows)
    }
    known = { totals, log, cursor: log?.end ?? 0 }
    return totals.result
  })
}

function writtenRowsOf(list: TreeNode): WrittenRows | undefined {
  const dep = depOf(list)
  trackDeep(dep)
  const extra = dep?.ensureExtra()
  if (extra) extra.writtenRows ??= new WrittenRows()
  return extra?.writtenRows
}

/** Rows go from the end and come in order, so that the shares never have a gap. */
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
