import type { Internals, StepReport } from '../api/internals.js'
import { acrossCopies, BUILD } from '../data/across-copies.js'
import { checkArgument } from '../data/refuse.js'
import type { CoreInternals } from '../server/part-scope.js'
import { applyOperations } from './apply.js'
import { batchesInside } from './part.js'
import { Recorder } from './recorder.js'
import type { Batch, Operation } from './types.js'

type Observer = (batches: Batch[], report: StepReport) => void

/** What an observer of operations may do. */
export interface Observation {
  /** Applies operations as part of the step under way. */
  apply(operations: readonly Operation[]): void
  stop(): void
}

/** As `Internals.observe`, with what each step did to a store, or by the user's hand to a part. */
export function observeOperations(internals: Internals<unknown>, observer: Observer): Observation {
  checkArgument(
    internals.build === BUILD,
    'the store',
    'from the same version of Smudge as its extras',
  )
  // A tree has one recorder, so all its observers must run the code of one copy.
  return acrossCopies('observe', observe)(internals as CoreInternals, observer)
}

function observe(internals: CoreInternals, observer: Observer): Observation {
  const { tree, address } = internals.scope
  const recorder = (tree.recorder as Recorder | undefined) ?? new Recorder(tree)
  tree.recorder = recorder
  const own = address.parent ? batchesInside(internals) : (batches: Batch[]) => batches
  const stop = internals.observe((report) => observer(own(recorder.batches), report), {
    changes: false,
  })
  recorder.users.add(stop)
  return {
    apply: (operations) => applyOperations(recorder, operations),
    stop() {
      stop()
      if (recorder.users.delete(stop) && !recorder.users.size) tree.recorder = undefined
    },
  }
}
