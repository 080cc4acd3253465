/** For each new position, the old position of the same row, or -1. */
export type Partners = Int32Array

/** Partners for a list in which no row is paired yet. */
export function unpaired(length: number): Partners {
  return new Int32Array(length).fill(-1)
}

/** For each old position, the new one, or -1. */
export function invert(partners: Partners, oldLength: number): Partners {
  const inverse = unpaired(oldLength)
  for (let index = 0; index < partners.length; index++) {
    const partner = partners[index] as number
    if (partner >= 0) inverse[partner] = index
  }
  return inverse
}

/** The new positions of the rows that stay, in their old order, and then those of the new rows. */
export function inOldOrder(partners: Partners, oldLength: number): number[] {
  const added = [...partners.keys()].filter((row) => partners[row] === -1)
  return [...invert(partners, oldLength).filter((row) => row >= 0), ...added]
}

/** Whether the paired rows are in another order. */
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
  const isUnmoved = new Uint8Array(partners.length)
  for (const row of unmovedRows(partners)) isUnmoved[row] = 1
  // Every row has a slot where it starts. One that moves has another, behind the unmoved row that it
  // will follow. Its position at any time is the number of occupied slots before its own.
  const start = unpaired(partners.length)
  const end = unpaired(partners.length)
  let slots = 0
  const reserveAfter = (row: number): void => {
    for (let next = row + 1; next < partners.length && !isUnmoved[next]; next++) end[next] = slots++
  }
  const occupied = new FenwickTree(partners.length * 2)
  reserveAfter(-1)
  for (const row of invert(partners, oldLength)) {
    if (row < 0) continue
    occupied.add(slots, 1)
    start[row] = slots++
    if (isUnmoved[row]) reserveAfter(row)
  }
  const result: Move[] = []
  partners.forEach((partner, row) => {
    if (partner < 0 || isUnmoved[row]) return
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
