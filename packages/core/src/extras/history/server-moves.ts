import type { GroupedRow } from '../../api/internals.js'
import type { Change, Key, Store } from '../../index.js'
import { addTo, internalsOf } from '../common/index.js'
import { type Delta, isEmpty, pathAfter, positionMapper } from './delta.js'
import { groupedRowsAt } from './group-moves.js'
import { type Records, recordsOf, toDelta } from './records-to-delta.js'
import type { DeltaPair } from './transform.js'

// To a delta, a row that the server moved to another list of its group was removed and added, which
// would drop the user's steps inside that row. These functions carry such steps to the row's new place.

/** A row that the server moved, as seen from one entry of a stack. */
export interface ServerMove {
  /** Its path before and after the server's delta. */
  readonly from: Key[]
  readonly to: Key[]
  /** What the server changed inside it. */
  readonly edits: Delta
}

/** Must be asked while the state is still the one that the records led to. */
export function serverMovesOf<T>(store: Store<T>, records: Records): ServerMove[] {
  const removesGroupedRow = (change: Change): boolean =>
    change.type === 'remove' && groupedRowsAt(store, change.path, change.before).length > 0
  if (!records.changes.some(removesGroupedRow)) return []
  const rowsPutBy = (direction: 'forward' | 'backward'): GroupedRow[] =>
    valuesPut(toDelta(records, direction)).flatMap(([path, value]) =>
      groupedRowsAt(store, path, value),
    )
  const added = new Map<unknown, GroupedRow[]>()
  for (const row of rowsPutBy('forward')) addTo(added, row.key, row)
  return rowsPutBy('backward').flatMap((before) => {
    const after = added.get(before.key)?.find(({ group }) => group === before.group)
    if (!after) return []
    const row = store.at(after.path) as Store<unknown>
    const changes = internalsOf(row).changesBetween(before.row, after.row)
    return { from: before.path, to: after.path, edits: toDelta(recordsOf(row, changes), 'forward') }
  })
}

/** Each value that a delta puts or inserts, with its path afterwards. */
function valuesPut({ put, rows, children }: Delta, path: Key[] = []): [Key[], unknown][] {
  if (put) return [[path, put.value]]
  const positionOf = rows && positionMapper(rows)
  const inserted = (rows?.insertions ?? []).flatMap(({ at, row }) =>
    typeof row === 'number' ? [] : valuesPut(row, [...path, at]),
  )
  const below = [...(children ?? [])].flatMap(([key, child]) => {
    const keyNow = positionOf ? positionOf(key as number) : key
    return positionOf && keyNow === undefined ? [] : valuesPut(child, [...path, keyNow])
  })
  return [...inserted, ...below]
}

/**
 * Adds to `after`, which is `before` past the server's delta, what `before` did inside the moved rows.
 * Also gives the moves as the next older entry sees them.
 */
export function followServerMoves(
  before: Delta,
  after: Delta,
  moves: readonly ServerMove[],
  transformAt: (path: Key[], pair: DeltaPair) => DeltaPair,
): [Delta, ServerMove[]] {
  let result = after
  const followed = moves.flatMap((move) => {
    const ours = deltaInside(before, move.from)
    if (!ours) return []
    const pair = transformAt(move.to, { ours, theirs: move.edits })
    if (!isEmpty(pair.ours)) result = withDeltaAt(result, move.to, pair.ours)
    return { ...move, edits: pair.theirs }
  })
  const older = followed.flatMap((move) => {
    const [[from], [to]] = [pathAfter(before, move.from), pathAfter(result, move.to)]
    return from && to ? { ...move, from, to } : []
  })
  return [result, older]
}

/** What a delta does at a path; `undefined` if it overwrites something around that. */
function deltaInside(root: Delta, path: Key[]): Delta | undefined {
  let delta = root
  for (const key of path) {
    if (delta.put) return undefined
    delta = delta.children?.get(key) ?? {}
  }
  return delta
}

function withDeltaAt(root: Delta, path: Key[], inner: Delta): Delta {
  if (path.length === 0) return inner
  const [key, ...rest] = path
  const child = withDeltaAt(root.children?.get(key) ?? {}, rest, inner)
  return { ...root, children: new Map(root.children).set(key, child) }
}
