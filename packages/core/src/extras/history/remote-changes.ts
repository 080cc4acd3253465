import {
  type Batch,
  type Handle,
  isHandle,
  listsOf,
  type Operation,
  type OrderOperation,
  type PlaceOperation,
  Plan,
  type Seat,
  type ServerOperation,
  type SetOperation,
} from '../../operations/index.js'
import type { UndoStep } from './undo-step.js'

type Equal = (a: unknown, b: unknown) => boolean

/** Changes the steps of one stack so that they leave alone what a server or a peer has done. */
export class RemoteChanges {
  /** In the order in which they would be applied. */
  private readonly steps: UndoStep[]

  constructor(
    stack: readonly UndoStep[],
    private readonly equal: Equal,
  ) {
    this.steps = stack.toReversed()
  }

  follow({ operations, server }: Batch): void {
    // This replays my moves, so it comes before any of them is cancelled.
    for (const theirs of server ?? []) if (theirs.kind === 'order') this.followOrder(theirs)
    for (const theirs of operations) {
      this.giveWay(theirs, !server)
      if (theirs.kind === 'place' && theirs.to) this.stayBehind(theirs.row)
    }
    for (const theirs of server ?? operations)
      if (!('isReply' in theirs && theirs.isReply)) this.keepWhatHolds(theirs)
    for (const theirs of server ?? []) {
      if (theirs.kind === 'set') this.followLostWrite(theirs)
      else if (theirs.kind === 'place') this.followLostPlace(theirs)
    }
    for (const theirs of server ?? operations) {
      const gone =
        theirs.kind === 'place' ? !theirs.to && theirs.row : theirs.kind === 'set' && theirs.before
      if (isHandle(gone)) this.bypassLists(gone)
    }
  }

  /** These operations of the server's have waited for an undo, and have now taken effect. */
  giveWayTo(operations: Iterable<Operation>): void {
    for (const theirs of operations) this.giveWay(theirs, false)
  }

  /**
   * Cancels what I did where their operation has changed the state. A merge also shifts rows that
   * nobody moved, so a rebase's moves within a list are left to `followOrder`.
   */
  private giveWay(theirs: Operation, followsOrder: boolean): void {
    if (theirs.kind === 'set') {
      this.cancel(this.writesAt(theirs))
      if (isHandle(theirs.before)) this.cancelInside(theirs.before)
    } else if (theirs.kind === 'place' && theirs.from?.list !== theirs.to?.list) {
      this.cancel(this.placesOf(theirs.row))
      if (!theirs.to) this.cancelInside(theirs.row)
    } else if (followsOrder) {
      const moved = theirs.kind === 'order' ? theirs.moved : [theirs.row]
      for (const step of this.steps) cancelMoves(step, listsOf(theirs)[0] as Handle, new Set(moved))
    }
  }

  /** A row that was behind one of theirs returns to where that one was, and does not follow it. */
  private stayBehind(row: Handle): void {
    for (const [step, mine] of this.find((step) => step.followersOf(row))) {
      const { list } = mine.to as Seat
      step.change(mine, { to: { list, behind: list.lastNeighbourOf(row) } })
    }
  }

  /** Cancels my operations that would take out something that they have written into. */
  private keepWhatHolds(theirs: Operation): void {
    for (const start of theirs.kind === 'set' ? [theirs.target] : listsOf(theirs))
      for (const step of this.steps) keep(step, start)
  }

  /** Wherever undoing leaves the list in the old baseline's order, it goes on to the server's. */
  private followOrder(theirs: OrderOperation & ServerOperation): void {
    const { list, before, after, moved } = theirs
    const ranks = new Map(before.map((row, at) => [row, at]))
    const arrivals = after.filter((row) => !ranks.has(row))
    let rows = theirs.local as Handle[]
    let isSaved = isInOrder(rows, ranks)
    const outdated: UndoStep[] = []
    for (const step of this.steps) {
      const changesList =
        step.serverOrders.has(list) ||
        step.rowChangesOf(list).length > 0 ||
        arrivals.some((row) => step.placesOf(row).length > 0)
      if (!changesList) continue
      if (isSaved) outdated.push(step)
      rows = step.arrange(list, rows)
      if (!isInOrder(rows, ranks)) continue
      isSaved = true
      // The rows that an earlier order brought are still new to this step.
      step.serverOrders.set(list, {
        ...theirs,
        before: (step.serverOrders.get(list) ?? theirs).before,
      })
    }
    for (const { deferred } of this.steps) {
      for (const [row, waiting] of deferred) {
        if (waiting.kind !== 'place' || waiting.to?.list !== list) continue
        deferred.set(row, { ...waiting, to: { list, behind: after[after.indexOf(row) - 1] } })
      }
    }
    for (const step of outdated) cancelMoves(step, list, new Set(moved), after)
  }

