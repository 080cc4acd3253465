import { aggregate, edits, type Store } from '@smudge/core'
import { type Line, type Order, shippingMethods } from '../order/schema.js'
import { counted } from './meter.js'

const changesShown = 20

function firstOf<Item>(all: readonly Item[]) {
  return { count: all.length, first: all.slice(0, changesShown) }
}

export function lineCents({ qty, price }: Line): number {
  return Math.round((qty ?? 0) * (price ?? 0) * 100)
}

/** All that is derived from an order. */
export function createSelectors(store: Store<Order>) {
  // An edit runs `map` for one line, whether there are five or 10,000.
  const lines = aggregate(store, 'lines', {
    map: counted(lineCents),
    combine: (a, b) => a + b,
    empty: 0,
  })

  const totals = store.select(
    counted((order: Order) => {
      const cents = lines.get()
      const discount = Math.round((cents * (order.discount ?? 0)) / 100)
      const shipping = shippingMethods[order.shipping].fee * 100
      return { lines: cents, discount, shipping, total: cents - discount + shipping }
    }),
  )

  const changes = store.select(
    counted(() => ({ edits: firstOf(edits(store)), records: firstOf(store.changes()) })),
  )

  return { totals, changes }
}
