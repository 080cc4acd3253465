import type { Key } from '../../index.js'
import {
  arrange,
  type Handle,
  inverseOf,
  isHandle,
  listsOf,
  type Operation,
  type OrderOperation,
  type PlaceOperation,
  Plan,
  type ServerOperation,
  type SetOperation,
} from '../../operations/index.js'

// An operation is filed under a handle by its field's key, or else by one of these.
const OWN_PLACE = {}
const ROWS = {}
const FOLLOWERS = {}

type Index = Map<Handle, Map<Key, Set<Operation>>>

function file(index: Index, operation: Operation): void {
  const add = (handle: Handle, name: Key): void => {
    const own = index.get(handle) ?? new Map<Key, Set<Operation>>()
    index.set(handle, own.set(name, (own.get(name) ?? new Set()).add(operation)))
  }
  for (const list of listsOf(operation)) add(list, ROWS)
  if (operation.kind === 'set') add(operation.target, operation.key)
  else if (operation.kind === 'place') {
    add(operation.row, OWN_PLACE)
    if (operation.to?.behind) add(operation.to.behind, FOLLOWERS)
  }
}

/** What one undo, or one redo, is to do. Each question gives operations in the order in which they apply. */
export class UndoStep {
  /** The inverse of each batch that it takes back, the latest last. So they apply backwards. */
  readonly batches: Set<Operation>[] = []
  /** The server's orders, for the lists that it leaves with no order of mine. They are applied last. */
  readonly serverOrders = new Map<Handle, OrderOperation>()
  /**
   * By what they take out or put in: the server's operations that wait for my edits to be undone.
   * What is not due after this step goes on to the one below.
   */
  readonly deferred = new Map<Handle, ServerOperation>()
  /** Made on first use, since most steps never meet anybody else's change. */
  private index: Index | undefined = undefined
  /** With the index: the position in `batches` of each operation that is not cancelled. */
  private ranks: Map<Operation, number> | undefined = undefined

  /** Takes back these operations too, before all that it has. */
  addInverseOf(operations: readonly Operation[]): void {
    // Of several writes of plain values to one field, the first has the value to go back to.
    const isRepeat = (one: Operation): boolean =>
      one.kind === 'set' &&
      !isHandle(one.before) &&
      !isHandle(one.after) &&
      this.writesAt(one.target, one.key).length > 0
    const own = this.batches.length ? operations.filter((one) => !isRepeat(one)) : operations
    if (own.length || !this.batches.length) this.batches.push(new Set(own.map(inverseOf)))
    if (own.length && this.index) this.fileBatch(this.batches.length - 1)
  }

  /** Applies these operations too, after all that it has. */
  append(operations: readonly Operation[]): void {
    this.batches.unshift(new Set(operations.map((operation) => ({ ...operation }))))
    this.index = undefined
  }

  /** Takes over what a step that is dropped does inside removed records, which this one may bring back. */
  inherit(dropped: UndoStep): void {
    for (const batch of dropped.batches) {
      const own = [...batch].filter(isInsideRemoved).map((operation) => ({ ...operation }))
      if (own.length) this.batches.push(new Set(own))
      if (own.length && this.index) this.fileBatch(this.batches.length - 1)
    }
  }

  change(operation: Operation, change: Partial<Operation>): void {
    Object.assign(operation, change)
    if (this.index) file(this.index, operation)
  }

  cancel(operation: Operation): void {
    this.indexed()
    this.batches[this.ranks?.get(operation) ?? -1]?.delete(operation)
    this.ranks?.delete(operation)
  }

  writesAt(target: Handle, key: Key): SetOperation[] {
    return this.find(target, key) as SetOperation[]
  }

  placesOf(row: Handle): PlaceOperation[] {
    return this.find(row, OWN_PLACE) as PlaceOperation[]
  }

  /** The operations that put a row behind this one. */
  followersOf(row: Handle): PlaceOperation[] {
    return (this.find(row, FOLLOWERS) as PlaceOperation[]).filter(({ to }) => to?.behind === row)
  }

  /** The operations that change the rows of a list. */
  rowChangesOf(list: Handle): Operation[] {
    return this.find(list, ROWS)
  }

  /** The writes to a handle, and the changes of its rows unless those belong to a group. */
  operationsInside(handle: Handle): Operation[] {
    const names = [...(this.indexed().get(handle)?.keys() ?? [])]
    return names
      .flatMap((name) => (name === OWN_PLACE || name === FOLLOWERS ? [] : this.find(handle, name)))
      .filter((operation) => operation.kind !== 'place' || !handle.isGrouped())
  }

  /** The rows that a list has after this step, if it had `rows` before. */
  arrange(list: Handle, rows: Handle[]): Handle[] {
    const own = this.rowChangesOf(list)
    const order = this.serverOrders.get(list)
    return [
      ...this.batches.map((batch) => own.filter((one) => batch.has(one))).reverse(),
      order ? [order] : [],
    ]
      .filter((operations) => operations.length > 0)
      .reduce((before, operations) => arrange(list, before, operations), rows)
  }

