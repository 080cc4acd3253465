import type { Store } from '@smudge/core'
import { expectTypeOf } from 'vitest'

class Cart {
  items = [{ sku: '' }]
}

declare const store: Store<{
  pair: [number, { label: string }]
  range: readonly [number, number?]
  grid: readonly (readonly number[])[]
  users: Record<string, { age: number }>
  byId: Record<number, string>
  flags: Record<'a' | 'b', boolean>
  codes: { 404: string }
  stock: Map<string, { count: number }>
  names: ReadonlyMap<number, string>
  sides: Map<'left' | 'right', number>
  cart: Cart
}>
declare const index: number
declare const id: string

expectTypeOf(store.get('pair.0')).toEqualTypeOf<number>()
expectTypeOf(store.get('pair[1].label')).toEqualTypeOf<string>()
expectTypeOf(store.get(`pair.${index}`)).toEqualTypeOf<number | { label: string }>()
expectTypeOf(store.get('range.1')).toEqualTypeOf<number | undefined>()
expectTypeOf(store.get('grid[1][2]')).toEqualTypeOf<number>()
expectTypeOf(store.get(`grid.${index}.${index}`)).toEqualTypeOf<number>()
// @ts-expect-error: past the end
store.get('pair.2')
// @ts-expect-error: the type of the other item
store.set('pair.0', { label: '' })

expectTypeOf(store.get('users.ann.age')).toEqualTypeOf<number>()
expectTypeOf(store.get(`users.${id}`)).toEqualTypeOf<{ age: number }>()
expectTypeOf(store.get(`users.${id}.age`)).toEqualTypeOf<number>()
expectTypeOf(store.get('byId.7')).toEqualTypeOf<string>()
expectTypeOf(store.get(`byId.${index}`)).toEqualTypeOf<string>()
expectTypeOf(store.get('flags.a')).toEqualTypeOf<boolean>()
expectTypeOf(store.get('codes.404')).toEqualTypeOf<string>()
// @ts-expect-error: a typo under a free key
store.get(`users.${id}.aeg`)
// @ts-expect-error: the wrong type under a free key
store.set(`users.${id}.age`, '30')
// @ts-expect-error: the keys are numbers
store.get('byId.ann')
// @ts-expect-error: not one of the keys
store.get('flags.c')

// As with `Map.prototype.get`, a key may be missing.
expectTypeOf(store.get('stock.bolts.count')).toEqualTypeOf<number | undefined>()
expectTypeOf(store.get(`stock.${id}`)).toEqualTypeOf<{ count: number } | undefined>()
expectTypeOf(store.get('names.7')).toEqualTypeOf<string | undefined>()
store.set('stock.bolts', { count: 1 })
store.set(`names.${index}`, 'Ann')
store.set('sides.left', 1)
// @ts-expect-error: a missing key is not a value
store.set('stock.bolts', undefined)
// @ts-expect-error: a typo in a Map's value
store.get('stock.bolts.cuont')
// @ts-expect-error: the keys are numbers
store.get('names.size')
// @ts-expect-error: not one of the keys
store.get('sides.up')

expectTypeOf(store.get('cart')).toEqualTypeOf<Cart>()
expectTypeOf(store.get('cart.items.0.sku')).toEqualTypeOf<string>()
