import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { isBranch, kindOf, MISSING } from '../data/kinds.js'
import { rulesAt } from '../data/rules.js'
import { inheritIdentity } from '../merge/inherit-identity.js'
import { attach, detach } from '../store/tree/attach.js'
import { indexHeld } from '../store/tree/held-index.js'
import type { TreeNode } from '../store/tree/node.js'
import type { Place } from '../store/tree/place.js'
import { isAttached } from '../store/tree/position.js'
import type { Tree } from '../store/tree/tree.js'
import { applyMerged } from '../store/write/apply-merged.js'
import { keepViews } from '../store/write/replace-state.js'
import { groupsIn } from './group-rules.js'
import {
  pathOfRow,
  type RowInList,
  rowsIn,
  traceMoves,
  traceRows,
  withRowAdded,
  withRowsReplaced,
} from './trace-rows.js'

/** `GroupHooks.followMoves`. */
export function followMoves(tree: Tree, remote: unknown, isComplete: boolean): unknown {
  const { rules } = tree.config
  const { data } = tree.baseline.current
  return groupsIn(rules).reduceRight((root, group) => {
    const current = isComplete
      ? root
      : withRowsUnderWay(tree, withoutOutdatedRows(tree, root, group), group)
    const known = traceMoves([data, current], rules, group).map((row): [RowInList, unknown] => {
      const [old, now] = row as [RowInList, RowInList]
      return [now, inheritIdentity(now.raw, old.raw, rulesAt(now.list.rules, now.index))]
    })
    return withRowsReplaced(current, 1, known)
  }, remote)
}

/** A row that a reply for one list brings has left the list in which we last saw it. */
function withoutOutdatedRows(tree: Tree, remote: unknown, group: RowGroup): unknown {
  const { rules } = tree.config
  const { data, pendingSave } = tree.baseline.current
  const rows = traceRows([data, remote], rules, group)
  const brought = new Set(rows.map(([old, now]) => (old?.key === now?.key ? undefined : now?.key)))
  brought.delete(undefined)
  // A save of one list has not told the server to take the row out of the other.
  const seen = new Set<unknown>()
  for (const { key } of pendingSave ? rowsIn(pendingSave.data, rules, group) : []) {
    if (seen.has(key)) brought.delete(key)
    seen.add(key)
  }
  const outdated = rows.flatMap(([old, now]): [RowInList, unknown][] =>
    old && now && now.list.values[0] === now.list.values[1] && brought.has(now.key)
      ? [[now, MISSING]]
      : [],
  )
  return withRowsReplaced(remote, 1, outdated)
}

/** A row that a save is moving may have left the list of a reply for one that the reply lacks. It stays for now. */
function withRowsUnderWay(tree: Tree, remote: unknown, group: RowGroup): unknown {
  const { data, pendingSave } = tree.baseline.current
  const moves = pendingSave
    ? traceMoves([data, pendingSave.data, remote], tree.config.rules, group)
    : []
  return moves.reduce(
    (root, [old, sent, now]) => (old && sent && !now ? withRowAdded(root, old, 0, old.raw) : root),
    remote,
  )
}

/** `GroupHooks.applyMerged`. The view of a row that the server moved goes with it, as do its marks. */
export function applyMergedWithMoves(tree: Tree, root: Place, data: unknown): void {
  const nodeAt = (path: Key[]): TreeNode | undefined =>
    path.reduce(
      (at: TreeNode | undefined, key) => (at && isBranch(at.kind) ? at.child(key) : undefined),
      tree.root,
    )
  const moves = groupsIn(root.rules)
    .reverse()
    .flatMap(
      (group) => traceMoves([root.working, data], root.rules, group) as [RowInList, RowInList][],
    )
    .map(([old, now]) => ({ node: nodeAt(pathOfRow(old, 0)), now }))
  applyMerged(tree, root, data)
  for (const { node, now } of moves) {
    const list = nodeAt(now.list.paths[1] as Key[])
    if (!node || isAttached(node) || list?.kind !== 'list' || node.kind !== kindOf(now.raw))
      continue
    detach(node)
    keepViews(node, now.raw, rulesAt(now.list.rules, now.index))
    attach(node, list, now.index)
    indexHeld(node)
  }
}
