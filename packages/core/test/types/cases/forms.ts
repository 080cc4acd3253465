import { createStore, type Store } from '@smudge/core'
import { createForm, type Form, initialValues } from '@smudge/core/form'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

interface Line {
  qty: number
  tags: string[]
}

interface Order {
  name: string
  home: { city: string } | null
  lines: Line[]
  byId: Map<number, Line>
  extra: unknown
}

declare const store: Store<Order>

const form = createForm(store, {
  schema: z.object({ name: z.string().transform((name) => name.length) }),
  checks: {
    '': (order) => void expectTypeOf(order).toEqualTypeOf<Order>(),
    name: [z.string(), (name) => !name && 'Required', { run: async (name) => name, debounceMs: 1 }],
    'home.city': (city, { parent }) => {
      expectTypeOf([city, parent.city]).toEqualTypeOf<string[]>()
    },
    'lines.*.qty': (qty, { parent, state, original }) => {
      expectTypeOf(qty).toEqualTypeOf<number>()
      expectTypeOf(parent).toEqualTypeOf<Line>()
      expectTypeOf(state).toEqualTypeOf<Order>()
      expectTypeOf(original).toEqualTypeOf<number | undefined>()
    },
    'lines[*].tags.*': (tag) => void expectTypeOf(tag).toEqualTypeOf<string>(),
    'byId.*': (line) => line.qty && 'Taken',
    'extra.*.any': (value) => void expectTypeOf(value).toBeUnknown(),
  },
})

form.handleSubmit(({ value, output }) => {
  expectTypeOf(value).toEqualTypeOf<Order>()
  expectTypeOf(output).toEqualTypeOf<{ name: number }>()
})
createForm(createStore({ a: 1 })).handleSubmit(({ output }) => output.a)

// @ts-expect-error a mistyped pattern
createForm(store, { checks: { 'lines.*.qyt': () => 'No' } })
// @ts-expect-error a text has no rows
createForm(store, { checks: { 'name.*': () => 'No' } })
// @ts-expect-error true is no message
createForm(store, { checks: { name: () => true } })
// @ts-expect-error a mistyped path
form.error('nmae')
// @ts-expect-error a mistyped path
form.validate('name', 'nmae')
form.validate('name', 'lines.0.qty')
form.setErrors({ name: ['Taken'] })
form.setErrors([{ path: ['name'], message: 'Taken' }, 'Closed'])

export const asStore: Store<Order> = form
export const wider: Form<string | null> = form.at('name')
export const widerStore: Store<string | null | undefined> = form.at('home.city')

const payment = z.object({
  method: z.enum(['card', 'bill']),
  card: z.object({ number: z.string() }).optional(),
})
const paying = createStore(initialValues(payment, { method: 'card' }))
paying.set('method', 'bill')
// @ts-expect-error no such method
initialValues(payment, { method: 'cash' })
createForm(paying, {
  when: { card: (_, { parent }) => parent.method === 'card' },
  checks: { 'card.number': (number) => number.length < 3 && { code: 'min', min: 3 } },
}).handleSubmit(
  ({ submitter }) => expectTypeOf(submitter?.value).toEqualTypeOf<string | undefined>(),
  { name: 'pay' },
)
// @ts-expect-error a mistyped pattern
createForm(paying, { when: { crad: () => true } })
