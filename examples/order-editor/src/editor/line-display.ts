import { createStore, query } from '@smudge/core'
import type { Form } from '@smudge/core/form'
import type { Line, Order } from '../order/schema.js'
import { counted } from './meter.js'
import { lineCents } from './selectors.js'

const collator = new Intl.Collator(undefined, { numeric: true })

export const displayOrders = {
  saved: { label: 'As in the order', compare: () => 0 },
  item: { label: 'By item', compare: (a: Line, b: Line) => collator.compare(a.item, b.item) },
  amount: {
    label: 'Largest amount first',
    compare: (a: Line, b: Line) => lineCents(b) - lineCents(a),
  },
}

/** Which lines are shown, and in what order. None of it is an edit of the order. */
export function createLineDisplay(form: Form<Order>) {
  const settings = createStore({
    search: '',
    order: 'saved' as keyof typeof displayOrders,
    /** The lines that were typed in since the search, which typing must not make vanish. */
    kept: new Set<Line['id']>(),
  })
  const { state } = settings
  settings.subscribe('search', () => state.kept.clear())

  const all = query(form, 'lines')
  const chosen = query(form, 'lines', {
    where: counted(
      ({ id, item }: Line) =>
        item.toLowerCase().includes(state.search.trim().toLowerCase()) || state.kept.has(id),
    ),
    sort: (a, b) => displayOrders[state.order].compare(a, b),
  })

  return {
    settings,
    all,
    shown: settings.select(({ search, order }) => (search || order !== 'saved' ? chosen : all)),
    keep({ id }: Line): void {
      if (state.search) state.kept.add(id)
    },
  }
}

export type LineDisplay = ReturnType<typeof createLineDisplay>
