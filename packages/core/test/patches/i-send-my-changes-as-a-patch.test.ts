import { createStore, shared } from '@smudge/core'
import { applyJsonPatch, applyMergePatch, toJsonPatch, toMergePatch } from '@smudge/core/patch'
import fc from 'fast-check'
import jsonPatch from 'fast-json-patch'
import mergePatch from 'json-merge-patch'
import { expect, test } from 'vitest'
import { anyStep, newOrder, perform } from '../model/order.js'
import { json, refusal, rows, seeded } from '../support.js'

const patchOf = (store) => toJsonPatch(store.changes())

test('removing the first of 1,000 rows is one operation', () => {
  const store = createStore({ rows: rows(1000) })
  store.state.rows.splice(0, 1)
  expect(patchOf(store)).toEqual([{ op: 'remove', path: '/rows/0' }])
})

test('a moved row is one move', () => {
  const store = createStore({ rows: rows(4) })
  store.update((s) => s.rows.push(s.rows.shift()))
  expect(patchOf(store)).toEqual([{ op: 'move', from: '/rows/0', path: '/rows/3' }])
})

test('a cleared field is removed, and one that was blank is added', () => {
  const store = createStore({ note: 'x', nick: undefined, list: [1] })
  store.set('note', undefined)
  store.set('nick', 'n')
  store.set('list.0', undefined)
  expect(patchOf(store)).toEqual([
    { op: 'remove', path: '/note' },
    { op: 'add', path: '/nick', value: 'n' },
    { op: 'replace', path: '/list/0', value: null },
  ])
  expect(toMergePatch(store)).toEqual({ note: null, nick: 'n', list: [null] })
})

test('values are ready for JSON.stringify', () => {
  const store = createStore({})
  store.set(['a/b~c'], {
    day: new Date(0),
    map: new Map([[1, new Set(['x'])]]),
    big: 10n ** 20n,
    nan: Number.NaN,
    bytes: new Uint8Array([1, 2]),
    gone: undefined,
    call: () => {},
  })
  const value = {
    day: '1970-01-01T00:00:00.000Z',
    map: { 1: ['x'] },
    big: '100000000000000000000',
    nan: null,
    bytes: [1, 2],
  }
  expect(patchOf(store)).toStrictEqual([{ op: 'add', path: '/a~1b~0c', value }])
  expect(toMergePatch(store)).toStrictEqual({ 'a/b~c': value })
})

test('what JSON cannot say is refused by name', () => {
  const ring = shared({})
  ring.self = ring
  const store = createStore({})
  store.set(['ring'], ring)
  expect(refusal(() => patchOf(store))).toMatchObject({ code: 'cycle', path: ['ring', 'self'] })
  store.set(['ring'], new Map([[{}, 1]]))
  expect(refusal(() => toMergePatch(store)).code).toBe('bad-argument')
  expect(refusal(() => toJsonPatch(store)).code).toBe('bad-argument')
})

test('a merge patch names only what changed, and sends a changed list whole', () => {
  const store = createStore({ a: { b: 1, c: 2 }, rows: rows(2), same: [1] })
  expect(toMergePatch(store)).toEqual({})
  store.state.a.b = 5
  store.state.rows[1].qty = 3
  store.state.rows[0].qty = 2
  expect(toMergePatch(store)).toEqual({ a: { b: 5 }, rows: store.snapshot('rows') })
  expect(toMergePatch(createStore([1, 2]))).toEqual([1, 2])
})

test('a merge patch removes the keys that a wholly replaced object lost', () => {
  const store = createStore({ a: { x: 1, y: { z: 1 } } }, { fields: { a: { equals: Object.is } } })
  store.set(['a'], { y: {} })
  expect(toMergePatch(store)).toEqual({ a: { x: null, y: { z: null } } })
})

test('ignored and client-only fields are in neither patch', () => {
  const fields = { seen: { ignore: true }, open: { clientOnly: true } }
  const store = createStore({ seen: 0, open: false }, { fields })
  store.update((s) => Object.assign(s, { seen: 1, open: true }))
  expect([patchOf(store), toMergePatch(store)]).toEqual([[], {}])
})

