import { INTERNALS } from '../api/internals.js'
import type { Store } from '../api/store.js'
import { checkArgument } from '../data/refuse.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import type { CoreInternals, PartScope } from '../server/part-scope.js'
import { locate } from '../store/places/locate.js'
import { adoptIntoBaseline } from '../store/tree/object-tracking.js'
import { seal } from '../store/tree/place.js'
import { Tree } from '../store/tree/tree.js'
import { flushPending } from '../store/write/pending-writes.js'
import { runStep } from '../store/write/step.js'
import { PlaceRules } from './place-rules.js'
import { RemoteStep } from './remote-step.js'

/** Lets other people's changes into a store or a part. */
export class RemoteAccess {
  readonly rules: PlaceRules
  private readonly scope: PartScope

  constructor(store: Store<unknown>) {
    this.scope = (Reflect.get(store, INTERNALS) as CoreInternals).scope
    const { tree, address } = this.scope
    checkArgument(
      tree instanceof Tree,
      'the store',
      'from the same copy of Smudge as its binding. Load both with import, or both with require',
    )
    this.rules = PlaceRules.from(tree.config, address.keys())
  }

  /** Whether a step is under way, which other people's changes must not become part of. */
  get isInStep(): boolean {
    const { depth, isReporting } = this.scope.tree.transaction
    return depth > 0 || isReporting
  }

  /**
   * Gives a function that makes the state of this moment the baseline, unless that has changed by
   * then. Later edits stay dirty. Call that function in a `step`.
   */
  prepareCommit(): () => void {
    const { tree, address } = this.scope
    const then = locate(tree, address.path())
    const [base, state, time] = [then.base, seal(then), tree.objects.insertionCount]
    return () => {
      const place = locate(tree, address.path())
      if (place.base !== base) return
      tree.baseline.update('rebase', { data: baselineWith(place, state) })
      if (place.node) adoptIntoBaseline(place.node, time)
    }
  }

  /** Runs `work` as one step with the source `'rebase'`. */
  step(author: object, label: string, work: (step: RemoteStep) => void): void {
    const { tree, address } = this.scope
    flushPending(tree, address.path())
    const run = (): void => {
      const step = new RemoteStep(tree, address.keys())
      work(step)
      step.finish()
    }
    runStep(tree, 'rebase', run, label, author)
  }
}
