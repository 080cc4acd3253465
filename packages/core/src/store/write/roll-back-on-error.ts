import type { Transaction } from '../tree/transaction.js'

/** Runs `work`, and takes back all that it did if it throws. */
export function rollBackOnError<Result>(transaction: Transaction, work: () => Result): Result {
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
