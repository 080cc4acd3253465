import { createStore, type Store } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { del, get, set } from 'idb-keyval'
import type { Order } from '../order/schema.js'

const storages = {
  localStorage: () => localStorage,
  IndexedDB: () => ({
    getItem: async (key: string) => (await get<string>(key)) ?? null,
    setItem: set,
    removeItem: del,
  }),
}

export type StorageName = keyof typeof storages

export const storageNames = Object.keys(storages) as StorageName[]

/** Restores the unsaved edits of an order, and keeps them from then on. */
export async function keepDraft(store: Store<Order>, storage: StorageName) {
  const state = createStore({ storage, error: '' })

  async function start(name: StorageName) {
    const draft = persist(store, {
      key: `order-${store.state.id}`,
      mode: 'draft',
      tabs: 'separate',
      storage: storages[name](),
      onError: (error) => state.set('error', (error as Error).message),
    })
    await draft.ready
    return draft
  }

  let current = start(storage)
  await current

  return {
    state,
    flush: async () => (await current).flush(),
    moveTo(name: StorageName): void {
      state.set('', { storage: name, error: '' })
      current = current.then(async (old) => {
        await old.clear()
        old.dispose()
        const draft = await start(name)
        await draft.flush()
        return draft
      })
    },
    async stop(): Promise<void> {
      const draft = await current
      await draft.flush()
      draft.dispose()
    },
  }
}

export type Draft = Awaited<ReturnType<typeof keepDraft>>
