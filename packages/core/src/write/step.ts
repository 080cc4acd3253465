import { batch } from '@preact/signals-core'
import type { Key } from '../api/paths.js'
import type { Source } from '../api/records.js'
import { emitEvents } from '../events/emit.js'
import { publishSignals } from '../runtime/deferred-signal.js'
import { pauseNotifications, resumeNotifications } from '../runtime/notifications.js'
import { activeRun } from '../runtime/selector-run.js'
import { detach } from '../tree/attach.js'
import { setChild } from '../tree/edit.js'
import type { TreeNode } from '../tree/node.js'
import type { Tree } from '../tree/tree.js'
import { SmudgeError } from '../values/error.js'
import { isObject } from '../values/kinds.js'
import { completeSwap } from './swap.js'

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
): Result {
  refuseInSelector()
  beginStep(tree)
  try {
    // Reading a selector flushes the signals. The batch keeps that from subscribers until the end.
    return batch(() => {
      try {
        return tree.transaction.atomically(work)
      } finally {
        endStep(tree, source, label)
      }
    })
  } finally {
    resumeNotifications()
  }
}

/** The commonest step. It runs no user code and cannot fail, so it needs no batch or rollback. */
export function writePrimitive(
  node: TreeNode,
  key: Key,
  value: unknown,
  before: unknown,
  source: Source,
): void {
  beginStep(node.tree)
  const replaced = isObject(before) && node.findChild(key)
  if (replaced) detach(replaced)
  setChild(node, key, value, before)
  if (replaced) completeSwap(replaced)
  endStep(node.tree, source)
  resumeNotifications()
}

function beginStep({ transaction, listeners }: Tree): void {
  pauseNotifications()
  if (transaction.depth++) return
  transaction.objectCount = 0
  if (!listeners.isEmpty) transaction.journal = []
}

function endStep(tree: Tree, source: Source, label?: string): void {
  const { transaction } = tree
  if (--transaction.depth) return
  const { journal, actions } = transaction
  transaction.journal = transaction.actions = undefined
  try {
    if (journal && (journal.length || actions)) emitEvents(tree, journal, source, label, actions)
  } catch (error) {
    // A rule of the user's threw. The write stands, as it would if a listener had.
    tree.config.report(error)
  }
  publishSignals()
}
