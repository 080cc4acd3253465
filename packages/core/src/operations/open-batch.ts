import type { Key } from '../api/paths.js'
import { spliceItems } from '../data/children.js'
import { unmovedRows } from '../identity/partners.js'
import type { TreeNode } from '../store/tree/node.js'
import { isSameValue, type TreeHandle } from './handle.js'
import type { Batch, Handle, Operation, PlaceOperation, ServerOperation } from './types.js'

interface Write {
  readonly before: unknown
  after: unknown
  /** For a value that is written in place: it has the `after`, once the batch is over. */
  node: TreeNode | undefined
}

/** The stretch of a list that has been spliced, with the rows that it had before. */
interface Stretch {
  start: number
  /** How many rows follow it. */
  tail: number
  rows: TreeHandle[]
}

/** Sums up what one side has written, so that a removal and an insertion of one row are a move. */
export class OpenBatch {
  server: ServerOperation[] | undefined = undefined
  isApplied = false
  readonly copies: Handle[] = []
  private readonly writes = new Map<TreeHandle, Map<Key, Write>>()
  private stretches: Map<TreeHandle, Stretch> | undefined = undefined

  constructor(readonly isRemote: boolean) {}

  set(target: TreeHandle, key: Key, before: unknown, after: unknown, node?: TreeNode): void {
    const writes = this.writes.get(target) ?? new Map<Key, Write>()
    const last = writes.get(key) ?? { before, after: before, node: undefined }
    this.writes.set(target, writes.set(key, { before: last.before, after, node }))
    target.tree.transaction.rollbacks?.push(() => writes.set(key, last))
  }

  /** Whether the batch already follows what is written in place to this node. */
  follows(target: TreeHandle, key: Key, node: TreeNode): boolean {
    return this.writes.get(target)?.get(key)?.node === node
  }

  /** Splices the `items` of a list. */
  splice(list: TreeHandle, start: number, count: number, added: (TreeHandle | undefined)[]): void {
    const items = list.items as (TreeHandle | undefined)[]
    this.stretches ??= new Map()
    const stretch = this.stretches.get(list) ?? { start, tail: items.length - start, rows: [] }
    const end = items.length - stretch.tail
    this.stretches.set(list, stretch)
    if (start < stretch.start) {
      stretch.rows = list.rowsBetween(start, stretch.start).concat(stretch.rows)
      stretch.start = start
    }
    for (let at = end; at < start + count; at++, stretch.tail--)
      stretch.rows.push(list.child(at, undefined))
    const removed = spliceItems(items, start, count, added)
    list.tree.transaction.rollbacks?.push(() => spliceItems(items, start, added.length, removed))
  }

  /** The rows that a list had before this batch. */
  rowsBefore(list: TreeHandle): TreeHandle[] {
    const rows = list.rows()
    const stretch = this.stretches?.get(list)
    if (stretch)
      spliceItems(rows, stretch.start, rows.length - stretch.tail - stretch.start, stretch.rows)
    return rows
  }

  close(): Batch {
    const operations: Operation[] = this.stretches ? listOperations(this.stretches) : []
    for (const [target, writes] of this.writes) {
      for (const [key, { before, after: last, node }] of writes) {
        const after = node ? node.seal() : last
        if (!isSameValue(before, after))
          operations.push({ kind: 'set', target, key, before, after })
      }
    }
    const { isRemote, isApplied, server, copies } = this
    return { isRemote, isApplied, operations, server, copies }
  }
}

function listOperations(stretches: Map<TreeHandle, Stretch>): Operation[] {
  const orders: Operation[] = []
  const places = new Map<Handle, PlaceOperation>()
  for (const [list, { start, tail, rows: before }] of stretches) {
    const after = list.rowsBetween(start, (list.items as unknown[]).length - tail)
    const first = start ? list.child(start - 1, undefined) : undefined
    const positions = new Map(before.map((row, at) => [row, at]))
    const isStaying = new Set(after.filter((row) => positions.has(row)))
    const staying = [...isStaying]
    const moved = movedRows(
      staying,
      Int32Array.from(staying, (row) => positions.get(row) as number),
    )
    if (moved.length > 1) {
      const old = before.filter((row) => isStaying.has(row))
      orders.push({ kind: 'order', list, before: old, after: staying, moved })
    } else isStaying.delete(moved[0] as TreeHandle)
    for (const [end, rows] of [['from', before] as const, ['to', after] as const]) {
      rows.forEach((row, at) => {
        if (isStaying.has(row)) return
        const place = places.get(row) ?? { kind: 'place', row, from: undefined, to: undefined }
        const behind = rows[at - 1] ?? first
        places.set(row, place)
        place[end] = { list, behind }
        if (end === 'from')
          list.lastNeighbours = (list.lastNeighbours ?? new WeakMap()).set(row, behind)
      })
    }
  }
  return [...orders, ...places.values()]
}

/** The fewest rows whose moves put them in this order. `partners` has their old positions, or -1. */
export function movedRows<Row>(rows: Row[], partners: Int32Array): Row[] {
  const unmoved = new Set(unmovedRows(partners))
  return rows.filter((_, at) => partners[at] !== -1 && !unmoved.has(at))
}
