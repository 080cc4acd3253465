import { aggregate, createStore, findRow, query, shared } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { counted, refusal, rows } from '../support.js'

afterEach(() => vi.restoreAllMocks())

const idsOf = (parts) => parts.map((part) => part.state.id)
const sum = { map: (row) => row.qty, combine: (a, b) => a + b, empty: 0 }

describe.each([1000, 100_000])('among %i rows', (size) => {
  test('an edit, an insert, a removal and a move each cost one row', () => {
    const store = createStore({
      rows: rows(size).map((row) => ({ ...row, due: (row.id * 7919) % size })),
    })
    const calls = { where: 0, sort: 0, groupBy: 0, map: 0, combine: 0 }
    const count = (name, fn) => (a, b) => {
      calls[name]++
      return fn(a, b)
    }
    const open = query(store, 'rows', {
      where: count('where', (row) => row.qty > 0),
      sort: count('sort', (a, b) => a.due - b.due),
      groupBy: count('groupBy', (row) => row.id % 2),
    })
    const fold = { map: count('map', sum.map), combine: count('combine', sum.combine), empty: 0 }
    const totals = [0, 1].map((group) => aggregate(open.group(group), fold))
    const page = counted(store, () => open.rows(0, 30))
    for (const selector of [...totals, page.selector]) selector.subscribe(() => {})

    const list = store.state.rows
    const depth = Math.ceil(Math.log2(size))
    const costOf = (change) => {
      for (const name of Object.keys(calls)) calls[name] = 0
      store.update(change)
      expect(calls.sort).toBeLessThanOrEqual(depth + 3)
      expect(calls.combine).toBeLessThanOrEqual(2 * depth)
      return [calls.where, calls.groupBy, calls.map]
    }
    expect(costOf(() => list[501].qty++)).toEqual([1, 1, 1])
    expect(costOf(() => Object.assign(list[501], { due: size }))).toEqual([1, 1, 1])
    expect(costOf(() => list.unshift({ id: -2, qty: 5, due: size / 2 }))).toEqual([1, 1, 1])
    expect(costOf(() => list.splice(502, 1))).toEqual([0, 0, 0])
    expect(costOf(() => list.push(list.shift()))).toEqual([0, 0, 0])
    expect([totals.map(({ get }) => get()), page.runs]).toEqual([[size / 2 + 5, size / 2 - 1], 1])
  })
})

test('rows that the sort calls equal keep their order, and rows takes what slice does', () => {
  const store = createStore({ rows: rows(5) })
  const { rows: slice, count, indexOf } = query(store, 'rows', { sort: (a, b) => b.qty - a.qty })
  store.set('rows.3.qty', 2)
  expect([slice(), slice(1, 3), slice(-2), slice(3, 1), slice(9)].map(idsOf)).toEqual([
    [3, 0, 1, 2, 4],
    [0, 1],
    [2, 4],
    [],
    [],
  ])
  expect([count(), indexOf(store.at('rows.3')), indexOf(store.at('rows.3.qty'))]).toEqual([
    5, 0, -1,
  ])
  expect([indexOf(store), indexOf(createStore(store.snapshot()).at('rows.0'))]).toEqual([-1, -1])
})

test('groups compare as the keys of a Map do, and an empty one comes to life', () => {
  const store = createStore({
    rows: [Number.NaN, '1', 1, undefined, Number.NaN].map((by) => ({ by })),
  })
  const all = query(store, 'rows', { groupBy: (row) => row.by })
  const later = all.group('later')
  expect(all.groups()).toEqual([Number.NaN, '1', 1, undefined])
  expect([all.group(Number.NaN).count(), all.group(undefined).count(), later.count()]).toEqual([
    2, 1, 0,
  ])
  store.set('rows.0.by', 'later')
  expect([later.count(), later.groups(), later.group(1).count()]).toEqual([1, ['later'], 0])
  expect(all.group('later')).toBe(later)
  expect(store.select(() => [later]).get()[0]).toBe(later)
  expect(query(store, 'rows').groups()).toEqual([])
})

