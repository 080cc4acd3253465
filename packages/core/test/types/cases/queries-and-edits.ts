import {
  aggregate,
  createStore,
  type Edit,
  edits,
  findRow,
  type Key,
  type Path,
  type Query,
  query,
  type RowAt,
  type Selector,
  type Store,
} from '@smudge/core'
import { createForm, type Form } from '@smudge/core/form'
import { expectTypeOf } from 'vitest'

interface Line {
  id: number
  qty: number
  unit: 'kg' | 'box'
}

declare const initial: {
  lines: Line[]
  maybe?: Line[] | null
  byId: Record<string, Line>
  prices: Map<number, number>
}
const order = createStore(initial)
const form = createForm(order)

const grouped = query(order, 'lines', {
  where: (line) => line.qty,
  sort: (a, b) => a.qty - b.qty,
  groupBy: (line) => line.unit,
})
expectTypeOf(grouped).toEqualTypeOf<Query<Line, 'kg' | 'box'>>()
expectTypeOf(grouped.groups()).toEqualTypeOf<readonly ('kg' | 'box')[]>()
expectTypeOf(grouped.group('kg').rows(0, 5)).toEqualTypeOf<readonly Store<Line>[]>()
// @ts-expect-error: no row has this unit
grouped.group('ton')
// @ts-expect-error: there is no such path
query(order, 'line')
// @ts-expect-error: a line has no name
query(order, 'lines', { where: (line) => line.name })

expectTypeOf(query(order, 'maybe')).toEqualTypeOf<Query<Line>>()
expectTypeOf(query(order, 'byId')).toEqualTypeOf<Query<Line>>()
expectTypeOf(query(order, 'prices')).toEqualTypeOf<Query<number>>()
expectTypeOf(query(order.at('lines'))).toEqualTypeOf<Query<Line>>()
expectTypeOf(query(order.at('lines'), { where: (line) => line.qty })).toEqualTypeOf<Query<Line>>()
expectTypeOf(query(form, 'lines').rows()).toEqualTypeOf<readonly Form<Line, undefined>[]>()

expectTypeOf(findRow(order.at('maybe'), 1)).toEqualTypeOf<Store<Line> | undefined>()
expectTypeOf(findRow(form.at('lines'), 1)).toEqualTypeOf<Form<Line, undefined> | undefined>()
// @ts-expect-error: it takes a list
findRow(order.at('byId'), 1)

const add = (a: number, b: number) => a + b
const totals = [
  aggregate(grouped.group('kg'), { map: (line) => line.qty, combine: add, empty: 0 }),
  aggregate(query(form, 'lines'), { map: (line) => line.qty, combine: (a, b) => a + b, empty: 0 }),
  aggregate(order, 'byId', { map: (line) => line.qty, combine: (a, b) => a + b, empty: 0 }),
  aggregate(order, 'prices', { map: (price) => price, combine: add, empty: 0 }),
]
expectTypeOf(totals).toEqualTypeOf<Selector<number>[]>()

export function count<T, P extends string>(store: Store<T>, path: Path<T, P>) {
  return aggregate(store, path, { map: (_: RowAt<T, P>) => 1, combine: add, empty: 0 })
}

expectTypeOf(edits(form, 'lines')).toEqualTypeOf<readonly Edit[]>()
// @ts-expect-error: there is no such path
edits(order, 'line')
for (const edit of edits(order)) {
  if (edit.kind === 'moved') expectTypeOf(edit.before).toEqualTypeOf<readonly Key[]>()
}
