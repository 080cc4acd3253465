import type { Key } from '../api/paths.js'
import { isBranch, kindOf, MISSING } from '../data/kinds.js'
import { inheritIdentity } from '../merge/server-data.js'
import { attach, detach } from '../store/tree/attach.js'
import { indexHeld } from '../store/tree/held-index.js'
import { isAttached, type TreeNode } from '../store/tree/node.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { applyMerged } from '../store/write/apply-merged.js'
import { keepViews } from '../store/write/replace-state.js'
import {
  inSameList,
  ownersOf,
  pathOfRow,
  type Replacer,
  type RowInList,
  rowsIn,
  rulesOfRow,
  traceMoves,
  traceRows,
  withRowAdded,
  withRowsReplaced,
} from './trace-rows.js'

// What a rebase does before and after its merge, so that a row which the server has moved stays the same row.

/** `GroupHooks.followMoves`. */
export function followMoves(
  tree: Tree,
  remote: unknown,
  isComplete: boolean,
  sentRoots: unknown[],
): unknown {
  const { rules } = tree.config
  const { data } = tree.baseline.current
  const current = isComplete
    ? remote
    : sentRoots.reduce(
        (known, sent) => withRowsUnderWay(tree, known, sent),
        withoutOutdatedRows(tree, remote, sentRoots),
      )
  const known = traceMoves([data, current], rules).map((row): [RowInList, Replacer] => {
    const [old, now] = row as [RowInList, RowInList]
    return [now, (raw) => inheritIdentity(raw, old.raw, rulesOfRow(now))]
  })
  return withRowsReplaced(current, known)
}

/** A row that a reply for one list brings has left the list in which we last saw it. */
function withoutOutdatedRows(tree: Tree, remote: unknown, sentRoots: unknown[]): unknown {
  const { rules } = tree.config
  const rows = traceRows([tree.baseline.current.data, remote], rules)
  const brought = new RowsByKey(
    rows.flatMap(([old, now]) => (now && old?.key !== now.key ? now : [])),
  )
  // A save of one list has not told the server to take the row out of the other.
  for (const sent of sentRoots) {
    const seen = new RowsByKey([])
    for (const row of rowsIn(sent, rules)) {
      if (seen.like(row)) brought.delete(row)
      seen.add(row)
    }
  }
  const outdated = rows.flatMap(([old, now]): [RowInList, Replacer][] => {
    const newer = old && now && brought.like(now)
    if (!newer || newer === now) return []
    // In a tree, the lists around the reply have changed with it.
    const around = ownersOf(newer)
    const isAsBefore =
      now.list.raw === now.list.versions[0]?.raw || around.some(({ list }) => list === now.list)
    if (!around.includes(now)) return isAsBefore ? [[now, () => MISSING]] : []
    // The reply has one of the nodes around it, and so the node that it is about takes that one's place.
    const asked = around.find((row) => inSameList(row, row.versions[0]))
    return asked && asked !== now ? [[now, () => asked.raw]] : []
  })
  return withRowsReplaced(remote, outdated)
}

/** Rows by their group and their key. */
export class RowsByKey {
  private readonly byGroup = new Map<unknown, Map<unknown, RowInList>>()

  constructor(rows: RowInList[]) {
    for (const row of rows) this.add(row)
  }

  add(row: RowInList): void {
    const group = row.list.rules?.group
    if (row.key !== undefined)
      this.byGroup.set(group, (this.byGroup.get(group) ?? new Map()).set(row.key, row))
  }

  like({ list, key }: RowInList): RowInList | undefined {
    return this.byGroup.get(list.rules?.group)?.get(key)
  }

  delete({ list, key }: RowInList): void {
    this.byGroup.get(list.rules?.group)?.delete(key)
  }
}

/** A row that a save is moving may have left the list of a reply for one that the reply lacks. It stays for now. */
function withRowsUnderWay(tree: Tree, remote: unknown, sentRoot: unknown): unknown {
  const { rules } = tree.config
  const { data } = tree.baseline.current
  const lacked = traceMoves([data, sentRoot, remote], rules).flatMap(([old, sent, now]) =>
    old && sent && !now ? old : [],
  )
  // A row brings those inside it along.
  const outermost = lacked.filter((row) => !ownersOf(row).some((owner) => lacked.includes(owner)))
  return outermost.reduce((root, old) => withRowAdded(root, data, rules, old, old.raw), remote)
}

/** `GroupHooks.applyMerged`. The view of a row that the server moved goes with it, as do its marks. */
export function applyMergedWithMoves(tree: Tree, root: Place, data: unknown): void {
  const nodeAt = (path: Key[]): TreeNode | undefined =>
    path.reduce(
      (at: TreeNode | undefined, key) => (at && isBranch(at.kind) ? at.child(key) : undefined),
      tree.root,
    )
  const moves = (traceMoves([root.working, data], root.rules) as [RowInList, RowInList][])
    .map(([old, now]) => ({ node: nodeAt(pathOfRow(old)), now, path: pathOfRow(now) }))
    .sort((a, b) => a.path.length - b.path.length)
  applyMerged(tree, root, data)
  for (const { node, now, path } of moves) {
    const list = nodeAt(path.slice(0, -1))
    if (!node || isAttached(node) || list?.kind !== 'list' || node.kind !== kindOf(now.raw))
      continue
    detach(node)
    keepViews(node, now.raw, rulesOfRow(now))
    attach(node, list, now.index)
    indexHeld(node)
  }
}
