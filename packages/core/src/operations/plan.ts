import { sameItems } from '../data/children.js'
import {
  type Handle,
  isHandle,
  type Operation,
  type OrderOperation,
  type PlaceOperation,
} from './types.js'

// What operations would do, without doing it.

/** Says which of some operations can be applied together, so that no row is lost or doubled. */
export class Plan {
  /** For each handle that the operations put in or take out: what it will be in, if anything. */
  private known: Map<Handle, Handle | undefined> | undefined = undefined

  constructor(private readonly operations: Iterable<Operation>) {}

  /** Made on first use, since only groups need it. */
  private get parents(): Map<Handle, Handle | undefined> {
    if (this.known) return this.known
    this.known = new Map()
    for (const operation of this.operations) {
      if (operation.kind === 'place' && finds(operation))
        this.known.set(operation.row, operation.to?.list)
      else if (operation.kind === 'set') {
        const { target, key, after } = operation
        const now = target.valueAt(key)
        if (isHandle(now)) this.known.set(now, undefined)
        if (isHandle(after)) this.known.set(after, target)
      }
    }
    return this.known
  }

  allows(operation: Operation): boolean {
    if (operation.kind === 'order') return true
    if (operation.kind === 'set') {
      const now = operation.target.valueAt(operation.key)
      return !isHandle(now) || this.willBeEmpty(now)
    }
    const { row, to } = operation
    if (!finds(operation)) return false
    return to ? !to.list.isGrouped() || this.willBeLive(to.list) : this.willBeEmpty(row)
  }

  willBeLive(handle: Handle): boolean {
    // In a tree, somebody else's move may have put the list below the row that is to go there.
    const seen = new Set<Handle>()
    let at: Handle | undefined = handle
    while (at?.parent && !seen.has(at)) {
      seen.add(at)
      at = this.parents.has(at) ? this.parents.get(at) : at.isOut ? undefined : at.parent
    }
    return !!at && !at.parent
  }

  /** The rows of a group go only by operations of their own, so what still has one must stay. */
  private willBeEmpty(handle: Handle): boolean {
    return handle.groupedRows().every((row) => {
      const list = this.parents.get(row)
      return list ? this.willBeLive(list) : this.parents.has(row) && this.willBeEmpty(row)
    })
  }
}

/** Whether the row is where the operation can take it from. Only a move between lists takes it from anywhere. */
function finds({ row, from, to }: PlaceOperation): boolean {
  if (!to) return !row.isOut
  if (row.isOut) return from?.list !== to.list
  return row.parent === to.list || (!!from && from.list !== to.list)
}

/** The operation that takes another back. */
export function inverseOf(operation: Operation): Operation {
  return operation.kind === 'place'
    ? { ...operation, from: operation.to, to: operation.from }
    : ({ ...operation, before: operation.after, after: operation.before } as Operation)
}

/** The lists whose rows an operation changes. */
export function listsOf(operation: Operation): Handle[] {
  if (operation.kind !== 'place') return operation.kind === 'order' ? [operation.list] : []
  return [...new Set([operation.from?.list, operation.to?.list])].filter((list) => !!list)
}

/** The rows that a list has after these operations, if it had `rows` before. */
export function arrange(list: Handle, rows: Handle[], operations: readonly Operation[]): Handle[] {
  const lifted = new Set<Handle>()
  const arrivals = new Map<Handle, Handle | undefined>()
  let staying = rows
  for (const operation of operations) {
    if (operation.kind === 'order' && operation.list === list) {
      for (const [row, behind] of strayArrivals(staying, operation)) {
        lifted.add(row)
        arrivals.set(row, behind)
      }
      staying = sortedLike(
        staying,
        operation.after.filter((row) => !arrivals.has(row)),
      )
    } else if (operation.kind === 'place') {
      lifted.add(operation.row)
      if (operation.to?.list === list) arrivals.set(operation.row, operation.to.behind)
    }
  }
  staying = staying.filter((row) => !lifted.has(row))
  if (!arrivals.size) return staying

  const present = arrivals.size > 8 ? new Set(staying) : undefined
  const isThere = (row: Handle): boolean =>
    arrivals.has(row) || (present?.has(row) ?? staying.includes(row))
  const followers = new Map<Handle | undefined, Handle[]>()
  for (let [row, behind] of arrivals) {
    // A row whose neighbour is gone goes behind that one's own last neighbour.
    for (const seen = new Set([row]); behind && (seen.has(behind) || !isThere(behind)); )
      behind = seen.has(behind) ? undefined : seen.add(behind) && list.lastNeighbourOf(behind)
    followers.get(behind)?.unshift(row) ?? followers.set(behind, [row])
  }

  const result: Handle[] = []
  const addFollowersOf = (first: Handle | undefined): void => {
    for (const due = [first]; due.length; ) {
      const row = due.pop()
      if (row !== first && arrivals.delete(row as Handle)) result.push(row as Handle)
      for (const follower of followers.get(row) ?? []) due.push(follower)
      followers.delete(row)
    }
  }
  addFollowersOf(undefined)
  for (const row of staying) {
    result.push(row)
    if (followers.has(row)) addFollowersOf(row)
  }
  // Seats of different times may name each other, and then none of them follows a row that stays.
  return result.concat([...arrivals.keys()])
}

/**
 * The rows that a server's order brings, each with its neighbour there, if the order changes anything.
 * Sorting them in would shift the older rows past those that the server does not know.
 */
function strayArrivals(rows: Handle[], order: OrderOperation): [Handle, Handle | undefined][] {
  if (!('isReply' in order) || sameItems(rows, sortedLike(rows, order.after))) return []
  const [own, old] = [new Set(rows), new Set(order.before)]
  const present = order.after.filter((row) => own.has(row))
  return present.flatMap((row, at) => (old.has(row) ? [] : [[row, present[at - 1]]]))
}

/** `rows`, with those that `model` has too in its order. The others keep their positions. */
function sortedLike(rows: Handle[], model: Handle[]): Handle[] {
  const [own, known] = [new Set(rows), new Set(model)]
  // Equal rows without keys may have been taken for one, which `model` then has twice.
  const sorted = [...known].filter((row) => own.has(row)).values()
  return rows.map((row) => (known.has(row) ? (sorted.next().value as Handle) : row))
}

/** The stretch in which two orders of a list differ: where it starts, and the rows that each has there. */
export function differingRows<Row>(
  before: Row[],
  after: Row[],
): [start: number, before: Row[], after: Row[]] {
  let [start, oldEnd, end] = [0, before.length, after.length]
  while (start < oldEnd && before[start] === after[start]) start++
  for (; start < oldEnd && start < end && before[oldEnd - 1] === after[end - 1]; oldEnd--) end--
  return [start, before.slice(start, oldEnd), after.slice(start, end)]
}
