import type { Key } from '../../api/paths.js'
import { childByPathKey } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { startsWith } from '../../data/path.js'
import { activeRun } from '../signals/selector-run.js'
import { isAttached, pathOf, type TreeNode } from './node.js'
import type { Tree } from './tree.js'

/** A place that `markDirty` was given. `updateMarks` keeps `path` and `list` current. */
export interface Mark {
  path: Key[]
  /** The innermost row on that path, which the mark follows; its list; and the path from it. */
  readonly row: { node: TreeNode; list: TreeNode | undefined; rest: Key[] } | undefined
  /** Whether there was a value to mark. If so, the mark goes when that value does. */
  readonly hadValue: boolean
}

/** Where a mark is today. It leaves with its row, but stays put if the whole list is replaced. */
export function pathOfMark({ path, row }: Mark): Key[] | undefined {
  if (!row) return path
  if (activeRun) row.node.tree.objects.moves.track()
  if (isAttached(row.node)) return [...pathOf(row.node), ...row.rest]
  return row.list && !isAttached(row.list) ? path : undefined
}

/** Drops the marks whose place is gone. One on a removed row waits, as the row may be on the move. */
export function updateMarks(tree: Tree): void {
  const { marks } = tree.baseline.current
  if (!marks.length) return
  const kept = marks.filter((mark) => {
    const { row, hadValue } = mark
    const path = pathOfMark(mark)
    if (row && (!path || isAttached(row.node))) row.list = path && row.node.parent
    if (!path) return true
    mark.path = path
    return !hadValue || path.reduce(childByPathKey, tree.working) !== MISSING
  })
  if (kept.length < marks.length) tree.baseline.update('mark', { marks: kept })
}

/** The marked places at or below a path. */
export function markedPaths(tree: Tree, path: readonly Key[]): Key[][] {
  return tree.baseline.current.marks
    .map(pathOfMark)
    .filter((at): at is Key[] => !!at && startsWith(at, path))
}
