import { createStore, shared } from '@smudge/core'
import dayjs from 'dayjs'
import Decimal from 'decimal.js'
import { DateTime } from 'luxon'
import moment from 'moment'
import { afterEach, expect, test, vi } from 'vitest'
import { counted, eventsOf, refusal, tick } from '../support.js'

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

class Cart {
  items = []
  add(item) {
    this.items.push(item)
  }
}

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  get cents() {
    return this.#cents
  }
  add(cents) {
    this.#cents += cents
  }
  toJSON() {
    return this.#cents
  }
}

test('a typed array is written in place, and snapshots keep the old bytes', () => {
  const store = createStore({ pixels: new Uint8Array(4) })
  const [before, { pixels }] = [store.snapshot(), store.state]
  pixels[2] = 1
  expect([store.isDirty(), store.isDirty('pixels.2'), store.isDirty('pixels.1')]).toEqual([
    true,
    true,
    false,
  ])
  expect([before.pixels[2], store.original().pixels[2]]).toEqual([0, 0])
  store.revert()
  expect(store.state.pixels).toBe(pixels)
  expect(pixels[2]).toBe(0)
})

test('a getter of a private field works in the state, in a selector and on a copy', () => {
  class Account {
    #balance = 5
    name = 'A'
    get balance() {
      return this.#balance
    }
  }
  const store = createStore({ account: new Account() })
  const balances = [
    store.state.account.balance,
    store.select((s) => s.account.balance).get(),
    store.snapshot().account.balance,
  ]
  expect(balances).toEqual([5, 5, 5])
})

test.each([
  ['dayjs', (n) => dayjs(`2024-01-0${n}`), (day) => day.format()],
  ['moment', (n) => moment(`2024-01-0${n}`), (day) => day.isValid()],
  ['Luxon', (n) => DateTime.fromISO(`2024-01-0${n}`), (day) => day.weekNumber],
  ['Decimal', (n) => new Decimal(n), (value) => value.toFixed()],
  ['URL', (n) => new URL(`https://example.com/${n}`), (url) => url.searchParams],
  ['RegExp', (n) => new RegExp(`${n}`, 'g'), (pattern) => pattern.test('1')],
  ['Buffer', (n) => Buffer.from([n]), String],
])('%s compares by value, and using it is no change', (_, make, use) => {
  const store = createStore({ value: make(1) })
  use(store.state.value)
  expect(store.scan()).toEqual([])
  store.set('value', make(2))
  expect(store.changes().map(({ path }) => path)).toEqual([['value']])
  expect(String(store.original('value'))).toBe(String(make(1)))
  store.set('value', make(1))
  expect(store.status('value')).toBe('equivalent')
})

test('revert writes a mutated moment back to that very object', () => {
  const day = moment.utc('2024-01-01')
  const store = createStore({ day })
  day.add(1, 'day')
  expect(store.changes()[0].before.date()).toBe(1)
  store.revert()
  expect(store.state.day).toBe(day)
  expect(day.date()).toBe(1)
})

test('a shared cycle that is changed and assigned again gives one event', () => {
  const rec = { n: 1 }
  rec.self = rec
  const store = createStore({ rec: shared(rec) })
  const events = eventsOf(store)
  rec.n = 2
  store.state.rec = rec
  expect(events.map(({ changes }) => changes)).toEqual([
    [{ type: 'replace', path: ['rec', 'n'], before: 1, after: 2 }],
  ])
  store.revert()
  expect([rec.n, rec.self === rec, store.isDirty()]).toEqual([1, true, false])
})

test('scan returns what it finds under its path, once', () => {
  const [a, b] = [shared({ n: 1 }), shared({ n: 1 })]
  const store = createStore({ a, b })
  a.n++
  b.n++
  expect(store.scan('a')).toEqual([{ type: 'replace', path: ['a', 'n'], before: 1, after: 2 }])
  expect([store.scan().length, store.scan().length]).toEqual([1, 0])
})

test('an object that was handed out is scanned at the next read, or in a microtask', async () => {
  const store = createStore({ cart: new Cart() })
  const events = eventsOf(store)
  const size = counted(store, (s) => s.cart.items.length)
  size.selector.get()
  store.state.cart.add('a')
  expect([size.selector.peek(), size.selector.get(), size.runs]).toEqual([0, 1, 2])
  store.get('cart.items').push('b')
  await tick()
  expect(events.map(({ source }) => source)).toEqual(['scan', 'scan'])
  expect(store.snapshot().cart).toBeInstanceOf(Cart)
  expect(store.original().cart.items).toEqual([])
})

test('scanEvery runs only while someone is subscribed', () => {
  vi.useFakeTimers()
  const model = shared({ n: 1 })
  const store = createStore(model, { scanEvery: 50 })
  expect(vi.getTimerCount()).toBe(0)
  const heard = []
  const stop = store.select('n').subscribe((n) => heard.push(n))
  model.n++
  vi.advanceTimersByTime(50)
  stop()
  expect([heard, vi.getTimerCount()]).toEqual([[2], 0])
})

