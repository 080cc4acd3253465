import { createStore, opaque } from '@smudge/core'
import { expect, test, vi } from 'vitest'
import { replay } from '../model/plain.js'
import { deferred, rows } from '../support.js'

/** Starts a save that ends when `finish` is called, and accepts the reply if there is one. */
function slowSave(store) {
  const gate = deferred()
  const done = store.save(async ({ accept }) => {
    const reply = await gate.promise
    return reply && accept(reply)
  })
  return (reply?) => {
    gate.resolve(reply)
    return done
  }
}

const ids = (store) => store.snapshot('rows').map(({ id }) => id)

test('an edit made during a save stays dirty', async () => {
  const store = createStore({ t: 'a' })
  const log = []
  store.select(() => `${store.isSaving()} ${store.original('t')}`).subscribe((now) => log.push(now))
  store.set('t', 'b')
  const finish = slowSave(store)
  store.set('t', 'c')
  await finish()
  expect([store.state.t, store.isDirty(), log]).toEqual(['c', true, ['true a', 'false b']])
  expect(store.lastCommit()).toEqual([{ type: 'replace', path: ['t'], before: 'a', after: 'b' }])
})

test.each([
  () => Promise.reject(new Error('down')),
  () => JSON.parse('not JSON'),
  () => new Response('', { status: 422 }),
])('after the failure %s, the next save sends everything', async (fail) => {
  const store = createStore({ a: 0, b: 0 })
  store.update((s) => Object.assign(s, { a: 1, b: 1 }))
  await expect(store.save(fail)).rejects.toThrow()
  store.set('b', 2)
  expect(await store.save(({ changes }) => changes.map(({ after }) => after))).toEqual([1, 2])
  expect([store.isDirty(), store.isSaving()]).toEqual([false, false])
})

test('a second save waits, then takes its own snapshot', async () => {
  const store = createStore({ n: 0 })
  store.set('n', 1)
  const finish = slowSave(store)
  const second = store.save(({ changes }) => changes)
  store.set('n', 2)
  await finish()
  expect(await second).toEqual([{ type: 'replace', path: ['n'], before: 1, after: 2 }])
})

test('a temporary id becomes the server’s, and the later typing stays', async () => {
  const store = createStore({ rows: [] })
  store.state.rows.push({ id: 'tmp', text: 'a' }, { text: 'b' })
  const [row] = store.state.rows
  const finish = slowSave(store)
  row.text = 'ax'
  const reply = [
    { id: 7, text: 'theirs' },
    { id: 43, text: 'b' },
    { id: 42, text: 'a' },
  ]
  expect(await finish({ rows: reply })).toEqual([])
  expect(ids(store)).toEqual([7, 43, 42])
  expect({ ...row }).toEqual({ id: 42, text: 'ax' })
  expect(store.dirtyPaths()).toEqual(['rows.2.text'])
})

test.each([true, false])(
  'a refresh that already holds a save doubles nothing (accept: %s)',
  async (accepts) => {
    const store = createStore({ t: 'a', tags: ['x'], rows: [] })
    store.update((s) => {
      s.t = 'b'
      s.tags.push('y')
      s.rows.push({ id: 'tmp', n: 1 })
    })
    const finish = slowSave(store)
    store.set('t', 'c')
    const server = { t: 'b', tags: ['x', 'y'], rows: [{ id: 42, n: 1 }] }
    expect(store.rebase(server)).toEqual([])
    await finish(accepts && server)
    expect([store.snapshot(), store.original()]).toEqual([{ ...server, t: 'c' }, server])
  },
)

test('what was sent is merged into a baseline that moved, and a later commit wins', async () => {
  const store = createStore({ a: 0, b: 0, c: 0 })
  store.update((s) => Object.assign(s, { a: 1, b: 1 }))
  const finish = slowSave(store)
  store.rebase({ a: 0, b: 0, c: 9 })
  store.set('b', 2)
  store.commit('b')
  await finish()
  expect([store.original(), store.isDirty()]).toEqual([{ a: 1, b: 2, c: 9 }, false])
})

test('after load, a save under way touches nothing and those waiting reject', async () => {
  const store = createStore({ n: 0 })
  const [finish, send] = [slowSave(store), vi.fn()]
  const waiting = store.save(send)
  store.load({ n: 5 })
  await expect(waiting).rejects.toMatchObject({ code: 'save-cancelled' })
  await finish({ n: 1 })
  expect([store.state.n, store.original('n'), send.mock.calls]).toEqual([5, 5, []])
})

