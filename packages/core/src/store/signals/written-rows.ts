const MAX_LENGTH = 1024

/** A log of the positions that were written in a list, so that `aggregate` and `useRows` can redo just those. */
export class WrittenRows {
  private rows: number[] = []
  /** The cursor of the first entry that is still there. */
  private start = 0

  /** The cursor of a reader that has seen all entries. */
  get end(): number {
    return this.start + this.rows.length
  }

  add(row: number): void {
    if (this.rows.length === MAX_LENGTH) this.restartAt(this.end)
    this.rows.push(row)
  }

  /** Makes every reader start over, after a change that shifted rows. */
  invalidate(): void {
    this.restartAt(this.end + 1)
  }

  /** The positions written since `cursor`, or `undefined` if the log no longer goes back so far. */
  since(cursor: number): number[] | undefined {
    return cursor < this.start ? undefined : this.rows.slice(cursor - this.start)
  }

  private restartAt(cursor: number): void {
    this.start = cursor
    this.rows = []
  }
}
