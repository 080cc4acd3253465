import { inspect } from 'node:util'
import { createStore } from '@smudge/core'
import { freeze } from 'immer'
import lodash from 'lodash'
import { expect, test } from 'vitest'
import { eventsOf, refusal, rows } from '../support.js'

const sample = () => ({
  list: [3, 1, { id: 2 }],
  map: new Map([['a', { n: 1 }]]),
  set: new Set([1]),
  day: new Date(0),
})

test('a view reads, prints and compares as its data does', () => {
  const { state } = createStore(sample())
  expect(state).toEqual(sample())
  expect(JSON.stringify(state)).toBe(JSON.stringify(sample()))
  expect(inspect(state)).toBe(inspect(sample()))
  expect(inspect(state.list)).toBe(inspect(sample().list))
  expect(Object.keys({ ...state })).toEqual(['list', 'map', 'set', 'day'])
  expect([Array.isArray(state.list), state.map instanceof Map, state.set instanceof Set]).toEqual([
    true,
    true,
    true,
  ])
  expect(Date.prototype.getTime.call(state.day)).toBe(0)
  expect(lodash.isEqual(state, sample())).toBe(true)
  expect(lodash.isPlainObject(state)).toBe(true)
  expect(lodash.cloneDeep(state.list)).toEqual(sample().list)
  expect(state.list).toBe(state.list)
})

test.each([
  (s) => s.list.push(4, 5),
  (s) => s.list.pop(),
  (s) => s.list.shift(),
  (s) => s.list.unshift(0),
  (s) => s.list.splice(-2),
  (s) => s.list.splice(1, 1, 'a', 'b'),
  (s) => s.list.splice(9, 9, 'a'),
  (s) => s.list.sort(),
  (s) => s.list.reverse(),
  (s) => s.list.fill(0, 1),
  (s) => s.list.copyWithin(0, 1, 2),
  (s) => Reflect.set(s.list, 'length', 1),
  (s) => Reflect.deleteProperty(s, 'day'),
  (s) => s.map.set('b', 2),
  (s) => s.map.delete('a'),
  (s) => s.map.clear(),
  (s) => s.set.add(2),
  (s) => s.set.delete(1),
  (s) => s.day.setUTCFullYear(2030),
])('%s returns what the native method does, as one event', (mutate) => {
  const store = createStore(sample())
  const events = eventsOf(store)
  const plain = sample()
  expect(mutate(store.state)).toEqual(mutate(plain))
  expect(store.snapshot()).toEqual(plain)
  expect(events.map(({ source }) => source)).toEqual(['mutation'])
})

test('a Map can be changed while it is iterated', () => {
  const { state } = createStore({
    map: new Map([
      [1, 0],
      [2, 0],
    ]),
  })
  const met = []
  for (const [key] of state.map) {
    met.push(key)
    if (key === 1) state.map.set(3, 0).delete(2)
  }
  expect(met).toEqual([1, 3])
})

test('a Date changed in place is dirty at once, and an earlier snapshot stays', () => {
  const store = createStore({ due: new Date(0) })
  const [events, before, { due }] = [eventsOf(store), store.snapshot(), store.state]
  due.setFullYear(2030)
  expect([events.length, store.status('due'), before.due.getTime()]).toEqual([1, 'mutated', 0])
  store.revert()
  expect(due.getTime()).toBe(0)
})

test('a replaced view keeps its content, tells nobody, and can be put back', () => {
  const store = createStore({ user: { name: 'A' } })
  const old = store.state.user
  store.state.user = { name: 'B' }
  const events = eventsOf(store)
  old.name = 'C'
  expect([store.state.user.name, old.name, events.length]).toEqual(['B', 'C', 0])
  store.state.user = old
  expect(store.state.user).toBe(old)
  expect(store.status('user')).toBe('mutated')
})

