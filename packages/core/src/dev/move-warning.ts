import type { Key } from '../api/paths.js'
import { sameItems } from '../data/children.js'
import { describePath } from '../data/path.js'
import { rulesAtPath } from '../data/rules.js'
import { rowKey } from '../identity/keys.js'
import { noteForTick } from '../store/signals/tick.js'
import type { TreeNode } from '../store/tree/node.js'
import { isAttached, pathOf } from '../store/tree/position.js'
import type { WarnOnce } from './merge-warnings.js'

/** A list as it was when rows left it. It may have been replaced since, as by `filter`. */
interface Origin {
  path: Key[]
  parent: TreeNode | undefined
  rows: Set<TreeNode>
  warnOnce: WarnOnce
}

const MAX_ROWS = 100

const origins = new Map<TreeNode, Origin>()

/** Warns, at the end of the tick, if this row has gone to another list and so lost its baseline. */
export function rowMayLeave(warnOnce: WarnOnce, row: TreeNode): void {
  const { parent: list, tree } = row
  if (list?.kind !== 'list' || row.insertedAt || !isAttached(list)) return
  const path = pathOf(list)
  if (rowKey(row.working, rulesAtPath(tree.config.keyRules, path)) === undefined) return
  const movedFrom = origins.get(list) ?? { path, parent: list.parent, rows: new Set(), warnOnce }
  if (movedFrom.rows.size < MAX_ROWS) movedFrom.rows.add(row)
  noteForTick(origins, list, movedFrom, review)
}

function review(): void {
  for (const [from, { path, parent, rows, warnOnce }] of origins) {
    const groupAt = (keys: Key[]): unknown => rulesAtPath(from.tree.config.rules, keys)?.group
    for (const { parent: to } of rows) {
      if (to === from || to?.kind !== 'list' || !isAttached(to)) continue
      const newPath = pathOf(to)
      const isSamePlace = sameItems(path, newPath) || (to.parent === parent && to.key === from.key)
      if (!isAttached(from) && isSamePlace) continue
      if (groupAt(path) && groupAt(path) === groupAt(newPath)) continue
      const message = `a row moved from ${describePath(path)} to ${describePath(newPath)}, so it counts as removed and added, and a refresh may double it. Give both lists one rowGroup()`
      warnOnce('move', path, message)
    }
  }
  origins.clear()
}
