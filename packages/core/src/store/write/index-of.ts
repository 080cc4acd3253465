import { equal } from '../../data/equal.js'
import { classify, isObject, rowsOf } from '../../data/kinds.js'
import { rulesAtPath } from '../../data/rules.js'
import { treatmentOf } from '../../data/shared-and-opaque.js'
import { rawBehind } from '../../data/snapshot-sources.js'
import { isView } from '../../data/view-tag.js'
import { rowKey } from '../../identity/keys.js'
import { BY_IDENTITY, matchRows } from '../../identity/matcher.js'
import { activeRun } from '../signals/selector-run.js'
import { pathOf, type TreeNode } from '../tree/node.js'
import { trackContent } from '../tree/selector-dependencies.js'

// After `s.rows.push(row)` the list has a copy, yet `s.rows.indexOf(row)` must find it. The node gets
// a number for `row`, since a reference would keep that object alive.

const numbers = new WeakMap<object, number>()
let lastNumber = 0

export function noteCopiedFrom(row: TreeNode, source: object): void {
  if (!numbers.has(source)) numbers.set(source, ++lastNumber)
  row.copiedFrom = numbers.get(source)
}

/** The rows of a list that were copied from this value. */
export function rowsCopiedFrom(list: TreeNode, source: unknown): TreeNode[] {
  const number = numbers.get(source as object)
  return number ? list.childNodes().filter((row) => row.copiedFrom === number) : []
}

/** The position of the row that `snapshot` shows, as it is now or as it was; or -1. */
export function indexOfSnapshot(list: TreeNode, snapshot: unknown): number {
  if (!isObject(snapshot) || isView(snapshot)) return -1
  const raw =
    rawBehind(snapshot) ?? (Object.isFrozen(snapshot) && classify(snapshot) !== 'held' && snapshot)
  if (!raw || treatmentOf(snapshot)) return -1
  if (activeRun) trackContent(list)
  const rules = rulesAtPath(list.tree.config.keyRules, pathOf(list))
  const rows = rowsOf(list.seal())
  // A selector keeps its last result while that is equal, so its row may be another of equal value.
  const [index = -1] = matchRows(
    rows,
    [raw],
    [
      BY_IDENTITY,
      { matchValue: (row) => rowKey(row, rules) },
      { matchValue: (row) => equal(row, raw) || undefined },
    ],
  )
  return index
}
