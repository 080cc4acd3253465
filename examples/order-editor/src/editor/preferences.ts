import { createStore } from '@smudge/core'
import { readAddress, writeAddress } from '../address.js'

export const storageNames = ['localStorage', 'IndexedDB'] as const

export type StorageName = (typeof storageNames)[number]

/** The choices that hold for every order. */
export const preferences = createStore({
  autosave: false,
  storage: storageNames.find((name) => name === readAddress('storage')) ?? storageNames[0],
  trouble: { slow: false, failing: false, losing: false },
})

preferences.select('storage').subscribe((name) => writeAddress('storage', name))
