import { createStore, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { describe, expect, test, vi } from 'vitest'
import { slowSave } from '../support.js'
import { pair, sync } from '../yjs/support.js'

const options = { fields: { 'columns.*.cards': { group: rowGroup() } } }

/** `'A:1 B:'` is a column A with card 1, and an empty B. */
const boardOf = (layout, fields = {}) => ({
  note: '',
  columns: layout.split(' ').map((column) => {
    const [id, cards] = column.split(':')
    return { id, cards: [...cards].map((one) => ({ id: one, name: '', tag: '', ...fields })) }
  }),
})

const layoutOf = (store) =>
  store
    .snapshot('columns')
    .map(({ id, cards }) => `${id}:${cards.map((card) => card.id).join('')}`)
    .join(' ')

const move = (store, from, to) =>
  store.update(({ columns }) => columns[to].cards.push(columns[from].cards.shift()))

function tracked(layout) {
  const store = createStore(boardOf(layout), options)
  return { store, ...createHistory(store, { groupMs: 0 }) }
}

function times(action) {
  let count = 0
  while (action()) count++
  return count
}

describe('after a rebase edits a card that I moved', () => {
  test('one undo takes back only the move', () => {
    const { store, undo } = tracked('A:1 B:')
    store.set('note', 'typed')
    move(store, 0, 1)
    store.rebase(boardOf('A:1 B:', { tag: 'theirs' }))
    undo()
    expect(store.snapshot()).toEqual({ ...boardOf('A:1 B:', { tag: 'theirs' }), note: 'typed' })
  })

  test('my edit and my move are still two steps', () => {
    const { store, undo } = tracked('A:1 B:')
    store.set('columns.0.cards.0.name', 'mine')
    move(store, 0, 1)
    store.rebase(boardOf('A:1 B:', { tag: 'theirs' }))
    expect([times(undo), store.isDirty()]).toEqual([2, false])
  })
})

describe('after I rename a card and move it', () => {
  function renamedAndMoved() {
    const [me, other] = pair(() => boardOf('A:1 B: C:'), options)
    const history = createHistory(me.store, { groupMs: 0 })
    me.store.set('columns.0.cards.0.name', 'mine')
    move(me.store, 0, 1)
    me.store.commit()
    sync(me, other)
    return { me, other, history }
  }

  test('a peer’s name stays when the card goes back', () => {
    const { me, other, history } = renamedAndMoved()
    other.store.set('columns.1.cards.0.name', 'theirs')
    sync(me, other)
    expect(times(history.undo)).toBe(1)
    expect(me.store.snapshot()).toEqual(boardOf('A:1 B: C:', { name: 'theirs' }))
  })

  test('the rename can be undone where a peer has moved it on', () => {
    const { me, other, history } = renamedAndMoved()
    move(other.store, 1, 2)
    sync(me, other)
    expect(times(history.undo)).toBe(1)
    expect(me.store.snapshot()).toEqual(boardOf('A: B: C:1'))
  })
})

test('typing in a new row can be redone after the reply gives that row its id', async () => {
  const store = createStore({ rows: [] })
  const { undo, redo } = createHistory(store, { groupMs: 0 })
  store.state.rows.push({ id: 'new', text: '' })
  const save = slowSave(store)
  store.set('rows.0.text', 'typed')
  store.delete('rows.0')
  undo()
  undo()
  await save.reply({ rows: [{ id: 7, text: '' }] })
  redo()
  expect(store.snapshot('rows')).toEqual([{ id: 7, text: 'typed' }])
})

test('undoing past a revert loses no card, and each undo has its redo', () => {
  const { store, undo, redo } = tracked('A:1 B:2')
  move(store, 0, 1)
  store.delete('columns.0')
  store.revert()
  expect([times(undo), layoutOf(store)]).toEqual([3, 'A:1 B:2'])

  store.state.columns.push({ id: 'C', cards: [] })
  move(store, 0, 2)
  store.revert()
  store.delete('columns.1')
  expect([times(undo), layoutOf(store)]).toEqual([4, 'A:1 B:2'])
  expect([times(redo), layoutOf(store)]).toEqual([4, 'A:1'])
})

test('a card that the server moved into a column that I deleted is there once', () => {
  const { store, undo } = tracked('A:1 B:')
  store.delete('columns.1')
  store.rebase(boardOf('A: B:1'))
  store.commit()
  undo()
  expect(layoutOf(store)).toBe('A: B:1')
})

test('a push and a shift that move a card are one step, and it keeps its view', () => {
  const { store, undo } = tracked('A:1 B:')
  const [from, to] = store.state.columns.map(({ cards }) => cards)
  const [card] = from
  to.push(card)
  from.shift()
  expect([times(undo), layoutOf(store), from[0] === card]).toEqual([1, 'A:1 B:', true])
})

test.each([
  ['deleting it', ''],
  ['typing over it', 'x'],
])('%s is a step of its own, however soon after I typed a sentence', (_, wiped) => {
  const store = createStore({ text: '' })
  const { undo } = createHistory(store, { groupMs: 60_000 })
  for (const text of ['H', 'Hi', 'Hi y', 'Hi yo', 'Hi y', 'Hi you', wiped]) store.set('text', text)
  expect([undo(), store.state.text, undo(), store.state.text]).toEqual([true, 'Hi you', true, ''])
})

test('undo puts back the rows that I swapped, with what the server wrote to each', () => {
  const store = createStore({ rows: [{ text: 'a' }, { text: 'b' }] })
  const { undo } = createHistory(store)
  store.update(({ rows }) => {
    ;[rows[0], rows[1]] = [rows[1], rows[0]]
  })
  store.rebase({ rows: [{ text: 'a', seen: true }, { text: 'b' }] })
  undo()
  expect(store.snapshot('rows')).toEqual([{ text: 'a', seen: true }, { text: 'b' }])
})

test('an update that fails leaves the history as it was, even if it undid a step', () => {
  const { store, undo } = tracked('A:12 B:')
  move(store, 0, 1)
  const failing = ({ columns }) => {
    undo()
    columns.reverse().pop()
    store.rebase(boardOf('A:2 B:'))
    throw new Error('planned')
  }
  expect(() => store.update(failing)).toThrow('planned')
  expect([times(undo), layoutOf(store)]).toEqual([1, 'A:12 B:'])
})

test('a part’s history takes back a write that had to create its parent', () => {
  const store = createStore({ address: undefined })
  const city = store.at('address.city')
  const { undo, redo } = createHistory(city, { groupMs: 0 })
  city.set('', 'Oslo')
  city.set('', 'Perth')
  expect([times(undo), city.state]).toEqual([2, undefined])
  expect([times(redo), city.state]).toEqual([2, 'Perth'])
})

test('a history works on a store from another copy of Smudge', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.resetModules()
  const other = await import('@smudge/core')
  const fields = { 'columns.*.cards': { group: other.rowGroup() } }
  const held = other.shared({ list: [1] })
  const store = other.createStore({ ...boardOf('A:12 B:'), held }, { fields })
  const { undo } = createHistory(store, { groupMs: 0 })
  move(store, 0, 1)
  held.list.push(2)
  store.delete('columns.0')
  store.rebase({ ...boardOf('A:12 B:', { tag: 'theirs' }), held: { list: [1] } })
  expect([times(undo), store.isDirty(), held.list]).toEqual([3, false, [1]])
})

