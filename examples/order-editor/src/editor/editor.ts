import { createStore, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { produce } from '@smudge/core/immer'
import { getOrder } from '../order/api.js'
import type { Order } from '../order/schema.js'
import { keepDraft, type StorageName } from './draft.js'
import { createSelectors } from './selectors.js'

/** Fetches an order and sets up its store, draft and history. There is no React in here. */
export async function openEditor(id: string, storage: StorageName) {
  const order = await getOrder(id)

  // The legacy widget writes to this very object. The store holds it, and scans it on a timer.
  const packing = shared(order.packing)
  const store = createStore<Order>(order, { fields: { version: { ignore: true } }, scanEvery: 200 })

  const selectors = createSelectors(store)
  const draft = await keepDraft(store, storage)
  const history = createHistory(store, { limit: 200, groupMs: 600 })

  return {
    id,
    store,
    packing,
    selectors,
    draft,
    history,

    discard(): void {
      store.revert()
      void draft.flush()
    },

    discountAllLines(percent: number): void {
      produce(store, (draft) => {
        for (const line of draft.lines) {
          if (line.price) line.price = Math.round(line.price * (100 - percent)) / 100
        }
      })
    },

    async close(): Promise<void> {
      history.dispose()
      await draft.stop()
    },
  }
}

export type Editor = Awaited<ReturnType<typeof openEditor>>
