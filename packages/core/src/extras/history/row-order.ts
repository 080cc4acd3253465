import type { Rearrangement, RowSource } from './delta.js'

/** `count` rows that stayed, from old position `row` on, or one row that arrived. */
interface Run {
  row: RowSource
  count: number
  hasArrived: boolean
  left: Run | undefined
  right: Run | undefined
  /** The rows and the runs in this subtree. */
  rows: number
  runs: number
}

const LONGEST_LIST = 2 ** 32

/**
 * Follows insertions, removals and moves in a list without holding its rows. It is a randomised
 * tree of runs, so that the n moves of a shuffle cost O(n log n) and one removal costs O(1).
 */
export class RowOrder {
  private root: Run | undefined = newRun(0, LONGEST_LIST, false)
  private readonly removals: number[] = []

  rowAt(position: number): RowSource {
    let run = this.root as Run
    for (let rest = position; ; ) {
      const offset = rest - (run.left?.rows ?? 0)
      if (offset < 0) run = run.left as Run
      else if (offset < run.count) return typeof run.row === 'number' ? run.row + offset : run.row
      else {
        rest = offset - run.count
        run = run.right as Run
      }
    }
  }

  remove(position: number): RowSource {
    const [before, rest] = split(this.root, position)
    const [removed, after] = split(rest, 1)
    const { row, hasArrived } = removed as Run
    if (!hasArrived) this.removals.push(row as number)
    this.root = join(before, after)
    return row
  }

  insert(position: number, row: RowSource): void {
    const [before, after] = split(this.root, position)
    this.root = join(join(before, newRun(row, 1, true)), after)
  }

  summarise(): Rearrangement {
    const insertions: Rearrangement['insertions'] = []
    let at = 0
    const visit = (run: Run | undefined): void => {
      if (!run) return
      visit(run.left)
      if (run.hasArrived) insertions.push({ at, row: run.row })
      at += run.count
      visit(run.right)
    }
    visit(this.root)
    return { removals: this.removals.sort((a, b) => a - b), insertions }
  }
}

function newRun(row: RowSource, count: number, hasArrived: boolean): Run {
  return { row, count, hasArrived, left: undefined, right: undefined, rows: count, runs: 1 }
}

function link(run: Run, left: Run | undefined, right: Run | undefined): Run {
  run.left = left
  run.right = right
  run.rows = run.count + (left?.rows ?? 0) + (right?.rows ?? 0)
  run.runs = 1 + (left?.runs ?? 0) + (right?.runs ?? 0)
  return run
}

function join(a: Run | undefined, b: Run | undefined): Run | undefined {
  if (!a || !b) return a ?? b
  if (Math.random() * (a.runs + b.runs) < a.runs) return link(a, a.left, join(a.right, b))
  return link(b, join(a, b.left), b.right)
}

/** The first `rows` rows, and the rest. */
function split(run: Run | undefined, rows: number): [Run | undefined, Run | undefined] {
  if (!run) return [undefined, undefined]
  const offset = rows - (run.left?.rows ?? 0)
  if (offset <= 0) {
    const [before, after] = split(run.left, rows)
    return [before, link(run, after, run.right)]
  }
  if (offset >= run.count) {
    const [before, after] = split(run.right, offset - run.count)
    return [link(run, run.left, before), after]
  }
  const { left, right } = run
  const tail = newRun((run.row as number) + offset, run.count - offset, false)
  run.count = offset
  return [join(left, link(run, undefined, undefined)), join(tail, right)]
}
