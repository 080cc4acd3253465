import { untracked } from '@preact/signals-core'
import { createStore, type Store } from '../../index.js'

let empty: Store<object> | undefined

/**
 * Writes a form's own signals. An update of any store gives what that needs: it is refused inside a
 * selector, and subscribers hear of it once, in order with all other steps.
 */
export function writeSignals(work: () => void): void {
  empty ??= createStore({})
  empty.update(() => void untracked(work))
}
