import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createFormContext, Field, useField } from '@smudge/react'
import { fireEvent, render, renderHook, screen } from '@testing-library/react'
import * as React from 'react'
import { expect, test, vi } from 'vitest'
import { expectRefusal } from '../helpers.js'

const { Activity } = React
const { Provider, useForm } = createFormContext()
const enter = (...texts) => {
  for (const value of texts) fireEvent.change(screen.getByRole('textbox'), { target: { value } })
}

function Price() {
  const { props, error } = useField(useForm(), 'price')
  return <input {...props} title={error} />
}

test('a Field takes the options of useField, and an edit renders only its children', () => {
  const form = createForm(createStore({ price: 1.5 }))
  const rendered = vi.fn()
  function Page() {
    rendered()
    return (
      <Field store={form} path="price" locale="de">
        {({ props }) => <input {...props} />}
      </Field>
    )
  }
  render(<Page />)
  expect(screen.getByRole('textbox').value).toBe('1,5')
  enter('1.500')
  expect([form.get('price'), rendered.mock.calls.length]).toEqual([1500, 1])
})

test('a form’s context needs a provider, and that a form', () => {
  expectRefusal(() => renderHook(() => useForm()), /Render <Provider form=/)
  expectRefusal(() => render(<Provider form={createStore({})} />), /Provider needs a form/)
})

test('an inline converter keeps the text and the stored value at each render', () => {
  const store = createStore({ n: 1 })
  function Input() {
    const as = { parse: (text) => Number(text), format: String }
    return <input {...useField(store, 'n', { as }).props} />
  }
  const { rerender } = render(<Input />)
  enter('2', '2x')
  rerender(<Input />)
  expect([screen.getByRole('textbox').value, store.get('n')]).toEqual(['2x', 2])
})

test.runIf(Activity)(
  'a hidden input sends no half number, and gets its text and error back',
  () => {
    const form = createForm(createStore({ price: 11.4 }), { show: 'always' })
    const page = (mode) => (
      <Provider form={form}>
        <Activity mode={mode}>
          <Price />
        </Activity>
      </Provider>
    )
    const { rerender } = render(page('visible'), { wrapper: React.StrictMode })
    enter('1', '1O.50')
    rerender(page('hidden'))
    expect([form.get('price'), form.isValid()]).toEqual([11.4, true])
    rerender(page('visible'))
    const { value, title } = screen.getByRole('textbox')
    expect([value, title]).toEqual(['1O.50', 'Enter a number.'])
  },
)
