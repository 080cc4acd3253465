import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { toMergePatch } from '@smudge/core/patch'
import { expect, test, vi } from 'vitest'
import { rows } from '../support.js'

const SIZE = 200

test.each([
  ['by path', (store, index) => () => store.isDirty(['items', index])],
  ['by part', (store, index) => store.at(['items', index]).isDirty],
])('a push wakes no dirty flag that is watched %s', (_name, flagOf) => {
  const store = createStore({
    items: Array.from({ length: SIZE }, (_, id) => ({ id, name: 'saved' })),
  })
  const heard = vi.fn()
  for (let index = 0; index < SIZE; index++) {
    const isDirty = flagOf(store, index)
    store.select(() => isDirty()).subscribe((now) => heard(index, now))
  }
  // Finding a row's place in the baseline asks whether its list is an array.
  const lookups = vi.spyOn(Array, 'isArray')
  store.state.items.push({ id: SIZE, name: 'new' })
  const count = lookups.mock.calls.length
  lookups.mockRestore()
  expect(count).toBeGreaterThan(0)
  expect(count).toBeLessThan(SIZE)

  store.state.items[7].name = 'edited'
  store.state.items[8] = { id: 8, name: 'edited' }
  expect(heard.mock.calls).toEqual([
    [7, true],
    [8, true],
  ])
})

test('a watched part does not take a row that was pushed beside it for its own', () => {
  const store = createStore({ items: [] })
  store.state.items.push({ name: '' })
  const part = store.at('items.0')
  part.select('name').subscribe(() => {})
  store.state.items.push({ name: '' })
  store.state.items.shift()
  expect(store.at('items.0')).not.toBe(part)
})

test('a merge patch of many lists looks at each instance a few times at most', () => {
  const looks = vi.fn()
  const instance = new Proxy(
    new (class Money {
      cents = 1
    })(),
    {
      get: (target, key) => (key === 'cents' && looks()) || target[key],
    },
  )
  const lists = Object.fromEntries(Array.from({ length: 100 }, (_, at) => [`list${at}`, [1]]))
  const store = createStore({ instance, ...lists })
  for (const name of Object.keys(lists)) store.state[name].push(2)
  expect(looks).toHaveBeenCalled()
  looks.mockClear()
  expect(Object.keys(toMergePatch(store))).toHaveLength(100)
  expect(looks.mock.calls.length).toBeLessThanOrEqual(5)
})

test.each([
  ['one new row at the top', (all) => [{ id: -1 }, ...all]],
  ['every other row gone', (all) => all.filter((_, at) => at % 2)],
  ['the rows reversed', (all) => all.toReversed()],
])('a refetch with %s keeps the snapshot of each unchanged row', (_name, change) => {
  const store = createStore({ items: rows(SIZE) })
  const before = new Set(store.snapshot('items'))
  const reply = change(rows(SIZE))
  store.set('items', reply)
  expect(store.snapshot('items')).toEqual(reply)
  const fresh = store.snapshot('items').filter((row) => !before.has(row))
  expect(fresh).toEqual(reply.filter(({ id }) => id < 0))
})

test('a schema does not run for a field whose error would not show', () => {
  const validate = vi.fn(() => ({ issues: [{ path: ['name'], message: 'Wrong' }] }))
  const form = createForm(createStore({ name: '' }), {
    schema: { '~standard': { version: 1, vendor: 'test', validate } },
  })
  const error = form.select(() => form.error('name'))
  error.subscribe(() => {})
  form.set('name', 'a')
  expect(validate).not.toHaveBeenCalled()
  form.touch('name')
  expect(error.get()).toBe('Wrong')
})
