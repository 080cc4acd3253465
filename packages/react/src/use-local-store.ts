import { createStore, type Store, type StoreOptions } from '@smudge/core'
import { useState } from 'react'

/**
 * A store that lives as long as the component. `init` is the initial state, or a function that
 * gives it. Both arguments are read on the first render only.
 */
export function useLocalStore<T extends object>(
  init: T | (() => T),
  options?: StoreOptions,
): Store<T> {
  return useState(() => createStore(typeof init === 'function' ? init() : init, options))[0]
}