test('the parts of primitives, and of the values of an object or a Map, follow their path', () => {
  const store = createStore({
    tags: ['b', 'a'],
    byId: { x: 2, y: 1 },
    map: new Map([
      [2, 'b'],
      [1, 'a'],
    ]),
  })
  const first = (path) => query(store, path, { sort: (a, b) => (a < b ? -1 : 1) }).rows(0, 1)[0]
  expect(first('tags')).toBe(store.at('tags.1'))
  expect(first('byId')).toBe(store.at('byId.y'))
  expect(first('map')).toBe(store.at(['map', 1]))
  expect(aggregate(store, 'map', { ...sum, map: (text) => text, empty: '' }).get()).toBe('ba')
})

test('it works on a part, which it follows, and on a form, whose parts are forms', () => {
  const store = createStore({ orders: [1, 2].map((id) => ({ id, lines: rows(id) })) })
  const form = createForm(store, {
    checks: { 'orders.*.lines.*.qty': (qty) => qty > 5 && 'Too many' },
  })
  const big = query(form.at('orders.1.lines'), { where: (line) => line.qty > 1 })
  store.state.orders.reverse()
  store.set('orders.0.lines.1.qty', 9)
  expect(big.rows()).toEqual([form.at('orders.0.lines.1')])
  expect(big.rows()[0].isValid()).toBe(false)
  expect(big.indexOf(store.at('orders.0.lines.1'))).toBe(0)
  expect(findRow(form.at('orders'), 2)).toBe(form.at('orders.0'))
})

test('a row keeps its part through a swap and fresh data', () => {
  const store = createStore({ rows: rows(2) })
  const all = query(store, 'rows')
  const seen = [all.rows()]
  store.select(() => all.rows()).subscribe((parts) => seen.push(parts))
  const list = store.state.rows
  ;[list[0], list[1]] = [list[1], list[0]]
  store.update(() => {
    store.set('rows', rows(2))
    all.indexOf(seen[1][0])
    expect(seen[0].map(all.indexOf)).toEqual([0, 1])
    expect(all.rows().map((part) => seen[0].indexOf(part))).toEqual([0, 1])
  })
})

test('it follows a held list, and rows that are class instances', () => {
  class Line {
    qty = 1
  }
  const [held, line] = [shared(rows(2)), new Line()]
  const store = createStore({ held, lines: [new Line(), line] })
  const [a, b] = ['held', 'lines'].map((path) =>
    query(store, path, { where: (row) => row.qty > 1 }),
  )
  expect([a.count(), b.count()]).toEqual([0, 0])
  held[1].qty = line.qty = 2
  store.scan()
  expect([...a.rows(), ...b.rows()]).toEqual([store.at('held.1'), store.at('lines.1')])
})

test('what a function throws is thrown to the reader, until its cause is gone', () => {
  const store = createStore({ rows: rows(20).map((row) => ({ ...row, name: `${row.id}` })) })
  const ui = createStore({ pattern: '1' })
  const found = query(store, 'rows', {
    where: (row) => new RegExp(ui.state.pattern).test(row.name),
    sort: (a, b) => b.name.length - a.name.length,
  })
  const heard = []
  store.select(found.count).subscribe(
    (count) => heard.push(count),
    (error) => heard.push(error.name),
  )
  ui.set('pattern', '(')
  ui.set('pattern', '^1$|null')
  store.set('rows.5.name', null)
  expect(found.rows).toThrow(TypeError)
  store.delete('rows.5')
  expect(heard).toEqual(['SyntaxError', 1, 'TypeError', 1])
})

test('what only one late call has read is a dependency too', () => {
  const store = createStore({ rows: rows(50), limits: {} })
  const ui = createStore({ limits: rows(50) })
  const over = query(store, 'rows', {
    where: ({ id, qty }) => qty > 1 && qty > ui.state.limits[id].qty,
  })
  for (let id = 0; id < 50; id++) {
    store.set(['rows', id, 'qty'], 2)
    expect(over.count()).toBe(id + 1)
  }
  ui.set('limits.7.qty', 2)
  expect(over.count()).toBe(49)
})