test('rebase keeps edits, and clean fields follow', () => {
  const store = createStore({ a: 1, b: 1 })
  store.set('a', 2)
  expect(store.rebase({ a: 1, b: 9 })).toEqual([])
  expect([store.snapshot(), store.dirtyPaths()]).toEqual([{ a: 2, b: 9 }, ['a']])
})

test.each([
  [undefined, 2],
  ['remote', 3],
  [({ local, remote }) => local + remote, 5],
])('onConflict %s settles a conflict', (onConflict, expected) => {
  const store = createStore({ a: 1 })
  store.set('a', 2)
  expect(store.rebase({ a: 3 }, { onConflict })).toEqual([
    { path: ['a'], base: 1, local: 2, remote: 3 },
  ])
  expect([store.state.a, store.original('a')]).toEqual([expected, 3])
})

test('lists merge row by row, and an edited row that was removed is a conflict', () => {
  const store = createStore({ rows: rows(4) })
  store.update((s) => {
    s.rows[1].qty = 5
    s.rows.splice(3, 1, { id: 'mine' })
  })
  const [, , third, fourth] = rows(4)
  const conflicts = store.rebase({ rows: [{ ...third, qty: 7 }, fourth, { id: 'theirs' }] })
  expect(conflicts).toEqual([
    { path: ['rows', 0], base: { id: 1, qty: 1 }, local: { id: 1, qty: 5 } },
  ])
  expect(ids(store)).toEqual([1, 2, 'theirs', 'mine'])
  expect(store.state.rows[1].qty).toBe(7)
})

test('two new orders are a conflict, and the rows still merge', () => {
  const store = createStore({ rows: rows(3) })
  store.state.rows.reverse()[0].qty = 5
  const [a, b, c] = rows(3)
  const conflicts = store.rebase({ rows: [b, a, c] }, { onConflict: 'remote' })
  expect(conflicts.map(({ path }) => path)).toEqual([['rows']])
  expect(store.snapshot('rows')).toEqual([b, a, { id: 2, qty: 5 }])
})

test.each([
  ['a save', (store) => store.save(() => {})],
  ['a load', (store) => store.load({ n: 1 })],
  ['a later refresh', (store) => store.refresh(() => ({ n: 1 }))],
])('a reply that %s overtook is dropped', async (_, overtake) => {
  const store = createStore({ n: 0 })
  const reply = deferred()
  const refreshed = store.refresh(() => reply.promise)
  store.set('n', 1)
  await overtake(store)
  reply.resolve({ n: 0 })
  expect([await refreshed, store.state.n, store.original('n')]).toEqual([[], 1, 1])
})

test('the records of successive saves fit the server’s order of an unordered list', async () => {
  let server = { roles: ['a', 'b', 'c'] }
  const store = createStore(server, { fields: { roles: { unordered: true } } })
  for (const roles of ['cba', 'cbad', 'bad', 'db']) {
    store.set('roles', [...roles])
    await store.save(({ value, changes }) => {
      server = replay(server, changes)
      expect(value).toEqual(server)
    })
    expect([server.roles.toSorted(), store.isDirty()]).toEqual([[...roles].sort(), false])
  }
})

test.each([
  ['filled in a blank', null],
  ['corrected a field', 4],
])('a refresh that holds a saved row, in which the server %s, doubles nothing', async (_, at) => {
  const store = createStore({ rows: [] }, { fields: { rows: { key: (row) => row.id.trim() } } })
  store.state.rows.push({ id: 'tmp', text: 'a', at })
  const [row] = store.state.rows
  const finish = slowSave(store)
  const reply = { rows: [{ id: '1', text: 'a', at: 5 }] }
  store.rebase(reply)
  row.text = 'ab'
  expect(await finish(reply)).toEqual([])
  expect(store.snapshot('rows')).toEqual([{ id: '1', text: 'ab', at: 5 }])
})

test('a row that is removed during its first save stays removed, with no conflict', async () => {
  const store = createStore({ rows: [] })
  store.state.rows.push({ id: 'tmp', text: 'a' })
  const finish = slowSave(store)
  store.state.rows.pop()
  expect(await finish({ rows: [{ id: 1, text: 'a' }] })).toEqual([])
  expect(store.changes()).toMatchObject([{ type: 'remove', before: { id: 1 } }])
})

