import { rowKey } from '../rows/keys.js'
import { noteForTick } from '../runtime/tick.js'
import type { TreeNode } from '../tree/node.js'
import { isAttached, pathOf } from '../tree/position.js'
import { describePath } from '../values/path.js'
import { type Rules, rulesAtPath } from '../values/rules.js'
import type { WarnOnce } from './merge-warnings.js'

/** For each list that rows left in this tick, those rows by their keys. */
const departures = new Map<TreeNode, { rows: Map<unknown, TreeNode>; warnOnce: WarnOnce }>()

/** Warns, at the end of the tick, if this row has gone to another list and so lost its baseline. */
export function rowRemoved(warnOnce: WarnOnce, row: TreeNode): void {
  const list = row.parent as TreeNode
  const key =
    row.insertedAt || !isAttached(list) ? undefined : rowKey(row.working, rulesOfList(list))
  if (key === undefined) return
  const rows = departures.get(list)?.rows ?? new Map<unknown, TreeNode>()
  noteForTick(
    departures,
    list,
    { rows: rows.size < 100 ? rows.set(key, row) : rows, warnOnce },
    review,
  )
}

function rulesOfList(list: TreeNode): Rules {
  return rulesAtPath(list.tree.config.keyRules, pathOf(list))
}

function review(): void {
  for (const [from, { rows, warnOnce }] of departures) {
    const groupAt = (list: TreeNode): unknown =>
      rulesAtPath(list.tree.config.rules, pathOf(list))?.group
    for (const { parent: to } of rows.values()) {
      if (to === from || to?.kind !== 'list' || !isAttached(to) || !isAttached(from)) continue
      if (groupAt(from) && groupAt(from) === groupAt(to)) continue
      const message = `a row moved from ${describePath(pathOf(from))} to ${describePath(pathOf(to))}, so it counts as removed and added, and a refresh may double it. Give both lists one rowGroup()`
      warnOnce('move', pathOf(from), message)
    }
  }
  departures.clear()
}
