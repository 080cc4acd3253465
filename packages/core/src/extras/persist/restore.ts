import { type Conflict, formatPath, type Store } from '../../index.js'
import { putContent, readContent, toContent } from '../../seam/content.js'
import { internalsOf } from '../common/index.js'
import { applyDifference, withoutMovedRows } from './apply-difference.js'
import type { StoredData } from './collect.js'
import type { Versions } from './map-stored.js'

interface RestoreOptions {
  /** Whether the stored edits are rebased on the store's data. If not, their baseline comes back too. */
  keepsBaseline: boolean
  /** Whether the edits that the store already has are the newer ones, and stay. */
  keepsEdits: boolean
}

/** Puts stored data back, as part of the step under way, and returns the conflicts. */
export function restore(
  store: Store<unknown>,
  stored: StoredData,
  { keepsBaseline, keepsEdits }: RestoreOptions,
): Conflict[] {
  const internals = internalsOf(store)
  const [early, data] = [readContent(internals), store.original()]
  const hasEarlyEdits = keepsEdits && (early.state !== early.baseline || early.marks.length > 0)
  let conflicts: Conflict[] = []

  if (keepsBaseline) {
    const wholes = new Set(stored.wholes?.map(formatPath))
    const trees: Versions = [
      applyDifference(store, data, [stored.state, stored.baseline], wholes, []),
      applyDifference(store, data, [stored.baseline, stored.state], wholes, conflicts),
    ]
    const [baseline, state] = withoutMovedRows(store, trees, data)
    putContent(internals, toContent(internals, { ...stored, baseline, state }))
    conflicts = conflicts.concat(store.rebase(data))
  } else putContent(internals, toContent(internals, stored))
  if (!hasEarlyEdits) return conflicts

  // The open conflicts of both follow their rows by themselves.
  const [restored, snapshot] = [readContent(internals), store.snapshot()]
  putContent(internals, { ...early, conflicts: [] })
  conflicts = conflicts.concat(store.rebase(snapshot, { onConflict: 'local' }))
  const { state, marks } = readContent(internals)
  putContent(internals, {
    baseline: restored.baseline,
    state,
    marks: [...restored.marks, ...marks],
  })
  return conflicts
}
