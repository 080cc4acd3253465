import { createStore } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { produce } from '@smudge/core/immer'
import { toMergePatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { describe, expect, test } from 'vitest'
import { memoryStorage } from '../support.js'

const items = (skus) => [...skus].map((sku) => ({ sku, name: `item ${sku}`, qty: 1 }))

describe.each(['sku', (row) => row.sku])('with the key %s', (key) => {
  const open = (skus) => createStore({ items: items(skus) }, { fields: { items: { key } } })

  test('a row that a recipe rebuilds keeps its view', () => {
    const store = open('ab')
    const [first] = store.state.items
    produce(store, ({ items }) => ({ items: items.map((row) => ({ ...row, qty: 2 })).reverse() }))
    expect([store.state.items.indexOf(first), first.qty]).toEqual([1, 2])
  })

  test('a draft leaves out the clean rows, and finds its own among newer ones', async () => {
    const [store, storage] = [open('abc'), memoryStorage()]
    const draft = persist(store, { key: 'k', storage, mode: 'draft' })
    store.set('items.1.qty', 5)
    draft.dispose()
    expect(storage.texts.get('k').match(/item \w/g)).toEqual(['item b'])
    const next = open('dcab')
    expect(await persist(next, { key: 'k', storage, mode: 'draft' }).ready).toEqual([])
    expect([next.dirtyPaths(), next.get('items.3.qty')]).toEqual([['items.3.qty'], 5])
  })
})

test('a row that the server adds to one list does not keep undo from putting it back in another', () => {
  const row = { id: 1 }
  const store = createStore({ todo: [row], done: [] })
  const { undo } = createHistory(store)
  store.state.done.push(store.state.todo.pop())
  store.state.done.pop()
  store.commit()
  store.rebase({ todo: [{ id: 2 }], done: [row] })
  while (undo());
  expect(store.snapshot('todo')).toEqual([row, { id: 2 }])
})

test('an update that only rebases is no step, in whatever order the baseline has an unordered list', () => {
  const store = createStore({ roles: ['a', 'b'], n: 0 }, { fields: { roles: { unordered: true } } })
  const { undo, canUndo, canRedo } = createHistory(store)
  store.set('n', 1)
  undo()
  store.update(() => store.rebase({ roles: ['b', 'a'], n: 0 }))
  expect([canUndo(), canRedo()]).toEqual([false, true])
})

test('a merge patch that a selector makes leaves out client-only fields too', () => {
  const fields = { 'rows.*.isOpen': { clientOnly: true } }
  const store = createStore({ rows: [{ qty: 1, isOpen: true }] }, { fields })
  const patch = store.select(() => toMergePatch(store))
  store.set('rows.0.qty', 2)
  expect(patch.get()).toEqual({ rows: [{ qty: 2 }] })
})

test('making a merge patch runs no selector', () => {
  const fields = { 'rows.*.isOpen': { clientOnly: true } }
  const store = createStore({ rows: [] }, { fields })
  let runs = 0
  store.select(() => [runs++, store.changes()]).subscribe(() => {})
  store.state.rows.push({ qty: 2, isOpen: true })
  const before = runs
  toMergePatch(store)
  expect(runs).toBe(before)
})

test('a store that forwards its methods to another works with the extras', () => {
  const store = createStore({ rows: [1] })
  store.state.rows.push(2)
  expect(toMergePatch(Object.fromEntries(Object.entries(store)))).toEqual({ rows: [1, 2] })
})
