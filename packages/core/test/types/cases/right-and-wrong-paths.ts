import { createStore, type RowChanges, type Selector } from '@smudge/core'
import { expectTypeOf } from 'vitest'

const initial = { note: '', due: new Date(), tags: new Set(['a']), lines: [{ id: 1, qty: 2 }] }
type Order = typeof initial
type Line = Order['lines'][number]
const order = createStore(initial)
declare const index: number

expectTypeOf(order.state).toEqualTypeOf<Order>()
expectTypeOf(order.get()).toEqualTypeOf<Order>()
expectTypeOf(order.get('')).toEqualTypeOf<Order>()
expectTypeOf(order.get('note')).toEqualTypeOf<string>()
expectTypeOf(order.get('due')).toEqualTypeOf<Date>()
expectTypeOf(order.get('lines.0')).toEqualTypeOf<Line>()
expectTypeOf(order.get('lines.0.qty')).toEqualTypeOf<number>()
expectTypeOf(order.get('lines[0].qty')).toEqualTypeOf<number>()
expectTypeOf(order.get(`lines.${index}.qty`)).toEqualTypeOf<number>()
expectTypeOf(order.get(`lines[${index}].qty`)).toEqualTypeOf<number>()
expectTypeOf(order.snapshot('lines')).toEqualTypeOf<Line[]>()
expectTypeOf(order.original('lines.0.id')).toEqualTypeOf<number>()
expectTypeOf(order.rowChanges('lines')).toEqualTypeOf<RowChanges<Line>>()
expectTypeOf(order.select('note')).toEqualTypeOf<Selector<string>>()
expectTypeOf(order.select((state) => state.lines.length)).toEqualTypeOf<Selector<number>>()

order.set('note', 'rush')
order.set(`lines.${index}`, { id: 2, qty: 1 })
order.set('lines', [])

// @ts-expect-error: a typo
order.get('ntoe')
// @ts-expect-error: a typo in a row
order.set('lines.0.qyt', 1)
// @ts-expect-error: a typo after a variable position
order.isDirty(`lines.${index}.qyt`)
// @ts-expect-error: a typo after a bracket
order.revert('lines[0].qyt')
// @ts-expect-error: a typo in a selector's path
order.select('lines.0.qyt')
// @ts-expect-error: no position
order.get('lines.qty')
// @ts-expect-error: a dot at the end
order.get('lines.0.')
// @ts-expect-error: a bracket left open
order.get('lines[0')
// @ts-expect-error: a list's methods are not places
order.get('lines.push')
// @ts-expect-error: a string has no places inside
order.get('note.length')
// @ts-expect-error: nor has a Date
order.get('due.getTime')
// @ts-expect-error: nor has a Set
order.get('tags.size')
// @ts-expect-error: the wrong type
order.set('lines.0.qty', '2')
// @ts-expect-error: a row without its qty
order.set('lines.0', { id: 2 })
// @ts-expect-error: a required field
order.set('note', undefined)

// Paths that are only known at run time are not checked.
declare const anyPath: string
expectTypeOf(order.get(anyPath)).toBeUnknown()
expectTypeOf(order.get(['lines', index, anyPath])).toBeUnknown()
order.set(['lines', index, anyPath], 1)

// A choice of paths is right only if each of them is.
declare const field: 'id' | 'qty'
declare const fieldOrTypo: 'id' | 'qyt'
expectTypeOf(order.get(`lines.0.${field}`)).toEqualTypeOf<number>()
// @ts-expect-error: one of the two is a typo
order.get(`lines.0.${fieldOrTypo}`)

const list = createStore([{ done: false }])
expectTypeOf(list.get('0.done')).toEqualTypeOf<boolean>()
expectTypeOf(list.get('[0].done')).toEqualTypeOf<boolean>()

const hosts = createStore({ 'a.b': { up: true }, nested: { 'c.d': 1, 'e[0]': '' } })
expectTypeOf(hosts.get('["a.b"].up')).toEqualTypeOf<boolean>()
expectTypeOf(hosts.get('nested["c.d"]')).toEqualTypeOf<number>()
expectTypeOf(hosts.get('nested["e[0]"]')).toEqualTypeOf<string>()
// @ts-expect-error: this is key b of key a
hosts.get('a.b')
// @ts-expect-error: and this is key d of key c
hosts.get('nested.c.d')
// @ts-expect-error: and this is row 0 of key e
hosts.get('nested.e[0]')

declare const nameOrKeys: 'note' | ['lines', number]
declare const maybePath: 'note' | undefined
declare const stringOrKeys: string | readonly (string | number)[]
order.isDirty(nameOrKeys)
order.isDirty(maybePath)
order.isDirty(stringOrKeys)
