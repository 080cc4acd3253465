import {
  groupPrefix,
  PLACEMENT,
  type Placement,
  REMOVED,
  readPlacement,
  rowAround,
  rowOfEntry,
} from './layout.js'
import type { Container } from './mirror.js'
import type { Replica } from './replica.js'

// One peer may put a node below another while a second peer does the opposite. Each peer that sees
// such a cycle puts the same node of it into the top list, and writes that down as a move.

/** The entries that end each cycle through the rows of these entries. `read` gives what the document has. */
export function breakCycles(
  names: Iterable<string>,
  read: (name: string) => unknown,
  replica: Replica,
): Map<string, string> {
  const moves = new Map<string, string>()
  const placementOf = (row: string): Placement | undefined => {
    try {
      return readPlacement((moves.get(row + PLACEMENT) ?? read(row + PLACEMENT)) as string)
    } catch {
      return undefined
    }
  }
  const visited = new Set<string>()
  for (const name of names) {
    const chain: string[] = []
    let row = rowOfEntry(name)
    // Below a removed node, a cycle is out of sight until that node is put back.
    while (row !== undefined && !visited.has(row) && read(row + REMOVED) !== 'true') {
      visited.add(row)
      chain.push(row)
      const [list] = placementOf(row) ?? []
      row = list === undefined ? list : rowAround(list)
    }
    const cycle =
      row !== undefined && chain.includes(row) ? chain.slice(chain.indexOf(row)).sort() : []
    for (const node of cycle) {
      const tree = replica.rules.trees.find((one) => node.startsWith(groupPrefix(one)))
      const top = tree === undefined ? undefined : topListOf(tree, replica)
      if (!top) continue
      moves.set(node + PLACEMENT, JSON.stringify([top.prefix, placementOf(node)?.[1]]))
      break
    }
  }
  return moves
}

/** Of the lists of a tree that are nearest to the root, the one whose name sorts first. */
function topListOf(tree: string, { mirror, rules }: Replica): Container | undefined {
  let level = [...(mirror.top.fields?.values() ?? [])].map((container) => ({ container, rules }))
  while (level.length > 0) {
    const lists = level.filter(
      (one) => one.container.kind === 'rows' && one.rules.groupName === tree,
    )
    if (lists.length > 0)
      return lists.map((one) => one.container).sort((a, b) => (a.prefix < b.prefix ? -1 : 1))[0]
    level = level.flatMap(({ container, rules: own }) =>
      [
        ...(container.fields?.values() ?? []),
        ...container.rows.flatMap((row) => mirror.contentOf(row) ?? []),
      ].map((child) => ({ container: child, rules: own.at(child.key) })),
    )
  }
  return undefined
}
