import { createStore } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { vi } from 'vitest'

export const wait = () => vi.advanceTimersByTimeAsync(5000)

/** A page that keeps a draft. After `crash`, nothing that it writes is stored. */
export function openTab(storage, initial, { fields, ...options } = {} as never) {
  const store = createStore(initial, { fields })
  const errors = []
  let isAlive = true
  const own = {
    getItem: (key) => storage.getItem(key),
    setItem: (key, text) => isAlive && storage.setItem(key, text),
    removeItem: (key) => isAlive && storage.removeItem(key),
  }
  const onError = (error) => errors.push(error)
  const link = persist(store, { key: 'k', mode: 'draft', storage: own, onError, ...options })
  const crash = () => {
    isAlive = false
  }
  return { store, errors, crash, ...link }
}

/** What a page that opens now would show. It stores nothing. */
export function reloaded(storage, initial, options?) {
  const tab = openTab(storage, initial, options)
  tab.crash()
  if (tab.errors.length) throw tab.errors[0]
  return tab.store
}
