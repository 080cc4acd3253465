import type { Key } from '../api/paths.js'
import type { RowChanges } from '../api/records.js'
import { pairingOf } from '../compare/differs.js'
import { isChanged, type Place, pathOfPlace, seal } from '../compare/place.js'
import { withoutClientOnly } from '../diff/field-rules.js'
import { invert, isReordered } from '../rows/index-arrays.js'
import type { Tree } from '../tree/tree.js'
import { equal } from '../values/equal.js'
import { isAbsent, rowsOf, unwrap } from '../values/kinds.js'
import { refuse } from '../values/refuse.js'
import { rulesAt } from '../values/rules.js'
import { toSnapshot } from '../values/snapshot.js'
import { markedPaths } from './mark-dirty.js'

/** `store.rowChanges`. */
export function rowChanges(place: Place, tree: Tree): RowChanges<unknown> {
  const { node, working, base, rules } = place
  const path = pathOfPlace(place)
  if (!isAbsent(working) && working !== null && !Array.isArray(unwrap(working))) {
    refuse('bad-argument', 'list the rows of', path, 'it is not a list. Use changes()')
  }
  const result: RowChanges<unknown> = { added: [], removed: [], edited: [], reordered: false }
  const isListChanged = isChanged(place)
  const marked = new Set<Key>(markedPaths(tree, path).map((at) => at[path.length]))
  if (!isListChanged && !marked.size) return result

  const [rows, old] = [rowsOf(seal(place)), rowsOf(base)]
  const partners = isListChanged
    ? pairingOf(node, working, base, rules).partners
    : Int32Array.from(rows.keys())
  const show = (row: unknown): unknown => toSnapshot(withoutClientOnly(row, rulesAt(rules, '*')))
  partners.forEach((partner, index) => {
    const [before, after] = [old[partner], rows[index]]
    if (partner < 0) result.added.push(show(after))
    else if (marked.has(index) || !equal(before, after, rulesAt(rules, index))) {
      result.edited.push({ before: show(before), after: show(after) })
    }
  })
  const fates = invert(partners, old.length)
  result.removed = old.filter((_, index) => fates[index] === -1).map(show)
  result.reordered = !rules?.unordered && isReordered(partners)
  return result
}
