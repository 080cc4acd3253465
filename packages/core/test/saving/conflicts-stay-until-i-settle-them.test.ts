import { createStore, opaque, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { describe, expect, test } from 'vitest'
import { counted, refusal, slowSave } from '../support.js'

const order = (...quantities) => ({ note: '', rows: quantities.map((qty, id) => ({ id, qty })) })

function inConflict() {
  const store = createStore(order(1, 1))
  store.set('rows.1.qty', 2)
  const [conflict] = store.rebase(order(1, 3))
  return { store, conflict }
}

test('a merge returns the fields that it always did, and a hidden id', () => {
  const { store, conflict } = inConflict()
  expect(Object.keys(conflict)).toEqual(['path', 'base', 'local', 'remote'])
  expect(store.conflicts()).toEqual([{ ...conflict, id: conflict.id, kind: 'value' }])
})

test('they have today’s path and local value, and are listed in the order of their paths', () => {
  const store = createStore(order(...Array(11).fill(1)))
  store.update((s) => {
    for (const at of [0, 1, 8]) s.rows[at].qty = 2
    s.note = 'mine'
  })
  store.rebase({ ...order(...Array(11).fill(3)), note: 'theirs' })
  store.state.rows.reverse()
  store.set('rows.2.qty', 4)
  const listed = (path?) => store.conflicts(path).map(({ path, local }) => `${path} ${local}`)
  expect(listed()).toEqual(['note mine', 'rows,2,qty 4', 'rows,9,qty 2', 'rows,10,qty 2'])
  expect(listed('rows.9')).toEqual(['rows,9,qty 2'])
  expect(store.at('rows.9').conflicts()).toMatchObject([{ path: ['qty'] }])
})

test('a selector runs again only when its own conflicts change', () => {
  const { store, conflict } = inConflict()
  const [own, other] = ['rows.1', 'note'].map((path) =>
    counted(store, () => store.conflicts(path)[0]?.local),
  )
  for (const { selector } of [own, other]) selector.subscribe(() => {})
  store.set('note', 'x')
  store.set('rows.1.qty', 5)
  expect(own.selector.get()).toBe(5)
  store.resolve(conflict, 'local')
  expect([own.selector.get(), own.runs, other.runs]).toEqual([undefined, 3, 1])
})

test('one that onConflict decided is not open', () => {
  const store = createStore(order(1))
  store.set('rows.0.qty', 2)
  const [conflict] = store.rebase(order(3), { onConflict: 'local' })
  store.resolve(conflict, 'remote')
  expect([store.conflicts(), store.get('rows.0.qty')]).toEqual([[], 2])
})

test('a refresh keeps the id and the base, and updates remote', () => {
  const { store, conflict } = inConflict()
  expect(store.rebase(order(1, 4)).map(({ id }) => id)).toEqual([conflict.id])
  expect(store.conflicts()).toMatchObject([{ id: conflict.id, base: 1, local: 2, remote: 4 }])
})

describe('resolve', () => {
  test('takes the remote side wherever the row is, as a step that can be undone', () => {
    const { store, conflict } = inConflict()
    const history = createHistory(store)
    store.set('rows', structuredClone(store.snapshot('rows')).reverse())
    store.resolve(conflict, 'remote')
    expect([store.get('rows.0.qty'), store.conflicts()]).toEqual([3, []])
    history.undo()
    expect(store.get('rows.0.qty')).toBe(2)
  })

  test('puts back a row that I removed, and my other edit stays', () => {
    const store = createStore(order(1, 1))
    store.delete('rows.0')
    store.set('rows.0.qty', 2)
    const [first] = store.rebase(order(3, 1))
    store.rebase(order(4, 1))
    expect(store.conflicts()).toEqual([
      {
        id: first.id,
        kind: 'removed',
        path: ['rows', 0],
        base: { id: 0, qty: 1 },
        local: undefined,
        remote: { id: 0, qty: 4 },
      },
    ])
    expect(store.at('rows.0').conflicts()).toEqual([])
    store.resolve(first, 'remote')
    expect(store.snapshot()).toEqual(order(4, 2))
  })

  test('takes out a row that they removed', () => {
    const { store } = inConflict()
    store.rebase(order(1))
    expect(store.conflicts()).toMatchObject([{ kind: 'removed', path: ['rows', 1] }])
    store.resolve(store.conflicts()[0], 'remote')
    expect([store.isDirty(), store.conflicts()]).toEqual([false, []])
  })

  test('takes their order, and keeps my edits and new rows', () => {
    const store = createStore(order(1, 1, 1))
    const inOrder = (...ids) => ids.map((id) => ({ id, qty: 1 }))
    store.set('rows', inOrder(2, 1, 9, 0))
    store.set('rows.0.qty', 5)
    store.rebase({ note: '', rows: inOrder(1, 0, 2) })
    expect(store.conflicts()).toMatchObject([{ kind: 'order', path: ['rows'] }])
    store.resolve(store.conflicts()[0], 'remote')
    expect(store.snapshot('rows')).toEqual([...inOrder(1, 9, 0), { id: 2, qty: 5 }])
  })

  test.each([
    ['edited', ['a', 'mine', 'c'], ['a', 'theirs', 'c']],
    ['removed', ['a', 'c'], ['a', 'theirs', 'c']],
    ['kept', ['a', 'mine', 'c'], ['a', 'c']],
  ])('finds a primitive item that I %s, after the list has shifted', (_, mine, theirs) => {
    const store = createStore(['a', 'b', 'c'])
    store.set('', mine)
    const [conflict] = store.rebase(theirs)
    store.state.unshift('first')
    store.resolve(conflict, 'remote')
    expect(store.snapshot()).toEqual(['first', ...theirs])
  })

  test('works inside a held object, and for a marked opaque one', () => {
    const [camera, theirs] = [shared({ zoom: 1 }), opaque({})]
    const store = createStore({ camera, chart: opaque({}) })
    camera.zoom = 2
    store.markDirty('chart')
    for (const conflict of store.rebase({ camera: { zoom: 3 }, chart: theirs }))
      store.resolve(conflict, 'remote')
    expect([store.get('camera.zoom'), store.get('chart') === theirs, store.isDirty()]).toEqual([
      3,
      true,
      false,
    ])
  })

  test('ignores one that is settled or another store’s, and refuses one with no id', () => {
    const { store, conflict } = inConflict()
    store.resolve(inConflict().conflict, 'remote')
    expect(refusal(() => store.resolve({ ...conflict }, 'remote')).code).toBe('bad-argument')
    expect(refusal(() => store.resolve(conflict, 'theirs')).code).toBe('bad-argument')
    store.resolve(conflict, 'local')
    store.resolve(conflict, 'remote')
    expect(store.get('rows.1.qty')).toBe(2)
  })

  test('is taken back with an update that throws', () => {
    const { store, conflict } = inConflict()
    const attempt = () => {
      store.resolve(conflict, 'remote')
      throw new Error('no')
    }
    expect(() => store.update(attempt)).toThrow('no')
    expect(store.conflicts()).toMatchObject([{ local: 2 }])
  })
})

test.each([
  ['its place becomes clean', (store) => store.set('rows.1.qty', 3)],
  ['it is committed', (store) => store.commit('rows')],
  ['the store loads', (store) => store.load(order(1, 3))],
  ['its row loads', (store) => store.at('rows.1').load({ id: 1, qty: 3 })],
])('a conflict ends for good when %s', (_, end) => {
  const { store } = inConflict()
  end(store)
  store.set('rows.1.qty', 9)
  expect(store.conflicts()).toEqual([])
})

test('it ends with a save that began after it opened, and covers it, and succeeds', async () => {
  const { store } = inConflict()
  await slowSave(store).fail()
  await slowSave(store.at('rows.0')).end()
  expect(store.conflicts()).toHaveLength(1)
  const save = slowSave(store)
  store.set('rows.1.qty', 9)
  store.set('note', 'mine')
  store.rebase({ ...order(1, 3), note: 'theirs' })
  await save.end()
  expect(store.conflicts()).toMatchObject([{ path: ['note'] }])
})

test('one inside a row that I removed waits for that row to come back', () => {
  const { store, conflict } = inConflict()
  const row = store.state.rows.pop()
  expect(store.conflicts()).toEqual([])
  store.state.rows.unshift(row)
  expect(store.conflicts()).toMatchObject([{ id: conflict.id, path: ['rows', 0, 'qty'] }])
})

test('one over a row that they removed ends when that row comes back, and is merged as before', () => {
  const store = createStore(order(1, 1))
  store.set('rows.1.qty', 2)
  store.rebase(order(1))
  expect([store.rebase(order(1, 1)), store.conflicts(), store.snapshot()]).toEqual([
    [],
    [],
    order(1, 2),
  ])
})
