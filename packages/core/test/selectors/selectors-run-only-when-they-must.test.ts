import { aggregate, createStore, shared } from '@smudge/core'
import { expect, test, vi } from 'vitest'
import { counted, refusal, rows } from '../support.js'

test.each([0, false, undefined])('a result of %s is remembered', (value) => {
  const one = counted(createStore({ value }), (s) => s.value)
  expect(one.runs).toBe(0)
  expect([1, 2, 3].map(one.selector.get)).toEqual([value, value, value])
  expect(one.runs).toBe(1)
})

test('1,000 writes and one read are one run', () => {
  const store = createStore({ a: 0, b: 0 })
  const sum = counted(store, (s) => s.a + s.b)
  sum.selector.get()
  for (let n = 0; n < 1000; n++) store.state.a++
  expect([sum.selector.get(), sum.runs]).toEqual([1000, 2])
})

test.each([
  ['a value', (s) => s.o.a, (s) => s.o.b++, (s) => s.o.a++],
  ['a missing key', (s) => s.o.z, (s) => Reflect.set(s.o, 'y', 1), (s) => Reflect.set(s.o, 'z', 1)],
  ['a presence', (s) => 'a' in s.o, (s) => s.o.a++, (s) => delete s.o.a],
  ['the keys', (s) => Object.keys(s.o), (s) => s.o.a++, (s) => delete s.o.b],
  ['a length', (s) => s.list.length, (s) => s.list.reverse(), (s) => s.list.pop()],
  ['an item', (s) => s.list[0], (s) => s.list.push(3), (s) => s.list.shift()],
  ['an entry', (s) => s.map.get(1), (s) => s.map.set(2, 2), (s) => s.map.clear()],
  ['a member', (s) => s.set.has(1), (s) => s.set.add(2), (s) => s.set.add(1)],
  ['a size', (s) => s.map.size, (s) => s.map.set(1, 5), (s) => s.map.set(2, 5)],
  ['a Date', (s) => +s.day, (s) => Reflect.set(s, 'day', new Date(0)), (s) => s.day.setTime(1)],
])('reading %s depends on that alone', (_, read, harmless, relevant) => {
  const store = createStore({
    o: { a: 1, b: 1 },
    list: [1, 2],
    map: new Map([[1, 1]]),
    set: new Set(),
    day: new Date(0),
  })
  const one = counted(store, read)
  one.selector.subscribe(() => {})
  harmless(store.state)
  expect(one.runs).toBe(1)
  relevant(store.state)
  expect(one.runs).toBe(2)
})

test.each(['set', 'rebase', 'load'])(
  'a reply that differs in one cell, by %s, wakes that cell’s readers',
  (way) => {
    const store = createStore({ rows: rows(1000) })
    const readers = ['id', 'qty'].flatMap((name) =>
      rows(1000).map(({ id }) => counted(store, (s) => s.rows[id][name])),
    )
    for (const { selector } of readers) selector.subscribe(() => {})
    const reply = { rows: rows(1000) }
    reply.rows[500].qty = 2
    if (way === 'set') store.set('rows', reply.rows)
    else store[way](reply)
    expect(readers.filter(({ runs }) => runs > 1)).toEqual([readers[1500]])
  },
)

test('a result is frozen, holds no views, and keeps its identity while its content stays', () => {
  const store = createStore({ a: { n: 1 }, b: 1, c: 1 })
  const pair = store.select((s) => [s.a, s.b > 0])
  const first = pair.get()
  store.state.b++
  store.state.c++
  expect(pair.get()).toBe(first)
  expect(Object.isFrozen(first)).toBe(true)
  expect(first[0]).toBe(store.snapshot('a'))
  store.state.a.n++
  expect([first[0].n, pair.get()[0].n]).toEqual([1, 2])
})

test('equals keeps the last result', () => {
  const store = createStore({ n: 1 })
  const rough = store.select('n', { equals: (a, b) => Math.abs(a - b) < 5 })
  const after = (n) => store.set('n', n) && rough.get()
  expect([rough.get(), after(3), after(9)]).toEqual([1, 1, 9])
})

test('a selector may read selectors, other stores, snapshots and reports', () => {
  const [order, rates] = [createStore({ net: 10, note: '' }), createStore({ tax: 2 })]
  const net = order.select('net')
  const all = counted(order, () => [
    net.get() * rates.state.tax,
    rates.snapshot().tax,
    order.isDirty('note'),
  ])
  const heard = []
  all.selector.subscribe((value, previous) => heard.push([previous, value].join(' to ')))
  rates.state.tax = 3
  order.set('note', 'a')
  order.set('note', 'ab')
  order.commit()
  expect(heard).toEqual([
    '20,2,false to 30,3,false',
    '30,3,false to 30,3,true',
    '30,3,true to 30,3,false',
  ])
  expect(all.runs).toBe(4)
})

