import { createHistory } from '@smudge/core/history'
import { expect, test } from 'vitest'
import { boardRules, joining, layoutOf, moveCard, newBoard, pair, sync } from './support.js'

const [TODO, DOING] = ['columns.0.cards', 'columns.1.cards']

/** Both act without hearing of the other. Gives the first, once all have the same board. */
function concurrently(mine, yours) {
  const [me, you] = pair(newBoard, boardRules)
  mine(me)
  yours(you)
  sync(me, you)
  for (const other of [you, joining(me, {}, boardRules)])
    expect([other.store.snapshot(), other.errors]).toEqual([me.store.snapshot(), []])
  return me
}

const rename = ({ store }) => store.set(`${TODO}.0.text`, 'renamed')

test.each([
  ['within its list', (me) => moveCard(me, TODO, 0, TODO, 2), `${TODO}.2`],
  ['by a sort', ({ store }) => store.get(TODO).sort((a, b) => (a.id < b.id ? 1 : -1)), `${TODO}.2`],
  ['to another list', (me) => moveCard(me, TODO, 0, DOING), `${DOING}.0`],
  ['with its column', ({ store }) => store.state.columns.reverse(), `${DOING}.0`],
  ['in two steps', ({ store }) => store.state.archive.push(store.get(TODO).shift()), 'archive.0'],
  [
    'by a push and then a shift',
    ({ store }) => [store.state.archive.push(store.get(TODO)[0]), store.get(TODO).shift()],
    'archive.0',
  ],
  [
    'into a new column',
    ({ store }) =>
      store.update(({ columns }) => columns.push({ id: 'new', cards: [columns[0].cards.shift()] })),
    'columns.2.cards.0',
  ],
])('a row that is moved %s keeps a peer’s edit', (_, move, path) => {
  for (const me of [concurrently(move, rename), concurrently(rename, move)]) {
    expect(me.store.snapshot(path)).toEqual({ id: 'a', text: 'renamed', done: false })
    expect([...layoutOf(me).join('')].sort().join('')).toBe('abcd')
  }
})

test('a row that both move is one row', () => {
  const me = concurrently(
    (me) => moveCard(me, TODO, 0, DOING),
    (you) => moveCard(you, TODO, 0, 'archive'),
  )
  expect(layoutOf(me)).toEqual(['bc', 'd', 'a'])
})

test('a removal wins over an edit and over a move', () => {
  const remove = ({ store }) => store.get(TODO).shift()
  for (const other of [rename, (you) => moveCard(you, TODO, 0, DOING)])
    for (const me of [concurrently(remove, other), concurrently(other, remove)])
      expect(layoutOf(me)).toEqual(['bc', 'd', ''])
})

test('a row that leaves a column as that is removed survives', () => {
  const me = concurrently(
    (me) => moveCard(me, DOING, 0, 'archive'),
    ({ store }) => store.state.columns.pop(),
  )
  expect(layoutOf(me)).toEqual(['abc', 'd'])
})

test('rows that both add at one place are all there', () => {
  const add = (id) => (one) => one.store.get(TODO).splice(1, 0, { id })
  expect(layoutOf(concurrently(add('x'), add('y')))[0]).toMatch(/^a(xy|yx)bc$/)
})

test('undoing a removal brings back what a peer wrote meanwhile', () => {
  const [me, you] = pair(newBoard, boardRules)
  const history = createHistory(me.store)
  me.store.get(TODO).shift()
  rename(you)
  sync(me, you)
  history.undo()
  sync(me, you)
  for (const { store } of [me, you]) expect(store.get(`${TODO}.0.text`)).toBe('renamed')
})

test('a row that a peer moves keeps its view, its part and my dirty mark', () => {
  const [me, you] = pair(newBoard, boardRules)
  const [view, part] = [me.store.get(`${TODO}.0`), me.store.at(`${TODO}.0`)]
  rename(me)
  moveCard(you, TODO, 0, DOING, 1)
  sync(me, you)
  expect([me.store.get(`${DOING}.1`) === view, part.dirtyPaths()]).toEqual([true, ['text']])
  expect(me.store.dirtyPaths()).toEqual([`${DOING}.1.text`])
})

test('thousands of inserts at one spot keep their order, and positions stay short', () => {
  const [me, you] = pair(() => ({ list: [{ id: 'first' }, { id: 'last' }] }))
  for (let id = 0; id < 2500; id++) me.store.state.list.splice(1, 0, { id })
  sync(me, you)
  expect([you.store.snapshot(), you.errors]).toEqual([me.store.snapshot(), []])
})

test('a row that both move, while its old column moves too, is in the baseline once', () => {
  const me = concurrently(
    (me) => moveCard(me, DOING, 0, 'archive'),
    (you) => [moveCard(you, DOING, 0, TODO), you.store.state.columns.reverse()],
  )
  expect(me.store.original()).toEqual(me.store.snapshot())
})

test('a row that a peer removed from a list that I removed does not come back by revert', () => {
  const [me, you] = pair(newBoard, boardRules)
  me.store.set('columns', [])
  moveCard(you, DOING, 0, TODO)
  you.store.get(TODO).shift()
  sync(me, you)
  me.store.revert()
  sync(me, you)
  for (const one of [me, you]) expect(layoutOf(one)).toEqual(['abc', '', ''])
})

test('a row that is moved into a list as that is removed goes with it', () => {
  const me = concurrently(
    (me) => moveCard(me, TODO, 0, DOING),
    ({ store }) => store.state.columns.pop(),
  )
  expect(layoutOf(me)).toEqual(['bc', ''])
})

test('rows that both add with one key are one row', () => {
  const add = (fields) => (one) => one.store.state.archive.push({ id: 'x', ...fields })
  const me = concurrently(add({ text: 'mine' }), add({ done: true }))
  expect(me.store.snapshot('archive')).toEqual([{ id: 'x', text: 'mine', done: true }])
})

test.each([
  ['undo', (_, history) => history.undo()],
  ['revert', (store) => store.revert()],
])('%s brings back a row that I removed while a peer moved it', (_, takeBack) => {
  const [me, you] = pair(newBoard, boardRules)
  const history = createHistory(me.store)
  me.store.delete(`${TODO}.0`)
  moveCard(you, TODO, 0, DOING)
  sync(me, you)
  takeBack(me.store, history)
  sync(me, you)
  for (const one of [me, you]) expect(layoutOf(one)).toEqual(['abc', 'd', ''])
})

test('I can undo my edit of a row that a peer has moved', () => {
  const [me, you] = pair(newBoard, boardRules)
  const history = createHistory(me.store)
  me.store.set('title', 'Mine')
  rename(me)
  moveCard(you, TODO, 0, DOING)
  sync(me, you)
  history.undo()
  expect([me.store.get(`${DOING}.0.text`), me.store.dirtyPaths()]).toEqual(['a', ['title']])
})

test('my new column stays whole if its card has no column to go back to', () => {
  const [me, you] = pair(newBoard, boardRules)
  me.store.state.columns.push({ id: 'new', name: 'New', cards: [] })
  moveCard(me, TODO, 0, 'columns.2.cards')
  you.store.delete('columns.0')
  sync(me, you)
  me.store.revert()
  sync(me, you)
  expect(you.store.snapshot('columns.1')).toMatchObject({ name: 'New', cards: [{ id: 'a' }] })
})
