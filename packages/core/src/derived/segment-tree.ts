import type { Fold } from '../api/options.js'
import { positions } from '../data/children.js'
import { MISSING } from '../data/kinds.js'
import { toSignalValue } from '../store/signals/deferred-signal.js'

/**
 * A segment tree over the rows' shares, which are the results of `map`. Each total is combined afresh from its two halves, so the
 * order is kept and no rounding error builds up.
 */
export class SegmentTree<R> {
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
      (at) => at >= last.length || !Object.is(rows[at], last[at]),
    )
    if (rows.length === last.length && changed.length * 16 < rows.length) {
      for (const at of changed) this.set(at, rows[at])
      return
    }
    const movedFrom = new Map<unknown, number>()
    last.forEach((row, at) => {
      if (!Object.is(row, rows[at])) movedFrom.set(toSignalValue(row), at)
    })
    this.width = 2 ** Math.ceil(Math.log2(rows.length + 1))
    this.totals = new Array(this.width * 2).fill(MISSING)
    this.rows = [...rows]
    this.rows.forEach((row, at) => {
      const was =
        at < last.length && Object.is(row, last[at]) ? at : movedFrom.get(toSignalValue(row))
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
