import { createStore } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anyStep, newOrder, perform } from '../model/order.js'
import { rows, seeded } from '../support.js'

function tracked(initial, options?) {
  const store = createStore(initial, options)
  return { store, ...createHistory(store, { groupMs: 0 }) }
}

test('a refresh is not a step, and its fields stay', () => {
  const { store, undo } = tracked({ a: 1, b: 1 })
  store.set('a', 2)
  store.rebase({ a: 1, b: 9 })
  expect([undo(), undo(), store.snapshot()]).toEqual([true, false, { a: 1, b: 9 }])
})

test('undo and redo follow their row to where the server put it', () => {
  const { store, undo, redo } = tracked({ rows: rows(3) })
  store.state.rows[0].qty = 5
  store.commit()
  store.rebase({ rows: [{ id: 9, qty: 9 }, ...rows(3).slice(1), { id: 0, qty: 5 }] })
  undo()
  expect(store.state.rows.map((row) => row.qty)).toEqual([9, 1, 1, 1])
  store.rebase({ rows: [{ id: 0, qty: 5 }, ...rows(3).slice(1)] })
  redo()
  expect(store.state.rows.map((row) => row.qty)).toEqual([5, 1, 1])
})

test('a step is forgotten once the server has overwritten or removed its place', () => {
  const { store, canUndo } = tracked({ n: 0, rows: rows(2) })
  store.set('n', 1)
  store.state.rows[0].qty = 5
  store.commit()
  store.rebase({ n: 9, rows: rows(2).slice(1) })
  expect(canUndo()).toBe(false)
})

test("undoing an edit that won a conflict goes to the server's value", () => {
  const { store, undo, redo } = tracked({ first: 0, n: 1, rows: rows(3) })
  store.set('first', 1)
  store.set('n', 2)
  store.state.rows.splice(0, 2)
  store.rebase({ first: 0, n: 9, rows: [{ id: 1, qty: 7 }, rows(3)[2]] })
  undo()
  undo()
  expect([store.dirtyPaths(), store.state.n, store.state.rows[0].qty]).toEqual([['first'], 9, 7])
  redo()
  expect(store.state.n).toBe(2)
})

test('a row that got its id from a save can be taken back, and returns with that id', async () => {
  const { store, undo, redo } = tracked({ rows: [] })
  store.state.rows.push({ id: 'tmp', qty: 1 })
  await store.save(({ accept }) => accept({ rows: [{ id: 42, qty: 1 }] }))
  undo()
  expect(store.snapshot('rows')).toEqual([])
  redo()
  expect([store.snapshot('rows'), store.isDirty()]).toEqual([[{ id: 42, qty: 1 }], false])
})

test('a row or object that someone else has since written to is not taken back', () => {
  const { store, undo } = tracked({ rows: rows(2), address: null })
  store.state.rows[1].qty = 2
  store.state.rows.unshift({ id: 7, qty: 1 })
  store.set('address', { city: 'Oslo' })
  store.commit()
  const theirs = { id: 7, qty: 8 }
  const address = { city: 'Oslo', zip: '1' }
  store.rebase({ rows: [theirs, ...store.snapshot('rows').slice(1)], address })
  while (undo());
  expect(store.snapshot()).toEqual({ rows: [theirs, ...rows(2)], address })
})

test("the server's order of keys costs no step", () => {
  const { store, undo } = tracked({ user: { a: 0, b: 0 } })
  store.set('user.a', 1)
  store.commit()
  store.rebase({ user: { b: 0, a: 1 } })
  undo()
  expect(store.snapshot('user')).toEqual({ a: 0, b: 0 })
})

test("undo lets the server's removal take a row whose list it had reordered under my edit", () => {
  const { store, undo } = tracked({ rows: [{ id: 1, tags: ['x', 'y'] }] })
  store.state.rows[0].tags.shift()
  store.rebase({ rows: [{ id: 1, tags: ['new', 'x', 'y'] }] })
  store.rebase({ rows: [] })
  undo()
  expect(store.snapshot()).toEqual({ rows: [] })
})

const anyTurns = (...who: string[]) =>
  fc.array(fc.tuple(fc.constantFrom(...who), anyStep), { maxLength: 12 })

