import { readFileSync } from 'node:fs'
import { createStore, shared } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { anyStep, newOrder, perform } from '../model/order.js'
import { memoryStorage, rows, seeded, slowly } from '../support.js'

const onError = vi.fn()
afterEach(() => expect(onError).not.toHaveBeenCalled())

/** Stores `store`, then opens that text in `next`, as the next page would. */
async function reload(store, next, options = {}, nextOptions = options) {
  const storage = memoryStorage()
  const errors = []
  const common = { key: 'k', storage, onError: (error) => errors.push(error) }
  const before = persist(store, { ...common, ...options })
  await before.flush()
  before.dispose()
  const text = storage.texts.get('k')
  const after = persist(next, { ...common, ...nextOptions })
  const conflicts = await after.ready
  after.dispose()
  expect(errors).toEqual([])
  return { text, conflicts }
}

describe.each(['state', 'draft'])('in %s mode', (mode) => {
  test('whatever is persisted comes back equal and just as dirty', async () => {
    const property = fc.asyncProperty(fc.array(anyStep, { maxLength: 6 }), async (steps) => {
      const [store, next] = [createStore(newOrder()), createStore(newOrder())]
      for (const step of steps) store.update((order) => perform(order, step))
      expect((await reload(store, next, { mode })).conflicts).toEqual([])
      expect([next.snapshot(), next.original()]).toEqual([store.snapshot(), store.original()])
      expect(next.dirtyPaths().sort()).toEqual(store.dirtyPaths().sort())
    })
    await fc.assert(property, seeded(200))
  })

  test('values that JSON lacks, awkward keys and marks survive', async () => {
    const initial = { rich: null, rows: rows(3) }
    const [store, next] = [createStore(initial), createStore(initial)]
    const numbers = [Number.NaN, -0, Number.POSITIVE_INFINITY, 2n ** 70n, undefined]
    const kinds = [new Date(5), new Map([[1, new Set(['a'])]]), new Uint8Array([1, 2])]
    store.set('rich', { numbers, kinds, text: '</script>\u2028', ['__proto__']: { x: 1 } })
    store.markDirty('rows.2.qty')
    await reload(store, next, { mode })
    expect(next.snapshot()).toStrictEqual(store.snapshot())
    expect(next.dirtyPaths()).toEqual(['rich', 'rows.2.qty'])
  })

  test('a mark on a store that is dirty already is stored', async () => {
    const [store, next] = [createStore({ a: 1, b: 1 }), createStore({ a: 1, b: 1 })]
    const options = { key: 'k', storage: memoryStorage(), mode, onError }
    const link = persist(store, options)
    store.set('a', 2)
    await link.flush()
    store.markDirty('b')
    link.dispose()
    persist(next, options).dispose()
    expect(next.dirtyPaths()).toEqual(['a', 'b'])
  })

  test('a migration may read what was not edited', async () => {
    const store = createStore({ user: { first: 'a' }, tags: ['x'], n: 1, gone: 1 })
    const next = createStore({ user: { name: 'a' }, tags: ['#x'], n: 1, gone: 1 })
    store.set('n', 2)
    store.delete('gone')
    const migrate = (old) => ({
      ...old,
      user: { name: old.user.first },
      tags: old.tags.map((tag) => `#${tag}`),
    })
    const { conflicts } = await reload(store, next, { mode }, { mode, version: 1, migrate })
    expect([next.snapshot(), conflicts]).toEqual([{ user: { name: 'a' }, tags: ['#x'], n: 2 }, []])
    expect(next.dirtyPaths()).toEqual(['n', 'gone'])
  })

  test('views and shared objects carry on', async () => {
    const open = (model) => createStore({ model: shared(model), rows: rows(2) })
    const model = { zoom: 1 }
    const [store, next] = [open({ zoom: 1 }), open(model)]
    const [row] = next.state.rows
    store.update((s) => {
      s.model.zoom = 5
      s.rows[0].qty = 2
    })
    await reload(store, next, { mode })
    expect([model.zoom, row.qty, next.dirtyPaths()]).toEqual([5, 2, ['model.zoom', 'rows.0.qty']])
  })

  test('edits made before ready are kept, and win', async () => {
    const initial = { a: 0, b: 0, both: 0, rows: rows(2) }
    const [store, next] = [createStore(initial), createStore(initial)]
    const storage = memoryStorage()
    store.update((s) => Object.assign(s, { a: 1, both: 1 }).rows.shift())
    await persist(store, { key: 'k', storage, mode }).flush()

    const link = persist(next, { key: 'k', storage: slowly(storage), mode, onError })
    next.update((s) => Object.assign(s, { b: 2, both: 2 }).rows[1].qty++)
    expect(await link.ready).toEqual([{ path: ['both'], base: 0, local: 2, remote: 1 }])
    expect(next.snapshot()).toEqual({ a: 1, b: 2, both: 2, rows: [{ id: 1, qty: 2 }] })
    expect(next.original()).toEqual(initial)
    link.dispose()
  })

  test('data fetched before ready stays the baseline', async () => {
    const [store, next] = [createStore({ a: 0, b: 0 }), createStore({ a: 0, b: 0 })]
    const storage = memoryStorage()
    store.set('a', 1)
    await persist(store, { key: 'k', storage, mode }).flush()
    const link = persist(next, { key: 'k', storage: slowly(storage), mode, onError })
    next.load({ a: 0, b: 9 })
    await link.ready
    expect([next.snapshot(), next.dirtyPaths()]).toEqual([{ a: 1, b: 9 }, ['a']])
    link.dispose()
  })

  test('an older version is migrated, each value once', async () => {
    const store = createStore({ line: { name: 'a', price: { euros: 1 } }, tax: { euros: 2 } })
    const next = createStore({ line: { title: 'a', price: { euros: 100 } }, tax: { euros: 200 } })
    store.set('line.name', 'b')
    const migrate = (data, version) => {
      for (const money of [data.line.price, data.tax]) if (money) money.euros *= 100 * version
      const { name, ...line } = data.line
      return { ...data, line: { ...line, title: name } }
    }
    await reload(store, next, { mode, version: 1 }, { mode, version: 2, migrate })
    expect([next.state.line.title, next.state.tax.euros]).toEqual(['b', 200])
    expect(next.dirtyPaths()).toEqual(['line.title'])
  })

  test('the committed sample of format 1 opens', async () => {
    const text = readFileSync(new URL(`samples/format-1-${mode}.txt`, import.meta.url), 'utf8')
    const store = createStore(newOrder())
    const link = persist(store, { key: 'k', storage: memoryStorage({ k: text }), mode, onError })
    expect(await link.ready).toEqual([])
    link.dispose()
    const { lines, address } = newOrder()
    expect(store.snapshot()).toEqual({
      ...newOrder(),
      due: new Date(86_400_000),
      address: { ...address, zip: undefined, ['__proto__']: 2n },
      lines: [lines[1], { ...lines[2], qty: 5 }, lines[3], lines[4], { id: 9, qty: 1, tags: [] }],
      notes: [{ text: 'THREE' }, { text: 'one' }, { text: 'two' }],
      stock: new Map([[1, { count: 0 }]]),
      roles: new Set(['a', 'b']),
    })
    expect(store.original()).toEqual(newOrder())
    expect([store.original('notes.0.text'), store.isDirty('note')]).toEqual(['three', true])
  })
})

