import type { Key } from '../api/paths.js'
import type { RowChanges } from '../api/records.js'
import { positions } from '../data/children.js'
import { equal } from '../data/equal.js'
import { isAbsent, rowsOf, unwrap } from '../data/kinds.js'
import { relativeTo } from '../data/path.js'
import { refuse } from '../data/refuse.js'
import { rulesAt } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'
import { invert, isReordered } from '../identity/index-arrays.js'
import { withoutClientOnly } from '../merge/field-rules.js'
import { pairingOf } from '../store/places/differs.js'
import { isChanged } from '../store/places/locate.js'
import { pathOfPlace, shownPath } from '../store/places/place-paths.js'
import { type ChangedRows, groupOf } from '../store/tree/group-hooks.js'
import { markedPaths } from '../store/tree/marks.js'
import { type Place, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'

/** `store.rowChanges`, for the part that is `depth` keys below the root. */
export function rowChanges(list: Place, tree: Tree, depth: number): RowChanges<unknown> {
  const { added, removed, edited, moved, reordered } = changedRows(list, tree)
  const show = (row: unknown): unknown =>
    toSnapshot(withoutClientOnly(row, rulesAt(list.rules, '*')))
  const [rows, old] = [rowsOf(list.working), rowsOf(list.base)]
  const result: RowChanges<unknown> = {
    added: added.map((index) => show(rows[index])),
    removed: removed.map((index) => show(old[index])),
    edited: edited.map(([index, partner]) => ({
      before: show(old[partner]),
      after: show(rows[index]),
    })),
    reordered,
  }
  if (moved) {
    const part = pathOfPlace(list).slice(0, depth)
    result.moved = moved.map((row) => ({
      before: show(row.base),
      after: show(row.working),
      from: relativeTo(part, oldListOf(row)),
    }))
  }
  return result
}

/** The path of the list that a row came from. */
export function oldListOf(row: Place): Key[] {
  return shownPath(row.movedFrom?.parent as Place)
}

export function changedRows(list: Place, tree: Tree): ChangedRows {
  const { node, working, base, rules } = list
  const path = pathOfPlace(list)
  if (!isAbsent(working) && working !== null && !Array.isArray(unwrap(working))) {
    refuse('bad-argument', 'list the rows of', path, 'it is not a list. Use changes()')
  }
  const result: ChangedRows = { added: [], removed: [], edited: [], reordered: false }
  const isListChanged = isChanged(list)
  const marked = new Set<Key>(markedPaths(tree, path).map((at) => at[path.length]))
  if (isListChanged || marked.size) {
    const [rows, old] = [rowsOf(seal(list)), rowsOf(base)]
    const partners = isListChanged
      ? pairingOf(node, working, base, rules).partners
      : Int32Array.from(rows.keys())
    partners.forEach((partner, index) => {
      if (partner < 0) result.added.push(index)
      else if (marked.has(index) || !equal(old[partner], rows[index], rulesAt(rules, index)))
        result.edited.push([index, partner])
    })
    const oldToNew = invert(partners, old.length)
    result.removed = positions(old.length).filter((index) => oldToNew[index] === -1)
    result.reordered = !rules?.unordered && isReordered(partners)
  }
  groupOf(rules)?.sortOutMoves(list, result)
  return result
}
