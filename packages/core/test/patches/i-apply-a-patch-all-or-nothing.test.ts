import { createStore, opaque, shared } from '@smudge/core'
import { applyJsonPatch, applyMergePatch } from '@smudge/core/patch'
import fc from 'fast-check'
import jsonPatch from 'fast-json-patch'
import { expect, test } from 'vitest'
import { eventsOf, json, refusal, rows, seeded } from '../support.js'

test('all six operations make one step, even where loose writes are forbidden', () => {
  const store = createStore({ a: 1, b: 2, list: [1, 2] }, { mutations: 'forbid' })
  const events = eventsOf(store)
  applyJsonPatch(store, [
    { op: 'test', path: '/list', value: [1, 2] },
    { op: 'add', path: '/list/-', value: 3 },
    { op: 'remove', path: '/list/0' },
    { op: 'replace', path: '/a', value: { n: 1 } },
    { op: 'copy', from: '/a', path: '/c' },
    { op: 'move', from: '/b', path: '/c/n' },
  ])
  expect(store.snapshot()).toEqual({ a: { n: 1 }, list: [2, 3], c: { n: 2 } })
  expect(events).toHaveLength(1)
})

test.each([
  [{ op: 'test', path: '/a', value: '2' }, 'patch-failed'],
  [{ op: 'replace', path: '/missing', value: 1 }, 'patch-failed'],
  [{ op: 'add', path: '/missing/x', value: 1 }, 'patch-failed'],
  [{ op: 'add', path: '/a/x', value: 1 }, 'patch-failed'],
  [{ op: 'add', path: '/list/2', value: 1 }, 'patch-failed'],
  [{ op: 'remove', path: '/list/-' }, 'patch-failed'],
  [{ op: 'remove', path: '/list/00' }, 'patch-failed'],
  [{ op: 'replace', path: '/list/length', value: 0 }, 'patch-failed'],
  [{ op: 'remove', path: '' }, 'patch-failed'],
  [{ op: 'move', from: '/list', path: '/list/0' }, 'bad-patch'],
  [{ op: 'add', path: '/~2', value: 1 }, 'bad-patch'],
  [{ op: 'add', path: 'a', value: 1 }, 'bad-patch'],
  [{ op: 'add', path: '/a' }, 'bad-patch'],
  [{ op: 'toString', path: '/a' }, 'bad-patch'],
  [null, 'bad-patch'],
  [{ op: 'replace', path: '', value: [] }, 'bad-root'],
])('%j is named, and undoes what came before it', (operation, code) => {
  const store = createStore({ a: 1, list: [1] })
  const events = eventsOf(store)
  const patch = [{ op: 'replace', path: '/a', value: 2 }, operation]
  const error = refusal(() => applyJsonPatch(store, patch))
  expect(error.code).toBe(code)
  expect(error.message).toContain('operation 1')
  expect([store.snapshot(), events]).toEqual([{ a: 1, list: [1] }, []])
})

test('text that was not parsed is refused', () => {
  expect(refusal(() => applyJsonPatch(createStore({}), '[]')).code).toBe('bad-patch')
  expect(refusal(() => applyMergePatch(createStore({}), '{}')).code).toBe('bad-patch')
})

test('a moved row is still the same row', () => {
  const store = createStore({ rows: rows(3) })
  const [first] = store.state.rows
  applyJsonPatch(store, [{ op: 'move', from: '/rows/0', path: '/rows/2' }])
  expect(store.state.rows[2]).toBe(first)
  expect(store.status('rows.2')).toBe('clean')
})

test('a Map is an object, a Set an array and a Date its text', () => {
  const store = createStore({ map: new Map([[1, 'a']]), set: new Set(['x']), day: new Date(0) })
  applyJsonPatch(store, [
    { op: 'test', path: '/day', value: '1970-01-01T00:00:00.000Z' },
    { op: 'test', path: '/map', value: { 1: 'a' } },
    { op: 'move', from: '/map/1', path: '/map/2' },
    { op: 'add', path: '/set/0', value: 'w' },
    { op: 'replace', path: '/set/1', value: 'y' },
  ])
  applyMergePatch(store, { map: { 3: 'c' } })
  expect([...store.state.map].flat()).toEqual([2, 'a', 3, 'c'])
  expect([...store.state.set]).toEqual(['w', 'y'])
})

test('a held object is patched in place, a copy of it is separate, and an opaque one is shut', () => {
  const model = shared({ list: [1] })
  const secret = opaque({ list: [1] })
  const store = createStore({ model, secret })
  applyJsonPatch(store, [
    { op: 'copy', from: '/model', path: '/copy' },
    { op: 'add', path: '/model/list/-', value: 2 },
  ])
  expect([model, store.snapshot(['copy'])]).toEqual([{ list: [1, 2] }, { list: [1] }])
  refusal(() => applyJsonPatch(store, [{ op: 'add', path: '/secret/list/-', value: 2 }]))
  refusal(() => applyJsonPatch(store, [{ op: 'add', path: '/secret/x', value: 2 }]))
  const failing = [{ op: 'add', path: '/model/list/-', value: 3 }, { op: 'fail' }]
  refusal(() => applyJsonPatch(store, failing))
  expect([model, secret]).toEqual([{ list: [1, 2] }, { list: [1] }])
})

test("another library's diff of any two documents applies", () => {
  const anyDocument = fc.dictionary(fc.constantFrom('a', 'b', '/', '~', '', '0'), fc.jsonValue())
  const property = fc.property(anyDocument, anyDocument, (from, to) => {
    fc.pre(!JSON.stringify([from, to]).includes('__proto__'))
    const store = createStore(json(from))
    applyJsonPatch(store, jsonPatch.compare(json(from), json(to)))
    expect(json(store.snapshot())).toEqual(json(to))
  })
  fc.assert(property, seeded(200))
})

test.each([
  [{ a: 'b' }, { a: 'c' }, { a: 'c' }],
  [{ a: 'b' }, { b: 'c' }, { a: 'b', b: 'c' }],
  [{ a: 'b', b: 'c' }, { a: null, z: null }, { b: 'c' }],
  [{ a: ['b'] }, { a: 'c' }, { a: 'c' }],
  [{ a: 'c' }, { a: [{ b: null }] }, { a: [{ b: null }] }],
  [{ a: { b: 'c' } }, { a: { b: 'd', c: null } }, { a: { b: 'd' } }],
  [{ a: [1, 2] }, { a: { b: 1, c: null } }, { a: { b: 1 } }],
  [['a', 'b'], ['c'], ['c']],
  [{ e: null }, { a: 1 }, { e: null, a: 1 }],
  [{}, { a: { bb: { ccc: null } } }, { a: { bb: {} } }],
])('%j merged with %j is %j', (target, patch, result) => {
  const store = createStore(target)
  applyMergePatch(store, patch)
  expect(store.snapshot()).toEqual(result)
})

test('a merge patch cannot change the kind of the root', () => {
  expect(refusal(() => applyMergePatch(createStore({}), [1])).code).toBe('bad-root')
  expect(refusal(() => applyMergePatch(createStore([]), { a: 1 })).code).toBe('bad-root')
})