test('a sync storage is back at once, with its baseline and client-only fields', async () => {
  const fields = { open: { clientOnly: true }, roles: { unordered: true } }
  const store = createStore({ n: 1, open: false, roles: ['a', 'b'] }, { fields })
  const storage = memoryStorage()
  store.update((s) => Object.assign(s, { n: 2, open: true }).roles.reverse())
  await persist(store, { key: 'k', storage }).flush()
  const next = createStore({ n: 0, open: false, roles: ['b', 'a'] }, { fields })
  persist(next, { key: 'k', storage }).dispose()
  expect(next.snapshot()).toEqual({ n: 2, open: true, roles: ['b', 'a'] })
  expect([next.original('n'), next.dirtyPaths()]).toEqual([1, ['n']])
})

test('a draft holds the edits only, and is rebased on newer data', async () => {
  const store = createStore({ secret: 'untouched', n: 0, rows: rows(10_000) })
  store.state.n = 1
  store.state.rows[5000].qty = 2
  store.state.rows.splice(10, 1, { id: 'new', qty: 1 })
  const next = createStore({ secret: 'newer', n: 9, rows: rows(10_001).slice(1) })
  const { text, conflicts } = await reload(store, next, { mode: 'draft' })
  expect(text).not.toContain('untouched')
  expect(text.length).toBeLessThan(500)
  expect(conflicts).toEqual([{ path: ['n'], base: 0, local: 1, remote: 9 }])
  expect(next.dirtyPaths()).toEqual(['n', 'rows', 'rows.9', 'rows.4999.qty'])
  expect([next.state.secret, next.state.rows.length]).toEqual(['newer', 10_000])
})

