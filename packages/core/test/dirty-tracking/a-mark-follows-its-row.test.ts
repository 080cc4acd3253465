import { createStore } from '@smudge/core'
import { expect, test } from 'vitest'
import { json, rows } from '../support.js'

function marked(data = rows(3)) {
  const store = createStore({ rows: data })
  store.markDirty('rows.0.qty')
  return store
}

test('a mark goes with its row into a list that replaces its own', () => {
  const store = marked()
  store.set('rows', json(store.snapshot('rows')).reverse())
  expect([0, 2].map((at) => store.isDirty(['rows', at]))).toEqual([false, true])
})

test('a mark follows a row without a key through a swap', () => {
  const store = marked([{ qty: 1 }, { qty: 2 }])
  const list = store.state.rows
  ;[list[0], list[1]] = [list[1], list[0]]
  expect([0, 1].map((at) => store.isDirty(['rows', at]))).toEqual([false, true])
})

test('a revert of a list drops the mark of a row that it brings back', () => {
  const store = marked()
  store.state.rows.shift()
  store.revert('rows')
  expect(store.isDirty()).toBe(false)
})
