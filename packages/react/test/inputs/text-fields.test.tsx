import { createStore } from '@smudge/core'
import { useField, useRows } from '@smudge/react'
import { act, fireEvent, render, renderHook } from '@testing-library/react'
import { expect, test } from 'vitest'
import { expectRefusal, mountField } from '../helpers.js'

test.each(['input', 'textarea'])('typing the old text back into an %s is clean', async (tag) => {
  const store = createStore({ name: 'a' })
  const { input, user, field } = mountField(store, 'name', { tag })
  await user.type(input, 'b')
  expect(field()).toMatchObject({ value: 'ab', original: 'a', isDirty: true })
  await user.keyboard('{Backspace}')
  expect([field().isDirty, store.isDirty()]).toEqual([false, false])
})

test('typing in the middle leaves the caret after the new letter', async () => {
  const { input, user } = mountField(createStore({ name: 'ab' }), 'name')
  await user.type(input, 'X', { initialSelectionStart: 1, initialSelectionEnd: 1 })
  expect([input.value, input.selectionStart]).toEqual(['aXb', 2])
})

test.each([
  [{ nick: null }, 'nick'],
  [{ nick: '' }, 'nick'],
  [{ nick: undefined }, 'nick'],
  [{}, 'nick'],
  [{}, 'address.city'],
  [{ address: null }, 'address.city'],
  [{ address: null }, 'address.lines.0.text'],
  [{ phones: [] }, 'phones.0'],
  [{ phones: [] }, 'phones.0.number'],
])('a cleared field goes back to the blank of %j', async (initial, path) => {
  const store = createStore(initial)
  const { input, user } = mountField(store, path)
  await user.type(input, 'x')
  expect(store.get(path)).toBe('x')
  await user.clear(input)
  expect(store.snapshot()).toStrictEqual(initial)
  expect(store.isDirty()).toBe(false)
})

test('text that the baseline had, or that an added row came with, clears to an empty string', async () => {
  const store = createStore({ rows: [{ name: 'old' }], tags: [] })
  store.state.rows.push({ name: 'new' })
  store.state.tags.push('tag')
  for (const path of ['rows.0.name', 'rows.1.name', 'tags.0']) {
    const { result } = renderHook(() => useField(store, path))
    act(() => result.current.props.onChange({ target: { value: '' } }))
  }
  expect(store.snapshot()).toStrictEqual({ rows: [{ name: '' }, { name: '' }], tags: [''] })
})

test('a field of an added row clears to the blank that it came with', async () => {
  const store = createStore({ rows: [] })
  store.state.rows.push({ nick: null })
  const { input, user } = mountField(store, 'rows.0.nick')
  await user.type(input, 'x{Backspace}')
  expect(store.snapshot('rows')).toStrictEqual([{ nick: null }])
})

test('set and revert write to the store, and keep their identity', () => {
  const store = createStore({ name: 'a' }, { mutations: 'forbid' })
  const { input, field } = mountField(store, ['name'])
  const { set, revert } = field()
  act(() => set('b'))
  expect(input.value).toBe('b')
  act(() => revert())
  expect([input.value, input.name, field().set, field().revert]).toEqual(['a', 'name', set, revert])
})

test.each([
  [false, undefined],
  [null, 'checkbox'],
  [undefined, 'checkbox'],
])('a checkbox over %s is clean once it is unticked again', async (before, as) => {
  const store = createStore({ rush: before })
  const { input, user } = mountField(store, 'rush', { as })
  await user.click(input)
  expect([input.type, input.checked, store.get('rush')]).toEqual(['checkbox', true, true])
  await user.click(input)
  expect([store.get('rush'), store.isDirty()]).toEqual([before, false])
})

const options = [1, 2, 3].map((n) => <option key={n}>{n}</option>)

test.each([
  ['1', '2'],
  [1, 2],
])('a select over %j keeps its type', async (size, chosen) => {
  const store = createStore({ size })
  const { input, user } = mountField(store, 'size', { tag: 'select', children: options })
  await user.selectOptions(input, '2')
  expect(store.get('size')).toBe(chosen)
})

