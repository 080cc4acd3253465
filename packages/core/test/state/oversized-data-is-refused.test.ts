import { createStore, shared } from '@smudge/core'
import { describe, expect, test } from 'vitest'
import { eventsOf, refusal } from '../support.js'

function nest(levels, wrap = (inner) => ({ in: inner }), innermost = 0) {
  let value = innermost
  for (let level = 0; level < levels; level++) value = wrap(value)
  return value
}

const sparse = () => Object.assign([], { 4000000000: 1 })

const WAYS = {
  'a setter': (store, value) => store.set('a', value),
  'a view': (store, value) => store.state.list.push(value),
  'a rebase': (store, value) => store.rebase({ a: value }),
  'a load': (store, value) => store.load({ a: value }),
  'a held object': (store, value) => store.set('a', shared({ value })),
  'a setter into a held object': (store, value) => store.set('held.a', value),
}

function expectRefused(code, attempt) {
  const store = createStore({ a: 0, list: [], held: shared({ list: [] }) })
  const [before, events] = [store.snapshot(), eventsOf(store)]
  expect(refusal(() => attempt(store)).code).toBe(code)
  expect(store.snapshot()).toEqual(before)
  expect([events, store.isDirty()]).toEqual([[], false])
}

describe.each([
  ['too-deep', () => nest(100_000)],
  ['too-large', () => nest(60, (x) => [x, x])],
  ['too-sparse', sparse],
])('%s', (code, make) => {
  test.each(Object.keys(WAYS))('by %s', (way) => {
    expectRefused(code, (store) => WAYS[way](store, make()))
  })

  test('by a scan', () => {
    const held = shared({})
    const store = createStore({ held })
    held.a = make()
    expect(refusal(store.scan).code).toBe(code)
    delete held.a
    expect(store.isDirty()).toBe(false)
  })
})

test.each([
  ['too-sparse', (store) => store.set('list.4000000000', 1)],
  ['too-sparse', (store) => store.set('made[4000000000]', 1)],
  ['too-sparse', (store) => store.set('held.list.4000000000', 1)],
  ['too-sparse', (store) => Reflect.set(store.state.list, 4e9, 1)],
  ['too-sparse', (store) => Reflect.set(store.state.list, 'length', 4e9)],
  ['too-deep', (store) => store.set(Array(100_000).fill('in'), 1)],
  ['too-deep', (store) => store.update((s) => nest(2000, () => Reflect.set(s, 'a', { in: s.a })))],
  ['too-large', (store) => store.update((s) => nest(60, () => Reflect.set(s, 'a', [s.a, s.a])))],
])('%s: %s', expectRefused)

test.each([
  ['copied', (value) => value],
  ['held', shared],
])('1,000 levels of %s data work throughout', async (_, mark) => {
  const store = createStore({ in: mark(nest(999)) })
  const path = Array(1000).fill('in')
  const [events, heard] = [eventsOf(store, path), []]
  store.select(path).subscribe((value) => heard.push(value))
  store.set(path, 1)
  expect([
    store.isDirty(),
    store.changes().length,
    store.dirtyPaths({ by: 'identity' }).length,
  ]).toEqual([true, 1, 1])
  expect(store.rebase(nest(1000, undefined, 2))).toHaveLength(1)
  store.revert()
  await store.save(({ value, accept }) => accept(value))
  expect([heard, events.length, store.snapshot(path)]).toEqual([[1, 2], 2, 2])
  expect(refusal(() => store.set(path, {})).code).toBe('too-deep')
})

test('100,000 empty slots, and just under 5,000,000 objects, go in', () => {
  const store = createStore({ list: [], big: null })
  store.state.list[100_000] = 1
  store.set('big', Array(4990).fill(Array(1000).fill([])))
  expect([store.state.list.length, store.dirtyPaths().at(-1)]).toEqual([100_001, 'big'])
})
