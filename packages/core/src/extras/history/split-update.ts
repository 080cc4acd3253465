import type { Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import { applyDelta } from './apply-delta.js'
import { type Records, recordsOf, toDelta } from './records-to-delta.js'

/**
 * Takes apart the records of an `update` that held a rebase, as if the rebase had come first. It
 * wins its conflicts there, so that an edit which outlived one is undone to the server's value.
 */
export function splitUpdate<T>(
  store: Store<T>,
  records: Records,
  from: T,
  to: T,
): { server: Records; user: Records } {
  const { scratchCopy, fork, changesBetween } = internalsOf(store)
  const before = scratchCopy()
  before.update(() => applyDelta(before, toDelta(records, 'backward')))
  const between = fork(from, before.snapshot())
  between.rebase(to, { onConflict: 'remote' })
  return {
    server: recordsOf(between, changesBetween(before.snapshot(), between.snapshot())),
    user: recordsOf(store, changesBetween(between.snapshot(), store.snapshot())),
  }
}