  /** False if the server, a listener or the rest of a drag has put back all that was there. */
  changesState(): boolean {
    const [first] = this.batches
    const operations =
      this.batches.length === 1 && first ? first : { [Symbol.iterator]: () => this.netOperations() }
    const plan = new Plan(operations)
    const lists = new Set(this.serverOrders.keys())
    for (const operation of operations) {
      if (operation.kind === 'set') {
        const { target, key, after } = operation
        if (target.isLive() && !target.has(key, after) && plan.allows(operation)) return true
      } else if (operation.kind === 'order') lists.add(operation.list)
      else if (plan.allows(operation)) {
        const { row } = operation
        const from = row.isLive() ? row.parent : undefined
        // A move within a list makes none of the server's operations due.
        const to = from && from === operation.to?.list ? from : this.destinationOf(operation)
        if (from !== (to?.isLive() ? to : undefined)) return true
        if (from) lists.add(from)
      }
    }
    return [...lists].some((list) => {
      if (this.surelyReorders(list)) return true
      const rows = list.isLive() ? list.rows() : []
      const own = new Set(rows)
      const arranged = this.arrange(list, rows).filter((row) => own.has(row))
      return arranged.length === rows.length && arranged.some((row, at) => row !== rows[at])
    })
  }

  /** Spares a pass over the list for a step that is one move or one sort, and has yet to be taken back. */
  private surelyReorders(list: Handle): boolean {
    const [only, other] = this.rowChangesOf(list)
    if (other || !list.isLive() || this.serverOrders.has(list)) return false
    const positionOf = (row: Handle): number =>
      row.parent === list && !row.isOut ? (row.position() as number) : Number.NaN
    if (only?.kind === 'order')
      return only.after.some(
        (row, at) => at > 0 && positionOf(row) < positionOf(only.after[at - 1] as Handle),
      )
    if (only?.kind !== 'place' || only.to?.list !== list) return false
    const { behind } = only.to
    const distance = positionOf(only.row) - (behind ? positionOf(behind) : -1)
    return distance > 1 || distance < 0
  }

  /** The list that a row ends up in, which the server's operation may take it on from at once. */
  private destinationOf({ row, to }: PlaceOperation): Handle | undefined {
    const next = this.deferred.get(row)
    const isDue = next?.kind === 'place' && next.from?.list === to?.list
    return isDue && (next.isUnedited?.() ?? next.to?.list.isLive()) ? next.to?.list : to?.list
  }

  /** For each field and each row, one operation that does what all of its own do. */
  private *netOperations(): Generator<Operation> {
    for (let at = this.batches.length; at--; ) {
      for (const operation of this.batches[at] as Set<Operation>) {
        if (operation.kind === 'order') yield operation
        else if (operation.kind === 'set') {
          if (this.writesAt(operation.target, operation.key).at(-1) === operation) yield operation
        } else {
          const places = this.placesOf(operation.row)
          if (places.at(-1) === operation) yield { ...operation, from: places[0]?.from }
        }
      }
    }
  }

  private find(handle: Handle, name: Key): Operation[] {
    const filed = this.indexed().get(handle)?.get(name)
    const { ranks } = this
    if (!filed || !ranks) return []
    const own = [...filed].filter((one) => ranks.has(one))
    return own.sort((a, b) => (ranks.get(b) as number) - (ranks.get(a) as number))
  }

  private indexed(): Index {
    if (!this.index) {
      this.index = new Map()
      this.ranks = new Map()
      for (const at of this.batches.keys()) this.fileBatch(at)
    }
    return this.index
  }

  private fileBatch(at: number): void {
    for (const operation of this.batches[at] as Set<Operation>) {
      file(this.index as Index, operation)
      this.ranks?.set(operation, at)
    }
  }
}

function isInsideRemoved(operation: Operation): boolean {
  return operation.kind === 'set'
    ? !operation.target.isLive()
    : listsOf(operation).every((list) => !list.isLive() && !list.isGrouped())
}

/** Applies a step, and then the server's operations that waited for it. Gives those that still wait. */
export function takeBack(
  step: UndoStep,
  waiting: ReadonlyMap<Handle, ServerOperation>,
  apply: (operations: Operation[]) => void,
): Map<Handle, ServerOperation> {
  const deferred = new Map([...step.deferred, ...waiting])
  const applyDue = (): void => {
    for (let due = dueAmong(deferred); due.size; due = dueAmong(deferred)) {
      apply([...due.values()])
      for (const handle of due.keys()) deferred.delete(handle)
    }
  }
  for (const batch of step.batches.toReversed()) apply([...batch])
  applyDue()
  // An order needs the rows that were due, and may itself end the last edit of a removed row.
  apply([...step.serverOrders.values()])
  applyDue()
  return deferred
}

/** Whether applying a step would do anything. */
export function hasEffect(step: UndoStep): boolean {
  return step.changesState() || dueAmong(step.deferred).size > 0
}

/** What the server removed goes only together with all that it removed around it. */
function dueAmong(deferred: Map<Handle, ServerOperation>): Map<Handle, ServerOperation> {
  const ready = new Map([...deferred].filter(([handle, theirs]) => isReady(handle, theirs)))
  const plan = new Plan([...ready.values()])
  const mayGo = (handle: Handle | undefined): boolean => {
    if (!handle) return true
    const theirs = deferred.get(handle)
    const isHeldBack = theirs?.isUnedited && !(ready.has(handle) && plan.allows(theirs))
    return !isHeldBack && mayGo(handle.parent)
  }
  return new Map(
    [...ready].filter(([handle, theirs]) =>
      theirs.isUnedited ? mayGo(handle) : plan.allows(theirs),
    ),
  )
}

/** Whether its place is as the old baseline had it. */
function isReady(handle: Handle, theirs: ServerOperation): boolean {
  const parent = handle.isOut ? undefined : handle.parent
  const isThere = theirs.kind === 'place' ? parent === theirs.from?.list : !!parent
  return isThere && (theirs.isUnedited?.() ?? true)
}