test('a place that is marked again during a save stays dirty', async () => {
  const store = createStore({ file: 1 })
  store.markDirty('file')
  const finish = slowSave(store)
  store.markDirty('file')
  await finish()
  expect(store.dirtyPaths()).toEqual(['file'])
})

test('a late accept counts until a later save has ended', async () => {
  const store = createStore({ n: 0 })
  const accept = await store.save((request) => request.accept)
  accept({ n: 1 })
  store.state.n++
  await store.save(() => {})
  accept({ n: 1 })
  expect([store.state.n, store.original('n')]).toEqual([2, 2])
})

test('a load that is rolled back leaves the save and the refresh under way alone', async () => {
  const store = createStore({ n: 0 })
  store.set('n', 1)
  const finish = slowSave(store)
  const fail = () => {
    store.load({ n: 5 })
    throw new Error('no')
  }
  const refreshed = store.refresh(async () => ({ n: 0, fresh: true }))
  expect(() => store.update(fail)).toThrow('no')
  await refreshed
  await finish()
  expect([store.original(), store.isSaving()]).toEqual([{ n: 1, fresh: true }, false])
})

test('an object that both sides made merges field by field', () => {
  const store = createStore({})
  store.set('address.city', 'Oslo')
  expect(store.rebase({ address: { zip: '0150' } })).toEqual([])
  expect(store.snapshot('address')).toEqual({ city: 'Oslo', zip: '0150' })
})

test.each([
  ['fails', (gate) => gate.reject(new Error('down')), ['theirs']],
  [
    'is answered with both',
    (gate) => gate.resolve({ rows: ['theirs', 'mine'].map((id) => ({ id, qty: 1 })) }),
    ['theirs', 'mine'],
  ],
])('a new row is told from a look-alike when its save %s', async (_, end, saved) => {
  const store = createStore({ rows: [] })
  store.state.rows.push({ id: 'mine', qty: 1 })
  const [row] = store.state.rows
  const gate = deferred()
  const saving = store.save(async ({ accept }) => accept(await gate.promise)).catch(() => [])
  store.rebase({ rows: [{ id: 'theirs', qty: 1 }] })
  row.qty = 5
  end(gate)
  expect(await saving).toEqual([])
  expect(store.snapshot('rows')).toEqual([
    { id: 'theirs', qty: 1 },
    { id: 'mine', qty: 5 },
  ])
  expect([row.id, store.original('rows').map(({ id }) => id)]).toEqual(['mine', saved])
})

test('a marked object that the server replaced is a conflict', () => {
  const [mine, theirs] = [opaque({ pixels: 1 }), opaque({ pixels: 9 })]
  const store = createStore({ page: { canvas: mine, n: 0 } })
  store.markDirty('page.canvas')
  const conflicts = store.rebase({ page: { canvas: theirs, n: 1 } })
  expect(conflicts.map(({ path }) => path)).toEqual([['page', 'canvas']])
  expect(store.snapshot('page')).toEqual({ canvas: mine, n: 1 })
})

test('a clean Map follows a new order', () => {
  const ranking = (names) => ({ ranks: new Map([...names].map((name) => [name, true])) })
  const store = createStore(ranking('ab'))
  store.rebase(ranking('ba'))
  expect([...store.state.ranks.keys()]).toEqual(['b', 'a'])
})

test('moving a row that the server removed does not conflict with the server’s order', () => {
  const store = createStore({ rows: rows(4) })
  store.update((s) => s.rows.push(s.rows.shift()))
  expect(store.rebase({ rows: rows(4).slice(1).reverse() })).toEqual([])
  expect([ids(store), store.isDirty()]).toEqual([[3, 2, 1], false])
})

test('the next refresh takes back a row that was wrongly taken for a new one', async () => {
  const store = createStore({ rows: [] })
  store.state.rows.push({ id: 'mine', qty: 1 })
  const [row] = store.state.rows
  const finish = slowSave(store)
  store.rebase({ rows: [{ id: 'theirs', qty: 1 }] })
  expect(ids(store)).toEqual(['theirs'])
  row.qty = 5
  store.rebase({ rows: ['theirs', 'mine'].map((id) => ({ id, qty: 1 })) })
  expect(store.snapshot('rows')).toEqual([
    { id: 'theirs', qty: 1 },
    { id: 'mine', qty: 5 },
  ])
  await finish()
  expect([row.id, store.dirtyPaths()]).toEqual(['mine', ['rows.1.qty']])
})
