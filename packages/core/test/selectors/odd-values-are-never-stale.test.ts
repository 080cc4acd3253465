import { aggregate, createStore, parsePath } from '@smudge/core'
import { applyImmerPatches, produce, toImmerPatches } from '@smudge/core/immer'
import { applyPatches, enablePatches } from 'immer'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { counted, eventsOf, refusal } from '../support.js'

enablePatches()

const warn = vi.spyOn(console, 'warn')
beforeEach(() => {
  warn.mockReset().mockImplementation(() => {})
})

describe('an Error', () => {
  class HttpError extends Error {
    status = 500
  }

  test.each([
    ['message', () => new HttpError('b')],
    ['class', () => Object.assign(new Error('a'), { status: 500 })],
    ['name', () => Object.defineProperty(new HttpError('a'), 'name', { value: 'Other' })],
    ['cause', () => new HttpError('a', { cause: { code: 1 } })],
    ['field', () => Object.assign(new HttpError('a'), { status: 404 })],
  ])('with another %s is a change', (_, make) => {
    const store = createStore({ error: new HttpError('a') })
    const [events, shown] = [eventsOf(store), store.select((s) => s.error)]
    const [before, next] = [shown.get(), make()]
    expect([store.set('error', next), events.length, store.isDirty()]).toEqual([true, 1, true])
    expect(shown.get()).not.toBe(before)
    expect(shown.get()).toEqual(next)
  })

  test('equals one that says the same, and one changed in place is reverted', () => {
    const store = createStore({ error: new TypeError('a') })
    store.set('error', new TypeError('a'))
    expect(store.isDirty()).toBe(false)
    store.commit()
    store.state.error.message = 'b'
    expect([store.isDirty(), store.original().error.message]).toEqual([true, 'a'])
    store.revert()
    expect(store.state.error.message).toBe('a')
  })
})

test('another instance runs a selector again, though its private field is not dirty', () => {
  class Account {
    name = 'a'
    #balance
    constructor(balance) {
      this.#balance = balance
    }
    balance() {
      return this.#balance
    }
  }
  const store = createStore({ account: new Account(1), list: [new Account(1)] })
  const balances = store.select((s) => [s.account.balance(), s.list[0].balance()])
  balances.get()
  store.set([], { account: new Account(2), list: [new Account(3)] })
  expect([balances.get(), store.isDirty()]).toEqual([[2, 3], false])
  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/Account at "account".*#private.*types/)],
  ])
})

test.each([
  ['set', (store, rows) => store.set('rows', rows)],
  ['rebase', (store, rows) => store.rebase({ rows })],
  ['load', (store, rows) => store.load({ rows })],
])('after %s, look-alike rows share no object in a snapshot', (_, write) => {
  const store = createStore({ rows: [{ id: 1, tags: [] }] })
  write(
    store,
    [2, 1].map((id) => ({ id, tags: [] })),
  )
  const { rows } = structuredClone(store.snapshot())
  rows[0].tags.push('x')
  expect(rows[1].tags).toEqual([])
})

describe('objects as members and keys', () => {
  const [a, b] = [{ n: 1 }, { n: 1 }]

  test('a selector sees the member that took the place of its look-alike', () => {
    const store = createStore({ picked: new Set([a]) })
    const picked = store.select((s) => s.picked)
    picked.get()
    store.set('picked', new Set([b]))
    expect([picked.get().has(a), picked.get().has(b)]).toEqual([false, true])
  })

  test('a recipe sets and deletes them, and its patches replay', () => {
    const store = createStore({
      map: new Map([
        [a, 1],
        [b, 2],
      ]),
      set: new Set([a, b]),
    })
    produce(store, (draft) => void draft.map.set(a, 10).set(b, 20))
    expect([...store.state.map]).toEqual([
      [a, 10],
      [b, 20],
    ])
    produce(store, (draft) => void [draft.map.delete(a), draft.set.delete(b)])
    expect([store.state.map.get(b), store.state.map.size, store.state.set.has(a)]).toEqual([
      20,
      1,
      true,
    ])
    const patches = toImmerPatches(store.changes())
    expect(applyPatches(store.original(), patches)).toEqual(store.snapshot())
    const expected = store.snapshot()
    store.revert()
    applyImmerPatches(store, patches)
    expect([store.snapshot(), store.state.map.get(b)]).toEqual([expected, 20])
  })

  test('one that was read from a snapshot is found', () => {
    const store = createStore({ map: new Map([[a, 1]]), set: new Set([a, b]) })
    const [[key], [, member]] = [store.snapshot().map.keys(), store.snapshot().set]
    store.set(['map', key], 2)
    expect([store.state.set.delete(member), store.state.set.has(a)]).toEqual([true, true])
    expect([store.state.map.get(a), store.state.map.size]).toEqual([2, 1])
  })
})

