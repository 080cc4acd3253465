/** The positions of a list that were written, for readers that catch up on just those. */
export class WrittenRows {
  private rows: number[] = []
  private forgotten = 0

  get end(): number {
    return this.forgotten + this.rows.length
  }

  add(row: number): void {
    if (this.rows.length === 1024) this.forget(0)
    this.rows.push(row)
  }

  /** `unlogged` is 1 when rows changed in a way that positions cannot tell. */
  forget(unlogged: 0 | 1): void {
    this.forgotten = this.end + unlogged
    this.rows = []
  }

  since(cursor: number): number[] | undefined {
    return cursor < this.forgotten ? undefined : this.rows.slice(cursor - this.forgotten)
  }
}
