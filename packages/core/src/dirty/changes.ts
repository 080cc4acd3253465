import type { Key } from '../api/paths.js'
import type { Change, RowChanges } from '../api/records.js'
import { positions } from '../data/children.js'
import { equal } from '../data/equal.js'
import { isAbsent, MISSING, rowsOf, unwrap } from '../data/kinds.js'
import { relativeTo, startsWith } from '../data/path.js'
import { PatternTrie } from '../data/pattern-trie.js'
import { refuse } from '../data/refuse.js'
import { rulesAt } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'
import { invert, isReordered } from '../identity/partners.js'
import { changesByValue, markMapEntries, replacementRecord } from '../merge/changes.js'
import { withoutClientOnly } from '../merge/field-rules.js'
import { markedPaths } from '../store/addresses/marks.js'
import { pairingOf } from '../store/places/differs.js'
import { isChanged, locate, trackPlace } from '../store/places/locate.js'
import { enclosingAtomic, shownPath } from '../store/places/surroundings.js'
import { type ChangedRows, groupOf } from '../store/tree/group-hooks.js'
import { type Place, pathOfPlace, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { replacementInBaseline } from './partial-commit-and-revert.js'

/**
 * `store.changes`, for the part that is `depth` keys below the root. A marked place that no record
 * covers gets one that replaces it whole.
 */
export function changes(asked: Place, tree: Tree, depth = 0): Change[] {
  const whole = enclosingAtomic(asked)
  const place = pathOfPlace(whole).length < depth ? asked : whole
  const keys = pathOfPlace(place)
  let records: Change[] = []
  if (isChanged(place)) {
    const { place: top, raw } = replacementInBaseline(place, keys.length - depth)
    trackPlace(top)
    const path = shownPath(top).slice(depth)
    records = changesByValue(top.base, raw, path, top.rules)
    if (top.parent?.working instanceof Map) markMapEntries(records, path.length)
  }
  const marked = markedPaths(place, tree)
  return marked.length ? withMarked(records, marked, tree, depth) : records
}

function withMarked(records: Change[], marked: Key[][], tree: Tree, depth: number): Change[] {
  const kept = new Set(records)
  const byPath = new PatternTrie<Change>()
  for (const record of records) byPath.add(record.path, record)
  for (const markedPath of marked) {
    const path = markedPath.slice(depth)
    const around: Change[] = []
    byPath.eachAround(path, (record) => kept.has(record) && around.push(record))
    const covers = (record: Change): boolean => 'after' in record && startsWith(path, record.path)
    const place = locate(tree, markedPath)
    if (around.some(covers) || (place.working === MISSING && !isAbsent(place.base))) continue
    for (const record of around)
      if (record.path.length > path.length && startsWith(record.path, path)) kept.delete(record)
    const whole = wholeChange(place, path)
    kept.add(whole)
    byPath.add(path, whole)
  }
  return [...kept]
}

/** One `replace` record for all that is at a place, whether or not it differs. */
export function wholeChange(place: Place, path: Key[]): Change {
  const [before, after] = [place.base, seal(place)].map((raw) =>
    raw === MISSING ? undefined : raw,
  )
  return replacementRecord(before, after, path, place.rules)
}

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
  const marked = new Set<Key>(markedPaths(list, tree).map((at) => at[path.length]))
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
