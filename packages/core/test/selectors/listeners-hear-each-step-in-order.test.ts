import { createStore } from '@smudge/core'
import { expect, test, vi } from 'vitest'
import { eventsOf, rows } from '../support.js'

test('a listener that throws stops neither the others nor the writer, and stays', () => {
  const [onError, error] = [vi.fn(), new Error('A')]
  const store = createStore({ n: 0 }, { onError })
  store.subscribe(() => {
    throw error
  })
  const events = eventsOf(store)
  store.state.n++
  store.state.n++
  expect([store.state.n, events.length, onError.mock.calls]).toEqual([2, 2, [[error], [error]]])
})

test('a listener’s write applies at once, and its event waits its turn', () => {
  const store = createStore({ n: 0 })
  const log = []
  store.subscribe('n', ({ changes: [{ after }] }) => {
    if (after === 1) store.set('n', 2)
    log.push(`A heard ${after}, sees ${store.state.n}`)
  })
  store.subscribe(({ changes: [{ after }] }) => log.push(`B heard ${after}`))
  store.set('n', 1)
  expect(log).toEqual(['A heard 1, sees 2', 'B heard 1', 'A heard 2, sees 2', 'B heard 2'])
})

test('one that was unsubscribed is never called again, even for a step that is on its way', () => {
  const store = createStore({ n: 0 })
  const late = vi.fn()
  store.subscribe(() => stop())
  const stop = store.subscribe(late)
  store.state.n++
  expect(late).not.toHaveBeenCalled()
})

test.each([1, 2])('%i listeners that answer each other for ever are stopped', (count) => {
  const onError = vi.fn()
  const store = createStore({ n: 0 }, { onError })
  const stops = Array.from({ length: count }, () => store.subscribe(() => store.state.n++))
  store.set('n', 1)
  expect(onError.mock.calls).toMatchObject([[{ code: 'too-many-rounds' }]])
  if (count === 1) expect(store.state.n).toBe(101)
  for (const stop of stops) stop()
  expect(store.set('n', 0)).toBe(true)
})

test('each way of writing has its source', () => {
  const store = createStore({ n: 0 })
  const events = eventsOf(store)
  store.set('n', 1)
  store.state.n++
  store.revert()
  store.rebase({ n: 5 })
  store.load({ n: 6 })
  expect(events.map(({ source }) => source).join()).toBe('setter,mutation,revert,rebase,load')
})

test('a step that changes nothing sends nothing, and a new order of keys is one replace', () => {
  const store = createStore({ o: { a: 1, b: 2 }, list: [1] })
  const events = eventsOf(store)
  store.update((s) => {
    s.o.a++
    s.o = { a: 1, b: 2 }
    s.list.push(s.list.pop())
  })
  expect(events).toEqual([])
  store.update(({ o }) => {
    delete o.a
    o.a = 1
  })
  expect(JSON.stringify(events[0].changes)).toBe(
    '[{"type":"replace","path":["o"],"before":{"a":1,"b":2},"after":{"b":2,"a":1}}]',
  )
})

test('a pattern hears the records that changed the value at its position', () => {
  const store = createStore({ rows: [...rows(2), { id: 2, qty: 9 }], note: '' })
  const [anyQty, first, second] = ['rows.*.qty', 'rows.0.qty', 'rows[1].qty'].map((pattern) =>
    eventsOf(store, pattern),
  )
  const heard = (events) =>
    events.map(({ changes }) => changes.map(({ type, path }) => `${type} ${path}`).join())
  store.update((s) => {
    s.note = 'x'
    s.rows[2].id++
    s.rows[2].qty++
  })
  store.state.rows.shift()
  store.delete('rows')
  expect(heard(anyQty)).toEqual(['replace rows,2,qty', 'remove rows,0', 'remove rows'])
  expect(heard(first)).toEqual(['remove rows'])
  expect(heard(second)).toEqual(['remove rows,0', 'remove rows'])
})

test('a write to another store inside an update is heard when that update is over', () => {
  const [one, other] = [createStore({ a: 0, b: 0 }), createStore({ n: 0 })]
  const seen = []
  other.subscribe(() => seen.push(one.snapshot()))
  one.update((s) => {
    s.a++
    other.state.n++
    s.b++
  })
  expect(seen).toEqual([{ a: 1, b: 1 }])
})

test('a row that its key function cannot name is announced all the same', () => {
  const fields = { rows: { key: (row) => row.product.id } }
  const store = createStore({ rows: [{ product: { id: 1 } }] }, { fields })
  const events = eventsOf(store)
  store.set('rows', [{ product: null }])
  expect(events).toHaveLength(1)
})