  /** Where their write lost to an edit of mine, the undo that ends that edit goes to their value. */
  private followLostWrite(theirs: SetOperation & ServerOperation): void {
    const { target, key, before, after, content } = theirs
    const mine = this.writesAt(theirs)
    if (isHandle(before) && !before.isOut) {
      this.cancel(mine)
      this.steps[0]?.deferred.set(before, theirs)
    } else if (target.has(key, after) && !content?.length) this.giveWay(theirs, false)
    else {
      const isBase = (value: unknown): boolean =>
        isHandle(value) || isHandle(before) ? value === before : this.equal(value, before)
      this.redirect(mine, (own) => isBase(own.after), { after }, theirs)
    }
    if (isHandle(after) && !after.isOut && !content?.length) this.cancelInside(after)
  }

  /** The same, for a row's list. */
  private followLostPlace(latest: PlaceOperation & ServerOperation): void {
    const { row, to, content } = latest
    const mine = this.placesOf(row)
    const list = row.isOut ? undefined : row.parent
    let holder = this.holderOf(row)
    const earlier = holder?.deferred.get(row) as PlaceOperation | undefined
    holder?.deferred.delete(row)
    // If their last operation on this row still waits, the two are one. If a revert has done it,
    // what lies behind that revert is overwritten.
    const visited = [list, ...mine.map(([, own]) => own.to?.list)]
    const reverted = earlier?.to ? visited.lastIndexOf(earlier.to.list) : -1
    if (reverted >= 0) {
      this.cancel(mine.splice(reverted))
      holder = undefined
    }
    const theirs = { ...latest, from: ((holder && earlier) ?? latest).from }
    const goesToBase = (own: PlaceOperation): boolean => own.to?.list === theirs.from?.list
    if (list === to?.list && !content?.length) {
      this.cancel(mine)
      if (!theirs.from || !to) this.cancelInside(row)
    } else if (to?.list.isLive() && (!holder || mine.length > 0))
      this.redirect(mine, goesToBase, { to }, theirs)
    else {
      // The row has edits of mine, or they moved it to a list that I have removed.
      if (to) this.redirect(mine, goesToBase, {}, theirs)
      else this.cancel(mine.filter(([, own]) => !own.from || !own.to))
      ;(holder ?? this.steps[0])?.deferred.set(row, theirs)
    }
  }

  /** A row cannot go back to a list that they removed. It goes on to its next place, or goes too. */
  private bypassLists(gone: Handle): void {
    if (!gone.isGrouped()) {
      for (const child of gone.children()) this.bypassLists(child)
      return
    }
    for (const [at, step] of this.steps.entries()) {
      // Nor can it go to a list that only a later undo brings back.
      const plan = new Plan({ [Symbol.iterator]: () => operationsOf(this.steps.slice(0, at + 1)) })
      for (const mine of step.rowChangesOf(gone)) {
        if (mine.kind !== 'place' || mine.to?.list !== gone || mine.from?.list === gone) continue
        const places = this.placesOf(mine.row).map(([, own]) => own)
        const deferred = this.holderOf(mine.row)?.deferred
        const waiting = deferred?.get(mine.row) as (PlaceOperation & ServerOperation) | undefined
        const next = [...places.slice(places.indexOf(mine)), ...(waiting ? [waiting] : [])].find(
          ({ to }) => !to || (to.list !== gone && plan.willBeLive(to.list)),
        )
        if (next) step.change(mine, { to: next.to })
        // Their move then takes the row from wherever this step leaves it.
        else if (waiting && !gone.isLive()) deferred?.set(mine.row, { ...waiting, from: mine.from })
      }
    }
  }

