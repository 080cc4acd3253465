import type { Key, Store } from '../../index.js'
import { copyRowsIfHeld, deleteExactly, insertAll, isObject, setExactly } from '../common/index.js'
import { withServerKey } from './completed-rows.js'
import { DELETED, type Delta, positionMapper, type Rearrangement, type RowSource } from './delta.js'

// Each splice shifts the rows after it, so past a few it is cheaper to lay the stretch out anew.
const MOST_SPLICES = 16

/**
 * Writes a delta to the store. Returns the places, as they now are, that it put a value in.
 * `metReply` says that a save's reply has arrived since the delta was made.
 */
export function applyDelta<T>(store: Store<T>, root: Delta, metReply = false): Key[][] {
  const written: Key[][] = []

  function apply(delta: Delta, path: Key[]): void {
    if (delta.put) {
      if (delta.put.value === DELETED) deleteExactly(store, path)
      else setExactly(store, path, delta.put.value)
      written.push(path)
    }
    applyInside(delta, path)
  }

  function applyInside({ children, rows }: Delta, path: Key[]): void {
    if (rows) rearrange(store, path, rows, metReply)
    for (const { at, row } of rows?.insertions ?? []) {
      if (typeof row === 'number') continue
      // A primitive item has no baseline of its own to be compared with.
      if (isObject(row.put?.value)) written.push([...path, at])
      applyInside(row, [...path, at])
    }
    const positionOf = rows && children && positionMapper(rows)
    for (const [key, child] of children ?? []) {
      const keyNow = positionOf ? positionOf(key as number) : key
      if (!positionOf || keyNow !== undefined) apply(child, [...path, keyNow])
    }
  }

  apply(root, [])
  return written
}

function rearrange<T>(
  store: Store<T>,
  path: Key[],
  { removals, insertions }: Rearrangement,
  metReply: boolean,
): void {
  const list = store.get(path) as unknown[]
  const values = insertions.flatMap(({ row }) => (typeof row === 'number' ? [] : [row.put?.value]))
  const added = copyRowsIfHeld(
    store,
    path,
    metReply ? values.map((row) => withServerKey(store, path, row)) : values,
  ).values()
  const lifted = new Map<RowSource, unknown>()
  const contentOf = (row: RowSource): unknown =>
    typeof row === 'number' ? lifted.get(row) : added.next().value

  if (removals.length + insertions.length <= MOST_SPLICES) {
    for (const old of [...removals].reverse()) lifted.set(old, list.splice(old, 1)[0])
    for (const { at, row } of insertions) list.splice(at, 0, contentOf(row))
    return
  }

  const start = Math.min(removals[0] ?? list.length, insertions[0]?.at ?? list.length)
  const tail = list.splice(start)
  for (const old of removals) lifted.set(old, tail[old - start])
  const staying = tail.filter((_, offset) => !lifted.has(start + offset))
  const rows: unknown[] = []
  let next = 0
  for (const { at, row } of insertions) {
    while (start + rows.length < at) rows.push(staying[next++])
    rows.push(contentOf(row))
  }
  insertAll(list, start, rows.concat(staying.slice(next)))
}
