import { inspect } from 'node:util'
import { runInNewContext } from 'node:vm'
import { createStore, opaque, shared } from '@smudge/core'
import { afterEach, beforeEach, expect, type MockInstance, test, vi } from 'vitest'
import { eventsOf, refusal, tick } from '../support.js'

let warn: MockInstance
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
})
afterEach(async () => {
  await tick()
  vi.restoreAllMocks()
})

test('a constant is neither changed nor frozen', () => {
  const DEFAULTS = { beta: false }
  const store = createStore({ flags: DEFAULTS })
  store.state.flags.beta = true
  store.snapshot()
  store.revert()
  expect(DEFAULTS).toEqual({ beta: false })
  expect(Object.isFrozen(DEFAULTS)).toBe(false)
  expect(store.state.flags.beta).toBe(false)
})

test('two stores from one frozen object share nothing', () => {
  const initial = Object.freeze({ list: Object.freeze([1]) })
  const [one, other] = [createStore(initial), createStore(initial)]
  one.state.list.push(2)
  expect(other.snapshot()).toEqual({ list: [1] })
})

test('one array in two places becomes two rows', () => {
  const store = createStore({ grid: Array(2).fill([0, 0]) })
  store.state.grid[0][1] = 9
  expect(store.changes()).toEqual([{ type: 'replace', path: ['grid', 0, 1], before: 0, after: 9 }])
  expect(store.snapshot('grid.1')).toEqual([0, 0])
})

test('refilling one object gives different rows, and no warning', async () => {
  const store = createStore({ rows: [] })
  const row = {}
  for (let n = 0; n < 5; n++) store.state.rows.push(Object.assign(row, { n }))
  await tick()
  expect(store.snapshot('rows').map(({ n }) => n)).toEqual([0, 1, 2, 3, 4])
  expect(warn).not.toHaveBeenCalled()
})

test.each([
  ['outside', (store, write) => write(store.state)],
  ['inside', (store, write) => store.update(write)],
])('the ??= idiom loses nothing %s an update', async (_, run) => {
  const store = createStore({})
  run(store, (s) => {
    const orSet = (parent, key, empty) => (parent[key] ??= empty)
    orSet(s, 'byDay', {}).mon = 1
    for (const x of 'aab') orSet(s, x, []).push(x)
    orSet(orSet(s, 'counts', {}), 'k', { n: 0 }).n++
    orSet(s, 'seen', []).push(s.byDay.mon)
  })
  expect(store.snapshot()).toEqual({
    byDay: { mon: 1 },
    a: ['a', 'a'],
    b: ['b'],
    counts: { k: { n: 1 } },
    seen: [1],
  })
  await tick()
  expect(warn).not.toHaveBeenCalled()
})

test('the second look comes by itself, and only once', async () => {
  const store = createStore({})
  const events = eventsOf(store)
  const tags = []
  store.state.tags ??= tags
  tags.push('x')
  await tick()
  tags.push('too late')
  expect(events.at(-1).changes).toEqual([{ type: 'add', path: ['tags', 0], after: 'x' }])
  expect(store.snapshot()).toEqual({ tags: ['x'] })
})

test('changing an object just after inserting it is warned of', async () => {
  const store = createStore({ rows: [] })
  const row = { qty: 1 }
  store.state.rows.push(row)
  row.qty = 2
  await tick()
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/"rows\.0".*shared\(\)/))
})

test('leaving a view in two places copies it, and is warned of', async () => {
  const store = createStore({ rows: [{ qty: 1 }], selected: null })
  store.state.selected = store.state.rows[0]
  store.state.selected.qty = 2
  await tick()
  expect(store.state.rows[0].qty).toBe(1)
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/"rows\.0".*"selected"/))
})

test('production gives no such warnings', async () => {
  vi.stubEnv('NODE_ENV', 'production')
  const store = createStore({ rows: [{}], selected: null })
  vi.unstubAllEnvs()
  store.state.selected = store.state.rows[0]
  await tick()
  expect(warn).not.toHaveBeenCalled()
})

test('a getter is read once, with a warning', () => {
  let reads = 0
  const store = createStore({
    cart: {
      get total() {
        return ++reads
      },
    },
  })
  expect([store.state.cart.total, store.state.cart.total, reads]).toEqual([1, 1, 1])
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(/"cart\.total".*select/))
})

test('objects with no prototype, or from another realm, are plain', () => {
  const foreign = runInNewContext('({ list: [1], map: new Map([[1, {}]]), day: new Date(0) })')
  const store = createStore({ foreign, bare: Object.assign(Object.create(null), { a: 1 }) })
  store.state.foreign.list.push(2)
  store.state.foreign.map.clear()
  store.state.foreign.day.setTime(1)
  store.state.bare.a++
  expect(store.dirtyPaths()).toEqual(['foreign.list.1', 'foreign.map.1', 'foreign.day', 'bare.a'])
  expect([foreign.list.length, foreign.map.size, +foreign.day]).toEqual([1, 1, 0])
})

