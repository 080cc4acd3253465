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

/** A stretch of a list that has been spliced: where it is now, and the rows that it had before. */
interface Stretch {
  start: number
  end: number
  rows: TreeHandle[]
}

/** The two ends of a move are kept apart, which spares the rows between them. More than these make one. */
const MAX_STRETCHES = 2

/** Sums up what one side has written, so that a removal and an insertion of one row are a move. */
export class OpenBatch {
  server: ServerOperation[] | undefined = undefined
  isApplied = false
  readonly copies: Handle[] = []
  private readonly writes = new Map<TreeHandle, Map<Key, Write>>()
  private stretches: Map<TreeHandle, Stretch[]> | undefined = undefined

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
    this.stretches ??= new Map()
    const all = this.stretches.get(list) ?? []
    const end = start + count
    const touching = all.filter((one) => one.start <= end && one.end >= start)
    const merged = touching.length || all.length < MAX_STRETCHES ? touching : all
    const stretch = cover(list, merged, start, end)
    const stretches = [...all.filter((one) => !merged.includes(one)), stretch]
    for (const one of stretches) {
      if (one.end < end) continue
      if (one !== stretch) one.start += added.length - count
      one.end += added.length - count
    }
    this.stretches.set(
      list,
      stretches.sort((a, b) => a.start - b.start),
    )
    const removed = spliceItems(list.items as (TreeHandle | undefined)[], start, count, added)
    list.tree.transaction.rollbacks?.push(() => this.splice(list, start, added.length, removed))
  }

  /** The rows that a list had before this batch. */
  rowsBefore(list: TreeHandle): TreeHandle[] {
    const rows = list.rows()
    for (const { start, end, rows: old } of this.stretches?.get(list)?.toReversed() ?? [])
      spliceItems(rows, start, end - start, old)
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

/** One stretch that takes in these, which are in order, and all from `start` to `end`. */
function cover(
  list: TreeHandle,
  [first, ...others]: Stretch[],
  start: number,
  end: number,
): Stretch {
  const stretch = first ?? { start, end: start, rows: [] }
  if (start < stretch.start) {
    stretch.rows = list.rowsBetween(start, stretch.start).concat(stretch.rows)
    stretch.start = start
  }
  for (const next of [...others, { start: end, end, rows: [] }]) {
    for (; stretch.end < next.start; stretch.end++)
      stretch.rows.push(list.child(stretch.end, undefined))
    for (const row of next.rows) stretch.rows.push(row)
    stretch.end = Math.max(stretch.end, next.end)
  }
  return stretch
}

function listOperations(byList: Map<TreeHandle, Stretch[]>): Operation[] {
  const orders: Operation[] = []
  const places = new Map<Handle, PlaceOperation>()
  const stretches = [...byList].flatMap(([list, own]) => own.map((one) => [list, one] as const))
  for (const [list, { start, end: stop, rows: before }] of stretches) {
    const after = list.rowsBetween(start, stop)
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