test('set, rebase, revert and a rollback write to the very object', () => {
  const model = shared({ a: 1, list: [{ id: 1 }] })
  const [row] = model.list
  const store = createStore({ model })
  store.set('model.list.0.n', 1)
  store.rebase({ model: { a: 2, list: [{ id: 0 }, { id: 1 }] } })
  expect(model).toEqual({ a: 2, list: [{ id: 0 }, { id: 1, n: 1 }] })
  store.revert()
  const fail = () => {
    model.list.pop()
    throw new Error('no')
  }
  expect(() => store.update(fail)).toThrow('no')
  expect(model).toEqual({ a: 2, list: [{ id: 0 }, { id: 1 }] })
  expect(model.list[1]).toBe(row)
  expect([store.state.model === model, store.isDirty()]).toEqual([true, false])
})

test('without a clone, revert changes nothing and names the rule to add', () => {
  const store = createStore({ note: 'a', price: new Money(1) })
  store.state.price.add(1)
  store.set('note', 'b')
  expect(store.changes('price')[0].before).toBe(1)
  const error = refusal(() => store.revert())
  expect(error).toMatchObject({
    code: 'cannot-restore',
    path: ['price'],
    message: expect.stringMatching(/types/),
  })
  expect(store.dirtyPaths()).toEqual(['note', 'price'])
})

test('with a rule, revert puts a clone in its place', () => {
  const rule = { test: (v) => v instanceof Money, equals: (a, b) => a.cents === b.cents }
  const store = createStore(
    { price: new Money(1) },
    { types: [{ ...rule, clone: (v) => new Money(v.cents) }] },
  )
  store.state.price.add(1)
  expect(store.status('price')).toBe('mutated')
  store.revert()
  expect([store.state.price.cents, store.status('price')]).toEqual([1, 'clean'])

  const trusting = createStore({ price: new Money(1) }, { types: [{ ...rule, immutable: true }] })
  trusting.state.price.add(1)
  expect(trusting.scan()).toEqual([])
})

test('Set members and Map keys are kept as given, and held', () => {
  const key = { n: 1 }
  const store = createStore({ set: new Set([key]), map: new Map() })
  store.state.map.set(key, 'value')
  store.commit()
  const { set, map } = store.snapshot()
  expect([store.state.set.has(key), set.has(key), map.get(key)]).toEqual([true, true, 'value'])
  key.n = 2
  expect(store.dirtyPaths()).toEqual(['set', 'map'])
  expect([...set]).toEqual([{ n: 1 }])
  store.revert()
  expect([key.n, store.isDirty()]).toEqual([1, false])
})

test('mutations: warn tracks, and warns once for each path', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const store = createStore({ a: 0, b: 0 }, { mutations: 'warn' })
  store.state.a++
  store.state.a++
  store.update((s) => s.b++)
  expect(store.snapshot()).toEqual({ a: 2, b: 1 })
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('"a"'))
})

test('mutations: forbid refuses a view’s write, and reports what a scan finds', () => {
  const onError = vi.fn()
  const store = createStore({ list: [], cart: new Cart() }, { mutations: 'forbid', onError })
  expect(refusal(() => store.state.list.push(1)).code).toBe('mutation-forbidden')
  store.update((s) => s.cart.add('allowed'))
  store.state.cart.add('found')
  expect(store.dirtyPaths()).toEqual(['cart.items.0', 'cart.items.1'])
  expect(onError.mock.calls).toMatchObject([
    [{ code: 'mutation-forbidden', path: ['cart', 'items', 1] }],
  ])
})

test('an object that is held in two places changes in both', () => {
  const item = shared({ n: 1 })
  const store = createStore({ rows: [item], chosen: item })
  store.state.chosen.n = 2
  expect(store.snapshot('rows.0.n')).toBe(2)
  store.set('rows.0.n', 3)
  expect(store.snapshot('chosen.n')).toBe(3)
})

test('a selector of a status inside a held object follows identity', () => {
  const store = createStore(shared({ inner: { n: 0 } }))
  const status = store.select(() => store.status('inner'))
  expect(status.get()).toBe('clean')
  store.state.inner = { n: 0 }
  expect(status.get()).toBe('equivalent')
})

test.each([
  [(row) => row.tags.push('b'), ['tags', 1]],
  [(row) => delete row.id, ['id']],
  [(row) => row.due.setTime(1), ['due']],
  [(row) => row.seen.add(1), ['seen']],
  [(row) => row.a.b.c.d.e++, ['a', 'b', 'c', 'd', 'e']],
  [(row) => Object.assign(row, { self: row }), ['self']],
])('in a long held list, a scan finds %s', (change, path) => {
  const all = {
    id: 1,
    tags: ['a'],
    due: new Date(0),
    seen: new Set(),
    a: { b: { c: { d: { e: 0 } } } },
  }
  const row = path[0] in all ? { [path[0]]: all[path[0]] } : {}
  const list = Array.from({ length: 200 }, () => structuredClone(row))
  const store = createStore({ list: shared(list) })
  change(list[150])
  expect(store.scan().map((found) => found.path)).toEqual([['list', 150, ...path]])
})
