import type { Store } from '../../index.js'
import { rehearse } from '../common/rehearse.js'

/** Answers a question as the store would, by its own rules, if it had this baseline and state. */
export function supposing<T, R>(store: Store<T>, baseline: T, state: T, ask: () => R): R {
  return rehearse(store, () => {
    store.set([], baseline)
    store.commit()
    store.set([], state)
    return ask()
  })
}
