import { createStore, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { produce } from '@smudge/core/immer'
import { getOrder } from '../order/api.js'
import type { Order } from '../order/schema.js'
import { keepDraft } from './draft.js'
import { createOrderForm, dropUnreadableText, unreadablePaths } from './form.js'
import { createLineDisplay } from './line-display.js'
import { createSaving } from './saving.js'
import { createSelectors } from './selectors.js'

/** Fetches an order and sets up all that edits it. There is no React in here. */
export async function openEditor(id: string) {
  const order = await getOrder(id)

  // The legacy widget writes to this very object. The store holds it, and scans it on a timer.
  const packing = shared(order.packing)
  const store = createStore<Order>(order, { fields: { version: { ignore: true } }, scanEvery: 200 })

  const draft = await keepDraft(store)
  const history = createHistory(store, { limit: 200, groupMs: 600 })
  const form = createOrderForm(store, (path): void => display.reveal(path))
  const display = createLineDisplay(form)
  const hasUnreadableText = () => unreadablePaths(form).length > 0

  return {
    id,
    form,
    packing,
    draft,
    history,
    display,
    selectors: createSelectors(store),
    saving: createSaving(form, draft),

    canUndo: () => hasUnreadableText() || history.canUndo(),

    undo(): void {
      if (hasUnreadableText()) dropUnreadableText(form)
      else history.undo()
    },

    canDiscard: () => hasUnreadableText() || form.isDirty(),

    discard(): void {
      store.revert()
      void draft.flush()
    },

    addLine(): void {
      const id = `new-${Math.random().toString(36).slice(2, 8)}`
      const count = form.state.lines.push({ id, item: '', qty: 1, price: 0 })
      void form.focus(`lines.${count - 1}.item`)
    },

    discountAllLines(percent: number): void {
      produce(store, (draft) => {
        for (const line of draft.lines) {
          if (line.price) line.price = Math.round(line.price * (100 - percent)) / 100
        }
      })
    },
  }
}

export type Editor = Awaited<ReturnType<typeof openEditor>>
