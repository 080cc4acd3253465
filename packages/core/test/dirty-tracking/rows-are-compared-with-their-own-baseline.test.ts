import { createStore } from '@smudge/core'
import { toJsonPatch } from '@smudge/core/patch'
import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { replay } from '../model/plain.js'
import { eventsOf, rows, seeded } from '../support.js'

function changesFrom(before, after, options?) {
  const store = createStore({ list: before }, options)
  store.set('list', after)
  expect(replay({ list: before }, store.changes())).toEqual({ list: after })
  return store.changes()
}

const summary = (changes) => changes.map(({ type, path }) => `${type} ${path.slice(1).join('.')}`)

test('removing the first of 1,000 rows is one record, and no other row is dirty', () => {
  const store = createStore({ rows: rows(1000) })
  const events = eventsOf(store)
  store.state.rows.splice(0, 1)
  expect(toJsonPatch(store.changes())).toEqual([{ op: 'remove', path: '/rows/0' }])
  expect(events[0].changes).toEqual(store.changes())
  expect(store.dirtyPaths()).toEqual(['rows'])
  expect(rows(1000).filter(({ id }) => store.isDirty(['rows', id]))).toEqual([])
})

test.each([
  ['by key', [{ id: 1, n: 1 }, { id: 2 }], [{ id: 2 }, { id: 1, n: 2 }], ['move 0', 'replace 1.n']],
  ['by value', [{ n: 1 }, { n: 2 }, { n: 3 }], [{ n: 2 }, { n: 3 }], ['remove 0']],
  [
    'by position',
    [{ n: 1 }, { n: 2 }, { n: 3 }],
    [{ n: 2 }, { n: 4 }],
    ['remove 0', 'replace 1.n'],
  ],
  ['never across keys', [{ id: 1 }], [{ id: 2 }], ['remove 0', 'add 0']],
  [
    'with a repeated key',
    [
      { id: 1, n: 1 },
      { id: 1, n: 2 },
    ],
    [{ id: 1, n: 2 }],
    ['remove 0'],
  ],
  ['by position on a tie', ['a', 'b'], ['b', 'c'], ['replace 0', 'replace 1']],
  ['as one move among repeats', [0, 0, 0, 1], [1, 0, 0, 0], ['move 0']],
])('rows pair %s', (_, before, after, expected) => {
  expect(summary(changesFrom(before, after))).toEqual(expected)
})

test.each(['sku', (row) => row.sku])('a rule names the key: %s', (key) => {
  const changes = changesFrom(
    [
      { sku: 'a', n: 1 },
      { sku: 'b', n: 1 },
    ],
    [{ sku: 'b', n: 2 }],
    { fields: { list: { key } } },
  )
  expect(summary(changes)).toEqual(['remove 0', 'replace 0.n'])
})

test('the same object pairs, even once its key has changed', () => {
  const store = createStore({ list: rows(2) })
  store.state.list[1].id = 0
  store.state.list.shift()
  expect(summary(store.changes())).toEqual(['remove 0', 'replace 0.id'])
})

test('k insertions and removals among repeating primitives are at most k records', () => {
  const edits = fc.array(fc.tuple(fc.nat(), fc.option(fc.nat(2))), { maxLength: 100, size: 'max' })
  const isMinimal = (before, script) => {
    const after = [...before]
    for (const [at, item] of script) {
      if (item === null) after.splice(at % after.length, 1)
      else after.splice(at % after.length, 0, item)
    }
    expect(changesFrom(before, after).length).toBeLessThanOrEqual(script.length)
  }
  fc.assert(
    fc.property(fc.array(fc.nat(2), { minLength: 150, maxLength: 300 }), edits, isMinimal),
    seeded(50),
  )
})

test('a list that equals its baseline is clean throughout', () => {
  const store = createStore({ list: [{ n: 1 }, { n: 2 }] })
  const isDirty = store.select(() => store.isDirty('list.0.n'))
  store.state.list.reverse()
  store.state.list[0].n = 1
  expect(isDirty.get()).toBe(true)
  store.state.list[1].n = 2
  expect([isDirty.get(), store.isDirty(), store.changes()]).toEqual([false, false, []])
})

test('rowChanges gives what a REST API wants', () => {
  const store = createStore({ rows: rows(3) })
  store.update(({ rows }) => {
    rows.shift()
    rows.reverse()[0].qty = 5
    rows.push({ id: 9, qty: 1 })
  })
  expect(store.rowChanges('rows')).toEqual({
    added: [{ id: 9, qty: 1 }],
    removed: [{ id: 0, qty: 1 }],
    edited: [{ before: { id: 2, qty: 1 }, after: { id: 2, qty: 5 } }],
    reordered: true,
  })
})

test('original, commit and revert inside a row use that row’s own baseline', () => {
  const store = createStore({ rows: rows(3) })
  store.state.rows.shift()
  store.set('rows.0.qty', 5)
  store.set('rows.1.qty', 6)
  expect(store.original('rows.0')).toEqual({ id: 1, qty: 1 })
  store.commit('rows.0.qty')
  store.revert('rows.1')
  expect(store.original('rows').map(({ qty }) => qty)).toEqual([1, 5, 1])
  expect(summary(store.changes())).toEqual(['remove 0'])
})

test('commit of an added row adds it to the baseline, and revert drops it', () => {
  const store = createStore({ rows: rows(2) })
  store.state.rows.splice(1, 0, { id: 7 }, { id: 8 })
  store.commit('rows.2')
  expect(store.original('rows').map(({ id }) => id)).toEqual([0, 8, 1])
  store.revert('rows.1')
  expect(store.dirtyPaths({ by: 'identity' })).toEqual([])
})

test('a cell edit does not pair the list again', () => {
  const key = vi.fn((row) => row.id)
  const store = createStore({ rows: rows(1000) }, { fields: { rows: { key } } })
  store.set(
    'rows',
    rows(1000)
      .map(({ id }) => ({ id, qty: 2 }))
      .reverse(),
  )
  expect(store.original('rows.0.id')).toBe(999)
  key.mockClear()
  for (let at = 0; at < 10; at++) {
    store.set(['rows', at, 'qty'], 1)
    expect(store.isDirty(['rows', at])).toBe(false)
  }
  expect(key.mock.calls.length).toBeLessThanOrEqual(10)
})

test('after a write, isDirty looks at nothing else', () => {
  const equals = vi.fn((a, b) => a === b)
  const store = createStore({ rows: rows(1000) }, { fields: { 'rows.*.qty': { equals } } })
  for (const row of store.state.rows) row.qty++
  store.isDirty()
  equals.mockClear()
  store.set('rows.500.qty', 9)
  expect(store.isDirty()).toBe(true)
  expect(equals).toHaveBeenCalledOnce()
})

test('asking about each row of an unordered list compares each row a few times', () => {
  const equals = vi.fn((a, b) => a === b)
  const fields = { rows: { unordered: true }, 'rows.*.qty': { equals } }
  const store = createStore({ rows: rows(200) }, { fields })
  for (const row of store.state.rows) row.qty++
  expect(rows(200).every(({ id }) => store.isDirty(['rows', id]))).toBe(true)
  expect(equals.mock.calls.length).toBeLessThan(200 * 5)
})
