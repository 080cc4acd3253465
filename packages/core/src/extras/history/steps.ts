import type { SaveState } from './baseline-tracker.js'
import { type Delta, isEmpty } from './delta.js'
import type { FindDuplicates } from './duplicate-rows.js'
import { type Records, toDelta } from './records-to-delta.js'
import { transform } from './transform.js'

/** One event that can be taken back. */
export interface Step<T> extends Records {
  readonly saveState: SaveState<T>
  /** True if the store is known to have been clean just before. */
  readonly wasClean: boolean
  /** Once a rebase has changed the state under the records, this is used instead of them. */
  readonly inverse?: Delta
}

/** The edit that takes a step back. Most steps are never undone, so it is made on demand. */
export function inverseOf<T>(step: Step<T>): Delta {
  return step.inverse ?? toDelta(step, 'backward')
}

/**
 * A stack as it must be after the server's delta, without the steps that have nothing left to do.
 * While a save is under way, that edit may be its answer to the steps that were not saved before.
 */
export function transformStack<T>(
  stack: readonly Step<T>[],
  server: Delta,
  isSaving = false,
  findDuplicates?: FindDuplicates,
): Step<T>[] {
  const kept: Step<T>[] = []
  let theirs = server
  for (const step of [...stack].reverse()) {
    const isReply = isSaving && !step.saveState.isSaved
    const transformed = transform({ ours: inverseOf(step), theirs }, isReply, findDuplicates)
    theirs = transformed.theirs
    const rewritten: Step<T> = {
      ...step,
      changes: [],
      mapChanges: undefined,
      inverse: transformed.ours,
    }
    if (!isEmpty(transformed.ours)) kept.push(rewritten)
    // This step is dropped, so the one after it is now the first since the store was clean.
    else if (step.wasClean && kept.length > 0) {
      kept.push({ ...(kept.pop() as Step<T>), wasClean: true })
    }
  }
  return kept.reverse()
}
