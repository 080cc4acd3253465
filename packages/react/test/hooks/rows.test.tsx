import { createStore } from '@smudge/core'
import { useField, useRows } from '@smudge/react'
import { act, render, renderHook } from '@testing-library/react'
import { expect, test } from 'vitest'
import { expectRefusal, makeRows } from '../helpers.js'

/** Gives, for each row, the position that its key had at first, or 'new'. */
function follow(store, path = 'rows') {
  const { result } = renderHook(() => useRows(store, path))
  const first = result.current.map((row) => row.key)
  return () => {
    const keys = result.current.map((row) => row.key)
    expect(new Set(keys).size).toBe(keys.length)
    return keys.map((key) => (first.includes(key) ? first.indexOf(key) : 'new'))
  }
}

test('rows have an index and a path, and a missing list has no rows', () => {
  const store = createStore({ 'a.b': [1], none: null })
  const rowsAt = (source, path) => renderHook(() => useRows(source, path)).result.current
  expect(rowsAt(store, ['a.b'])).toMatchObject([{ index: 0, path: '["a.b"].0' }])
  expect(rowsAt(createStore([1]), '')).toMatchObject([{ index: 0, path: '0' }])
  expect([rowsAt(store, 'none'), rowsAt(store, 'missing')]).toEqual([[], []])
})

test('something other than a list is refused', () => {
  const store = createStore({ user: {} })
  expectRefusal(() => renderHook(() => useRows(store, 'user')), /no list at 'user'/)
})

test.each([
  ['with ids', () => makeRows(3)],
  ['with one id', () => [0, 1, 2].map((n) => ({ id: 1, n }))],
  ['without ids', () => [{ n: 0 }, { n: 1 }, { n: 2 }]],
  ['of primitives', () => ['a', 'b', 'c']],
])('keys follow rows %s through moves, removals and a revert', (_name, make) => {
  const store = createStore({ rows: make() })
  const origins = follow(store)
  act(() => void store.state.rows.reverse())
  expect(origins()).toEqual([2, 1, 0])
  act(() => store.revert())
  expect(origins()).toEqual([0, 1, 2])
  act(() => void store.set('rows', store.state.rows.slice(1)))
  expect(origins()).toEqual([1, 2])
  act(() => void store.state.rows.unshift(make()[0]))
  expect(origins()).toEqual(['new', 1, 2])
})

test('rows that are equal by value still keep their own keys', () => {
  const store = createStore({ rows: [{ n: 0 }, { n: 0 }] })
  const origins = follow(store)
  act(() => void store.state.rows.shift())
  expect(origins()).toEqual([1])
})

test('a primitive keeps its key while it is typed into a copy of its neighbour', () => {
  const store = createStore({ rows: ['a', 'ab'] })
  const origins = follow(store)
  act(() => void store.set('rows.0', 'ab'))
  expect(origins()).toEqual([0, 1])
})

test('keys last through a refresh and through fresh data, but not through load', async () => {
  const store = createStore({ rows: makeRows(3) })
  const origins = follow(store)
  await act(() => store.refresh(() => ({ rows: makeRows(4).reverse() })))
  expect(origins()).toEqual(['new', 2, 1, 0])
  act(() => void store.set('rows', makeRows(3).slice(1)))
  expect(origins()).toEqual([1, 2])
  act(() => store.load({ rows: makeRows(3).slice(1) }))
  expect(origins()).toEqual(['new', 'new'])
})

test('a row keeps its input, and the focus, when the server gives it an id', async () => {
  const store = createStore({ rows: [] })
  const Name = ({ path }) => <input {...useField(store, `${path}.name`).props} />
  const List = () => useRows(store, 'rows').map((row) => <Name key={row.key} path={row.path} />)
  const { container } = render(<List />)
  act(() => void store.state.rows.push({ id: 'tmp', name: 'a' }))
  container.firstChild.focus()
  await act(() =>
    store.save(async ({ accept }) => {
      store.set('rows.0.name', 'ab')
      accept({ rows: [{ id: 42, name: 'a' }] })
    }),
  )
  expect(store.snapshot('rows')).toEqual([{ id: 42, name: 'ab' }])
  expect(document.activeElement.value).toBe('ab')
})

test('the rows of an inner list keep their elements when the outer row moves', () => {
  const store = createStore({ groups: [{ tags: ['a', 'b'] }, { tags: ['b', 'c'] }] })
  const Tag = ({ path }) => <input {...useField(store, path).props} />
  const Tags = ({ path }) => useRows(store, path).map((r) => <Tag key={r.key} path={r.path} />)
  const Groups = () =>
    useRows(store, 'groups').map((r) => <Tags key={r.key} path={`${r.path}.tags`} />)
  const { container } = render(<Groups />)
  const before = [...container.children]
  act(() => void store.state.groups.reverse())
  expect([...container.children].map((input) => before.indexOf(input))).toEqual([2, 3, 0, 1])
  expect([...container.children].map((input) => input.value)).toEqual(['b', 'c', 'a', 'b'])
})

test.each(['sku', (row) => row.sku])('keys follow the key rule %s through fresh data', (key) => {
  const fresh = (skus, qty) => [...skus].map((sku) => ({ sku, qty }))
  const store = createStore({ rows: fresh('abc', 1) }, { fields: { rows: { key } } })
  const origins = follow(store)
  act(() => void store.set('rows', fresh('cab', 2)))
  expect(origins()).toEqual([2, 0, 1])
  act(() => void store.commit())
  act(() => void store.set('rows', fresh('dbc', 3)))
  expect(origins()).toEqual(['new', 1, 2])
})

test('a row that the baseline lacks follows the key rule too', () => {
  const store = createStore({ rows: [] }, { fields: { rows: { key: 'sku' } } })
  store.set('rows', [{ sku: 'a' }, { sku: 'b' }])
  const origins = follow(store)
  act(() => void store.set('rows', [{ sku: 'b' }, { sku: 'a' }]))
  expect(origins()).toEqual([1, 0])
})