test('a selector tells 0 from -0, which is not dirty', () => {
  const store = createStore({ n: -0, list: [-0] })
  const read = store.select((s) => [s.n.toLocaleString('en'), s.list])
  const total = aggregate(store, 'list', { map: (n) => 1 / n, combine: Math.max, empty: 0 })
  expect([read.get(), total.get()]).toEqual([['-0', [-0]], -Infinity])
  store.set('n', 0)
  store.set('list', [0])
  expect([read.get(), total.get(), store.isDirty()]).toEqual([['0', [0]], Infinity, false])
})

test('the readers of a selector that stays NaN do not run again', () => {
  const store = createStore({ text: 'a' })
  const number = store.select((s) => Number(s.text))
  const reader = counted(store, () => number.get())
  reader.selector.get()
  store.set('text', 'b')
  expect([reader.selector.get(), reader.runs]).toEqual([Number.NaN, 1])
})

test('a selector that reads itself is told so', () => {
  const store = createStore({ n: 1 })
  const first = store.select(() => second.get())
  const second = store.select(() => first.get())
  expect(refusal(first.get)).toMatchObject({
    code: 'cycle',
    message: expect.stringContaining('reads itself'),
  })
})

test('a dictionary inherits nothing, in the state or in a snapshot', () => {
  const store = createStore({ words: Object.create(null) })
  store.state.words.a = 1
  for (const { words } of [store.state, store.snapshot(), store.original()]) {
    expect([words.constructor, 'toString' in words, Object.getPrototypeOf(words)]).toEqual([
      undefined,
      false,
      null,
    ])
  }
})

test('descriptors and heirs work as on plain data', () => {
  const store = createStore({ row: { n: 1 }, list: [1] })
  const { row, list } = store.state
  Object.defineProperty(row, 'n', { enumerable: true })
  const heirs = [Object.create(row), Object.create(list)]
  heirs[0].n = heirs[1][0] = 2
  expect([store.isDirty(), heirs[0].n, heirs[1][0]]).toEqual([false, 2, 2])
  const value = store.select((s) => Object.getOwnPropertyDescriptor(s.row, 'n').value)
  value.get()
  row.n = 3
  expect(value.get()).toBe(3)
})

describe('methods that arrive later', () => {
  afterEach(() => {
    delete Map.prototype.emplace
    delete Set.prototype.joined
  })

  test('one that writes is refused by a snapshot and by a view', () => {
    const { set } = Map.prototype
    Map.prototype.emplace = function (key, value) {
      set.call(this, key, value)
    }
    const store = createStore({ map: new Map() })
    expect(refusal(() => store.snapshot().map.emplace('a', 1)).code).toBe('frozen')
    expect(refusal(() => store.state.map.emplace('a', 1)).code).toBe('unsupported-write')
    expect([store.state.map.size, store.original().map.size]).toEqual([0, 0])
  })

  test('one that reads the real entries sees those of the store', () => {
    const store = createStore({ set: new Set([1]) })
    const { values } = Set.prototype
    Set.prototype.joined = function (other) {
      return new Set([...values.call(this), ...other])
    }
    const joined = store.select((s) => s.set.joined([9]))
    joined.get()
    store.state.set.add(2)
    expect([...joined.get()]).toEqual([1, 2, 9])
  })
})

test('a member that is deleted and added again gets another turn', () => {
  const walk = (set) => {
    const seen = []
    for (const member of set) if (seen.push(member) === 1 && set.delete(member)) set.add(member)
    return seen
  }
  expect(walk(createStore({ set: new Set([1, 2]) }).state.set)).toEqual(walk(new Set([1, 2])))
})

