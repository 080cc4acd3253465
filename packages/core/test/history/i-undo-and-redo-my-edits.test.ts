import { createStore, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import dayjs from 'dayjs'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { anyStep, newOrder, perform } from '../model/order.js'
import { eventsOf, refusal, rows, seeded } from '../support.js'

afterEach(() => void vi.useRealTimers())

function tracked(initial, options = { groupMs: 0 }) {
  const store = createStore(initial)
  return { store, ...createHistory(store, options) }
}

test('each event is a step, back through every state and forward again', () => {
  const property = fc.property(fc.array(anyStep, { maxLength: 8 }), (steps) => {
    const { store, undo, redo } = tracked(newOrder())
    const states = [store.snapshot()]
    const stop = store.subscribe(() => states.push(store.snapshot()))
    for (const step of steps) store.update((order) => perform(order, step))
    stop()
    for (const state of states.slice(0, -1).reverse()) {
      expect([undo(), store.snapshot()]).toEqual([true, state])
    }
    expect([undo(), store.isDirty()]).toEqual([false, false])
    for (const state of states.slice(1)) expect([redo(), store.snapshot()]).toEqual([true, state])
    expect(redo()).toBe(false)
  })
  fc.assert(property, seeded(200))
})

test('a shuffle with additions and removals is undone, and rows keep their views', () => {
  const order = fc.shuffledSubarray([...Array(70).keys()], { minLength: 40 })
  const property = fc.property(order, (ids) => {
    const { store, undo, redo } = tracked({ rows: rows(60) })
    const views = [...store.state.rows]
    store.state.rows = ids.map((id) => views[id] ?? { id, qty: 1 })
    undo()
    expect(store.snapshot('rows')).toEqual(rows(60))
    expect(ids.every((id) => store.state.rows[id] === views[id])).toBe(true)
    redo()
    expect(store.state.rows.map((row) => row.id)).toEqual(ids)
  })
  fc.assert(property, seeded(40))
})

test('an undo is one labelled event, and a new edit ends the redos', () => {
  const { store, undo, canRedo } = tracked({ a: 0, b: 0 })
  store.update((s) => Object.assign(s, { a: 1, b: 1 }))
  const events = eventsOf(store)
  undo()
  expect(events.map(({ label, changes }) => [label, changes.length])).toEqual([['undo', 2]])
  store.set('a', 5)
  expect(canRedo()).toBe(false)
})

test('typing in one field is one step, until a pause, another field or a commit', () => {
  vi.useFakeTimers()
  const { store, undo } = tracked({ a: '', b: '' }, { groupMs: 100 })
  const type = (path, text, pause = 99) => {
    vi.advanceTimersByTime(pause)
    store.set(path, text)
  }
  for (const text of ['x', 'xy', 'xyz']) type('a', text)
  type('a', 'xyz!', 100)
  type('b', '1')
  store.commit()
  type('b', '12')
  const seen = []
  while (undo()) seen.push(`${store.state.a}|${store.state.b}`)
  expect(seen).toEqual(['xyz!|1', 'xyz!|', 'xyz|', '|'])
})

test('typing that ends where it began is no step, and ticks of a checkbox are not typing', () => {
  vi.useFakeTimers()
  const { store, undo, canUndo } = tracked({ text: '', on: false }, {})
  store.set('text', 'a')
  store.set('text', '')
  expect(canUndo()).toBe(false)
  store.set('on', true)
  store.set('on', false)
  undo()
  expect(store.state.on).toBe(true)
})

test('undoing up to the baseline is clean, and past a save is dirty', async () => {
  const { store, undo } = tracked({ n: 0 })
  store.set('n', 1)
  await store.save(() => {})
  store.set('n', 2)
  undo()
  expect([store.state.n, store.isDirty()]).toEqual([1, false])
  undo()
  expect([store.state.n, store.isDirty()]).toEqual([0, true])
})

test('a revert can be undone', () => {
  const { store, undo } = tracked({ n: 0 })
  store.set('n', 1)
  store.revert()
  undo()
  expect(store.state.n).toBe(1)
})

test('writes to held objects are undone in place, even before a scan has found them', () => {
  const model = shared({ n: 0, list: [1] })
  const { store, undo, redo } = tracked({ model, pixels: new Uint8Array(2) })
  store.state.pixels[0] = 9
  store.scan()
  model.n = 1
  model.list.push(2)
  undo()
  expect([model, store.state.pixels[0]]).toEqual([{ n: 0, list: [1] }, 9])
  undo()
  expect(store.isDirty()).toBe(false)
  redo()
  redo()
  expect([model, store.state.pixels[0]]).toEqual([{ n: 1, list: [1, 2] }, 9])
})

test('an instance that comes back still works', () => {
  class Cart {
    items = []
    add(item) {
      this.items.push(item)
    }
  }
  const { store, undo } = tracked({ cart: new Cart(), day: dayjs('2024-01-01') })
  store.update((s) => Object.assign(s, { cart: null, day: s.day.add(1, 'day') }))
  undo()
  store.state.cart.add('x')
  expect([store.dirtyPaths(), store.state.day.date()]).toEqual([['cart.items.0'], 1])
})

test('only the latest steps are kept', () => {
  const { store, undo } = tracked({ n: 0 }, { limit: 3, groupMs: 0 })
  for (let n = 1; n <= 10; n++) store.set('n', n)
  while (undo());
  expect(store.state.n).toBe(7)
})

test('selectors follow canUndo and canRedo', () => {
  const { store, undo, clear, canUndo, canRedo } = tracked({ n: 0 })
  const seen = []
  store.select(() => `${canUndo()} ${canRedo()}`).subscribe((now) => seen.push(now))
  store.set('n', 1)
  store.set('n', 2)
  undo()
  undo()
  clear()
  expect(seen).toEqual(['true false', 'true true', 'false true', 'false false'])
})

test('load clears it, even with equal data, and dispose ends it', () => {
  const { store, canUndo, dispose } = tracked({ n: 0 })
  for (const n of [1, 7]) {
    store.set('n', 1)
    store.load({ n })
    expect(canUndo()).toBe(false)
    store.set('n', 2)
    expect(canUndo()).toBe(true)
  }
  dispose()
  store.set('n', 3)
  expect(canUndo()).toBe(false)
})

test('a listener may undo what it dislikes', () => {
  const { store, undo } = tracked({ list: [] })
  store.subscribe(() => store.state.list.length > 2 && undo())
  for (const item of 'abcd') store.state.list.push(item)
  expect(store.snapshot('list')).toEqual(['a', 'b'])
  undo()
  expect(store.snapshot('list')).toEqual(['a'])
})

test('an undo inside an update is part of that step', () => {
  const { store, undo } = tracked({ list: [] })
  store.state.list.push('a')
  store.update((s) => {
    undo()
    s.list.push('b')
  })
  const seen = []
  while (undo()) seen.push(store.state.list.join())
  expect(seen).toEqual(['a', ''])
})

test('bad options are refused at once', () => {
  for (const options of [{ limit: -1 }, { limit: '5' }, { groupMs: Number.NaN }]) {
    expect(refusal(() => createHistory(createStore({}), options)).code).toBe('bad-argument')
  }
})
