import type { Internals, StepReport } from '../api/internals.js'
import { acrossCopies } from '../data/across-copies.js'
import { type PartScope, scopeOf } from '../server/part-scope.js'
import { applyOperations } from './apply.js'
import { batchesInside } from './part.js'
import { Plan } from './plan.js'
import { Recorder } from './recorder.js'
import type { Batch, Operation } from './types.js'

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
