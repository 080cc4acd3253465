import type { BaselineAction } from '../api/internals.js'
import type { StoreEvent } from '../api/records.js'
import type { StepId } from '../runtime/notifications.js'
import type { BaselineEntry } from '../tree/transaction.js'
import type { Tree } from '../tree/tree.js'
import { toSnapshot } from '../values/snapshot.js'

/** Tells the extras of a step that has just ended. */
export function reportStep(
  tree: Tree,
  id: StepId,
  event: StoreEvent,
  entries: BaselineEntry[],
): void {
  const { transaction, config } = tree
  let answers = id.answers
  while (answers && answers.tree !== tree) answers = answers.answers
  const report = { ...event, id, answers, actions: entries.map(toAction) }
  transaction.isReporting = true
  for (const observer of tree.observers) config.reportErrors(() => observer(report))
  transaction.isReporting = false
}

function toAction({ type, before, after }: BaselineEntry): BaselineAction {
  return {
    type,
    changesData: before !== after,
    from: () => toSnapshot(before),
    to: () => toSnapshot(after),
  }
}
