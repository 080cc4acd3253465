/** For each new position, the old position of the same row, or -1. */
export type Partners = Int32Array

/** Partners for a list in which no row is paired yet. */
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
