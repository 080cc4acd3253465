import { aggregate, createStore, edits, findRow, query, rowGroup } from '@smudge/core'
import { describe, expect, test, vi } from 'vitest'
import { rows } from '../support.js'
import { countCalls, expectFlat, expectLinear } from './calls.js'

countCalls()

const watch = (store, read) => store.select(read).subscribe(() => {})
const byId = (size) => Object.fromEntries(rows(size).map((row) => [`k${row.id}`, row]))

describe('under a watched query', () => {
  const scene = (collection, change) => (size) => {
    const store = createStore({ rows: collection(size) })
    const ui = createStore({ hidden: new Set() })
    const shown = query(store, 'rows', {
      where: (row) => !ui.state.hidden.has(row.id),
      sort: (a, b) => (b.qty - a.qty) * (ui.snapshot().sign ?? 1),
      groupBy: (row) => row.id % 3,
    })
    const fold = { map: (row) => row.qty, combine: (a, b) => a + b, empty: 0 }
    watch(store, aggregate(shown.group(1), fold).get)
    watch(store, () => shown.rows(0, 10))
    return () => {
      for (let at = 100; at < 110; at++) change(store.state.rows, at)
    }
  }

  test('an edit is flat', () => expectFlat(scene(rows, (list, at) => list[at].qty++)))

  test('a push is flat', () =>
    expectFlat(scene(rows, (list, at) => list.push({ id: -at, qty: 2 }))))

  test('adding and removing a key is flat', () =>
    expectFlat(
      scene(byId, (all, at) => {
        all[`new${at}`] = { id: -at, qty: 2 }
        delete all[`k${at}`]
      }),
    ))
})

test('findRow after an edit is flat', () =>
  expectFlat((size) => {
    const list = createStore({ rows: rows(size) }).at('rows')
    findRow(list, 0)
    return () => {
      for (let id = 100; id < 110; id++) findRow(list, id).set('qty', 2)
    }
  }))

describe('under watched edits', () => {
  const typing = (create, prepare, path) => (size) => {
    const store = create(size)
    prepare(store.state)
    watch(store, () => edits(store))
    store.set(path, 2)
    return () => {
      for (let qty = 3; qty < 13; qty++) store.set(path, qty)
    }
  }
  const list = (size) => createStore({ rows: rows(size) })

  test('a keystroke in a list that has lost its first row is flat', () =>
    expectFlat(typing(list, (s) => s.rows.shift(), 'rows.100.qty')))

  test('a keystroke does not compare all edited rows again, though a part lists them too', async () => {
    const equals = vi.fn((a, b) => a === b)
    const store = createStore({ rows: rows(100) }, { fields: { 'rows.*.qty': { equals } } })
    store.update((s) => s.rows.forEach((row) => void row.qty++))
    for (const part of [store, store.at('rows')]) watch(store, () => edits(part))
    equals.mockClear()
    store.set('rows.5.qty', 7)
    expect(equals.mock.calls.length).toBeLessThan(20)
  })

  test('a keystroke in a wide object is flat', () =>
    expectFlat(
      typing(
        (size) => createStore(byId(size)),
        (s) => s.k3.qty++,
        'k100.qty',
      ),
    ))

  test('a keystroke beside a row that has changed lists is flat', () => {
    const fields = { '*': { group: rowGroup() } }
    const board = (size) => createStore({ rows: rows(size), done: [] }, { fields })
    return expectFlat(typing(board, (s) => s.done.push(s.rows.shift()), 'rows.100.qty'))
  })

  test.each([
    ['edits', (all) => all.forEach((row) => void row.qty++)],
    ['removals', (all) => all.splice(0)],
    ['additions', (all) => all.push(...all.map(({ id }) => ({ id: -1 - id })))],
  ])('listing many %s is linear', (_, change) =>
    expectLinear((size) => {
      const store = list(size)
      store.update((s) => change(s.rows))
      return () => expect(edits(store)).toHaveLength(size)
    }),
  )
})
