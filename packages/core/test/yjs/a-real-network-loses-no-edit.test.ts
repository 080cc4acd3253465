import { createStore } from '@smudge/core'
import { bindYjs } from '@smudge/core/yjs'
import { describe, expect, test } from 'vitest'
import * as Y from 'yjs'
import { eventsOf, refusal, rows } from '../support.js'
import {
  boardRules,
  idsOf,
  joining,
  layoutOf,
  moveCard,
  newBoard,
  newDoc,
  pair,
  send,
  sync,
} from './support.js'

function updatesOf({ doc }) {
  const updates = []
  doc.on('update', (update) => updates.push(update))
  return updates
}

test('an update that comes before its predecessor changes nothing until that is there', () => {
  const [me, other] = pair(newBoard, boardRules)
  other.store.set('title', 'Second')
  moveCard(other, 'columns.0.cards', 0, 'archive')
  sync(me, other)
  me.store.set('archive.0.text', 'mine')
  const [events, updates] = [eventsOf(me.store), updatesOf(other)]
  other.store.set('columns.1.cards.0.text', 'early')
  other.store.set('title', 'Third')
  moveCard(other, 'archive', 0, 'columns.1.cards')

  for (const update of updates.slice(1)) Y.applyUpdate(me.doc, update)
  expect([events, me.store.state.title, layoutOf(me)]).toEqual([[], 'Second', ['bc', 'd', 'a']])
  Y.applyUpdate(me.doc, updates[0])
  expect([me.store.state.title, layoutOf(me)]).toEqual(['Third', ['bc', 'ad', '']])
  expect(me.store.dirtyPaths()).toEqual(['columns.1.cards.0.text'])
})

test.each([
  ['behind the last', (count) => 2 + count],
  ['between the last two', (count) => 2 + (count >> 1)],
])('a peer’s move stands through 1,500 inserts, each %s', (_, indexFor) => {
  const [me, other] = pair(() => ({ rows: rows(5) }))
  other.store.update((state) => state.rows.unshift(state.rows.pop()))
  for (let count = 0; count < 1500; count++)
    me.store.state.rows.splice(indexFor(count), 0, { id: `new ${count}` })
  const mine = me.store.snapshot('rows')
  sync(me, other)
  for (const { store, errors } of [me, other])
    expect([store.snapshot('rows'), errors]).toEqual([[mine.at(-1), ...mine.slice(0, -1)], []])
})

test.each([
  ['in one call', (list, ids) => list.push(...ids.map((id) => ({ id })))],
  ['one by one', (list, ids) => ids.map((id) => list.push({ id }))],
])('the rows that each of us pushes %s stay together', (_, push) => {
  const [me, other] = pair(() => ({ rows: [{ id: '-' }] }))
  push(me.store.state.rows, ['a', 'b', 'c'])
  push(other.store.state.rows, ['x', 'y', 'z'])
  sync(me, other)
  expect(idsOf(me.store.snapshot('rows'))).toMatch(/^-(abcxyz|xyzabc)$/)
})

test('binding again keeps a peer’s later value, though Yjs has changed my id', () => {
  const [me, other] = pair(() => ({ title: 'old', note: '' }))
  const { clientID } = me.doc
  other.store.set('note', 'theirs')
  me.doc.transact(() => {
    send(other, me)
    me.store.set('title', 'mine')
  })
  expect(me.doc.clientID).not.toBe(clientID)
  me.binding.dispose()
  sync(me, other)
  other.store.set('title', 'later')
  sync(me, other)
  bindYjs(me.store, me.doc)
  sync(me, other)
  expect([me.store.state.title, other.store.state.title]).toEqual(['later', 'later'])
})

