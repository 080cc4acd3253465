import { createStore, findRow, parsePath, query } from '@smudge/core'
import type { Form } from '@smudge/core/form'
import type { Line, Order } from '../order/schema.js'
import { unreadablePaths } from './form.js'
import { counted } from './meter.js'
import { lineCents } from './selectors.js'

const collator = new Intl.Collator(undefined, { numeric: true })

export const byItem = (a: Line, b: Line) => collator.compare(a.item, b.item)

export const displayOrders = {
  saved: { label: 'As in the order', compare: () => 0 },
  item: { label: 'By item', compare: byItem },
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
    /** The line that is about to get the focus. */
    revealed: null as Line['id'] | null,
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

  function lineAt(path: string): Form<Line> | undefined {
    const [list, index] = parsePath(path)
    return list === 'lines' && typeof index === 'number' ? all.rows(index, index + 1)[0] : undefined
  }

  return {
    settings,
    all,
    shown: settings.select(({ search, order }) => (search || order !== 'saved' ? chosen : all)),

    /** The lines that need their inputs even while they are scrolled away. */
    pinned: settings.select(({ revealed }) => [
      findRow(form.at('lines'), revealed),
      ...unreadablePaths(form).map(lineAt),
    ]),

    keep({ id }: Line): void {
      if (state.search) state.kept.add(id)
    },

    /** Puts the line at a path into the page. Focusing it then scrolls there. */
    reveal(path: string): void {
      const line = lineAt(path)
      if (!line) return
      if (state.search && chosen.indexOf(line) < 0) state.search = ''
      state.revealed = line.state.id
    },
  }
}
