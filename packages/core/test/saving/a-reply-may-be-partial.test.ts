import { createStore, rowGroup } from '@smudge/core'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { deferred, refusal, rows, slowSave, tick } from '../support.js'

const partial = { partial: true }
const record = () => ({ id: 'new', version: 0, name: 'a', note: '', due: new Date(0) })

test('the keys that an object’s reply lacks are unchanged', async () => {
  const store = createStore(record())
  store.set('name', 'b')
  const save = slowSave(store)
  store.set('note', 'typed')
  await save.reply({ id: 1, version: 1 }, partial)
  expect(store.snapshot()).toEqual({ ...record(), id: 1, version: 1, name: 'b', note: 'typed' })
  expect(store.dirtyPaths()).toEqual(['note'])
})

test('a page is merged in by key, and its new rows are appended', () => {
  const store = createStore(rows(3))
  store.set('0.qty', 2)
  store.delete('2')
  expect(
    store.rebase(
      [
        { id: 5, qty: 1 },
        { id: 1, qty: 7 },
      ],
      partial,
    ),
  ).toEqual([])
  expect(store.snapshot()).toEqual([
    { id: 0, qty: 2 },
    { id: 1, qty: 7 },
    { id: 5, qty: 1 },
  ])
  expect(store.original().map(({ id }) => id)).toEqual([0, 1, 2, 5])
})

test('a page’s row is not taken for a known one that looks the same', () => {
  const store = createStore([{ _id: 'a', qty: 1 }])
  store.rebase([{ _id: 'b', qty: 1 }], partial)
  expect(store.snapshot()).toHaveLength(2)
})

test('new rows are matched to those that the save added', async () => {
  const store = createStore(rows(1))
  store.state.unshift({ id: 'new', qty: 4 })
  const save = slowSave(store)
  store.set('0.qty', 5)
  await save.reply([{ id: 8, qty: 4 }], partial)
  expect(store.snapshot()).toEqual([{ id: 8, qty: 5 }, ...rows(1)])
})

test('rows without keys are refused', () => {
  const store = createStore(rows(1))
  expect(refusal(() => store.rebase([{ qty: 2 }], partial)).code).toBe('bad-argument')
  expect(store.snapshot()).toEqual(rows(1))
})

test('a partial refresh overtakes no other', async () => {
  const store = createStore(rows(1))
  const slow = deferred()
  const first = store.refresh(() => slow.promise, partial)
  await store.refresh(() => [{ id: 2 }], partial)
  slow.resolve([{ id: 1 }])
  await first
  expect(store.snapshot().map(({ id }) => id)).toEqual([0, 2, 1])
})

describe('in development, a warning is given once, with the path and the cure', () => {
  let warn: ReturnType<typeof vi.spyOn>
  beforeEach(() => {
    warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    warn.mockClear()
  })
  const expectWarning = (pattern) =>
    expect(warn.mock.calls).toEqual([[expect.stringMatching(pattern)]])

  test('of a reply that lacks most keys', () => {
    const store = createStore({ order: record() })
    store.at('order').rebase({ version: 1 }, partial)
    expect(warn).not.toHaveBeenCalled()
    store.at('order').rebase({ id: 'new', version: 1 })
    expectWarning(/"order" lacks most.*partial: true/)
  })

  test('of text for a Date', () => {
    const store = createStore({ rows: [record(), { ...record(), id: 2 }] })
    store.rebase(JSON.parse(JSON.stringify(store.snapshot())))
    expectWarning(/"rows.0.due".*Date/)
  })

  test('of rows without a key that seem to have one', () => {
    const lines = (qty) => ({ lines: [1, 2].map((lineId) => ({ orderId: 1, lineId, qty })) })
    for (const key of ['lineId', undefined]) {
      const store = createStore(lines(1), { key })
      store.set('lines.0.qty', 2)
      store.rebase(lines(3))
      store.rebase(lines(4))
    }
    expectWarning(/"lines".*key: 'lineId'/)
  })

  test('of a row that moved between lists of no group', async () => {
    for (const fields of [{ '*': { group: rowGroup() } }, {}]) {
      const { state } = createStore({ todo: rows(3), done: [] }, { fields })
      state.todo.reverse()
      state.done.push(state.todo.shift())
      state.done.push(state.todo.shift())
      await tick()
    }
    expectWarning(/"todo" to "done".*rowGroup/)
  })

  test('of a save whose result looks like a failure', async () => {
    const store = createStore({ error: 'mine' })
    for (const result of [{ error: 'mine' }, { errors: [] }, null, 'text'])
      await store.save(() => result)
    expect(warn).not.toHaveBeenCalled()
    for (const result of [{ errors: { name: 'taken' } }, { success: false }])
      await store.save(() => result)
    expectWarning(/looks like a failure.*ok: false/)
  })
})
