import { createStore } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { anyStep, newOrder, perform } from '../model/order.js'
import { refusal, rows, seeded } from '../support.js'

const byQty = (a, b) => a.qty - b.qty

describe("a listener's answer", () => {
  test.each([
    ['clamps', (s) => Object.assign(s.rows[0], { qty: Math.min(s.rows[0].qty, 5) })],
    ['sorts', (s) => s.rows.sort(byQty)],
    ['totals', (s) => Object.assign(s, { total: s.rows.reduce((sum, row) => sum + row.qty, 0) })],
  ])('that %s is undone and redone with the edit', (_, answer) => {
    const store = createStore({ rows: rows(2), total: 2 })
    const history = createHistory(store)
    store.subscribe('rows', () => answer(store.state))
    store.set('rows.0.qty', 9)
    const edited = store.snapshot()
    history.undo()
    expect([store.isDirty(), history.canUndo()]).toEqual([false, false])
    history.redo()
    expect([store.snapshot(), history.canRedo()]).toEqual([edited, false])
  })

  test('that stamps leaves a word one step, and the redo in place', () => {
    const store = createStore({ text: '', stamp: 0 })
    const history = createHistory(store)
    store.select('text').subscribe(() => store.state.stamp++)
    for (const text of ['a', 'ab', 'abc']) store.set('text', text)
    history.undo()
    expect([store.state.text, history.canUndo(), history.canRedo()]).toEqual(['', false, true])
    history.redo()
    expect(store.state.text).toBe('abc')
  })

  test('to a rebase is no step', () => {
    const store = createStore({ n: 1, twice: 2 })
    const history = createHistory(store)
    store.subscribe('n', () => store.set('twice', store.state.n * 2))
    store.rebase({ n: 2, twice: 2 })
    expect([store.state.twice, history.canUndo()]).toEqual([4, false])
  })

  test('to a rebase ends no redo', () => {
    const store = createStore({ note: '', n: 1, twice: 2 })
    const history = createHistory(store)
    store.subscribe('n', () => store.set('twice', store.state.n * 2))
    store.set('note', 'rush')
    history.undo()
    store.rebase({ note: '', n: 2, twice: 2 })
    expect([history.redo(), store.snapshot()]).toEqual([true, { note: 'rush', n: 2, twice: 4 }])
  })

  test('in another store is a step of that store', () => {
    const [source, store] = [createStore({ n: 1 }), createStore({ n: 1 })]
    const history = createHistory(store)
    source.subscribe(() => store.set('n', 2))
    source.set('n', 2)
    expect([history.undo(), store.state.n]).toEqual([true, 1])
  })

  test('never keeps undo and redo from passing through every state', () => {
    const total = (order) => order.lines.reduce((sum, line) => sum + line.qty, 0)
    const check = (steps) => {
      const store = createStore({ ...newOrder(), total: 5 })
      const history = createHistory(store, { groupMs: 0 })
      store.subscribe('lines', () => store.set('total', total(store.state)))
      store.subscribe('lines', () => store.state.lines.sort((a, b) => byQty(a, b) || a.id - b.id))
      const start = store.snapshot()
      for (const step of steps) store.update((order) => perform(order, step))
      const end = store.snapshot()
      let undone = 0
      while (history.undo()) expect(++undone).toBeLessThanOrEqual(steps.length)
      expect(store.snapshot()).toEqual(start)
      while (history.redo()) undone--
      expect([store.snapshot(), undone]).toEqual([end, 0])
    }
    fc.assert(fc.property(fc.array(anyStep, { maxLength: 8 }), check), seeded(150))
  })
})

test('an edit that the server has also made leaves nothing to undo', () => {
  const store = createStore({ n: 1 })
  const history = createHistory(store)
  store.set('n', 2)
  store.rebase({ n: 2 })
  expect([history.canUndo(), history.undo()]).toEqual([false, false])
})

describe('a group', () => {
  test('is one step, and groups may overlap', () => {
    const store = createStore({ x: 0, y: 0, rows: [] })
    const history = createHistory(store)
    const [first, second] = [history.group(), history.group()]
    store.set('x', 1)
    first()
    first()
    store.state.rows.push(1)
    second()
    store.set('y', 1)
    history.undo()
    expect(store.snapshot()).toEqual({ x: 1, y: 0, rows: [1] })
    history.undo()
    expect([store.isDirty(), history.canUndo()]).toEqual([false, false])
  })

  test('that ends where it began is no step', () => {
    const store = createStore({ x: 0 })
    const history = createHistory(store)
    const end = history.group()
    for (const x of [1, 2, 0]) store.set('x', x)
    end()
    expect(history.canUndo()).toBe(false)
  })
})

test('an ignored write is no step, ends no redo and outlasts an undo', () => {
  const store = createStore({ rows: [{ id: 1, qty: 1, isOpen: false }] })
  const history = createHistory(store, { ignore: ['rows.*.isOpen', 'view.tab'] })
  store.set('rows.0.qty', 2)
  store.set('rows.0.isOpen', true)
  history.undo()
  store.set('view.tab', 'b')
  expect([history.canUndo(), history.redo()]).toEqual([false, true])
  expect(store.snapshot()).toEqual({ rows: [{ id: 1, qty: 2, isOpen: true }], view: { tab: 'b' } })
  expect(refusal(() => createHistory(store, { ignore: 'view' })).code).toBe('bad-argument')
})
