import { batch } from '@preact/signals-core'
import type { Key } from '../api/paths.js'
import type { Source } from '../api/records.js'
import { SmudgeError } from '../values/error.js'
import { flushCells } from './cell.js'
import { pauseNotifications, resumeNotifications } from './delivery.js'
import { activeRun } from './tracking.js'
import type { Tree } from './tree.js'

export function refuseInSelector(path: () => Key[] = () => []): void {
  if (!activeRun) return
  throw new SmudgeError(
    'write-in-selector',
    'Cannot write inside a selector. Copy a list before sorting it, and write from a listener or an event handler.',
    path(),
  )
}

export function beginStep(tree: Tree): void {
  pauseNotifications()
  if (tree.depth++) return
  tree.brought = 0
  if (tree.onStep) tree.edits = []
}

/** Ends a step. The caller then resumes delivery. */
export function endStep(tree: Tree, source: Source, label?: string): void {
  if (--tree.depth) return
  const { edits } = tree
  tree.edits = undefined
  try {
    if (edits?.length) tree.onStep?.(edits, source, label)
  } catch (error) {
    // A rule of the user's threw. The write stands, as it would if a listener had.
    tree.report(error)
  }
  flushCells()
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
    // Selectors that are read on the way flush their cells. The batch keeps that from subscribers.
    return batch(() => {
      try {
        return atomically(tree, work)
      } finally {
        endStep(tree, source, label)
      }
    })
  } finally {
    resumeNotifications()
  }
}

function atomically<Result>(tree: Tree, work: () => Result): Result {
  const { undo: outerUndo, ordered, edits } = tree
  const undo = outerUndo ?? []
  const undoMark = undo.length
  const editMark = edits?.length ?? 0
  tree.undo = undo
  tree.ordered = undefined
  try {
    return work()
  } catch (error) {
    tree.undo = tree.edits = undefined
    while (undo.length > undoMark) undo.pop()?.()
    if (edits) edits.length = editMark
    throw error
  } finally {
    tree.undo = outerUndo
    tree.ordered = ordered
    tree.edits = edits
  }
}