test('a cycle is refused with both paths, unless it is shared', () => {
  const node = { kids: [] }
  node.kids.push({ parent: node })
  const error = refusal(() => createStore({ tree: node }))
  expect(error).toMatchObject({ code: 'cycle', path: ['tree', 'kids', 0, 'parent'] })
  expect(error.message).toMatch(/"tree\.kids\.0\.parent".*"tree".*shared/)
  const { tree } = createStore({ tree: shared(node) }).snapshot()
  expect(tree).not.toBe(node)
  expect(tree.kids[0].parent).toBe(tree)
})

test.each([
  ['a function', () => {}],
  ['a promise', Promise.resolve()],
  ['a blob', new Blob([])],
  ['an event target', new EventTarget()],
  ['a React element', { $$typeof: Symbol.for('react.element'), props: {} }],
  ['an opaque object', opaque({ n: 1 })],
])('%s is kept as it is and never looked into', (_, value) => {
  const store = createStore({ value })
  value.n = 2
  expect(store.state.value).toBe(value)
  expect(store.snapshot().value).toBe(value)
  expect(Object.isFrozen(value)).toBe(false)
  expect(store.isDirty()).toBe(false)
})

test('a snapshot is deeply frozen, can be cloned, and shares what did not change', () => {
  const store = createStore({
    a: { day: new Date(0), map: new Map([[1, {}]]), set: new Set() },
    b: [{}],
  })
  const first = store.snapshot()
  expect(structuredClone(first)).toEqual(first)
  expect(() => first.b.push(1)).toThrow(TypeError)
  const { day, map, set } = first.a
  for (const change of [() => day.setTime(1), () => map.clear(), () => set.add(1)]) {
    expect(refusal(change).code).toBe('frozen')
  }
  store.state.b.push({ deep: [] })
  expect(store.snapshot().a).toBe(first.a)
  expect(store.snapshot().b[0]).toBe(first.b[0])
  expect(Object.isFrozen(store.snapshot().b[1].deep)).toBe(true)
  expect(store.snapshot()).toBe(store.snapshot())
})

test.each([[null], [1], [new Map()], [new Date()]])('%s cannot be the root', (initial) => {
  expect(refusal(() => createStore(initial)).code).toBe('bad-root')
})

test.each([
  [{ mutations: 'never' }, 'bad-argument'],
  [{ scanEvery: -1 }, 'bad-argument'],
  [{ field: {} }, 'bad-argument'],
  [{ types: [{ test() {}, equals() {} }] }, 'bad-rule'],
  [{ fields: { a: { ignored: true } } }, 'bad-rule'],
  [{ fields: { a: { key: 1 } } }, 'bad-rule'],
  [{ fields: { a: true } }, 'bad-rule'],
  [{ fields: { 'a..b': { ignore: true } } }, 'bad-rule'],
])('the options %j are refused', (options, code) => {
  expect(refusal(() => createStore({}, options)).code).toBe(code)
})

test('the ??= idiom works when its argument uses the store', async () => {
  const store = createStore({ nextId: 0 })
  const { state } = store
  const add = (key) => {
    // biome-ignore lint/suspicious/noAssignInExpressions: the idiom under test
    ;(state[key] ??= []).push({ id: state.nextId++, at: state[key].length })
  }
  for (const key of ['rows', 'rows', 'more']) add(key)
  expect(store.snapshot()).toEqual({
    nextId: 3,
    rows: [
      { id: 0, at: 0 },
      { id: 1, at: 1 },
    ],
    more: [{ id: 2, at: 0 }],
  })
  await tick()
  expect(warn).not.toHaveBeenCalled()
})

test.each([
  ['a nested cell', (row) => ({ ...row, tags: ['b'] })],
  ['the order of keys', ({ id, ...rest }) => ({ ...rest, id })],
  ['one key fewer', ({ id, tags }) => ({ id, tags })],
  ['one key more', (row) => ({ ...row, more: undefined })],
  ['the sign of zero', (row) => ({ ...row, n: -0 })],
  ['an object for a list', (row) => ({ ...row, tags: { 0: 'a' } })],
  ['a class', (row) => Object.assign(new (class Row {})(), row)],
])('in a long list, a row that differs only in %s comes in', (_, change) => {
  vi.stubEnv('NODE_ENV', 'production')
  const reply = () => Array.from({ length: 500 }, (_, id) => ({ id, tags: ['a'], n: 0 }))
  const store = createStore({ rows: reply() })
  vi.unstubAllEnvs()
  const [first] = store.snapshot('rows')
  const rows = reply().with(300, change(reply()[300]))
  store.set('rows', rows)
  expect(inspect(store.snapshot('rows.300'))).toBe(inspect(rows[300]))
  expect(store.snapshot('rows.0')).toBe(first)
})
