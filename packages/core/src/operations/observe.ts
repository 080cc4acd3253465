import type { Internals, StepReport } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import { acrossCopies } from '../data/across-copies.js'
import { MISSING } from '../data/kinds.js'
import { type PartScope, scopeOf } from '../server/part-scope.js'
import { pathOfPlace, seal } from '../store/tree/place.js'
import { ROOT } from '../store/tree/tree.js'
import { applyOperations } from './apply.js'
import { isSameValue, TreeHandle, WholePart } from './handle.js'
import { Plan } from './plan.js'
import { Recorder } from './recorder.js'
import { type Batch, type Handle, ITEM, type Operation } from './types.js'

type Observer = (batches: Batch[], report: StepReport) => void

/** What an observer of operations may do. */
export interface Observation {
  /** Applies those of the operations that a `Plan` allows, as part of the step under way. */
  apply(operations: readonly Operation[]): void
  stop(): void
}

/** As `Internals.observe`, with what each step did to a store, or by the user's hand to a part. */
export function observeOperations(internals: Internals<unknown>, observer: Observer): Observation {
  // A tree has one recorder, so all its observers must run the code of one copy.
  return acrossCopies('observe', observe)(scopeOf(internals), internals, observer)
}

function observe(scope: PartScope, internals: Internals<unknown>, observer: Observer): Observation {
  const { tree, address } = scope
  const recorder = (tree.recorder as Recorder | undefined) ?? new Recorder(tree)
  tree.recorder = recorder
  const own = address.parent
    ? batchesInside(scope, internals.isGone)
    : (batches: Batch[]) => batches
  const stop = internals.observe((report) => observer(own(recorder.batches), report), {
    changes: false,
  })
  recorder.users.add(stop)
  return {
    apply(operations) {
      const plan = new Plan(operations)
      recorder.batch.isApplied = true
      applyOperations(
        recorder,
        operations.filter((one) => plan.allows(one)),
      )
    },
    stop() {
      stop()
      if (recorder.users.delete(stop) && !recorder.users.size) tree.recorder = undefined
    },
  }
}

/** Where a part is, as an operation would name it, and what it has. With no `target`, none can name it. */
interface Slot {
  target: Handle | undefined
  key: Key
  value: unknown
}

/**
 * Makes a function that leaves, of the user's operations, those inside a part. Where the part got
 * another value because something around it was replaced, that is one write of a `WholePart`.
 */
function batchesInside(scope: PartScope, isGone: () => boolean): (batches: Batch[]) => Batch[] {
  const { top } = scope.tree.recorder as Recorder
  const whole = new WholePart(scope)

  function slotNow(): Slot | undefined {
    if (isGone()) return undefined
    const place = whole.place()
    const keys = [ROOT, ...pathOfPlace(place)]
    const [owner, key] = [top.below(keys.slice(0, -1)), keys.at(-1)]
    const isRow = !!owner?.itemsFor(owner.place().working)
    if (!owner || (isRow && place.working === MISSING))
      return { target: undefined, key, value: seal(place) }
    const value = owner.valueAt(key)
    return isRow
      ? { target: owner.child(key, undefined), key: ITEM, value }
      : { target: owner, key, value }
  }

  let last = slotNow()
  return (batches) => {
    if (!batches.length) return batches
    const [before, now] = [last, slotNow()]
    last = now ?? last
    const isAround = (handle: Handle | undefined): boolean =>
      !!handle && (handle === now?.value || handle === before?.value || isAround(handle.parent))
    const isAtSlot = (operation: Operation): boolean =>
      operation.kind === 'set' && operation.target === now?.target && operation.key === now.key
    const isInside = (operation: Operation): boolean =>
      operation.kind === 'place'
        ? isAround(operation.from?.list) || isAround(operation.to?.list)
        : isAtSlot(operation) ||
          isAround(operation.kind === 'set' ? operation.target : operation.list)
    const isReplaced =
      before &&
      now &&
      !isSameValue(before.value, now.value) &&
      !batches.some(({ operations }) => operations.some(isAtSlot))
    return batches.map((batch) => {
      const { isRemote, operations } = batch
      const own = isRemote ? [...operations] : isReplaced ? [] : operations.filter(isInside)
      if (isReplaced && batch === batches.at(-1)) {
        const [old, after] = [before, now].map(({ value }) =>
          value instanceof TreeHandle ? seal(value.place()) : value,
        )
        own.push({ kind: 'set', target: top, key: whole, before: old, after })
      }
      return { ...batch, operations: own }
    })
  }
}