test('a multiple select edits a list, also after it was emptied', async () => {
  const store = createStore({ sizes: [1] })
  const attributes = { tag: 'select', multiple: true, children: options }
  const { input, user } = mountField(store, 'sizes', attributes)
  await user.deselectOptions(input, '1')
  await user.selectOptions(input, ['2', '3'])
  expect(store.snapshot('sizes')).toEqual([2, 3])
})

test('an input does not overwrite an object with text', () => {
  const store = createStore({ address: { city: 'Oslo' } })
  const { field } = mountField(store, 'address')
  expectRefusal(() => field().props.onChange({ target: { value: 'x' } }), /object at 'address'/)
  expect(store.isDirty()).toBe(false)
})

test('an unknown kind of field is refused', () => {
  const store = createStore({ a: 1 })
  expectRefusal(() => renderHook(() => useField(store, 'a', { as: 'money' })), /text, number/)
})

const enter = (input, value) => fireEvent.change(input, { target: { value } })
const Input = ({ store, path, as }) => <input {...useField(store, path, { as }).props} />

test.each([
  [{}, '.name'],
  [{ address: {} }, '.address.city'],
  [undefined, ''],
])('clearing a field keeps the added row %j, and its input', (row, rest) => {
  const store = createStore({ rows: [] })
  store.state.rows.push(row)
  const List = () =>
    useRows(store, 'rows').map(({ key, path }) => (
      <Input key={key} store={store} path={path + rest} />
    ))
  const input = render(<List />).container.firstChild
  enter(input, 'x')
  enter(input, '')
  expect([store.snapshot('rows'), input.isConnected]).toEqual([[row], true])
})

test('clearing a field keeps an object that was added before the typing', async () => {
  const store = createStore({ address: null })
  store.set('address', {})
  const { input, user } = mountField(store, 'address.city')
  await user.type(input, 'x{Backspace}')
  expect(store.snapshot()).toEqual({ address: {} })
})

test('an object that typing made goes when the last of its fields is cleared', () => {
  const store = createStore({ address: null })
  const paths = ['address.city', 'address.zip']
  const { container } = render(paths.map((path) => <Input key={path} store={store} path={path} />))
  for (const text of ['x', '']) for (const input of container.children) enter(input, text)
  expect(store.snapshot()).toEqual({ address: null })
})

test('a field that is given another place forgets the type and the time of the last', () => {
  const store = createStore([
    { size: 1, due: new Date(2030, 0, 1, 10, 30) },
    { size: null, due: null },
  ])
  const Detail = ({ row }) => (
    <>
      <Input store={store} path={`${row}.size`} />
      <Input store={store} path={`${row}.due`} as="date" />
    </>
  )
  const { container, rerender } = render(<Detail row={0} />)
  rerender(<Detail row={1} />)
  enter(container.firstChild, 'large')
  enter(container.lastChild, '2030-02-02')
  expect(store.snapshot('1')).toEqual({ size: 'large', due: new Date(2030, 1, 2) })
})

test('a cleared field keeps its type when its row moves', () => {
  const store = createStore([{ size: null }, { size: null }])
  store.set('0.size', 1)
  const List = () =>
    useRows(store, '').map(({ key, path }) => (
      <Input key={key} store={store} path={`${path}.size`} />
    ))
  const input = render(<List />).container.firstChild
  enter(input, '')
  act(() => void store.state.reverse())
  enter(input, '2')
  expect(store.get('1.size')).toBe(2)
})

test.each([false, null])('a select edits a boolean that starts as %s', async (rush) => {
  const store = createStore({ rush })
  const children = ['', 'false', 'true'].map((text) => <option key={text}>{text}</option>)
  const { input, user } = mountField(store, 'rush', { as: 'checkbox', tag: 'select', children })
  expect(input.value).toBe(`${rush ?? ''}`)
  for (const value of [true, false, null]) {
    await user.selectOptions(input, `${value ?? ''}`)
    expect([store.get('rush'), input.value]).toEqual([value, `${value ?? ''}`])
  }
})