test('a selector may return an iterator', () => {
  const store = createStore({ set: new Set([1]) })
  const keys = store.select((s) => s.set.keys())
  expect([[...keys.get()], [...keys.get()]]).toEqual([[1], [1]])
  store.state.set.add(2)
  expect([...keys.get()]).toEqual([1, 2])
})

test.each([
  ['a snapshot', (store) => store.snapshot().rows[1]],
  ['a selector', (store) => store.select('rows.1').get()],
  ['the baseline', (store) => store.original().rows[1]],
])('indexOf finds a row from %s, even after an edit', (_, rowOf) => {
  const store = createStore({ rows: [{ n: 1 }, { n: 1 }, { n: 3 }] })
  const row = rowOf(store)
  const { rows } = store.state
  rows[1].n = 2
  rows.splice(rows.indexOf(row), 1)
  expect(store.snapshot().rows).toEqual([{ n: 1 }, { n: 3 }])
})

test('a FileList is left alone', async () => {
  class FileList {
    0 = new Blob()
    #length = 1
    get length() {
      return this.#length
    }
    get [Symbol.toStringTag]() {
      return 'FileList'
    }
  }
  vi.stubGlobal('FileList', FileList)
  const files = new FileList()
  const sent = await createStore({ files }).save(({ value }) => value.files)
  vi.unstubAllGlobals()
  expect(sent).toBe(files)
})

test('a typed array whose buffer was transferred is empty, and dirty', () => {
  const bytes = new Uint8Array([1, 2])
  const store = createStore({ bytes, n: 0 })
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] })
  store.update((s) => s.n++)
  expect([store.isDirty('bytes'), store.snapshot().bytes.length]).toEqual([true, 0])
  store.revert()
  expect([...store.state.bytes]).toEqual([1, 2])
})

test('load goes through after a buffer was transferred', () => {
  const bytes = new Uint8Array([1])
  const store = createStore({ bytes })
  structuredClone(bytes.buffer, { transfer: [bytes.buffer] })
  store.load({ bytes: new Uint8Array([2]) })
  expect([[...store.state.bytes], store.isDirty()]).toEqual([[2], false])
})

test('a types rule decides for Dates', () => {
  const day = (date) => date.toISOString().slice(0, 10)
  const rule = {
    test: (value) => value instanceof Date,
    equals: (a, b) => day(a) === day(b),
    clone: (date) => new Date(date),
  }
  const store = createStore({ due: new Date(0) }, { types: [rule] })
  store.set('due', new Date(1000))
  expect(store.isDirty()).toBe(false)
  store.set('due', new Date(86_400_000))
  expect(store.isDirty()).toBe(true)
})

test('a mark does not outlive its place', () => {
  const store = createStore({ extra: {}, tags: ['a'] })
  store.set('extra.note', 'x')
  store.state.tags.push('b')
  store.markDirty('extra.note')
  store.markDirty('tags.1')
  store.delete('extra.note')
  store.state.tags.pop()
  expect([store.isDirty(), store.changes()]).toEqual([false, []])
})

test.each([null, undefined, true, 1.5, -1, Number.NaN, 7n, '', 'a.b', '"]'])(
  'the dirty path of the Map key %s reads back',
  (key) => {
    const store = createStore({ map: new Map([[key, 1]]) })
    store.state.map.set(key, 2)
    const [path] = store.dirtyPaths()
    expect([store.get(path), store.original(parsePath(path))]).toEqual([2, 1])
  },
)

test.each([
  ['revert', (store, key) => store.revert(['prices', key])],
  ['the server', (store, key) => store.at(['prices', key]).rebase(2, { onConflict: 'remote' })],
])('a Map is clean once %s has put back the entry of an object', (_, putBack) => {
  const key = { name: 'tea' }
  const store = createStore({ prices: new Map([[key, 1]]) })
  store.state.prices.delete(key)
  putBack(store, key)
  expect([store.get('prices').has(key), store.isDirty()]).toEqual([true, false])
})