test("with refreshes in between, undoing all gives the server's data and redoing all the end", () => {
  const property = fc.property(anyTurns('user', 'user', 'server'), (turns) => {
    const server = newOrder()
    const { store, undo, redo } = tracked(server)
    for (const [who, step] of turns) {
      if (who === 'user') store.update((order) => perform(order, step))
      else {
        perform(server, step)
        store.rebase(server)
      }
    }
    const end = store.snapshot()
    while (undo());
    expect(store.snapshot()).toEqual(server)
    while (redo());
    expect(store.snapshot()).toEqual(end)
  })
  fc.assert(property, seeded(400))
})

test('among saves and refreshes, no value lands in another row and no row is doubled', () => {
  const turns = anyTurns('user', 'user', 'save', 'server', 'server', 'undo', 'redo')
  const property = fc.property(turns, (taken) => {
    let server = newOrder()
    const { store, undo, redo } = tracked(server)
    const owners = new Map()
    const check = () => {
      const lines = store.snapshot('lines')
      expect(new Set(lines.map((line) => line.id)).size).toBe(lines.length)
      for (const { id, qty, tags } of lines) {
        for (const value of [qty, ...tags].filter((own) => ![1, 'x', 'y'].includes(own))) {
          expect(owners.get(value) ?? id).toBe(id)
          owners.set(value, id)
        }
      }
      return true
    }
    const act = {
      user: (step) => store.update((order) => perform(order, step)),
      save() {
        store.commit()
        server = structuredClone(store.snapshot())
      },
      server(step) {
        perform(server, step)
        store.rebase(server)
      },
      undo,
      redo,
    }
    for (const [who, step] of taken) {
      act[who](step)
      check()
    }
    while (undo() && check());
    while (redo() && check());
  })
  fc.assert(property, seeded(400))
})

const bySku = { fields: { rows: { key: (row) => row.sku.toLowerCase() } } }

test.each([
  ['id', {}],
  ['sku', bySku],
])('redo does not add a row whose %s the server has brought meanwhile', (key, options) => {
  const row = (name, qty) => ({ [key]: name, qty })
  const { store, undo, redo } = tracked({ rows: [row('a', 1)] }, options)
  store.state.rows.push(row('b', 1), row('c', 1))
  store.state.rows[1].qty = 2
  store.state.rows[2].qty = 3
  while (undo());
  store.rebase({ rows: [row('b', 9), row('a', 1), row('d', 9)] })
  while (redo());
  expect(store.snapshot('rows')).toEqual([row('b', 9), row('a', 1), row('c', 3), row('d', 9)])
})

test('undo does not add a removed row that the server has brought back', () => {
  const { store, canUndo } = tracked({ rows: rows(2) })
  store.state.rows.pop()
  store.state.rows.push({ id: 1, qty: 2 })
  store.state.rows.pop()
  store.commit()
  store.rebase({ rows: [{ id: 1, qty: 9 }, ...rows(1)] })
  expect([canUndo(), store.isDirty()]).toEqual([false, false])
})

test('rows without a key are not taken for one another', () => {
  const { store, undo, redo } = tracked({ rows: [] })
  store.state.rows.push({ text: 'mine' })
  undo()
  store.rebase({ rows: [{ text: 'theirs' }] })
  redo()
  expect(store.snapshot('rows')).toEqual([{ text: 'mine' }, { text: 'theirs' }])
})

test.each([
  ['a commit elsewhere', (store) => store.commit('other')],
  ['a commit', (store) => store.commit()],
  ['a save', (store) => store.save(() => {})],
  ['a save with a reply', (store) => store.save(({ accept, value }) => accept(value))],
])("past %s, undoing an edit that won a conflict goes to the server's value", async (_, save) => {
  const list = (...quantities) => quantities.map((qty, at) => ({ sku: 'abc'[at], qty }))
  const { store, undo } = tracked({ n: 1, other: 0, rows: list(1, 1) }, bySku)
  store.set('n', 2)
  store.state.rows.shift()
  store.rebase({ n: 5, other: 0, rows: list(9, 1, 7) })
  store.set('other', 1)
  await save(store)
  while (undo());
  expect(store.snapshot()).toEqual({ n: 5, other: 0, rows: list(9, 1, 7) })
})

