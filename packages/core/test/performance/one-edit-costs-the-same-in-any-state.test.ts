import { createStore } from '@smudge/core'
import { devtools } from '@smudge/core/devtools'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { afterEach, describe, expect, test, vi } from 'vitest'
import * as Y from 'yjs'
import { rows } from '../support.js'
import { pair, peer } from '../yjs/support.js'
import { countCalls, expectFlat } from './calls.js'

countCalls()
afterEach(() => vi.unstubAllGlobals())

const editAll = (store) =>
  store.update((state) => {
    for (const row of state.rows) row.qty = 2
  })
const watch = (store, read) => store.select(() => read()).subscribe(() => {})
function watchEachRow(store, read) {
  for (const at of store.state.rows.keys()) {
    const row = store.at(['rows', at])
    watch(store, () => read(row))
  }
}

/** The first of each action may build what the later ones use, so the second is counted. */
const again = (action) => {
  action(1)
  return () => action(2)
}

describe.each([
  ['nobody', () => {}],
  ['each row', (store) => watchEachRow(store, (row) => row.conflicts())],
])('beside a conflict in each row, which %s watches', (_name, watchConflicts) => {
  test.each([
    ['elsewhere', (store, turn) => store.set('note', `typed ${turn}`), 0],
    ['in a cell that has one', (store, turn) => store.set('rows.7.qty', 10 + turn), 0],
    ['that ends one', (store, turn) => store.set(['rows', turn, 'qty'], 3), 2],
  ])('a keystroke %s is flat', (_where, type, ended) =>
    expectFlat((size) => {
      const store = createStore({ note: '', rows: rows(size) })
      editAll(store)
      store.rebase({ note: '', rows: rows(size).map(({ id }) => ({ id, qty: 3 })) })
      watchConflicts(store)
      return again((turn) => {
        type(store, turn)
        expect(store.conflicts(['rows', turn])).toHaveLength(ended ? 0 : 1)
      })
    }),
  )
})

test('a keystroke beside a mark on each row is flat', () =>
  expectFlat((size) => {
    const store = createStore({ tags: [], rows: rows(size) })
    for (let at = 0; at < size; at++) store.markDirty(['rows', at])
    watchEachRow(store, (row) => row.isDirty())
    return again((turn) => store.set('tags', [turn]))
  }))

describe('in a form', () => {
  const watchFields = (form) => {
    watchEachRow(form, (row) => [row.error('qty'), row.isTouched('qty')])
    watch(form, () => [form.error(), form.isValid(), form.isTouched()])
  }

  test('a keystroke that mends one of a server’s errors is flat', () =>
    expectFlat((size) => {
      const form = createForm(createStore({ rows: rows(size) }))
      form.setErrors({ rows: rows(size).map(() => ({ qty: 'Too many' })) })
      watchFields(form)
      return again((turn) => {
        form.set(['rows', turn, 'qty'], 5)
        expect([turn, 3].map((at) => form.error(['rows', at, 'qty']))).toEqual([
          undefined,
          'Too many',
        ])
      })
    }))

  test.each([
    ['leaving a field', (form, turn) => form.touch(['rows', turn, 'qty'])],
    ['a push', (form, turn) => form.state.rows.push({ id: -turn, qty: 1 })],
  ])('%s is flat when all others are touched', (_name, act) =>
    expectFlat((size) => {
      const form = createForm(createStore({ rows: rows(size) }))
      for (let at = 3; at < size; at++) form.touch(['rows', at, 'qty'])
      watchFields(form)
      return again((turn) => act(form, turn))
    }),
  )

  describe.each([
    ['a field', 'rows.*.qty', (qty) => qty < 0 && 'Negative'],
    ['a row', 'rows.*', (row) => row.qty < 0 && 'Negative'],
    ['a field’s parent', 'rows.*.id', (_id, { parent }) => parent.qty < 0 && 'Negative'],
  ])('with a check that reads %s', (_name, pattern, read) => {
    const checked = (size) => {
      const check = vi.fn(read)
      const data = rows(size).map(({ id }) => ({ id, qty: id, name: '' }))
      const form = createForm(createStore({ rows: data }), { checks: { [pattern]: check } })
      watch(form, form.isValid)
      check.mockClear()
      return { form, check }
    }

    test('an insert at the top runs it once, and the others still follow their rows', () => {
      const { form, check } = checked(100)
      form.state.rows.unshift({ id: -1, qty: 1000 })
      form.set('rows.50.name', 'Not read')
      expect(check).toHaveBeenCalledTimes(1)
      form.set('rows.50.qty', -1)
      form.state.rows.shift()
      expect(check).toHaveBeenCalledTimes(2)
      expect(form.errors()).toEqual([{ path: pattern.replace('*', '49'), message: 'Negative' }])
    })

    test('a push is flat', () =>
      expectFlat((size) => {
        const { form } = checked(size)
        return again((turn) => {
          form.state.rows.push({ id: -turn, qty: 1 - turn })
          expect(form.isValid()).toBe(turn === 1)
        })
      }))
  })
})

test('a new part is flat after many rows, whose parts are held, have left', () =>
  expectFlat((size) => {
    const store = createStore({ rows: rows(size) })
    const parts = rows(size).map((_, at) => store.at(['rows', at]))
    store.state.rows.length = 0
    return again((turn) => {
      store.state.rows.push({ id: -turn })
      expect(parts).not.toContain(store.at(['rows', turn - 1]))
    })
  }))

test('a keystroke under the DevTools is flat when all rows are dirty', () =>
  expectFlat((size) => {
    const send = vi.fn()
    const connect = () => ({ send, init() {}, subscribe() {} })
    vi.stubGlobal('__REDUX_DEVTOOLS_EXTENSION__', { connect })
    const store = createStore({ rows: rows(size) })
    editAll(store)
    devtools(store)
    return again((turn) => {
      store.set('rows.7.qty', 10 + turn)
      expect(send).toHaveBeenCalledTimes(turn)
    })
  }))

describe('under Yjs', () => {
  test('a keystroke in a wide object is flat', () =>
    expectFlat((size) => {
      const { store } = peer(Object.fromEntries(rows(size).map(({ id }) => [`field${id}`, ''])))
      return again((turn) => store.set('field7', `typed ${turn}`))
    }))

  test.each([
    ['edit', editAll],
    ['reverse', (store) => store.state.rows.reverse()],
    ['removal', (store) => store.state.rows.splice(10)],
  ])('a peer’s cell is flat after my %s of all rows, with a history', (_name, change) =>
    expectFlat((size) => {
      const [mine, theirs] = pair(() => ({ rows: rows(size) }))
      createHistory(mine.store)
      change(mine.store)
      const updates = []
      theirs.doc.on('update', (update) => updates.push(update))
      for (const at of [0, 1, 2]) theirs.store.set(['rows', at, 'qty'], 9)
      Y.applyUpdate(mine.doc, updates[0])
      return again((turn) => {
        Y.applyUpdate(mine.doc, updates[turn])
        expect(mine.errors).toEqual([])
      })
    }),
  )
})
