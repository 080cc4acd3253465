import {
  aggregate,
  createStore,
  type InputAt,
  opaque,
  type Path,
  type Selector,
  type Store,
  shared,
  type ValueAt,
} from '@smudge/core'
import { expectTypeOf } from 'vitest'

const order = createStore({ note: '', lines: [{ qty: 2, price: 5 }] })

function read<T, P extends string>(store: Store<T>, path: Path<T, P>): ValueAt<T, P> {
  return store.get(path)
}

function write<T, P extends string>(store: Store<T>, path: Path<T, P>, value: InputAt<T, P>) {
  return store.set(path, value)
}

expectTypeOf(read(order, 'lines.0.qty')).toEqualTypeOf<number>()
write(order, 'note', 'rush')
// @ts-expect-error: a typo, through a helper
read(order, 'lines.0.qyt')
// @ts-expect-error: the wrong type, through a helper
write(order, 'note', 1)

const { get, set } = order
expectTypeOf(get('note')).toEqualTypeOf<string>()
// @ts-expect-error: a detached method is checked too
set('note', 1)

const total = aggregate(order, 'lines', {
  map: (line) => line.qty * line.price,
  combine: (left, right) => left + right,
  empty: 0,
})
expectTypeOf(total).toEqualTypeOf<Selector<number>>()

const qtyAt = order.selectBy((state, index: number) => state.lines.at(index)?.qty)
expectTypeOf(qtyAt(0).get()).toEqualTypeOf<number | undefined>()
// @ts-expect-error: the argument is a number
qtyAt('0')

expectTypeOf(order.update((state) => state.note)).toEqualTypeOf<string>()
expectTypeOf(order.save(async ({ value }) => value.note)).toEqualTypeOf<Promise<string>>()
// @ts-expect-error: the reply lacks the lines
order.rebase({ note: '' })

const marked = createStore({ map: shared({ zoom: 1 }), chart: opaque({ width: 1 }) })
expectTypeOf(marked.get('map.zoom')).toEqualTypeOf<number>()
// @ts-expect-error: the root is an object or an array
createStore(1)
