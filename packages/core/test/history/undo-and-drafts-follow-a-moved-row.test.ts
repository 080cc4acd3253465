import { createStore, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { persist } from '@smudge/core/persist'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { memoryStorage, seeded } from '../support.js'

const options = { fields: { 'columns.*.cards': { group: rowGroup() } } }
const card = (id) => ({ id, text: id, tags: ['old'] })

function board(edit = (_) => {}) {
  const columns = [
    { id: 'todo', cards: [card('a'), card('b')] },
    { id: 'doing', cards: [card('c')] },
    { id: 'done', cards: [] },
  ]
  edit({ columns })
  return { columns }
}

const move =
  (from, to, at = 0) =>
  ({ columns }) =>
    void columns[to].cards.push(...columns[from].cards.splice(at, 1))
const cardsOf = ({ columns }) => columns.flatMap(({ cards }) => cards)
const cardIn = (data, id) => cardsOf(data).find((one) => one.id === id)
const layoutOf = ({ columns }) => columns.map(({ cards }) => cards.map(({ id }) => id).join(''))

test('my edit of a row that the server moved is still a step of its own', () => {
  const store = createStore(board(), options)
  const history = createHistory(store)
  store.set('columns.0.cards.1.text', 'first')
  store.set('columns.0.cards.0.text', 'second')
  store.rebase(board(move(0, 1)))
  history.undo()
  expect(store.dirtyPaths()).toEqual(['columns.0.cards.0.text'])
  history.redo()
  expect(store.get('columns.1.cards.1.text')).toBe('second')
})

test('undo leaves what the server wrote to the row as it moved it', () => {
  const store = createStore(board(), options)
  const history = createHistory(store)
  store.update(({ columns }) => {
    columns[0].cards[0].text = 'mine'
    columns[0].cards[0].tags.push('mine')
  })
  store.commit()
  const theirs = { id: 'a', text: 'theirs', tags: ['theirs', 'old', 'mine'] }
  store.rebase(board(({ columns }) => columns[2].cards.push(columns[0].cards.shift() && theirs)))
  history.undo()
  expect(store.snapshot('columns.2.cards')).toEqual([{ ...theirs, tags: ['theirs', 'old'] }])
})

test('however the server moves rows and columns, each undo and redo is one edit of mine', () => {
  const kinds = fc.constantFrom('text', 'tag', 'undo', 'redo', 'move', 'reverse', 'merge', 'add')
  const actions = fc.array(fc.tuple(kinds, fc.nat(9), fc.nat(9)), { maxLength: 25, size: 'max' })
  const contentOf = (data) => structuredClone(['a', 'b', 'c'].map((id) => cardIn(data, id)))
  const play = (steps) => {
    const server = board()
    const store = createStore(server, options)
    const history = createHistory(store, { groupMs: 0 })
    const versions = [contentOf(server)]
    let at = 0
    steps.forEach(([kind, x, y], count) => {
      const { columns } = server
      const [from, to] = [x % columns.length, y % columns.length]
      if (kind === 'text' || kind === 'tag') {
        const edited = cardIn(store.state, 'abc'[x % 3])
        if (kind === 'text') edited.text = `text ${count}`
        else edited.tags.unshift(`tag ${count}`)
        versions.splice(++at, Infinity, contentOf(store.snapshot()))
      } else if (kind === 'undo') {
        expect(history.undo()).toBe(at > 0)
        at = Math.max(0, at - 1)
      } else if (kind === 'redo') {
        expect(history.redo()).toBe(at < versions.length - 1)
        at = Math.min(versions.length - 1, at + 1)
      } else {
        if (kind === 'reverse') columns.reverse()
        else if (kind === 'add') columns.splice(to, 0, { id: `new ${count}`, cards: [] })
        if (kind === 'merge' && from !== to)
          columns[to].cards.push(...columns.splice(from, 1)[0].cards)
        else move(from, to, y % 2)(server)
        store.rebase(server)
      }
      expect(contentOf(store.snapshot())).toEqual(versions[at])
      expect(layoutOf(store.snapshot())).toEqual(layoutOf(server))
    })
  }
  fc.assert(fc.property(actions, play), seeded(150))
})

test('my move stands though the server moved the row to a new list at the same position', () => {
  const store = createStore(board(), options)
  store.update(move(0, 1))
  const insertColumn = ({ columns }) =>
    columns.splice(1, 0, { id: 'new', cards: columns[0].cards.splice(0, 1) })
  store.rebase(board(insertColumn))
  expect(layoutOf(store.snapshot())).toEqual(['b', '', 'ca', ''])
  expect(store.conflicts().map(({ kind }) => kind)).toEqual(['moved'])
})

const edits = {
  'rename a': ({ columns }) => void Object.assign(columns[0].cards[0], { text: 'renamed' }),
  'move a to doing': move(0, 1),
  'move a to done': move(0, 2),
  'remove todo': ({ columns }) => void columns.shift(),
  'remove done': ({ columns }) => void columns.pop(),
}
const pairs = Object.keys(edits).flatMap((mine) => Object.keys(edits).map((their) => [mine, their]))

test.each(pairs)('a reload merges as a refresh does, if I %s and they %s', async (mine, theirs) => {
  const where = { key: 'board', mode: 'draft', storage: memoryStorage() }
  const live = createStore(board(), options)
  const draft = persist(live, where)
  live.update(edits[mine])
  await draft.flush()
  draft.dispose()
  live.rebase(board(edits[theirs]))

  const reloaded = createStore(board(edits[theirs]), options)
  persist(reloaded, where).dispose()
  const resultOf = (store) => [store.snapshot(), store.conflicts().map(({ id, ...rest }) => rest)]
  expect(resultOf(reloaded)).toEqual(resultOf(live))
})
