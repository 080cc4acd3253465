import { createStore } from '@smudge/core'
import { expect, test } from 'vitest'
import { eventsOf, rows } from '../support.js'

test('the six statuses', () => {
  const store = createStore({ a: { n: 1 }, b: { n: 1 }, c: { n: 1 }, d: { n: 1 }, e: 1, f: 1 })
  store.state.b.n++
  store.set('c', { n: 1 })
  store.set('d', { n: 2 })
  store.set('e', 2)
  store.delete('f')
  store.set('g', 1)
  expect([...'abcdefg'].map(store.status).join()).toBe(
    'clean,mutated,equivalent,replaced,replaced,removed,added',
  )
  expect(store.dirtyPaths()).toEqual(['b.n', 'd.n', 'e', 'g', 'f'])
  expect(store.dirtyPaths({ by: 'identity' })).toEqual(['b.n', 'c', 'd', 'e', 'g', 'f'])
  store.commit()
  expect(store.dirtyPaths({ by: 'identity' })).toEqual([])
})

test('a list that was read, changed and set again is mutated', () => {
  const store = createStore({ ids: [1] })
  const ids = store.get('ids')
  ids.push(2)
  store.set('ids', ids)
  expect([store.status('ids'), store.original('ids')]).toEqual(['mutated', [1]])
})

test('an equal Date is equivalent, and sends no event', () => {
  const store = createStore({ due: new Date(0) })
  const events = eventsOf(store)
  expect(store.set('due', new Date(0))).toBe(false)
  expect([store.isDirty(), store.status('due'), events]).toEqual([false, 'equivalent', []])
})

test('typing the old value back is clean', () => {
  const store = createStore({ name: 'a' })
  store.set('name', 'ab')
  expect(store.isDirty()).toBe(true)
  store.set('name', 'a')
  expect([store.isDirty(), store.status('name')]).toEqual([false, 'clean'])
})

test('the snapshot that original gives is the same object', () => {
  const store = createStore({ user: { name: 'A' }, rows: rows(2) })
  store.set('user', { name: 'B' })
  store.set('user', store.original('user'))
  const last = store.original('rows.1')
  store.state.rows.pop()
  store.state.rows.push(last)
  expect(store.dirtyPaths({ by: 'identity' })).toEqual([])
})

test('an object that was replaced by its equal and committed is no longer the same one', () => {
  const store = createStore({ user: { name: 'A' } })
  const old = store.state.user
  store.set('user', { name: 'A' })
  store.commit()
  store.set('user', old)
  expect(store.status('user')).toBe('equivalent')
})

test.each([
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, false],
  [{ a: undefined }, {}, false],
  [Number.NaN, Number.NaN, false],
  [0, -0, false],
  [new Set([1, { a: 1 }]), new Set([{ a: 1 }, 1]), false],
  [
    new Map([
      [1, 1],
      [2, 2],
    ]),
    new Map([
      [2, 2],
      [1, 1],
    ]),
    false,
  ],
  [1, '1', true],
  [null, undefined, true],
  [[], {}, true],
  [[undefined], [], true],
  [new Date(0), 0, true],
  [new Set([{ a: 1 }]), new Set([{ a: 2 }]), true],
])('from %o to %o is dirty: %s', (before, after, isDirty) => {
  const store = createStore({ value: before })
  expect([store.set('value', after), store.isDirty(), store.changes().length > 0]).toEqual(
    Array(3).fill(isDirty),
  )
})

test('commit takes one path and leaves the rest', () => {
  const store = createStore({ a: 1, b: 1 })
  expect(store.lastCommit()).toEqual([])
  store.update((s) => Object.assign(s, { a: 2, b: 2, c: { x: 1, y: 1 } }))
  expect(store.commit('c.x')).toEqual([{ type: 'add', path: ['c'], after: { x: 1 } }])
  const taken = store.commit('a')
  expect(store.lastCommit()).toEqual(taken)
  expect(store.original()).toEqual({ a: 2, b: 1, c: { x: 1 } })
  expect(store.dirtyPaths()).toEqual(['b', 'c.y'])
})

test('revert drops the parents that were made only for that path, and makes those it needs', () => {
  const store = createStore({ nothing: null, user: { a: 1, b: 2 } })
  for (const path of ['nothing.x.y', 'made.x', 'kept.x', 'kept.y']) store.set(path, 1)
  store.delete('user')
  for (const path of ['nothing.x.y', 'made.x', 'kept.x', 'user.a']) store.revert(path)
  expect(store.snapshot()).toStrictEqual({ nothing: null, kept: { y: 1 }, user: { a: 1 } })
})

