import { createStore } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { useDirty, useField, useRows, useSelector } from '@smudge/react'
import { act, render, renderHook } from '@testing-library/react'
import { renderToString } from 'react-dom/server.browser'
import { afterEach, expect, test, vi } from 'vitest'
import { makeRows } from '../helpers.js'

afterEach(() => localStorage.clear())

test('typing in a new row without a key does not ask the other rows for theirs', () => {
  const key = vi.fn((row) => row.id)
  const store = createStore({ rows: makeRows(100) }, { fields: { rows: { key } } })
  store.state.rows.splice(99, 1, { name: '' })
  const { result } = renderHook(() => useRows(store, 'rows'))
  const rows = result.current
  key.mockClear()
  act(() => store.set('rows.99.name', 'typed'))
  expect(key.mock.calls.filter(([row]) => row.id)).toEqual([])
  expect(result.current).toBe(rows)
})

test('typing in a list of strings pairs no rows, and the typed row keeps its key in a later move', () => {
  const store = createStore({ names: makeRows(100).map((row) => row.name) })
  const { result } = renderHook(() => useRows(store, 'names'))
  const keys = result.current.map((row) => row.key)
  // Pairing lists all rows with `Array.from`.
  const listings = vi.spyOn(Array, 'from')
  const listedAll = () => listings.mock.calls.some(([items]) => items.length === 100)
  act(() => store.set('names.3', 'typed'))
  expect(listedAll()).toBe(false)
  act(() => void store.state.names.reverse())
  expect(listedAll()).toBe(true)
  listings.mockRestore()
  expect(result.current.map((row) => row.key)).toEqual(keys.reverse())
})

test('two strings that are swapped in one step take their keys along', () => {
  const store = createStore({ names: ['a', 'b'] })
  const { result } = renderHook(() => useRows(store, 'names'))
  const keys = result.current.map((row) => row.key)
  act(() => store.update(({ names }) => Object.assign(names, ['b', 'a'])))
  expect(result.current.map((row) => row.key)).toEqual(keys.reverse())
})

test('hydrating over a draft takes back the draft only for the hooks that it touches', () => {
  const values = Object.fromEntries(makeRows(50).map(({ name }) => [name, 'saved']))
  const Field = ({ store, name }) => (
    <input
      {...useField(store, name).props}
      title={`${useDirty(store, name)} ${useSelector(store, name)}`}
    />
  )
  const page = (store) =>
    Object.keys(values).map((name) => <Field key={name} store={store} name={name} />)
  const open = () => {
    const store = createStore(values)
    return { store, ...persist(store, { key: 'draft', mode: 'draft' }) }
  }
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = renderToString(page(createStore(values)))
  const earlier = open()
  earlier.store.set('row 1', 'draft')
  earlier.dispose()

  const { store, dispose } = open()
  const updates = vi.spyOn(store, 'update')
  render(page(store), { container, hydrate: true })
  expect(updates).toHaveBeenCalledTimes(3)
  expect([container.firstChild.title, container.lastChild.title]).toEqual([
    'true draft',
    'false saved',
  ])
  dispose()
})
