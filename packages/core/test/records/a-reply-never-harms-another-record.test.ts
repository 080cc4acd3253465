import { createStore } from '@smudge/core'
import { afterEach, expect, test, vi } from 'vitest'
import { refusal, tick } from '../support.js'

afterEach(() => vi.restoreAllMocks())

const initial = { rows: [{ id: 1, name: 'one', qty: 1 }], owner: { id: 1, name: 'one' } }

test.each(['', 'OK', null])('a row’s save does not accept the body %o as the row', async (body) => {
  const store = createStore(initial)
  store.set('rows.0.qty', 2)
  const saving = store.at('rows.0').save(({ accept }) => accept(body))
  await expect(saving).rejects.toMatchObject({ code: 'bad-argument' })
  expect(store.snapshot('rows')).toEqual([{ id: 1, name: 'one', qty: 2 }])
})

test('the server may answer a field’s save with null', async () => {
  const store = createStore(initial)
  await store.at('owner').save(({ accept }) => accept(null))
  expect(store.get('owner')).toBe(null)
})

test.each([
  ['rows', undefined],
  ['rows', { items: [] }],
  ['rows.0', { id: 9 }],
  ['owner', { id: 9 }],
])('a partial reply for %s cannot be %o', (path, reply) => {
  const store = createStore(initial)
  expect(refusal(() => store.at(path).rebase(reply, { partial: true })).code).toBe('bad-argument')
  expect(store.snapshot()).toEqual(initial)
})

test.each([{}, { id: null }])(
  'rows %o with a uuid keep their edits when their ids arrive',
  (blank) => {
    const store = createStore({ rows: ['a', 'b'].map((uuid) => ({ ...blank, uuid, qty: 1 })) })
    store.set('rows.0.qty', 2)
    const [a, b] = [
      { id: 1, uuid: 'a', qty: 1 },
      { id: 2, uuid: 'b', qty: 7 },
    ]
    expect(store.rebase({ rows: [b, a] })).toEqual([])
    expect(store.snapshot('rows')).toEqual([b, { ...a, qty: 2 }])
  },
)

test('rows with different ids are different, whatever their uuid', () => {
  const store = createStore({ rows: [{ id: 1, uuid: 'a', qty: 1 }] })
  store.set('rows.0.qty', 2)
  store.rebase({ rows: [{ id: 2, uuid: 'a', qty: 1 }] })
  expect(store.snapshot('rows')).toContainEqual({ id: 2, uuid: 'a', qty: 1 })
})

test('onConflict also decides a conflict that was open', () => {
  const store = createStore({ a: 1, b: 1 })
  store.set([], { a: 2, b: 2 })
  store.rebase({ a: 3, b: 3 })
  store.rebase({ a: 4, b: 3 }, { onConflict: 'local' })
  expect(store.conflicts().map(({ path }) => path)).toEqual([['b']])
})

test('a move by push and filter is warned of, and a filter alone is not', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { state } = createStore({ todo: [{ id: 1 }, { id: 2 }, { id: 3 }], done: [] })
  state.todo = state.todo.filter(({ id }) => id !== 3)
  await tick()
  expect(warn).not.toHaveBeenCalled()
  state.done.push(state.todo[0])
  state.todo = state.todo.filter(({ id }) => id !== 1)
  await tick()
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"todo" to "done".*rowGroup/)]])
})
