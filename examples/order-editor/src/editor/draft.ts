import { createStore, type Store } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { del, get, set } from 'idb-keyval'
import type { Order } from '../order/schema.js'
import { preferences, type StorageName } from './preferences.js'

const storages = {
  // The default, which `persist` looks up itself, since a browser may forbid even that.
  localStorage: undefined,
  IndexedDB: { getItem: get, setItem: set, removeItem: del },
}

/** Restores the unsaved edits of an order, and keeps them from then on in the chosen storage. */
export async function keepDraft(store: Store<Order>) {
  const state = createStore({ hasFailed: false })

  async function start(name: StorageName) {
    const draft = persist(store, {
      key: `order-${store.state.id}`,
      mode: 'draft',
      tabs: 'separate',
      storage: storages[name],
      onError: () => state.set('hasFailed', true),
    })
    await draft.ready
    return draft
  }

  let current = start(preferences.state.storage)
  preferences.select('storage').subscribe((name) => {
    current = current.then(async (old) => {
      await old.clear()
      old.dispose()
      state.set('hasFailed', false)
      const draft = await start(name)
      await draft.flush()
      return draft
    })
  })
  await current

  return { state, flush: async () => (await current).flush() }
}

export type Draft = Awaited<ReturnType<typeof keepDraft>>
