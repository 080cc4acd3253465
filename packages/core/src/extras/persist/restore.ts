import { type Conflict, formatPath, type RebaseOptions, type Store } from '../../index.js'
import { putContent } from '../common/index.js'
import { applyDifference, withoutMovedRows } from './apply-difference.js'
import { collectData, type StoredData } from './collect.js'
import type { Versions } from './map-stored.js'

/** The label of the step that restores. */
export const RESTORE = 'restore'

interface RestoreOptions {
  /** Whether the stored edits are rebased on the store's data. If not, their baseline comes back too. */
  keepsBaseline: boolean
  /** Whether the edits that the store already has are the newer ones, and stay. */
  keepsEdits: boolean
}

/**
 * Puts stored data back as one step, and returns the conflicts. It writes and rebases, and does not
 * `load`, so that views, held objects and saves carry on.
 */
export function restore<T>(
  store: Store<T>,
  stored: StoredData,
  { keepsBaseline, keepsEdits }: RestoreOptions,
): Conflict[] {
  let conflicts: Conflict[] = []

  /** Leaves the store with `data` as its baseline, and stored edits on top. */
  function replayOn(data: object, edits: StoredData, options?: RebaseOptions): void {
    const wholes = new Set(edits.wholes?.map(formatPath))
    const trees: Versions = [
      applyDifference(store, data, [edits.state, edits.baseline], wholes, []),
      applyDifference(store, data, [edits.baseline, edits.state], wholes, conflicts),
    ]
    const [baseline, state] = withoutMovedRows(store, trees, data) as [object, object]
    putContent(store, { ...edits, baseline, state })
    conflicts = conflicts.concat(store.rebase(data as T, options))
  }

  store.update(
    () => {
      if (!keepsEdits) store.revert()
      // The conflicts that the store has open follow their rows by themselves.
      const early = { ...collectData(store, 'state'), conflicts: [] }
      if (keepsBaseline) replayOn(early.baseline, stored)
      else putContent(store, stored)
      if (early.state === early.baseline && early.marks.length === 0) return

      const restored = collectData(store, 'state')
      replayOn(restored.state, early, { onConflict: 'local' })
      const marks = [...restored.marks, ...early.marks]
      putContent(store, { ...restored, state: store.snapshot() as object, marks, conflicts: [] })
    },
    { label: RESTORE },
  )
  return conflicts
}
