import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { useField } from '@smudge/react'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { expect, test } from 'vitest'
import { expectRefusal, mountField } from '../helpers.js'

const enter = (input, value) => fireEvent.change(input, { target: { value } })

test('bad text stops blocking a submit when its input goes, though its hook stays', () => {
  const form = createForm(createStore({ qty: 1 }))
  function Step({ isOpen }) {
    const { props } = useField(form, 'qty')
    return isOpen && <input {...props} />
  }
  const { rerender } = render(<Step isOpen />)
  enter(screen.getByRole('textbox'), '12o')
  expect(form.isValid()).toBe(false)
  rerender(<Step isOpen={false} />)
  expect(form.isValid()).toBe(true)
})

test('a reset whose event is stopped keeps a box ticked, and a `reset` event of another element does nothing', () => {
  const store = createStore({ agrees: false })
  const Page = () => (
    <form onReset={(event) => event.stopPropagation()}>
      <input {...useField(store, 'agrees').props} />
    </form>
  )
  render(<Page />)
  const box = screen.getByRole('checkbox')
  fireEvent.click(box)
  document.body.dispatchEvent(new CustomEvent('reset', { bubbles: true }))
  act(() => box.form.reset())
  expect(box.checked).toBe(true)
})

test('a submit focuses an input that names its form, and validate the boxes of a list', async () => {
  const form = createForm(createStore({ name: '', tags: ['a'] }), {
    checks: { name: () => 'Wrong', 'tags.*': () => 'Wrong' },
  })
  const Page = () => (
    <>
      <form id="f" aria-label="f" onSubmit={form.handleSubmit(() => {})} />
      <input {...useField(form, 'tags').option('a')} />
      <input form="f" {...useField(form, 'name').props} />
    </>
  )
  render(<Page />)
  await act(async () => fireEvent.submit(screen.getByRole('form')))
  expect(document.activeElement).toBe(screen.getByRole('textbox'))
  await act(() => form.validate('tags'))
  expect(document.activeElement).toBe(screen.getByRole('checkbox'))
})

test('a space in a number must group thousands', () => {
  const store = createStore({ qty: 0 })
  const { input } = mountField(store, 'qty')
  enter(input, '1 500')
  enter(input, '1 5')
  expect([store.get('qty'), input.validity.valid]).toEqual([1500, false])
})

test('a moment that is typed back is the baseline’s own text', () => {
  const store = createStore({ at: '2030-01-31T10:30:00Z' })
  const fieldOf = () => renderHook(() => useField(store, 'at', { as: 'datetime' })).result.current
  const { value: shown } = fieldOf().props
  act(() => store.set('at', '2030-02-01T08:00:00.000Z'))
  const { onChange } = fieldOf().props
  act(() => onChange(shown))
  expect(store.isDirty()).toBe(false)
})

test('typed seconds keep the offset of a time', () => {
  const store = createStore({ at: '10:30:00+02:00' })
  enter(mountField(store, 'at', { as: 'time', step: 1 }).input, '11:00:15')
  expect(store.get('at')).toBe('11:00:15+02:00')
})

test('a malformed locale is refused, and props replace no ref or id', () => {
  const store = createStore({ qty: 1 })
  expectRefusal(() => renderHook(() => useField(store, 'qty', { locale: 'en_US' })), /en_US/)
  const { props } = renderHook(() => useField(store, 'qty')).result.current
  expect(Object.keys(props).sort()).toEqual(['inputMode', 'name', 'onBlur', 'onChange', 'value'])
})

test('a script’s press that is never released holds back no error', () => {
  const form = createForm(createStore({ name: '' }), { checks: { name: () => 'Wrong' } })
  const Page = () => <input {...useField(form, 'name').props} />
  render(<Page />)
  fireEvent.mouseDown(document.body)
  fireEvent.blur(screen.getByRole('textbox'))
  expect(form.error('name')).toBe('Wrong')
})

test('the focus does not pass to another store’s input of the same name', async () => {
  const [first, second] = ['a', 'b'].map((name) => createStore({ name }))
  const Page = ({ store }) => <input {...useField(store, 'name').props} />
  const { rerender } = render(<Page key="first" store={first} />)
  act(() => screen.getByRole('textbox').focus())
  enter(screen.getByRole('textbox'), 'ab')
  await act(async () => rerender(<Page key="second" store={second} />))
  expect(document.activeElement).toBe(document.body)
})
