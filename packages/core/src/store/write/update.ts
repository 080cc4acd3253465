import { SmudgeError } from '../../data/error.js'
import { isObject } from '../../data/kinds.js'
import { checkFunction } from '../../data/refuse.js'
import { nodeOf } from '../tree/node.js'
import type { Transaction } from '../tree/transaction.js'
import type { Tree } from '../tree/tree.js'
import { restoreHeld } from './restore.js'
import { flushPending } from './scan.js'
import { refuseInSelector, runStep } from './step.js'

/** `store.update`. `getState` gives the view of the root. */
export function update<Result>(
  tree: Tree,
  change: (state: never) => Result,
  getState: () => unknown,
  label: string | undefined,
  author?: object,
): Result {
  checkFunction(change, 'the argument of update')
  if (Reflect.get(change, Symbol.toStringTag) === 'AsyncFunction') refuseAsync()
  refuseInSelector()
  flushPending(tree, [])
  const run = (): Result => {
    // Writes to held objects are in no journal, so a rollback restores them from their images.
    if (tree.held.isActive) tree.transaction.rollbacks?.push(() => restoreHeld(tree.root))
    const result = countUpdate(tree.transaction, () => change(getState() as never))
    if (isObject(result) && !nodeOf(result) && typeof Reflect.get(result, 'then') === 'function') {
      refuseAsync()
    }
    flushPending(tree, [])
    return result
  }
  return runStep(tree, 'setter', run, label, author)
}

function countUpdate<Result>(transaction: Transaction, work: () => Result): Result {
  transaction.updates++
  try {
    return work()
  } finally {
    transaction.updates--
  }
}

function refuseAsync(): never {
  throw new SmudgeError(
    'async-update',
    'Cannot run an async function as one update. Await first, then update.',
  )
}
