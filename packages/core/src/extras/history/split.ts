import { createStore, type Store } from '../../index.js'
import { applyEdit } from './apply.js'
import { compose, type Records, recordsOf } from './compose.js'
import type { Rebase } from './standing.js'
import { supposing } from './supposing.js'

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
  applyEdit(spare, compose(records, 'backward'))
  const between = supposing(store, from, spare.snapshot(), () => {
    store.rebase(to, { onConflict: 'remote' })
    return store.snapshot()
  })
  const stepTo = (state: T): Records => {
    spare.commit()
    spare.set([], state)
    return recordsOf(spare, spare.changes())
  }
  return { server: stepTo(between), user: stepTo(after) }
}
