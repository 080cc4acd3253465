import { createStore } from '@smudge/core'
import { applyImmerPatches, produce } from '@smudge/core/immer'
import { applyJsonPatch, applyMergePatch, toJsonPatch, toMergePatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { expect, test } from 'vitest'
import { eventsOf, memoryStorage, refusal } from '../support.js'

function nest(levels: number, wrap: (inner: unknown) => object) {
  let value: unknown = 1
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}

const deep = nest(100_000, (a) => ({ a }))
const doubled = nest(60, (x) => [x, x])
const doubledObject = nest(60, (x) => ({ a: x, b: x }))
const FAR = 4_000_000_000

const add = (value, path = '/x') => [{ op: 'add', path, value }]
const selfCopies = Array(80).fill({ op: 'copy', from: '/list', path: '/list/-' })
const longList = add(Array(50_000).fill(0), '/list')

test.each([
  ['100,000 levels in a JSON Patch', 'too-deep', (s) => applyJsonPatch(s, add(deep))],
  ['100,000 levels in a merge patch', 'too-deep', (s) => applyMergePatch(s, deep)],
  ['100,000 levels from a recipe', 'too-deep', (s) => produce(s, () => deep)],
  ['100,000 levels in an Immer patch', 'too-deep', (s) => applyImmerPatches(s, add(deep, ['x']))],
  ['a pointer of 100,000 keys', 'patch-failed', (s) => applyJsonPatch(s, add(1, '/a'.repeat(1e5)))],
  ['sixty doublings in a JSON Patch', 'too-large', (s) => applyJsonPatch(s, add(doubled))],
  ['sixty doublings in a merge patch', 'too-large', (s) => applyMergePatch(s, doubledObject)],
  ['a far index in a JSON Patch', 'patch-failed', (s) => applyJsonPatch(s, add(1, `/list/${FAR}`))],
  ['a far index from Immer', 'patch-failed', (s) => applyImmerPatches(s, add(1, ['list', FAR]))],
  [
    'a far length from Immer',
    'too-sparse',
    (s) => applyImmerPatches(s, [{ op: 'replace', path: ['list', 'length'], value: FAR }]),
  ],
  [
    'a far index in a recipe',
    'too-sparse',
    (s) => produce(s, (d) => void Object.assign(d.list, { [FAR]: 1 })),
  ],
  ['a list copied into itself', 'too-large', (s) => applyJsonPatch(s, selfCopies)],
  [
    'a long list copied into itself',
    'too-large',
    (s) => applyJsonPatch(s, [...longList, ...selfCopies]),
  ],
])('%s is refused as %s', (_, code, apply) => {
  const store = createStore({ list: [1] })
  const events = eventsOf(store)
  const error = refusal(() => apply(store))
  expect(error.code).toBe(code)
  expect(error.message.length).toBeLessThan(1000)
  expect([store.snapshot(), events]).toEqual([{ list: [1] }, []])
})

test('moves cannot build what is too deep to be written', () => {
  const store = createStore({ a: nest(600, (a) => ({ a })), b: nest(600, (a) => ({ a })) })
  const patch = [{ op: 'move', from: '/b', path: '/a'.repeat(600) }]
  expect(refusal(() => applyJsonPatch(store, patch)).code).toBe('too-deep')
  expect(store.isDirty()).toBe(false)
})

/** Stored text whose state is `{ list }`, with `entries` numbered from 5 as devalue does. */
const storedText = (entries: unknown[]) => {
  const head = [{ state: 4, baseline: 1, origins: 2, marks: 3 }, {}, ['Map'], [], { list: 5 }]
  return JSON.stringify({ smudge: 1, mode: 'state', version: 0, data: [...head, ...entries] })
}
const chain = (length: number, link: (next: number) => unknown) => [
  ...Array.from({ length }, (_, index) => link(index + 6)),
  1,
]

test.each([
  ['100,000 levels', 'too-deep', chain(100_000, (next) => [next])],
  ['1,100 levels', 'too-deep', chain(1100, (next) => [next])],
  ['sixty doublings', 'too-large', chain(60, (next) => [next, next])],
  ['a far index', 'too-sparse', [[-7, FAR + 1, FAR, 6], 1]],
  ['a cycle', 'cycle', [[5]]],
])('stored text with %s is reported as %s, and set aside', async (_, code, entries) => {
  const text = storedText(entries)
  const storage = memoryStorage({ k: text })
  const store = createStore({ list: [1] })
  const errors = []
  await persist(store, { key: 'k', storage, onError: (error) => errors.push(error.code) }).ready
  expect([errors, store.snapshot()]).toEqual([[code], { list: [1] }])
  expect(storage.texts.get('k.unreadable') === text).toBe(true)
})

test('just under the depth limit, patches and storage work', async () => {
  const value = nest(995, (a) => ({ a }))
  const store = createStore({})
  applyJsonPatch(store, [...add(value), { op: 'test', path: '/x', value }])
  const replicas = [createStore({}), createStore({}), createStore({})]
  applyJsonPatch(replicas[0], toJsonPatch(store.changes()))
  applyMergePatch(replicas[1], toMergePatch(store))
  const storage = memoryStorage()
  await persist(store, { key: 'k', storage }).flush()
  persist(replicas[2], { key: 'k', storage }).dispose()
  for (const replica of replicas) {
    expect(JSON.stringify(replica.snapshot())).toBe(JSON.stringify({ x: value }))
  }
})
