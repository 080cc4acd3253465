import type { Doc } from 'yjs'
import type { Key, Store } from '../../index.js'
import { checkOption, checkStore, internalsOf, isObject } from '../common/index.js'
import { DocBinding } from './binding.js'

/** The options of `bindYjs`. */
export interface YjsOptions {
  /** The name of the map in the document that holds this store. The default is `'smudge'`. */
  name?: string
  /** Called when a peer's value has replaced the user's in one field, and that peer had not seen the user's. */
  onOverwrite?: ((overwrite: { path: Key[]; local: unknown; remote: unknown }) => void) | undefined
}

/** What `bindYjs` gives. */
export interface YjsBinding {
  /** Stops sharing. The store and the document keep their data. */
  dispose(): void
}

/** Shares a store through a Yjs document. Call it once the document's provider has synced. */
export function bindYjs<T>(store: Store<T>, doc: Doc, options: YjsOptions = {}): YjsBinding {
  checkStore('bindYjs', store)
  checkOption('bindYjs', 'doc', typeof doc?.getMap === 'function', 'a Y.Doc')
  checkOption('bindYjs', 'options', isObject(options), 'an object')
  const { name = 'smudge', onOverwrite } = options
  checkOption('bindYjs', 'name', typeof name === 'string', 'a string')
  const isHandler = onOverwrite === undefined || typeof onOverwrite === 'function'
  checkOption('bindYjs', 'onOverwrite', isHandler, 'a function')
  internalsOf(store).askGuards('bindYjs')
  // If `store` wraps another, this is the one inside.
  const binding = new DocBinding(store.select([]).store as Store<unknown>, doc, name, onOverwrite)
  binding.start()
  return { dispose: () => binding.dispose() }
}
