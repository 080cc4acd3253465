import { createStore, type Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import { applyDelta } from './apply-delta.js'
import type { Rebase } from './baseline-tracker.js'
import { type Records, recordsOf, toDelta } from './records-to-delta.js'

/**
 * Takes apart the records of an `update` that held a rebase, as if the rebase had come first. It
 * wins its conflicts there, so that an edit which outlived one is undone to the server's value.
 */
export function splitUpdate<T>(
  store: Store<T>,
  records: Records,
  { from, to }: Rebase<T>,
): { server: Records; user: Records } {
  const after = store.snapshot()
  const spare = createStore(after as T & object)
  applyDelta(spare, toDelta(records, 'backward'))
  const fork = internalsOf(store).fork(from, spare.snapshot())
  fork.rebase(to, { onConflict: 'remote' })
  const stepTo = (state: T): Records => {
    spare.commit()
    spare.set([], state)
    return recordsOf(spare, spare.changes())
  }
  return { server: stepTo(fork.snapshot()), user: stepTo(after) }
}