test.each(['$/title', '$/rows'])('all keep %s when a peer writes it malformed', (name) => {
  const [me, other] = pair(() => ({ title: 'old', rows: rows(2) }))
  me.store.set('title', 'mine')
  other.binding.dispose()
  sync(me, other)
  other.doc.getMap('smudge').set(name, '{oops')
  sync(me, other)
  expect(me.errors.map(({ code }) => code)).toEqual(['storage-corrupt'])
  for (const { store } of [me, joining(me)])
    expect(store.snapshot()).toEqual({ title: 'mine', rows: rows(2) })
})

test('a new row with a removed one’s key gets no peer’s edit of that, whatever its label', () => {
  const [me, other] = pair(() => ({ rows: rows(1) }))
  me.store.delete('rows.0')
  other.store.set('rows.0.qty', 9)
  sync(me, other)
  me.store.update((state) => state.rows.push({ id: 0, qty: 1 }), { label: 'undo' })
  sync(me, other)
  for (const { store } of [me, other]) expect(store.snapshot('rows')).toEqual([{ id: 0, qty: 1 }])
})

test('a row without a key that I splice into another’s place gets no peer’s edit of that one', () => {
  const [me, other] = pair(() => ({ rows: [{ text: 'old', done: false }] }))
  me.store.state.rows.splice(0, 1, { text: 'new', done: false })
  other.store.set('rows.0.done', true)
  sync(me, other)
  for (const { store } of [me, other])
    expect(store.snapshot('rows')).toEqual([{ text: 'new', done: false }])
})

describe('onOverwrite', () => {
  /** Of two who write at once, Yjs lets the one with the higher id win. */
  function twoWhoListen(onOverwrite?) {
    return [1, 2].map((id) => {
      const [calls, errors] = [[], []]
      const store = createStore(newBoard(), {
        ...boardRules,
        onError: (error) => errors.push(error),
      })
      const doc = newDoc(id)
      bindYjs(store, doc, { onOverwrite: onOverwrite ?? ((overwrite) => calls.push(overwrite)) })
      return { store, doc, calls, errors }
    })
  }

  test('tells the one whose text lost, where its card is by then', () => {
    const [loser, winner] = twoWhoListen()
    for (const text of ['m', 'mine']) loser.store.set('columns.0.cards.0.text', text)
    for (const text of ['t', 'theirs']) winner.store.set('columns.0.cards.0.text', text)
    moveCard(winner, 'columns.0.cards', 0, 'archive')
    sync(loser, winner)
    expect(loser.calls).toEqual([{ path: ['archive', 0, 'text'], local: 'mine', remote: 'theirs' }])
    expect(winner.calls).toEqual([])
  })

  test('also if they had seen only the start of it', () => {
    const [loser, winner] = twoWhoListen()
    loser.store.set('title', 'm')
    sync(loser, winner)
    loser.store.set('title', 'mine')
    winner.store.set('title', 'theirs')
    sync(loser, winner)
    expect(loser.calls).toEqual([{ path: ['title'], local: 'mine', remote: 'theirs' }])
  })

  test('is silent if they had seen my text, or wrote the same', () => {
    const [me, other] = twoWhoListen()
    me.store.set('title', 'mine')
    sync(me, other)
    for (const text of ['t', 'theirs']) other.store.set('title', text)
    for (const { store } of [me, other]) store.set('columns.0.cards.0.done', true)
    sync(me, other)
    expect([me.calls, other.calls]).toEqual([[], []])
  })

  test('may write my text back, and what it throws goes to onError', () => {
    const [loser, winner] = twoWhoListen(({ path, local }) => {
      loser.store.set(path, local)
      throw new Error('planned')
    })
    loser.store.set('title', 'mine')
    winner.store.set('title', 'theirs')
    sync(loser, winner)
    sync(loser, winner)
    expect([winner.store.state.title, loser.errors]).toEqual(['mine', [new Error('planned')]])
  })

  test('must be a function', () => {
    const bind = () => bindYjs(createStore({}), newDoc(), { onOverwrite: true })
    expect(refusal(bind).message).toContain('"onOverwrite"')
  })
})