test('other libraries, and other stores, replay both patches', () => {
  const asJson = (order) =>
    json({ ...order, stock: Object.fromEntries(order.stock), roles: [...order.roles].sort() })
  const sorted = (doc) => ({ ...doc, roles: [...doc.roles].sort() })
  const property = fc.property(fc.array(anyStep, { maxLength: 6 }), (steps) => {
    const store = createStore(newOrder())
    for (const step of steps) store.update((order) => perform(order, step))
    const start = () => asJson(newOrder())
    const end = asJson(store.snapshot())

    expect(sorted(jsonPatch.applyPatch(start(), patchOf(store), true).newDocument)).toEqual(end)
    expect(sorted(mergePatch.apply(start(), toMergePatch(store)))).toEqual(end)
    const [one, other] = [createStore(newOrder()), createStore(newOrder())]
    applyJsonPatch(one, patchOf(store))
    applyMergePatch(other, toMergePatch(store))
    for (const replica of [one, other]) {
      expect(asJson(replica.snapshot())).toEqual(end)
      expect(replica.snapshot('stock')).toEqual(store.snapshot('stock'))
    }
  })
  fc.assert(property, seeded(150))
})

test('a list that a merge patch sends whole has no client-only fields, and stays as it was', () => {
  const lines = () => [1, 2].map((id) => ({ id, qty: 1, open: false }))
  const fields = { 'lines.*.open': { clientOnly: true }, '*.open': { clientOnly: true } }
  const [store, list] = [
    createStore({ lines: lines() }, { fields }),
    createStore(lines(), { fields }),
  ]
  const sent = [
    { id: 1, qty: 2 },
    { id: 2, qty: 1 },
  ]
  for (const [row] of [store.state.lines, list.state]) Object.assign(row, { qty: 2, open: true })
  store.set(['address'], { city: 'Oslo', open: true })
  expect(toMergePatch(store)).toStrictEqual({ lines: sent, address: { city: 'Oslo' } })
  expect(toMergePatch(list)).toStrictEqual(sent)
  expect(store.dirtyPaths()).toEqual(['lines.0.qty', 'address'])
})

test('a selector can show the merge patch', () => {
  const store = createStore({ list: [1] })
  const patch = store.select(() => toMergePatch(store))
  expect(patch.get()).toEqual({})
  store.state.list.push(2)
  expect(patch.get()).toEqual({ list: [1, 2] })
})

test('with a types rule, an instance goes into a JSON Patch as its toJSON has it', () => {
  class Price {
    constructor(public cents: number) {}
    toJSON = () => ({ euros: this.cents / 100 })
  }
  const rule = {
    test: (value) => value instanceof Price,
    equals: (a, b) => a.cents === b.cents,
    clone: (price) => new Price(price.cents),
  }
  const store = createStore({ price: new Price(100) }, { types: [rule] })
  store.state.price.cents = 200
  expect(patchOf(store)).toEqual([{ op: 'replace', path: '/price', value: { euros: 2 } }])
})

test('a Map’s numeric key that holds undefined is no position in a list', () => {
  const store = createStore({
    map: new Map([
      [1, undefined],
      [2, 'b'],
    ]),
    list: [undefined],
  })
  const heard = []
  store.subscribe(({ changes }) => heard.push(...toJsonPatch(changes)))
  store.state.map.set(1, 'a')
  store.update((s) => {
    s.map.set(2, undefined)
    s.list[0] = 'c'
  })
  const patch = [
    { op: 'add', path: '/map/1', value: 'a' },
    { op: 'remove', path: '/map/2' },
    { op: 'replace', path: '/list/0', value: 'c' },
  ]
  expect([patchOf(store), heard]).toEqual([patch, patch])
  expect(toJsonPatch(store.changes(['map', 1]))).toEqual([patch[0]])
})
