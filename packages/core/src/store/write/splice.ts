import type { Key } from '../../api/paths.js'
import type { Source } from '../../api/records.js'
import { detach } from '../tree/attach.js'
import { spliceChildren } from '../tree/edit.js'
import type { TreeNode } from '../tree/node.js'
import { completeMoves } from './moved-views.js'
import { MovingCopier } from './moving-copier.js'
import { runStep } from './step.js'

/** Replaces `count` rows of a list by `values`, as a step. */
export function spliceRows(
  list: TreeNode,
  start: number,
  count: number,
  values: readonly unknown[],
  source: Source,
): void {
  if (!count && !values.length) return
  runStep(list.tree, source, () => {
    const isReplaced = (at: Key): boolean =>
      (at as number) >= start && (at as number) < start + count
    const copier = new MovingCopier(list, start, isReplaced)
    const prepared = values.map((value, at) => copier.prepare(start + at, value, undefined))
    const replaced: TreeNode[] = []
    for (let at = start; at < start + count; at++) {
      const row = list.findChild(at)
      if (!row) continue
      replaced.push(row)
      detach(row, copier.movesAsRow(row))
    }
    const rows = prepared.map(({ raw }) => raw)
    spliceChildren(list, start, count, rows)
    prepared.forEach((row, at) => {
      copier.attach(start + at, row)
      copier.noteCopiedObject(start + at, values[at])
    })
    copier.noteCopiedViews()
    replaced.forEach(completeMoves)
  })
}