test.each([
  ['sort', (s) => s.rows.sort((a, b) => b.id - a.id)],
  ['splice', (s) => s.rows.splice(0, 1)],
  ['filter', (s) => Object.assign(s, { rows: s.rows.filter(({ id }) => id) })],
  ['spread', (s) => Object.assign(s, { rows: [{ id: 9 }, ...s.rows] })],
  ['lodash', (s) => lodash.pullAt(s.rows, 0)],
  [
    'a swap',
    ({ rows }) => {
      ;[rows[0], rows[2]] = [rows[2], rows[0]]
    },
  ],
])('a view follows its row through %s, and through revert', (_, reorder) => {
  const store = createStore({ rows: rows(3) })
  const [list, all] = [store.state.rows, [...store.state.rows]]
  reorder(store.state)
  const index = store.state.rows.indexOf(all[2])
  expect(store.status(['rows', index])).toBe('clean')
  all[2].qty = 7
  expect(store.snapshot('rows')[index]).toEqual({ id: 2, qty: 7 })
  store.revert()
  expect(store.state.rows).toBe(list)
  expect(all.map((row) => list.indexOf(row))).toEqual([0, 1, 2])
  expect(all[2].qty).toBe(1)
})

test('views inside a spread move with it', () => {
  const store = createStore({ user: { n: 1, address: { city: 'A' } } })
  const { address } = store.state.user
  store.state.user = { ...store.state.user, n: 2 }
  expect(store.state.user.address).toBe(address)
  expect([store.status('user'), store.status('user.address')]).toEqual(['replaced', 'clean'])
})

test('a view stays attached through commit, rebase and a failed update, but not load', () => {
  const store = createStore({ rows: rows(2) })
  const { state } = store
  const row = state.rows[1]
  row.qty++
  store.commit()
  store.rebase({ rows: [{ id: 1, qty: 5 }] })
  const fail = () => {
    state.rows.length = 0
    throw new Error('no')
  }
  expect(() => store.update(fail)).toThrow('no')
  expect(state.rows[0]).toBe(row)
  store.load({ rows: [{ id: 1, qty: 5 }] })
  row.qty++
  expect(store.state).toBe(state)
  expect([state.rows[0].qty, row.qty, store.isDirty()]).toEqual([5, 6, false])
})

test('a row is found by the object that it was made from', () => {
  const { state } = createStore({ rows: rows(2) })
  const [pushed, assigned] = [{ id: 7 }, { id: 8 }]
  state.rows.push(pushed)
  state.rows[1] = assigned
  state.rows.shift()
  expect([pushed, assigned, { id: 7 }].map((row) => state.rows.indexOf(row))).toEqual([1, 0, -1])
  expect(state.rows.includes(pushed)).toBe(true)
})

test('a view put inside itself is copied', () => {
  const store = createStore({ a: { n: 1 } })
  store.update((s) => {
    s.a.self = s.a
  })
  expect(store.snapshot()).toEqual({ a: { n: 1, self: { n: 1 } } })
})

test.each([
  (s) => Object.freeze(s),
  (s) => Object.setPrototypeOf(s, null),
  (s) => Object.defineProperty(s, 'x', { get: () => 1 }),
  (s) => Reflect.set(s, Symbol('x'), 1),
  (s) => Reflect.set(s.list, 'name', 1),
  (s) => Reflect.set(s.map, 'name', 1),
])('%s is refused', (attempt) => {
  const store = createStore(sample())
  expect(refusal(() => attempt(store.state)).code).toBe('unsupported-write')
  expect(store.snapshot()).toEqual(sample())
})

test('lodash copies and compares the Maps and Sets in a view', () => {
  const { state } = createStore(sample())
  expect(lodash.cloneDeep(state)).toStrictEqual(sample())
  expect([lodash.isMap(state.map), lodash.isEqual(state, sample())]).toEqual([true, true])
  expect(new Set(state.set)).toEqual(new Set([1]))
  expect(() => structuredClone(state.map)).toThrow()
  expect(() => structuredClone(state.set)).toThrow()
})

test('a Set is iterated as a native one is, while it changes and after a break', () => {
  const drain = (set) => {
    const rest = set.values()
    const [first] = rest
    const seen = [first, ...rest]
    for (const item of set) {
      set.delete(item)
      if (seen.push(item) === 5) set.add(1)
    }
    return seen
  }
  expect(drain(createStore([new Set([1, 2, 3])]).state[0])).toEqual(drain(new Set([1, 2, 3])))
})

test('a Set still takes writes after Immer froze a value that holds its view', () => {
  const store = createStore(sample())
  freeze({ picked: store.state.set }, true)
  store.state.set.add(2)
  expect(store.snapshot('set')).toEqual(new Set([1, 2]))
})
