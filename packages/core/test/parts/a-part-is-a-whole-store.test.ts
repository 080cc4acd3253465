import { aggregate, createStore, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { describe, expect, test } from 'vitest'
import { counted, eventsOf, rows } from '../support.js'

const order = () => ({ note: '', address: { city: 'Leith' }, tags: ['a', 'b'], rows: rows(3) })

test('paths that go in and come out are relative to it', () => {
  const store = createStore(order())
  const list = store.at('rows')
  const events = eventsOf(list)
  list.set('1.qty', 2)
  store.set('note', 'x')
  const records = [{ type: 'replace', path: [1, 'qty'], before: 1, after: 2 }]
  expect(events).toEqual([{ changes: records, source: 'setter', label: undefined }])
  expect([list.changes(), list.dirtyPaths(), list.original('1.qty')]).toEqual([
    records,
    ['1.qty'],
    1,
  ])
  expect(list.rowChanges().edited).toHaveLength(1)
  expect([list.commit(), list.lastCommit()]).toEqual([records, records])
  expect([store.lastCommit()[0].path, store.dirtyPaths()]).toEqual([['rows', 1, 'qty'], ['note']])
  expect(
    aggregate(list, '', { map: ({ qty }) => qty, combine: (a, b) => a + b, empty: 0 }).get(),
  ).toBe(4)
})

test('it may be a primitive, or missing', () => {
  const store = createStore(order())
  const zip = store.at('billing.zip')
  expect([zip.state, zip.status()]).toEqual([undefined, 'clean'])
  zip.set('', 'EH6')
  expect([zip.state, zip.dirtyPaths(), zip.changes()]).toEqual([
    'EH6',
    [''],
    [{ type: 'add', path: [], after: 'EH6' }],
  ])
  zip.revert()
  expect(store.snapshot()).toEqual(order())
  expect([store.at('note').delete(), store.status('note')]).toEqual([true, 'removed'])
  store.at('grid').set('cells[1]', 5)
  expect(store.snapshot('grid')).toEqual({ cells: [undefined, 5] })
})

test('it finds writes to held objects', () => {
  const camera = shared({ zoom: 1 })
  const part = createStore({ map: { camera } }).at('map')
  camera.zoom = 2
  expect(part.scan()).toEqual([{ type: 'replace', path: ['camera', 'zoom'], before: 1, after: 2 }])
  part.at('camera.zoom').rebase(3, { onConflict: 'remote' })
  expect(camera.zoom).toBe(3)
})

test('one place gives one object, however it is reached', () => {
  const store = createStore(order())
  expect(store.at('')).toBe(store)
  expect(store.at('rows[1].qty')).toBe(store.at('rows').at([1]).at('qty'))
  expect(store.at('rows.1')).not.toBe(store.at('rows.2'))
})

test('its listeners and selectors hear only of changes inside it, wherever its row goes', () => {
  const store = createStore(order())
  const row = store.at('rows.0')
  const events = eventsOf(row, 'qty')
  const heard = []
  const qty = counted(row, (value) => value.qty)
  qty.selector.subscribe((value) => heard.push(value))
  store.set('rows.1.qty', 7)
  store.state.rows.push({ id: 9, qty: 1 })
  expect(qty.runs).toBe(1)
  store.state.rows.reverse()
  store.set('rows.0.qty', 8)
  store.update((s) => {
    s.rows[3].qty = 2
    s.rows.shift()
  })
  expect(heard).toEqual([2])
  expect(events.map(({ changes }) => changes)).toEqual([
    [{ type: 'replace', path: ['qty'], before: 1, after: 2 }],
  ])
})

describe('it follows its row', () => {
  const ways = {
    'a sort': (store) => store.state.rows.reverse(),
    'a refresh': (store) => store.rebase({ ...order(), rows: rows(3).reverse() }),
    'fresh data with its key': (store) => store.set('rows', rows(3).reverse()),
    revert: (store) => [store.set('rows', []), store.revert()],
    undo: (store, history) => [store.delete('rows.0'), history.undo()],
    'a server’s id': (store) =>
      store.at('rows.0').save(({ accept }) => accept({ id: 'server', qty: 1 })),
  }

  test.each(Object.entries(ways))('through %s', async (_, change) => {
    const store = createStore(order())
    const [row, qty] = [store.at('rows.0'), store.at('rows.0.qty')]
    await change(store, createHistory(store))
    const index = store.snapshot('rows').findIndex(({ id }) => id === 0 || id === 'server')
    expect(store.at(['rows', index])).toBe(row)
    qty.set('', 5)
    expect(store.get(['rows', index, 'qty'])).toBe(5)
  })

  test('without a key, through undo, and never to a row that looks the same', () => {
    const store = createStore({ rows: [] })
    const history = createHistory(store)
    store.state.rows.push({ text: '' }, { text: '' }, { id: 0 }, { id: 0 })
    const [keyless, placeholder] = [store.at('rows.1'), store.at('rows.3')]
    for (const part of [placeholder, keyless, placeholder, keyless]) part.delete()
    expect([keyless.status(), store.snapshot('rows')]).toEqual([
      'removed',
      [{ text: '' }, { id: 0 }],
    ])
    history.undo()
    expect(store.at('rows.1')).toBe(keyless)
  })

  test('through equal data, even if the baseline has another row with its key', () => {
    const store = createStore({ rows: rows(1) })
    store.state.rows.unshift({ id: 0, qty: 5 })
    const row = store.at('rows.0')
    store.set('rows', structuredClone(store.snapshot('rows')))
    expect(row.state.qty).toBe(5)
  })

  test('when it replaces that row itself', () => {
    const store = createStore(order())
    const row = store.at('rows.1')
    row.set('', { id: 7, qty: 2 })
    row.set('qty', 3)
    expect(store.snapshot('rows.1')).toEqual({ id: 7, qty: 3 })
  })

  test('but not to another record’s, while other places outlive load', () => {
    const store = createStore(order())
    const [row, city, tag] = ['rows.0', 'address.city', 'tags.0'].map((path) => store.at(path))
    store.load({ ...order(), address: { city: 'Perth' }, tags: ['z'] })
    row.set('qty', 9)
    row.revert()
    expect([row.status(), store.isDirty(), city.state, tag.state]).toEqual([
      'removed',
      false,
      'Perth',
      'z',
    ])
    expect(store.at('rows.0')).not.toBe(row)
  })
})

describe('once its row is gone', () => {
  function gone() {
    const store = createStore(order())
    const row = store.at('rows.1')
    row.set('qty', 2)
    row.delete()
    return { store, row, ids: () => store.snapshot('rows').map(({ id }) => id) }
  }

  test('it keeps its last content, and its writes reach nobody', () => {
    const { store, row } = gone()
    const [events, before] = [eventsOf(store), [store.snapshot(), store.original()]]
    expect([row.snapshot(), row.original(), row.status(), row.at('qty').status()]).toEqual([
      { id: 1, qty: 2 },
      { id: 1, qty: 1 },
      'removed',
      'removed',
    ])
    row.set('qty', 3)
    row.set('', { id: 5 })
    row.load({ id: 5 })
    row.markDirty()
    row.revert('qty')
    expect([row.delete(), row.commit('qty'), row.get('qty')]).toEqual([false, [], 3])
    expect([events, store.snapshot(), store.original()]).toEqual([[], ...before])
  })

  test('revert puts the baseline’s row back in its place', () => {
    const { store, row, ids } = gone()
    row.revert()
    expect([ids(), store.isDirty(), store.at('rows.1') === row]).toEqual([[0, 1, 2], false, true])
  })

  test.each(['commit', 'save'])(
    '%s takes the removal, and a late refresh does not undo that',
    async (method) => {
      const { store, row, ids } = gone()
      await (method === 'commit' ? row.commit() : row.save(() => {}))
      expect(store.lastCommit()).toEqual([
        { type: 'remove', path: ['rows', 1], before: { id: 1, qty: 1 } },
      ])
      row.rebase({ id: 1, qty: 9 })
      row.revert()
      expect([ids(), store.isDirty(), row.status()]).toEqual([[0, 2], false, 'removed'])
    },
  )

  test('a refresh of it is a conflict', () => {
    const { row } = gone()
    expect(row.rebase({ id: 1, qty: 9 })).toMatchObject([{ path: [], local: undefined }])
    row.resolve(row.conflicts()[0], 'remote')
    expect([row.status(), row.state.qty]).toEqual(['clean', 9])
  })
})

test('its load raises its own generation, and the owner hears a rebase', () => {
  const store = createStore(order())
  const row = store.at('rows.1')
  const [owners, own] = [eventsOf(store), eventsOf(row)]
  store.set('note', 'mine')
  row.set('qty', 5)
  row.load({ id: 7, qty: 2 })
  expect([owners.at(-1).source, own.at(-1).source]).toEqual(['rebase', 'load'])
  expect([store.generation(), row.generation(), row.at('qty').generation()]).toEqual([0, 1, 1])
  expect([store.original('rows').map(({ id }) => id), store.dirtyPaths()]).toEqual([
    [0, 7, 2],
    ['note'],
  ])
  store.load(order())
  expect(store.at('note').generation()).toBe(1)
})

test('its rebase touches it alone, and shares all else', () => {
  const store = createStore(order())
  store.set('rows.0.qty', 2)
  store.set('rows.1.qty', 2)
  const before = [store.snapshot('rows.0'), store.original('rows.0')]
  const seen = []
  const onConflict = ({ path, remote }) => seen.push(path) && remote
  expect(store.at('rows.1').rebase({ id: 1, qty: 3 }, { onConflict })).toEqual([
    { path: ['qty'], base: 1, local: 2, remote: 3 },
  ])
  expect([seen, store.dirtyPaths()]).toEqual([[['qty']], ['rows.0.qty']])
  expect(store.snapshot('rows.0')).toBe(before[0])
  expect(store.original('rows.0')).toBe(before[1])
  store.at('rows.2').rebase(undefined)
  expect(store.snapshot('rows')).toHaveLength(2)
})

test('its rebase inside a parent that I removed or exchanged is a conflict on that parent', () => {
  const store = createStore({ address: { city: 'Leith' }, owner: { id: 1, team: 'x' } })
  store.set('', { owner: { id: 2, team: 'x' } })
  store.at('address.city').rebase('Perth')
  store.at('owner.team').rebase('y')
  expect(store.snapshot()).toEqual({ owner: { id: 2, team: 'x' } })
  expect(store.conflicts().map(({ path }) => path)).toEqual([['address'], ['owner']])
})
