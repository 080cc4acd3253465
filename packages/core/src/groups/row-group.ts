import type { GroupedRow } from '../api/internals.js'
import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { rowsOf } from '../data/kinds.js'
import { hasRule, type Rules, rulesAt, rulesAtPath } from '../data/rules.js'
import { publicRowKey } from '../identity/keys.js'
import { indexOfRow } from '../identity/row-index.js'
import { mapChildren, nextVersion } from '../identity/versions.js'
import type { GroupHooks } from '../store/tree/group-hooks.js'
import type { Tree } from '../store/tree/tree.js'
import { checkGroupRules, groupsIn } from './group-rules.js'
import {
  commitMoves,
  findRowInGroup,
  formerPaths,
  moveBack,
  movedTo,
  revertWithMoves,
  sortOutMoves,
  withMovedFrom,
} from './local-moves.js'
import {
  applyMergedWithMoves,
  followMoves,
  mergeBaseWithMoves,
  mergeWithMoves,
} from './merge-moves.js'
import { pathOfRow, rowsIn } from './trace-rows.js'

/** Makes a value for the rule `group`. The lists that have the same one share their rows, by key. */
export function rowGroup(): RowGroup {
  const hooks: GroupHooks = {
    checkRules: checkGroupRules,
    withMovedFrom,
    movedTo,
    findRow: findRowInGroup,
    sortOutMoves,
    formerPaths,
    commitMoves,
    revert: revertWithMoves,
    moveBack,
    mergeBase: mergeBaseWithMoves,
    runMerge: mergeWithMoves,
    applyMerged: applyMergedWithMoves,
    followMoves,
    rowsInBaseline,
    withoutRows,
    groupedRows,
  }
  return hooks as unknown as RowGroup
}

function rowsInBaseline({ baseline, config }: Tree): (row: unknown, rules: Rules) => boolean {
  const { data } = baseline.current
  const byGroup = new Map<RowGroup, unknown[]>()
  return (row, rules) => {
    const group = rules?.group
    if (!group) return false
    const rows = byGroup.get(group) ?? rowsIn(data, config.rules, group).map(({ raw }) => raw)
    byGroup.set(group, rows)
    return indexOfRow(rows, row, rules) >= 0
  }
}

function withoutRows(raw: unknown, rules: Rules): unknown {
  if (!hasRule(rules, 'group') || rules?.atomic) return raw
  if (rules?.group && rowsOf(raw).length) return nextVersion(raw, [])
  return mapChildren(raw, (child, key) => withoutRows(child, rulesAt(rules, key)))
}

function groupedRows({ config }: Tree, path: readonly Key[], value: unknown): GroupedRow[] {
  const rules = rulesAtPath(config.rules, path)
  return groupsIn(rules).flatMap((group) =>
    rowsIn(value, rules, group, publicRowKey)
      .filter(({ key }) => key !== undefined)
      .map((row) => ({ path: pathOfRow(row, 0), key: row.key, group, row: row.raw })),
  )
}
