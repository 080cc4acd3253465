import type { Handle, Operation, ServerOperation } from '../../operations/index.js'
import { Plan } from '../../operations/index.js'
import type { UndoStep } from './undo-step.js'

/** Applies a step, and then the server's operations that waited for it. Gives those that still wait. */
export function takeBack(
  step: UndoStep,
  waiting: ReadonlyMap<Handle, ServerOperation>,
  apply: (operations: Operation[]) => void,
): Map<Handle, ServerOperation> {
  const deferred = new Map([...step.deferred, ...waiting])
  for (const batch of step.batches) apply([...batch])
  for (let due = dueAmong(deferred); due.size; due = dueAmong(deferred)) {
    apply([...due.values()])
    for (const handle of due.keys()) deferred.delete(handle)
  }
  apply([...step.serverOrders.values()])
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
