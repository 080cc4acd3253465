import type { GroupedRow } from '../../api/internals.js'
import type { Change, Key, Store } from '../../index.js'
import { childAt, hasKey, internalsOf, keysOf, startsWith } from '../common/index.js'
import { type Delta, pathAfter } from './delta.js'
import { rowsThatTheListHas } from './duplicate-rows.js'
import { toDelta } from './records-to-delta.js'
import type { Entry } from './stack.js'

// A move between the lists of a group is recorded as a removal and an addition. Taking those back one
// by one would bring back the row as it was then, beside the one that the server has since written to.

/** A row that an event took out of one list of a group, and that was then in another. */
export interface Move {
  readonly before: GroupedRow
  readonly after: unknown
  /** Parts of the owner: the row, and the list that it came to. */
  readonly row: Store<unknown>
  readonly list: Store<unknown>
}

/** Must be asked while the state is still the one that the records led to. */
export function movesOf<T>(store: Store<T>, changes: readonly Change[]): Move[] {
  const removed = changes.flatMap((change) =>
    change.type === 'remove' ? groupedRowsAt(store, change.path, change.before) : [],
  )
  if (removed.length === 0) return []
  const { owner } = internalsOf(store)
  const find = rowFinder(owner)
  return removed.flatMap((before) => {
    const [after, duplicate] = find(before)
    if (!after || duplicate) return []
    return {
      before,
      after: after.row,
      row: owner.at(after.path),
      list: owner.at(after.path.slice(0, -1)),
    }
  })
}

/**
 * Calls `apply`, which takes an entry back and gives the places that it wrote. Then it makes each row
 * that this brought back the live one, or takes it out if the server has brought or removed it since.
 */
export function applyWithMoves<T>(
  store: Store<T>,
  { moves, inverse }: Entry<T>,
  apply: () => Key[][],
  onRemoval: (delta: Delta) => void,
): Key[][] {
  const { owner, path: partPath } = internalsOf(store)
  // A trial runs on a copy, which has other parts.
  const own = moves.filter(({ row }) => internalsOf(row).owner === owner)
  const viewsBefore = new Map(
    own.map((move) => [move, isIn(move.list, move.row.state) && move.row.state]),
  )
  let written = apply()
  if (own.length === 0 && !inverse) return written

  const remove = (list: Store<unknown>, view: unknown): void => {
    if (!isIn(list, view)) return
    const index = (list.state as unknown[]).indexOf(view)
    const [path, start] = [[...internalsOf(list).path(), index], partPath()]
    list.delete([index])
    if (!startsWith(path, start)) return
    const removal: Change = { type: 'remove', path: path.slice(start.length), before: undefined }
    const delta = toDelta({ changes: [removal], mapChanges: undefined }, 'forward')
    written = written.flatMap((place) => pathAfter(delta, place))
    onRemoval(delta)
  }
  const copyAt = (path: Key[]): { list: Store<unknown>; copy: unknown } => ({
    list: store.at(path.slice(0, -1)) as Store<unknown>,
    copy: store.get(path),
  })

  const brought = written.flatMap((path) => groupedRowsAt(store, path, store.snapshot(path)))
  const copies = new Set(brought.map(({ path }) => store.get(path)))
  const find = brought.length > 0 ? rowFinder(owner) : () => []
  const unwanted = inverse ? rowsThatTheListHas(store, written).map(copyAt) : []
  const movedBack = brought.flatMap((row) => {
    const at = own.findIndex(({ before }) => before.group === row.group && before.key === row.key)
    const [move] = at < 0 ? [] : own.splice(at, 1)
    const place = copyAt(row.path)
    if (move && viewsBefore.get(move)) return { ...place, move }
    const isElsewhere = ({ path }: GroupedRow): boolean =>
      !copies.has(owner.get(path)) && owner.at(path.slice(0, -1)) !== place.list
    if (move || (inverse && find(row).some(isElsewhere))) unwanted.push(place)
    return []
  })
  for (const { list, copy, move } of movedBack) {
    const view = viewsBefore.get(move)
    remove(move.list, view)
    if (!isIn(list, copy)) continue
    list.set([(list.state as unknown[]).indexOf(copy)], view)
    takeBackEdits(move)
  }
  for (const { list, copy } of unwanted) remove(list, copy)
  return written
}

function isIn(list: Store<unknown>, view: unknown): boolean {
  return Array.isArray(list.state) && list.state.includes(view)
}

/** Takes back what was written to a row in the event that moved it, unless that was overwritten since. */
function takeBackEdits({ before, after, row }: Move): void {
  const { equal } = internalsOf(row)
  for (const key of new Set([before.row, after].flatMap((version) => keysOf(version as object)))) {
    const [old, written] = [childAt(before.row, key), childAt(after, key)]
    if (equal(old, written) || !equal(written, row.snapshot([key]))) continue
    if (hasKey(before.row as object, key)) row.set([key], old)
    else row.delete([key])
  }
}

/** The rows of groups that a value at this path is or has, with their paths in the store. */
export function groupedRowsAt<T>(store: Store<T>, path: Key[], value: unknown): GroupedRow[] {
  const { groupedRows } = internalsOf(store)
  const isRow = typeof path.at(-1) === 'number'
  const found = isRow ? groupedRows(path.slice(0, -1), [value]) : groupedRows(path, value)
  return found.map((row) => ({ ...row, path: [...path, ...row.path.slice(isRow ? 1 : 0)] }))
}

/** Makes a function that finds the rows of the present state that have a row's key and group. */
function rowFinder(owner: Store<unknown>): (row: GroupedRow) => GroupedRow[] {
  const byKey = new Map<unknown, GroupedRow[]>()
  for (const row of internalsOf(owner).groupedRows([], owner.snapshot()))
    byKey.set(row.key, [...(byKey.get(row.key) ?? []), row])
  return ({ key, group }) => (byKey.get(key) ?? []).filter((row) => row.group === group)
}
