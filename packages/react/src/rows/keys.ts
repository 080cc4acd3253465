/** A row as it was last seen. `item` is its view, or its value if it is a primitive. */
export interface KeyedRow {
  key: number
  item: unknown
  id: unknown
  /** For a row without an id, its baseline row, which the store finds by the `key` rule. */
  origin: unknown
}

type Sighting = Omit<KeyedRow, 'key'>

let lastKey = 0

/**
 * Gives each row the key that it had before, or a new one.
 *
 * A view follows its row through moves, refreshes and a new id, so it is the best witness. Fresh
 * data has new views and an edited primitive a new value: there the id decides, then the origin,
 * then the position.
 */
export function keyRows(
  items: readonly unknown[],
  before: readonly KeyedRow[],
  originAt: (index: number) => unknown,
): KeyedRow[] {
  const rows = Array.from(items, (item, index) => {
    const id = idOf(item)
    const lacksId = id === undefined && typeof item === 'object' && item
    return { key: 0, item, id, origin: lacksId ? originAt(index) : undefined }
  })
  const unclaimed = new Set(before)

  const claim = (find: (row: Sighting, index: number) => KeyedRow | undefined) =>
    rows.forEach((row, index) => {
      const old = !row.key && find(row, index)
      if (old && unclaimed.delete(old)) row.key = old.key
    })
  const inPlace = (trait: keyof Sighting) =>
    claim((row, index) => (before[index]?.[trait] === row[trait] ? before[index] : undefined))
  const anywhere = (trait: keyof Sighting) => {
    const stacks = new Map<unknown, KeyedRow[]>()
    for (const old of [...unclaimed].reverse()) {
      if (!stacks.get(old[trait])?.push(old)) stacks.set(old[trait], [old])
    }
    stacks.delete(undefined)
    claim((row) => stacks.get(row[trait])?.pop())
  }

  // In place first, so that typing a primitive into a copy of its neighbour takes no other key.
  inPlace('item')
  anywhere('item')
  anywhere('id')
  anywhere('origin')
  inPlace('id')
  for (const row of rows) row.key ||= ++lastKey
  return rows
}

function idOf(item: unknown): unknown {
  return (item as { id?: unknown } | null | undefined)?.id ?? undefined
}
