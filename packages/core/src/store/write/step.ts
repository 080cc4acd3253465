import { batch } from '@preact/signals-core'
import type { Key } from '../../api/paths.js'
import type { Source } from '../../api/records.js'
import { SmudgeError } from '../../data/error.js'
import { isObject, MISSING } from '../../data/kinds.js'
import { emitEvents } from '../events/emit.js'
import { loneSplice } from '../events/regions.js'
import { publishSignals } from '../signals/deferred-signal.js'
import {
  announce,
  notify,
  pauseNotifications,
  resumeNotifications,
  type StepId,
} from '../signals/notifications.js'
import { activeRun } from '../signals/selector-run.js'
import { detach } from '../tree/attach.js'
import { setChild } from '../tree/edit.js'
import type { TreeNode } from '../tree/node.js'
import type { Transaction } from '../tree/transaction.js'
import type { Tree } from '../tree/tree.js'
import { completeMoves } from './moved-views.js'
import { unshareState } from './replace-state.js'

export function refuseInSelector(path: () => Key[] = () => []): void {
  if (!activeRun) return
  throw new SmudgeError(
    'write-in-selector',
    'Cannot write inside a selector. Copy a list before sorting it, and write from a listener or an event handler.',
    path(),
  )
}

/** Runs `work` as one step, or as part of the one under way. If it throws, it is taken back. */
export function runStep<Result>(
  tree: Tree,
  source: Source,
  work: () => Result,
  label?: string,
  author?: object,
): Result {
  refuseInSelector()
  const outer = beginStep(tree)
  try {
    // Reading a selector publishes the signals. The batch keeps that from subscribers until the end.
    return batch(() => {
      try {
        const recorder = (source === 'rebase' || source === 'load') && tree.transaction.recorder
        return rollBackOnError(tree.transaction, recorder ? () => recorder.asRemote(work) : work)
      } finally {
        endStep(tree, source, label, true, author)
      }
    })
  } finally {
    resumeNotifications(outer)
  }
}

/** The commonest step. It cannot be refused, so it needs no batch or rollback. */
export function writePrimitive(
  node: TreeNode,
  key: Key,
  value: unknown,
  before: unknown,
  source: Source,
): void {
  const outer = beginStep(node.tree)
  try {
    const replaced = isObject(before) && node.findChild(key)
    if (replaced) detach(replaced)
    setChild(node, key, value, before)
    if (replaced) completeMoves(replaced)
    // An effect of the application's may run here, and throw.
    endStep(node.tree, source, undefined, isObject(before) || value === MISSING)
  } finally {
    resumeNotifications(outer)
  }
}

function beginStep({ transaction, feeds, observers, objects, recorder }: Tree): StepId | undefined {
  const outer = pauseNotifications()
  if (transaction.depth++) return outer
  transaction.objectCount = 0
  objects.insertionsBeforeStep = objects.insertionCount
  if (observers.size) transaction.actions = []
  if (!feeds.isEmpty) transaction.journal = []
  transaction.recorder = recorder
  recorder?.beginStep()
  return outer
}

function endStep(
  tree: Tree,
  source: Source,
  label: string | undefined,
  mayChangeShape: boolean,
  author?: object,
): void {
  const { transaction, objects } = tree
  if (--transaction.depth) return
  if (mayChangeShape) unshareState(tree)
  const { journal, recorder, actions } = transaction
  recorder?.endStep()
  transaction.journal = transaction.recorder = undefined
  if (journal || actions || objects.writes || objects.displaced?.size) {
    transaction.isReporting = true
    // If a rule of the user's throws, the write stands, as it would if a listener had.
    tree.config.reportErrors(() => {
      tree.addresses?.endStep()
      if (!journal && !actions) return
      const id = announce(tree)
      const step = {
        id,
        source,
        label,
        author,
        splice: journal && loneSplice(journal),
        records: journal && emitEvents(tree, journal, source, label),
        entries: actions ?? [],
      }
      if (actions)
        for (const observer of tree.observers) tree.config.reportErrors(() => observer(step))
    })
    transaction.isReporting = false
  }
  transaction.actions = undefined
  if (tree.watchers.size) for (const watcher of tree.watchers) notify(watcher, undefined)
  publishSignals()
}

/** Runs `work`, and takes back all that it did if it throws. */
function rollBackOnError<Result>(transaction: Transaction, work: () => Result): Result {
  const { rollbacks: outerRollbacks, keyOrderSaved, journal, recorder, actions } = transaction
  const rollbacks = outerRollbacks ?? []
  const rollbackCount = rollbacks.length
  const journalLength = journal?.length ?? 0
  const actionCount = actions?.length ?? 0
  transaction.rollbacks = rollbacks
  transaction.keyOrderSaved = undefined
  try {
    return work()
  } catch (error) {
    transaction.rollbacks =
      transaction.journal =
      transaction.recorder =
      transaction.actions =
        undefined
    while (rollbacks.length > rollbackCount) rollbacks.pop()?.()
    if (journal) journal.length = journalLength
    if (actions) actions.length = actionCount
    throw error
  } finally {
    transaction.rollbacks = outerRollbacks
    transaction.keyOrderSaved = keyOrderSaved
    transaction.journal = journal
    transaction.recorder = recorder
    transaction.actions = actions
  }
}