test('load starts over', () => {
  const store = createStore({ a: 1 })
  const events = eventsOf(store)
  store.markDirty('a')
  store.load({ a: 2 })
  expect([store.isDirty(), store.status(), store.generation()]).toEqual([false, 'clean', 1])
  expect(events).toEqual([
    { source: 'load', changes: [{ type: 'replace', path: ['a'], before: 1, after: 2 }] },
  ])
})

test.each(['commit', 'revert'])('a marked place follows its row, and is dirty until %s', (end) => {
  const store = createStore({ rows: rows(2) })
  store.markDirty('rows.1.qty')
  expect(store.changes()).toEqual([
    { type: 'replace', path: ['rows', 1, 'qty'], before: 1, after: 1 },
  ])
  store.state.rows.shift()
  expect([store.status('rows.0.qty'), store.isDirty('rows.0.id')]).toEqual(['mutated', false])
  expect(store.dirtyPaths()).toEqual(['rows', 'rows.0.qty'])
  store[end]('rows.0')
  expect(store.isDirty('rows.0')).toBe(false)
})

test('an ignored field is never dirty, is still heard, and follows the server', () => {
  const store = createStore({ at: 1 }, { fields: { at: { ignore: true } } })
  const events = eventsOf(store)
  store.set('at', 2)
  expect([store.isDirty(), store.changes(), events.length]).toEqual([false, [], 1])
  expect(store.rebase({ at: 3 })).toEqual([])
  expect(store.state.at).toBe(3)
})

test('a client-only field is left out of a save, and left alone by revert and rebase', async () => {
  const store = createStore({ rows: rows(2) }, { fields: { 'rows.*.open': { clientOnly: true } } })
  store.state.rows[1].open = true
  expect(store.isDirty()).toBe(false)
  store.state.rows.reverse()
  store.revert()
  store.rebase({ rows: [{ id: 1, qty: 4 }] })
  store.state.rows.push({ id: 2, open: false })
  const sent = await store.save((request) => request)
  expect(sent.value).toStrictEqual({ rows: [{ id: 1, qty: 4 }, { id: 2 }] })
  expect(sent.changes).toStrictEqual([{ type: 'add', path: ['rows', 1], after: { id: 2 } }])
  expect(store.state.rows[0].open).toBe(true)
})

test('an unordered list is clean in any order', () => {
  const store = createStore({ roles: ['b', 'c'] }, { fields: { roles: { unordered: true } } })
  store.set('roles', ['c', 'b'])
  expect([store.isDirty(), store.isDirty('roles.0')]).toEqual([false, false])
  store.set('roles', ['a', 'c'])
  expect(store.rowChanges('roles')).toEqual({
    added: ['a'],
    removed: ['b'],
    edited: [],
    reordered: false,
  })
})

test('equals decides, and is asked only when both sides exist', () => {
  const equals = (a, b) => a.toLowerCase() === b.toLowerCase()
  const store = createStore({ email: 'a@x' }, { fields: { email: { equals } } })
  const dirtyAfter = (value) => {
    store.set('email', value)
    return store.isDirty()
  }
  expect(['A@X', 'b@x', undefined, null].map(dirtyAfter)).toEqual([false, true, true, true])
})

test('revert brings back a number as a key of a Map', () => {
  const store = createStore({ map: new Map([[1, 'a']]) })
  store.state.map.delete(1)
  store.revert('map.1')
  expect([...store.state.map]).toEqual([[1, 'a']])
})

test('revert of a cell drops a row only if the row was made for it', () => {
  const store = createStore({ rows: [] })
  store.state.rows.push({ n: 'a' })
  store.set('rows.1.n', 'b')
  store.revert('rows.1.n')
  store.revert('rows.0.n')
  expect(store.snapshot()).toEqual({ rows: [{}] })
})

test('a row that enters the baseline by one cell takes its key along', () => {
  const store = createStore({ rows: [] })
  store.state.rows.push({ id: 1, n: 'a', qty: 2 })
  store.commit('rows.0.n')
  expect(store.original('rows')).toEqual([{ id: 1, n: 'a' }])
})

test('revert of an item does not double the row that was at its position', () => {
  const store = createStore({ list: [2, { n: 1 }] })
  store.state.list.reverse()
  store.revert('list.1')
  expect(store.snapshot('list')).toEqual([{ n: 1 }])
})

test('a field can be committed though a list has taken its parent’s place', () => {
  const store = createStore({ parent: { child: {} } })
  store.set('parent', [])
  store.commit('parent.child')
  expect(store.original()).toEqual({ parent: {} })
})
