import type { Store } from '../../index.js'
import { checkOption, checkStore, internalsOf, isObject } from '../common/index.js'
import { connect } from './extension.js'
import { Session } from './session.js'

/** The options of `devtools`. */
export interface DevtoolsOptions {
  /** The store's name in the monitor. By default the extension chooses one. */
  name?: string
}

/**
 * Shows a store in the Redux DevTools extension, and does nothing without it. Returns a function
 * that disconnects.
 */
export function devtools<T>(store: Store<T>, options: DevtoolsOptions = {}): () => void {
  checkStore('devtools', store)
  checkOption('devtools', 'options', isObject(options), 'an object')
  const { name } = options
  checkOption('devtools', 'name', name === undefined || typeof name === 'string', 'a string')
  const connection = connect(name)
  if (!connection) return () => {}

  const session = new Session(store as Store<unknown>, connection)
  connection.subscribe((message) => session.onMessage(message))
  const stopObserving = internalsOf(store).observe((report) => session.onStep(report))
  return () => {
    stopObserving()
    connection.unsubscribe()
  }
}