test('a selector over a view from outside follows that row', () => {
  const store = createStore({ rows: rows(3) })
  const row = store.state.rows[2]
  const qty = store.select(() => row.qty)
  qty.subscribe(() => {})
  store.state.rows.shift()
  row.qty = 5
  expect(qty.get()).toBe(5)
})

test('an error is thrown again until a dependency changes', () => {
  const onError = vi.fn()
  const store = createStore({ user: { name: 'A' } }, { onError })
  const name = counted(store, (s) => s.user.name)
  const listener = vi.fn()
  name.selector.subscribe(listener)
  store.set('user', null)
  expect(name.selector.get).toThrow(TypeError)
  expect(name.selector.get).toThrow(TypeError)
  expect([name.runs, onError.mock.calls.length]).toEqual([2, 1])
  store.set('user', { name: 'B' })
  expect(listener.mock.calls).toEqual([['B', 'A']])
})

test('a write inside a selector is refused', () => {
  const store = createStore({ list: [2, 1] })
  for (const write of [(s) => s.list.sort(), () => store.set('list', []), () => store.commit()]) {
    expect(refusal(store.select(write).get).code).toBe('write-in-selector')
  }
  expect(store.snapshot()).toEqual({ list: [2, 1] })
})

test('selectBy gives one selector for the same arguments, and keeps those with subscribers', () => {
  const qty = createStore({ rows: rows(9) }).selectBy((s, index) => s.rows[index].qty, { max: 2 })
  const [watched, idle] = [qty(0), qty(1)]
  watched.subscribe(() => {})
  expect(qty(1)).toBe(idle)
  for (const index of [2, 3, -0]) expect(qty(index)).not.toBe(watched)
  expect(qty(0)).toBe(watched)
  expect(qty(1)).not.toBe(idle)
})

test('aggregate maps one row and combines a few for each edit or push, in order', () => {
  const store = createStore({ rows: rows(1000) })
  const [map, combine] = [vi.fn(({ qty }) => `${qty}`), vi.fn((a, b) => a + b)]
  const text = aggregate(store, 'rows', { map, combine, empty: 'none' })
  text.get()
  for (const change of [(rows) => rows[3].qty++, (rows) => rows.push({ qty: 7 })]) {
    vi.clearAllMocks()
    change(store.state.rows)
    expect(text.get()).toBe(store.state.rows.map(({ qty }) => qty).join(''))
    expect(map).toHaveBeenCalledOnce()
    expect(combine.mock.calls.length).toBeLessThanOrEqual(10)
  }
  store.state.rows.shift()
  expect([text.get().slice(0, 3), map.mock.calls.length]).toEqual(['112', 1])
  store.set('rows', [])
  expect(text.get()).toBe('none')
})

test('aggregate does not drift, and recovers from an error', () => {
  const store = createStore({ rows: [{ n: 0.1 }, { n: 0.2 }] })
  const sum = aggregate(store, 'rows', {
    map: (row) => row.n.valueOf(),
    combine: (a, b) => a + b,
    empty: 0,
  })
  store.set('rows.0.n', 1e20)
  expect(sum.get()).toBe(1e20)
  store.set('rows.0.n', null)
  expect(sum.get).toThrow(TypeError)
  store.set('rows.0.n', 0.1)
  expect(sum.get()).toBe(0.1 + 0.2)
})

test('a reader of undefined hears of 0', () => {
  const store = createStore({ n: undefined })
  const n = store.select((s) => s.n)
  n.get()
  store.set('n', 0)
  expect(n.get()).toBe(0)
})

test('a reader of a cell hears when its container becomes another kind', () => {
  const store = createStore({ box: { n: 1 } })
  const n = store.select((s) => s.box.n)
  n.get()
  store.set('box', new Map([['n', 1]]))
  expect(n.get()).toBeUndefined()
})

test('a failed update that put a held object in and out again runs nothing', () => {
  const store = createStore({ box: { n: 1 } })
  const counter = counted(store, (s) => s.box.n)
  counter.selector.subscribe(() => {})
  const fail = (s) => {
    s.box = shared({ n: 1 })
    throw new Error('no')
  }
  expect(() => store.update(fail)).toThrow('no')
  expect(counter.runs).toBe(1)
})