test("undoing an edit made during a save goes to the reply's value", async () => {
  const { store, undo } = tracked({ a: 1, b: 1 })
  store.set('a', 2)
  await store.save(({ accept }) => {
    store.set('b', 2)
    accept({ a: 2, b: 9 })
  })
  undo()
  expect([store.snapshot(), store.isDirty()]).toEqual([{ a: 2, b: 9 }, false])
})

test.each(['rebase', 'accept'])(
  'what a %s adds during a save to an object that was saved before stays',
  async (how) => {
    const { store, undo } = tracked({ address: null, n: 0 })
    store.set('address', { city: 'Oslo' })
    await store.save(() => {})
    store.set('n', 1)
    const address = { city: 'Oslo', zip: '1' }
    await store.save(({ accept }) => void { accept, rebase: store.rebase }[how]({ address, n: 1 }))
    while (undo());
    expect(store.snapshot()).toEqual({ address, n: 0 })
  },
)

test('an undo after a refresh keeps a mark', () => {
  const { store, undo } = tracked({ a: 1, canvas: 0 })
  store.set('a', 2)
  store.markDirty('canvas')
  store.rebase({ a: 9, canvas: 0 })
  undo()
  expect([store.state.a, store.dirtyPaths()]).toEqual([9, ['canvas']])
})

test('an edit that the server has made too is passed over', () => {
  const { store, undo } = tracked({ a: 1, b: 1, c: 1 })
  store.set('a', 2)
  store.set('b', 2)
  store.rebase({ a: 1, b: 2, c: 1 })
  expect([undo(), store.snapshot()]).toEqual([true, { a: 1, b: 2, c: 1 }])
  store.set('c', 2)
  expect([undo(), undo(), store.isDirty()]).toEqual([true, false, false])
})

test("of an update that holds a rebase, only the user's part is a step", () => {
  const { store, undo, redo } = tracked({ rows: rows(3).slice(1), n: 0 })
  store.state.rows[0].qty = 5
  store.update((s) => {
    store.rebase({ rows: rows(3), n: 0 })
    s.n = 1
  })
  undo()
  expect(store.dirtyPaths()).toEqual(['rows.1.qty'])
  undo()
  expect([store.snapshot(), undo()]).toEqual([{ rows: rows(3), n: 0 }, false])
  store.update(() => store.rebase({ rows: rows(4), n: 0 }))
  while (redo());
  expect(store.dirtyPaths()).toEqual(['rows.1.qty', 'n'])
})

test.each(['before', 'after'])(
  'an update that commits %s it rebases is undone without the server’s part',
  (order) => {
    const { store, undo } = tracked({ mine: 0, theirs: 0 })
    store.update((s) => {
      s.mine = 1
      if (order === 'before') store.commit()
      store.rebase({ mine: order === 'before' ? 1 : 0, theirs: 9 })
      if (order === 'after') store.commit()
    })
    expect([undo(), store.snapshot(), undo()]).toEqual([true, { mine: 0, theirs: 9 }, false])
  },
)

test('an update that commits, and a write that a listener follows with a rebase, are steps', () => {
  const { store, undo } = tracked({ a: 0, b: 0, c: 0 })
  store.update((s) => {
    s.a++
    store.commit()
  })
  const other = createStore({ n: 0 })
  other.subscribe(() => {
    store.set('b', 1)
    store.rebase({ a: 1, b: 0, c: 9 })
  })
  other.set('n', 1)
  expect([undo(), undo(), store.snapshot()]).toEqual([true, true, { a: 0, b: 0, c: 9 }])
})

test('undoing the edit that kept a removed row takes the whole row, and not its field', () => {
  const { store, undo } = tracked({ note: '', rows: rows(2) })
  store.set('note', 'earlier')
  store.state.rows[0].qty = 5
  store.rebase({ note: '', rows: rows(2).slice(1) })
  undo()
  expect(store.snapshot()).toEqual({ note: 'earlier', rows: rows(2).slice(1) })
})

test('a row that I removed and put back, and that the server then edited, is not put back twice', () => {
  const store = createStore({ rows: [{ id: 1, qty: 1 }] })
  const history = createHistory(store)
  store.delete('rows.0')
  store.revert()
  store.rebase({ rows: [{ id: 1, qty: 5 }] })
  history.undo()
  expect(store.snapshot('rows')).toEqual([{ id: 1, qty: 5 }])
})