test('undo leaves no gap where a rebase has brought rows that equal the one I removed', () => {
  const store = createStore({ rows: [{ qty: 2 }] })
  const history = createHistory(store)
  store.delete('rows.0')
  store.rebase({ rows: [{ qty: 2 }, { qty: 2 }, { qty: 2 }] })
  history.undo()
  expect(store.snapshot('rows')).toEqual([{ qty: 2 }, { qty: 2 }])
})

test('a row comes back behind my new one, though the server has added some behind it', () => {
  const rowsOf = (...ids) => ({ rows: ids.map((id) => ({ id })) })
  const store = createStore(rowsOf(1, 2))
  const history = createHistory(store)
  store.state.rows.splice(1, 0, { id: 'mine' })
  store.state.rows.pop()
  store.rebase(rowsOf(1, 2, 3))
  store.rebase(rowsOf(1, 2, 3, 4))
  history.undo()
  expect(store.snapshot()).toEqual(rowsOf(1, 'mine', 2, 3, 4))
})

describe('a namesake that came and went without a step leaves a removed row its data', () => {
  const row = { id: 1, qty: 1, tags: ['a'] }
  const comeAndGo = (rows) => {
    rows.push({ id: 1, qty: 9, tags: ['b', 'c'] })
    rows.pop()
  }
  const withoutRow = () => {
    const store = createStore({ rows: [row] })
    const history = createHistory(store)
    store.state.rows.pop()
    return { store, history }
  }

  test('in an update', () => {
    const { store, history } = withoutRow()
    store.update(({ rows }) => comeAndGo(rows))
    history.undo()
    expect([store.snapshot('rows'), history.canUndo()]).toEqual([[row], false])
  })

  test('in a group', () => {
    const { store, history } = withoutRow()
    const end = history.group()
    comeAndGo(store.state.rows)
    end()
    history.undo()
    expect([store.snapshot('rows'), history.canUndo()]).toEqual([[row], false])
  })

  test('before a redo', () => {
    const store = createStore({ rows: [] })
    const history = createHistory(store)
    store.state.rows.push(row)
    history.undo()
    store.update(({ rows }) => comeAndGo(rows))
    history.redo()
    expect(store.snapshot('rows')).toEqual([row])
  })
})