test('a sort that contradicts itself loses no row', () => {
  const store = createStore({ rows: rows(200) })
  let seed = 1
  const sort = () => {
    seed = (seed * 48_271) % 2_147_483_647
    return (seed % 3) - 1
  }
  const all = query(store, 'rows', { sort, groupBy: (row) => row.id % 2 })
  for (let at = 0; at < 100; at++) {
    all.count()
    store.state.rows[at].qty++
    store.state.rows.splice(at + 1, 1, { id: 1000 + at, qty: 1 })
  }
  const ids = store.snapshot('rows').map(({ id }) => id)
  expect(idsOf(all.rows()).sort()).toEqual(ids.toSorted())
  expect(all.group(1).rows()).toEqual(all.rows().filter(({ state }) => state.id % 2))
})

test('a missing collection is empty, and what is none is refused by name', () => {
  const store = createStore({
    none: null,
    set: new Set([1]),
    note: 'x',
    day: new Date(0),
    byId: {},
  })
  expect([query(store, 'none').count(), query(store, 'missing').rows()]).toEqual([0, []])
  expect(findRow(store.at('none'), 1)).toBeUndefined()
  const refusals = [
    [query(store, 'set').count, 'Cannot query "set": it is not a list, an object or a Map.'],
    [query(store, 'note').rows, '"note"'],
    [aggregate(store, 'day', sum).get, 'Cannot aggregate "day"'],
    [() => findRow(store.at('byId'), 1), 'Cannot find a row in "byId": it is not a list.'],
    [() => query(store, 'none', { sort: 'qty' }), 'the option sort to be a function'],
    [() => query(store, 'none', { filter: () => true }), 'the option filter'],
    [() => query([], ''), 'a store or a part'],
    [() => query(store, 'none').indexOf({ id: 1 }), 'indexOf'],
    [() => query(store, 'none').rows('1'), 'start and end'],
    [() => aggregate(query(store, 'none'), { ...sum, combine: 1 }), 'combine'],
  ]
  for (const [attempt, text] of refusals)
    expect(refusal(attempt)).toMatchObject({
      code: 'bad-argument',
      message: expect.stringContaining(text),
    })
})

test('a query that is made inside a selector is warned of', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const store = createStore({ rows: rows(2) })
  expect(store.select(() => query(store, 'rows').count()).get()).toBe(2)
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('Make it once'))
})

describe('findRow', () => {
  test('gives the first row with that very key', () => {
    const day = new Date(5)
    const store = createStore(
      { rows: [{ sku: 7 }, { sku: '7' }, { sku: 7 }, { sku: day }, {}] },
      { fields: { rows: { key: 'sku' } } },
    )
    const list = store.at('rows')
    const found = [7, '7', new Date(5), 8, undefined].map((key) => findRow(list, key))
    expect(found).toEqual([list.at('0'), list.at('1'), list.at('3'), undefined, undefined])
  })

  test('wakes its reader only when the answer changes', () => {
    const store = createStore({ rows: rows(5) })
    const list = store.at('rows')
    const reader = counted(store, () => findRow(list, 3)?.state.id)
    const absent = counted(store, () => findRow(list, 9))
    reader.selector.subscribe(() => {})
    absent.selector.subscribe(() => {})
    store.set('rows.1.qty', 2)
    store.set('rows.0.id', 8)
    store.state.rows.push({ id: 5 })
    expect([reader.runs, absent.runs]).toEqual([1, 1])
    store.set('rows.3.id', 9)
    expect([reader.selector.get(), absent.selector.get()]).toEqual([undefined, list.at('3')])
  })

  test('joins two lists in a query, which an edit of the other list leaves alone', () => {
    const store = createStore({
      people: [
        { id: 1, name: 'b', age: 1 },
        { id: 2, name: 'a', age: 1 },
      ],
      rows: [1, 2].map((id) => ({ id, by: id })),
    })
    const people = store.at('people')
    const nameOf = vi.fn((row) => findRow(people, row.by).state.name)
    const byName = query(store, 'rows', { sort: (a, b) => nameOf(a).localeCompare(nameOf(b)) })
    expect(idsOf(byName.rows())).toEqual([2, 1])
    nameOf.mockClear()
    store.set('people.0.age', 2)
    store.state.people.push({ id: 3, name: 'c' })
    store.commit()
    expect([idsOf(byName.rows()), nameOf.mock.calls]).toEqual([[2, 1], []])
    store.set('people.1.name', 'c')
    expect(idsOf(byName.rows())).toEqual([1, 2])
  })
})
