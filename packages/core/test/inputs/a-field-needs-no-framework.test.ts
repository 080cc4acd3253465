import { createStore } from '@smudge/core'
import { bindInput, createField, selectRows } from '@smudge/core/field'
import { createForm } from '@smudge/core/form'
import { expect, test, vi } from 'vitest'

const type = (field, ...texts) => {
  for (const text of texts) field.get().props.onChange(text)
}

test('a field is a selector: one result for each change, which other selectors can read', () => {
  const store = createStore({ qty: 1, note: '' })
  const field = createField(store, 'qty')
  const text = store.select(() => field.get().props.value)
  const heard = []
  field.subscribe(({ props, value }) => heard.push([props.value, value]))
  const first = field.get()
  store.set('note', 'elsewhere')
  expect([field.get() === first, text.get()]).toEqual([true, '1'])
  type(field, '2.', '2.x')
  expect([heard, text.get()]).toEqual([
    [
      ['2.', 2],
      ['2.x', 2],
    ],
    '2.x',
  ])
})

test('an unmount takes back half a number, and a mount brings its text back', () => {
  const form = createForm(createStore({ price: 11.4 }))
  const field = createField(form, 'price')
  const unmount = field.mount()
  type(field, '1', '1O', '1O.50')
  unmount()
  expect([form.get('price'), form.isValid(), form.isDirty()]).toEqual([11.4, true, false])
  field.mount()
  unmount()
  expect([field.get().props.value, form.isValid()]).toEqual(['1O.50', false])
})

test.each([
  ['a revert', (form) => form.revert()],
  ['a load', (form) => form.load({ price: 11.4 })],
  ['a write', (form) => form.set('price', 3)],
])('%s ends the text of an input that is away', (_, change) => {
  const form = createForm(createStore({ price: 11.4 }))
  const field = createField(form, 'price')
  const unmount = field.mount()
  type(field, '1O')
  unmount()
  change(form)
  field.mount()
  expect([field.get().props.value, form.isValid()]).toEqual([`${form.get('price')}`, true])
})

test('an unmount takes back neither a number, nor text from before the field was last left', () => {
  const store = createStore({ a: 1, b: 1 })
  const [a, b] = ['a', 'b'].map((path) => createField(store, path))
  const unmounts = [a.mount(), b.mount()]
  type(a, '2.')
  type(b, '2')
  b.get().props.onBlur()
  type(b, '23', '23x')
  for (const unmount of unmounts) unmount()
  expect(store.snapshot()).toEqual({ a: 2, b: 2 })
})

test('bad text does not block for ever when another row comes to its path', async () => {
  const form = createForm(
    createStore([
      { id: 1, n: 5 },
      { id: 2, n: 6 },
    ]),
  )
  const field = createField(form, '0.n')
  field.mount()
  type(field, '1', '1O')
  form.state.reverse()
  expect(field.get().props.value).toBe('6')
  await vi.waitFor(() => expect([form.isValid(), form.get('1.n')]).toEqual([true, 5]))
})

test('the rows change only when some come, go or move, and keep their parts', () => {
  const store = createStore({ lines: [{ id: 1, qty: 1 }] })
  const rows = selectRows(store, 'lines')
  const listener = vi.fn()
  rows.subscribe(listener)
  const before = rows.get()
  before[0].part.set('qty', 2)
  store.state.lines.unshift({ id: 2, qty: 1 })
  expect(listener.mock.calls).toEqual([[rows.get(), before]])
  expect(rows.get()[1]).toEqual({ key: before[0].key, index: 1, path: 'lines.1' })
  expect(rows.get()[1].part).toBe(before[0].part)
})

test('what is no store or no input is refused', () => {
  expect(() => createField({ a: 1 }, 'a')).toThrow(/createField needs "store"/)
  expect(() => selectRows(undefined)).toThrow(/selectRows needs "store"/)
  expect(() => bindInput(null, createStore({ a: 1 }), 'a')).toThrow(/an input, a select/)
  expect(() => bindInput({ localName: 'input' }, {}, 'a')).toThrow(/bindInput needs "store"/)
})
