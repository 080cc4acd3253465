import { createStore, rowGroup, saveRows } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { describe, expect, test } from 'vitest'
import { rows } from '../support.js'
import { callsOf, countCalls, expectLinear, expectRatio } from './calls.js'

countCalls()

const edit = (store, qty = 2) =>
  store.update((state) => {
    for (const row of state.rows) row.qty = qty
  })
const blanks = (size) => Array.from({ length: size }, (_, qty) => ({ qty }))

const changes = {
  edited: (store) => edit(store),
  new: (store, size) => store.state.rows.push(...blanks(size)),
  'new at the top': (store, size) => store.state.rows.unshift(...blanks(size)),
  removed: (store, size) => store.state.rows.splice(size / 4, size / 2),
  'edited, removed and new': (store, size) => {
    edit(store)
    store.state.rows.splice(size / 4, size / 2, ...blanks(size / 2))
  },
  'edited and reversed': (store) => {
    edit(store)
    store.state.rows.reverse()
  },
}

const watchEach = (question) => (store) => {
  for (const at of store.state.rows.keys()) {
    const row = store.at(['rows', at])
    store.select(() => row[question]()).subscribe(() => {})
  }
  store.select(() => store[question]()).subscribe(() => {})
}

describe.each(Object.keys(changes))('saveRows of rows that are %s is linear', (change) => {
  const saving =
    ({ before = (store) => store, after = (_store) => {}, concurrency = 6 }) =>
    (size) => {
      const store = before(createStore({ rows: rows(size) }))
      changes[change](store, size)
      after(store)
      let lastId = size
      const reply = async ({ value, accept }) => {
        await null
        accept({ id: ++lastId, ...value, stamp: 1 })
      }
      return async () => {
        const handlers = { create: reply, update: reply, remove: async () => {} }
        expect(await saveRows(store.at('rows'), handlers, { concurrency })).toEqual([])
        expect(store.rowChanges('rows')).toMatchObject({ added: [], removed: [], edited: [] })
      }
    }
  const withHistory = (store) => createHistory(store) && store

  test.each([
    ['with a history', { before: withHistory }],
    ['while each watches isSaving', { after: watchEach('isSaving') }],
    ['while each watches isDirty', { after: watchEach('isDirty') }],
    ['with no limit on concurrency', { concurrency: Infinity }],
    ['through a form', { before: (store) => createForm(store), concurrency: Infinity }],
  ])('%s', (_name, options) => expectLinear(saving(options), 160))
})

describe('conflicts', () => {
  const theirs = (size, qty) => ({ rows: rows(size).map(({ id }) => ({ id, qty })) })
  const inConflict = (size) => {
    const store = createStore({ rows: rows(size) })
    edit(store)
    expect(store.rebase(theirs(size, 3))).toHaveLength(size)
    return store
  }

  test.each(['local', 'remote'])('resolving each for the %s side is linear', (side) =>
    expectLinear((size) => {
      const store = inConflict(size)
      return () => {
        for (const conflict of store.conflicts()) store.resolve(conflict, side)
        expect(store.conflicts()).toEqual([])
      }
    }),
  )

  test.each([
    ['I', (store) => store.set('rows', []), (size) => theirs(size, 3)],
    ['they', edit, () => ({ rows: [] })],
  ])('taking their side of each row that %s removed is linear', (_who, change, reply) =>
    expectLinear((size) => {
      const store = createStore({ rows: rows(size) })
      change(store)
      expect(store.rebase(reply(size))).toHaveLength(size)
      return () => {
        for (const conflict of store.conflicts()) store.resolve(conflict, 'remote')
        expect(store.snapshot()).toEqual(reply(size))
      }
    }),
  )

  test('a second rebase over them is linear', () =>
    expectLinear((size) => {
      const store = inConflict(size)
      return () => expect(store.rebase(theirs(size, 4))).toHaveLength(size)
    }))
})

test('markDirty of each row is linear', () =>
  expectLinear((size) => {
    const store = createStore({ rows: rows(size) })
    watchEach('isDirty')(store)
    return () => {
      for (let at = 0; at < size; at++) store.markDirty(['rows', at, 'qty'])
      expect(store.changes()).toHaveLength(size)
    }
  }))

describe('in a group', () => {
  const newBoard = (size) => {
    const group = rowGroup()
    return createStore(
      { todo: rows(size), done: [] },
      { fields: { todo: { group }, done: { group } } },
    )
  }
  const moveEveryOther = (store) =>
    store.update((state) => {
      const cards = [...state.todo]
      state.todo = cards.filter((_, at) => at % 2)
      state.done = cards.filter((_, at) => !(at % 2))
    })

  test.each(['todo', 'done', ''])('the revert of "%s" after many moves is linear', (path) =>
    expectLinear((size) => {
      const store = newBoard(size)
      moveEveryOther(store)
      return () => {
        store.revert(path)
        expect(store.isDirty()).toBe(false)
      }
    }),
  )

  test('their undo and redo are linear', () =>
    expectLinear((size) => {
      const store = newBoard(size)
      const { undo, redo } = createHistory(store)
      moveEveryOther(store)
      return () => expect([undo(), redo(), store.state.done.length]).toEqual([true, true, size / 2])
    }))

  test.each([
    ['a shift', ({ todo }) => todo.shift()],
    ['a move to another list', ({ todo, done }) => done.push(...todo.splice(900, 1))],
    ['a move within a list', ({ todo }) => todo.splice(1500, 0, ...todo.splice(300, 1))],
  ])('a history makes %s cost at most five times as much', async (_name, change) => {
    const changing = (attach) => (size) => {
      const store = newBoard(size)
      attach(store)
      store.update(change)
      return () => store.update(change)
    }
    const [withHistory, without] = [createHistory, () => {}].map(changing)
    expectRatio(await callsOf(withHistory, 2000), await callsOf(without, 2000), 5)
  })
})

test('listeners that answer each other for ever are refused as soon with a history', async () => {
  const answering = (attach) => () => {
    const errors = []
    const store = createStore({ a: 0, b: 0 }, { onError: (error) => errors.push(error.code) })
    attach(store)
    store.subscribe(() => store.state.a++)
    store.subscribe(() => store.state.b++)
    return () => {
      store.set('a', 1)
      expect(errors).toEqual(['too-many-rounds'])
    }
  }
  expectRatio(
    await callsOf(answering(createHistory), 0),
    await callsOf(
      answering(() => {}),
      0,
    ),
    2.5,
  )
})

test('losing the reply for each row, and resending them all, is linear', () =>
  expectLinear((size) => {
    const store = createStore({ rows: rows(size) })
    store.update((s) => s.rows.forEach((row) => void row.qty++))
    return async () => {
      await saveRows(store.at('rows'), { update: () => Promise.reject(new TypeError('Failed')) })
      await saveRows(store.at('rows'), { update() {} }, { confirm: 'resend' })
      expect([store.isDirty(), store.isUnconfirmed()]).toEqual([false, false])
    }
  }))