  /** Changes the first of my operations that goes back to the old baseline. Those beyond it were overwritten. */
  private redirect<Own extends Operation>(
    mine: [UndoStep, Own][],
    goesToBase: (own: Own) => boolean,
    change: Partial<Own>,
    theirs: ServerOperation,
  ): void {
    const first = mine.findIndex(([, own]) => goesToBase(own))
    const [step, own] = mine[first] ?? []
    if (!step || !own) return
    this.cancel(mine.slice(first + 1))
    step.change(own, change)
    if (!theirs.content) return
    this.cancelInside(theirs.kind === 'place' ? theirs.row : (theirs.after as Handle))
    step.append(theirs.content)
  }

  private writesAt({
    target,
    key,
  }: Pick<SetOperation, 'target' | 'key'>): [UndoStep, SetOperation][] {
    return this.find((step) => step.writesAt(target, key))
  }

  private placesOf(row: Handle): [UndoStep, PlaceOperation][] {
    return this.find((step) => step.placesOf(row))
  }

  /** The step that an operation of the server's on this row waits for. */
  private holderOf(row: Handle): UndoStep | undefined {
    return this.steps.find(({ deferred }) => deferred.has(row))
  }

  private cancelInside(handle: Handle): void {
    this.cancel(this.find((step) => step.operationsInside(handle)))
    for (const { serverOrders } of this.steps) serverOrders.delete(handle)
    // The rows of a group have operations of their own.
    for (const child of handle.isGrouped() ? [] : handle.children()) this.cancelInside(child)
  }

  private find<Own>(ownOf: (step: UndoStep) => Own[]): [UndoStep, Own][] {
    const found: [UndoStep, Own][] = []
    for (const step of this.steps) for (const mine of ownOf(step)) found.push([step, mine])
    return found
  }

  private cancel(mine: [UndoStep, Operation][]): void {
    for (const [step, operation] of mine) step.cancel(operation)
  }
}

function* operationsOf(steps: UndoStep[]): Generator<Operation> {
  for (const { batches } of steps) for (const batch of batches.toReversed()) yield* batch
}

/** Keeps a step from taking out a handle, or what is around it. */
function keep(step: UndoStep, handle: Handle): void {
  const { parent } = handle
  if (!parent) return
  const removals = [
    ...step.writesAt(parent, handle.position()).filter(({ before }) => before === handle),
    ...step.placesOf(handle).filter(({ to }) => !to),
  ]
  for (const removal of removals) step.cancel(removal)
  if (removals.length > 0) keepGroupedRows(step, handle)
  if (step.deferred.get(handle)?.isUnedited) step.deferred.delete(handle)
  // A row of a group that did not come with its list can go back to another.
  if (removals.length > 0 || !parent.isGrouped()) keep(step, parent)
}

/** What is left in place keeps the rows that came with it. */
function keepGroupedRows(step: UndoStep, handle: Handle): void {
  for (const row of handle.groupedRows()) {
    for (const mine of step.placesOf(row))
      if (!mine.to && mine.from?.list === row.parent) step.cancel(mine)
    keepGroupedRows(step, row)
  }
}

/** Whether those of `rows` that have a rank are in the order of their ranks. */
function isInOrder(rows: Handle[], ranks: Map<Handle, number>): boolean {
  let last = -1
  return rows.every((row) => {
    const [previous, rank] = [last, ranks.get(row) ?? last]
    last = rank
    return rank >= previous
  })
}

/** Leaves the rows that they have moved within a list out of my moves, and out of each order but `current`. */
function cancelMoves(step: UndoStep, list: Handle, moved: Set<Handle>, current?: Handle[]): void {
  if (!moved.size) return
  const without = (order: OrderOperation): Handle[] => order.after.filter((row) => !moved.has(row))
  for (const mine of step.rowChangesOf(list)) {
    if (mine.kind === 'order') step.change(mine, { after: without(mine) })
    else if (mine.kind === 'place' && mine.from?.list === list && mine.to && moved.has(mine.row))
      step.cancel(mine)
  }
  const order = step.serverOrders.get(list)
  if (order && order.after !== current)
    step.serverOrders.set(list, { ...order, after: without(order) })
}
