import type { GroupedRow } from '../api/internals.js'
import type { RowGroup } from '../api/options.js'
import type { Key } from '../api/paths.js'
import { MISSING, rowsOf } from '../data/kinds.js'
import { hasRule, type Rules, rulesAt, rulesAtPath } from '../data/rules.js'
import { publicRowKey } from '../identity/keys.js'
import { indexOfRow } from '../identity/row-index.js'
import { mapChildren, nextVersion } from '../identity/versions.js'
import type { GroupHooks } from '../store/tree/group-hooks.js'
import type { Tree } from '../store/tree/tree.js'
import { findRowInGroup, formerPaths, movedTo, sortOutMoves, withMovedFrom } from './find-moves.js'
import { checkGroupRules } from './group-rules.js'
import { ListIndex } from './list-index.js'
import {
  commitArrivals,
  commitMove,
  commitMoves,
  moveBack,
  moveInTheWay,
  revertWithMoves,
  takeRemote,
  takeRemoteList,
} from './local-moves.js'
import { mergeBaseWithMoves, mergeWithMoves } from './merge-moves.js'
import { applyMergedWithMoves, followMoves } from './server-moves.js'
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
    commitMove,
    commitArrivals,
    takeRemote,
    takeRemoteList,
    moveInTheWay,
    versionIn,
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

function versionIn({ config }: Tree, root: unknown, row: unknown, like: Rules): unknown {
  const [list] = like?.group ? ListIndex.of(root, config.rules).listsWith(row, like) : []
  return list ? rowsOf(list.raw)[indexOfRow(rowsOf(list.raw), row, list.rules)] : MISSING
}

function rowsInBaseline(tree: Tree): (row: unknown, rules: Rules) => boolean {
  const { data } = tree.baseline.current
  return (row, rules) => versionIn(tree, data, row, rules) !== MISSING
}

function withoutRows(raw: unknown, rules: Rules): unknown {
  if (!hasRule(rules, 'group') || rules?.atomic) return raw
  if (rules?.group && rowsOf(raw).length) return nextVersion(raw, [])
  return mapChildren(raw, (child, key) => withoutRows(child, rulesAt(rules, key)))
}

function groupedRows({ config }: Tree, path: readonly Key[], value: unknown): GroupedRow[] {
  const rules = rulesAtPath(config.rules, path)
  return rowsIn(value, rules, publicRowKey)
    .filter(({ key }) => key !== undefined)
    .map((row) => ({
      path: pathOfRow(row),
      key: row.key,
      group: row.list.rules?.group as RowGroup,
      row: row.raw,
    }))
}
