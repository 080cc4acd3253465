import { compose, type Records } from './compose.js'
import { type Edit, isEmpty } from './edit.js'
import { reconcile } from './reconcile.js'
import type { Standing } from './standing.js'
import type { FindTwins } from './twins.js'

/** One event that can be taken back. */
export interface Step<T> extends Records {
  readonly standing: Standing<T>
  /** True if the store is known to have been clean just before. */
  readonly wasClean: boolean
  /** Once a rebase has overtaken the records, this takes their place. */
  readonly reversal?: Edit
}

/** The edit that takes a step back. Most steps are never undone, so it is made on demand. */
export function reversalOf<T>(step: Step<T>): Edit {
  return step.reversal ?? compose(step, 'backward')
}

/**
 * A stack as it must be after the server's edit, without the steps that have nothing left to do.
 * While a save is under way, that edit may be its answer to the steps that were not saved before.
 */
export function makeWay<T>(
  stack: readonly Step<T>[],
  server: Edit,
  isSaving = false,
  findTwins?: FindTwins,
): Step<T>[] {
  const kept: Step<T>[] = []
  let theirs = server
  for (const step of [...stack].reverse()) {
    const isReply = isSaving && !step.standing.isSaved
    const settled = reconcile({ ours: reversalOf(step), theirs }, isReply, findTwins)
    theirs = settled.theirs
    const rewritten = { ...step, changes: [], ofMaps: undefined, reversal: settled.ours }
    if (!isEmpty(settled.ours)) kept.push(rewritten)
    // What made the store dirty is now the next step that is left.
    else if (step.wasClean && kept.length > 0) {
      kept.push({ ...(kept.pop() as Step<T>), wasClean: true })
    }
  }
  return kept.reverse()
}
