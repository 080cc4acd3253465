import { createStore, rowGroup } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { describe, expect, test } from 'vitest'
import { memoryStorage } from '../support.js'

/** Edits a store, and gives the one that a reload makes from `later`. */
function reloaded(initial, edit, { later = initial, fields = {}, ...options }) {
  const storage = memoryStorage()
  const open = (data) => {
    const store = createStore(data, { fields })
    return { store, ...persist(store, { key: 'k', storage, ...options }) }
  }
  const { store, flush, dispose } = open(initial)
  store.update(edit)
  void flush()
  dispose()
  const next = open(later)
  next.dispose()
  return next.store
}

const wallet = { note: '', card: { id: 1, number: 'one' } }

describe.each(['state', 'draft'])('in %s mode', (mode) => {
  test.each([{ id: 2 }, { name: 'new' }])(
    'a record %o gets no omitted field of the one that it replaced',
    (card) => {
      const pick = (state) => Object.assign(state, { card: { ...card, number: 'two' } })
      const store = reloaded(wallet, pick, { mode, omit: ['card.number'] })
      expect(store.snapshot('card')).toStrictEqual(card)
      expect(store.original('card')).toEqual(wallet.card)
    },
  )

  test('a record whose key is omitted gets it back', () => {
    const edit = (state) => Object.assign(state.card, { number: 'new' })
    const store = reloaded(wallet, edit, { mode, omit: ['card.id'] })
    expect(store.snapshot('card')).toEqual({ id: 1, number: 'new' })
  })

  test('a row that moved within a group keeps its omitted fields', () => {
    const board = { a: [{ id: 1, pin: 'x' }], b: [] }
    const options = { mode, omit: ['*.*.pin'], fields: { '*': { group: rowGroup() } } }
    const store = reloaded(board, ({ a, b }) => b.push(a.shift()), options)
    expect(store.snapshot()).toEqual({ a: [], b: board.a })
    expect(store.isDirty('b.0')).toBe(false)
  })

  describe('a row that moved between an omitted list and a stored one', () => {
    const cards = (...ids) => ids.map((id) => ({ id, text: '' }))
    const board = { open: cards(1, 2, 3), closed: cards(4) }
    const options = { mode, omit: ['closed'], fields: { '*': { group: rowGroup() } } }

    test.each([
      ['in', ({ open, closed }) => closed.push(...open.splice(1, 1))],
      ['out', ({ open, closed }) => open.unshift(closed.pop())],
      ['both ways', ({ open, closed }) => open.push(...closed.splice(0, 1, open.shift()))],
    ])('comes back once, where the baseline has it: %s', (_, move) => {
      const edit = (state) => {
        state.open[2].text = 'edited'
        move(state)
      }
      const store = reloaded(board, edit, options)
      expect([store.original(), store.dirtyPaths()]).toEqual([board, ['open.2.text']])
    })

    test('comes back once from a column that was added', () => {
      const columns = [{ id: 'a', open: cards(1), closed: [] }]
      const group = rowGroup()
      const fields = { 'columns.*.open': { group }, 'columns.*.closed': { group } }
      const add = (state) =>
        state.columns.unshift({ id: 'b', open: [], closed: [state.columns[0].open.pop()] })
      const store = reloaded({ columns }, add, { mode, omit: ['columns.*.closed'], fields })
      expect(store.snapshot('columns')).toMatchObject([{ id: 'b', open: [] }, ...columns])
    })

    test('comes back once if the store’s data has it in the omitted list', () => {
      const later = { open: cards(1, 3), closed: cards(4, 2) }
      const edit = ({ open }) => Object.assign(open[1], { text: 'edited' })
      const rows = Object.values(reloaded(board, edit, { ...options, later }).snapshot()).flat()
      expect(rows.filter(({ id }) => id === 2)).toEqual([{ id: 2, text: 'edited' }])
    })
  })
})

test('a stored record gets neither the omitted fields nor the new defaults of another', () => {
  const later = { note: '', card: { id: 2, number: 'two', colour: 'red' } }
  const edit = (state) => Object.assign(state, { note: 'edited' })
  const store = reloaded(wallet, edit, { later, omit: ['card.number'] })
  expect(store.snapshot('card')).toStrictEqual({ id: 1 })
})