test("a draft finds its rows by the store's key rule", async () => {
  const open = (...skus) =>
    createStore(
      { rows: skus.map((sku) => ({ sku, qty: 1 })) },
      { fields: { rows: { key: 'sku' } } },
    )
  const [store, next] = [open('a', 'b'), open('c', 'b', 'a')]
  store.state.rows[0].qty = 2
  await reload(store, next, { mode: 'draft' })
  expect(next.dirtyPaths()).toEqual(['rows.2.qty'])
})

test('a draft of something that is gone is a conflict', async () => {
  const store = createStore({ address: { city: 'A', zip: '1' }, rows: rows(2) })
  store.state.address.city = 'B'
  store.state.rows[0].qty = 2
  const next = createStore({ address: null, rows: rows(2).slice(1) })
  const { conflicts } = await reload(store, next, { mode: 'draft' })
  expect(conflicts.map(({ local }) => local)).toEqual([{ city: 'B' }, { id: 0, qty: 2 }])
  expect([next.state.address, next.state.rows.length]).toEqual([null, 2])
})

describe('in a draft of rows that hold instances', () => {
  class Day {
    constructor(public n: number) {}
    toJSON() {
      return `day ${this.n}`
    }
  }
  class Tally {
    n = 0
  }
  const open = (days, id = (n) => n) =>
    createStore({ rows: days.map((n) => ({ id: id(n % 10), qty: 1, day: new Day(n) })) })

  test.each([
    ['ids', undefined],
    ['no ids', () => undefined],
  ])('the edits to rows with %s are kept, and the instances too', async (_, id) => {
    const [store, next] = [open([1, 2, 3], id), open([0, 1, 2, 3], id)]
    store.state.rows[0].qty = 2
    store.state.rows.pop()
    expect((await reload(store, next, { mode: 'draft' })).conflicts).toEqual([])
    expect(next.snapshot('rows').map(({ qty, day }) => [qty, day])).toStrictEqual([
      [1, new Day(0)],
      [2, new Day(1)],
      [1, new Day(2)],
    ])
  })

  test('one that the server has changed follows the server', async () => {
    const [store, next] = [open([1]), open([11])]
    Object.assign(store.state.rows[0], { qty: 2 })
    expect((await reload(store, next, { mode: 'draft' })).conflicts).toEqual([])
    expect(next.snapshot('rows')).toStrictEqual([{ id: 1, qty: 2, day: new Day(11) }])
  })

  test.each([
    ['replaced', (list) => Object.assign(list[0], { day: new Day(5) })],
    ['changed in place', (list) => list[0].tally.n++],
    ['added', (list) => list.push({ id: 2, day: list[0].day })],
  ])('one that was %s is reported', async (_, edit) => {
    const store = createStore([{ id: 1, day: new Day(1), tally: new Tally() }])
    const [storage, report] = [memoryStorage(), vi.fn()]
    const link = persist(store, { key: 'k', storage, mode: 'draft', onError: report })
    store.update(edit)
    await link.flush()
    expect([report.mock.calls[0][0].code, storage.texts.size]).toEqual(['not-storable', 0])
    link.dispose()
  })
})
