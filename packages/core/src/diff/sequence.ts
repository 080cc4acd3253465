/** For each new position, the old position of the same row, or -1. */
export type Partners = Int32Array

export function unpaired(length: number): Partners {
  return new Int32Array(length).fill(-1)
}

/** For each old position, the new one, or -1. */
export function invert(partners: Partners, oldLength: number): Partners {
  const inverse = unpaired(oldLength)
  partners.forEach((partner, index) => {
    if (partner >= 0) inverse[partner] = index
  })
  return inverse
}

/** The new positions of the rows that stay, in their old order, and then those of the new rows. */
export function inOldOrder(partners: Partners, oldLength: number): number[] {
  const added = [...partners.keys()].filter((row) => partners[row] === -1)
  return [...invert(partners, oldLength).filter((row) => row >= 0), ...added]
}

export function isReordered(partners: Partners): boolean {
  let last = -1
  for (const partner of partners) {
    if (partner < 0) continue
    if (partner < last) return true
    last = partner
  }
  return false
}

/** The new positions of the most rows that can stay put: a longest increasing subsequence. */
export function unmovedRows(partners: Partners): number[] {
  const ends: number[] = []
  const earlier = unpaired(partners.length)
  partners.forEach((partner, index) => {
    if (partner < 0) return
    let low = 0
    let high = ends.length
    if (high && (partners[ends[high - 1] as number] as number) < partner) low = high
    while (low < high) {
      const middle = (low + high) >> 1
      if ((partners[ends[middle] as number] as number) < partner) low = middle + 1
      else high = middle
    }
    earlier[index] = low ? (ends[low - 1] as number) : -1
    ends[low] = index
  })
  for (let at = ends.length - 1; at > 0; at--) ends[at - 1] = earlier[ends[at] as number] as number
  return ends
}

type Move = [from: number, to: number, oldPosition: number]

/** The fewest moves, each applied to the result of the last, that reorder the paired rows. */
export function fewestMoves(partners: Partners, oldLength: number): Move[] {
  if (!isReordered(partners)) return []
  const isStill = new Uint8Array(partners.length)
  for (const row of unmovedRows(partners)) isStill[row] = 1
  // Every row has a slot where it starts. One that moves has another, behind the still row that it
  // will follow. Its position at any time is the number of occupied slots before its own.
  const start = unpaired(partners.length)
  const end = unpaired(partners.length)
  let slots = 0
  const reserveAfter = (row: number): void => {
    for (let next = row + 1; next < partners.length && !isStill[next]; next++) end[next] = slots++
  }
  const occupied = new FenwickTree(partners.length * 2)
  reserveAfter(-1)
  for (const row of invert(partners, oldLength)) {
    if (row < 0) continue
    occupied.add(slots, 1)
    start[row] = slots++
    if (isStill[row]) reserveAfter(row)
  }
  const result: Move[] = []
  partners.forEach((partner, row) => {
    if (partner < 0 || isStill[row]) return
    const from = occupied.before(start[row] as number)
    occupied.add(start[row] as number, -1)
    result.push([from, occupied.before(end[row] as number), partner])
    occupied.add(end[row] as number, 1)
  })
  return result
}

/** Running totals that can be changed and read in logarithmic time: a Fenwick tree. */
class FenwickTree {
  private readonly sums: Int32Array

  constructor(size: number) {
    this.sums = new Int32Array(size + 1)
  }

  add(slot: number, amount: number): void {
    for (let at = slot + 1; at < this.sums.length; at += at & -at) {
      this.sums[at] = (this.sums[at] as number) + amount
    }
  }

  before(slot: number): number {
    let total = 0
    for (let at = slot; at > 0; at -= at & -at) total += this.sums[at] as number
    return total
  }
}

/** Bounds the search below. A hundred moves are twice as many insertions and removals. */
const MAX_EDITS = 200

/**
 * Pairs the items that a shortest edit script leaves alone, by following the furthest point that
 * each number of edits reaches on each diagonal. Gives nothing if the script is too long.
 */
export function pairByEditScript(
  a: number[],
  b: number[],
  substitutes: boolean,
): Partners | undefined {
  interface Run {
    x: number
    y: number
    length: number
    earlier: Run | undefined
  }
  let runs = new Map<number, Run>()
  for (let edits = 0; edits <= MAX_EDITS; edits++) {
    const next = new Map<number, Run>()
    for (let diagonal = -edits; diagonal <= edits; diagonal++) {
      let x = edits ? -1 : 0
      let earlier: Run | undefined
      for (const shift of substitutes ? [0, -1, 1] : [-1, 1]) {
        const run = runs.get(diagonal + shift)
        const reach = run ? run.x + run.length + (shift > 0 ? 0 : 1) : -1
        if (reach <= x || reach > a.length || reach - diagonal > b.length) continue
        x = reach
        earlier = run
      }
      if (x < 0) continue
      const y = x - diagonal
      let length = 0
      while (x + length < a.length && a[x + length] === b[y + length]) length++
      next.set(diagonal, { x, y, length, earlier })
      if (x + length < a.length || y + length < b.length) continue
      const partners = unpaired(b.length)
      for (let run = next.get(diagonal); run; run = run.earlier) {
        for (let at = 0; at < run.length; at++) partners[run.y + at] = run.x + at
      }
      return partners
    }
    runs = next
  }
  return undefined
}
