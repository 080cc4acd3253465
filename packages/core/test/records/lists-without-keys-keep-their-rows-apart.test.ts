import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { anyStep, newOrder, perform } from '../model/order.js'
import { seeded } from '../support.js'

describe('new data at an index is no move, though it equals another row', () => {
  const hours = () => [{ from: 9, to: 17 }]
  const week = () => ({ days: [[], hours(), hours(), hours(), hours(), hours(), []] })

  function swapped() {
    const store = createStore(week())
    store.set('days.0', hours())
    store.state.days[3] = []
    return store
  }

  test('so both days are dirty, and each can be reverted', () => {
    const store = swapped()
    expect([0, 1, 2, 3, 4, 5, 6].filter((day) => store.isDirty(['days', day]))).toEqual([0, 3])
    store.revert('days.3')
    expect(store.snapshot('days')).toEqual(week().days.with(0, hours()))
  })

  test('and a colleague’s change merges by day', () => {
    const store = swapped()
    const evening = { from: 18, to: 20 }
    store.rebase({ days: week().days.with(3, [...hours(), evening]) })
    expect(store.snapshot('days')).toEqual(week().days.with(0, hours()).with(3, [evening]))
  })

  test('but in one update, two such writes are', () => {
    const store = createStore({ rows: [{ text: 'a' }, { text: 'b' }] })
    store.update(({ rows }) => Object.assign(rows, [{ text: 'b' }, { text: 'a' }]))
    expect(store.changes().map(({ type }) => type)).toEqual(['move'])
  })
})

describe('a rebase on a copy of my own state changes nothing, and leaves all clean', () => {
  function expectNoChange(store) {
    const before = structuredClone(store.snapshot())
    expect(store.rebase(before)).toEqual([])
    expect([store.snapshot(), store.isDirty()]).toEqual([before, false])
  }

  test('after an edit and a reverse', () => {
    const store = createStore({ rows: [{ text: 'a' }, { text: 'b' }, { text: 'c' }] })
    store.state.rows[0].text = 'edited'
    store.state.rows.reverse()
    expectNoChange(store)
    store.set('rows.0.text', 'again')
    expect([store.dirtyPaths(), store.original('rows.0.text')]).toEqual([['rows.0.text'], 'c'])
  })

  test('after any edits', () => {
    const property = fc.property(fc.array(anyStep, { maxLength: 8 }), (steps) => {
      const store = createStore(newOrder())
      for (const step of steps) perform(store.state, step)
      expectNoChange(store)
    })
    fc.assert(property, seeded(200))
  })
})

describe('a touched flag', () => {
  const touchedAmong = (form, list) => form.get(list).map((_, at) => form.isTouched([list, at]))

  test.each([
    ['a shift among equal ones', ['', '', ''], (state) => state.tags.shift()],
    ['a filter', ['a', 'b', 'c'], (state) => Object.assign(state, { tags: state.tags.slice(1) })],
  ])('goes with its string through %s', (_, tags, removeFirst) => {
    const form = createForm(createStore({ tags }))
    form.touch('tags.0')
    form.touch('tags.2')
    removeFirst(form.state)
    expect(touchedAmong(form, 'tags')).toEqual([false, true])
  })

  test('follows its string through an insert and a move', () => {
    const form = createForm(createStore({ tags: ['a', 'b', 'c'] }))
    form.touch('tags.0')
    form.state.tags.unshift('a')
    expect(touchedAmong(form, 'tags')).toEqual([false, true, false, false])
    form.state.tags.shift()
    form.update(({ tags }) => tags.push(tags.shift()))
    expect(touchedAmong(form, 'tags')).toEqual([false, false, true])
  })

  test.each([
    ['in the baseline', [{ name: '' }]],
    ['new', []],
  ])('does not pass from a blank row that was %s to the next', (_, rows) => {
    const form = createForm(createStore({ rows }), {
      checks: { 'rows.*.name': (name) => !name && 'Enter a name' },
    })
    if (!rows.length) form.state.rows.push({ name: '' })
    form.touch('rows.0.name')
    form.delete('rows.0')
    form.state.rows.push({ name: '' })
    expect([form.isTouched('rows'), form.error('rows.0.name')]).toEqual([false, undefined])
  })

  test('comes back with its very row', () => {
    const form = createForm(createStore({ rows: [{ name: '' }] }))
    const history = createHistory(form)
    form.touch('rows.0.name')
    form.delete('rows.0')
    history.undo()
    expect(form.isTouched('rows.0.name')).toBe(true)
  })

  test('ends with its key', () => {
    const form = createForm(createStore({ address: { city: '' }, note: '' }))
    for (const path of ['address.city', 'note']) {
      form.touch(path)
      form.delete(path.split('.')[0])
      form.set(path, '')
    }
    expect(form.isTouched()).toBe(false)
  })
})

test('a look-alike that the server puts in front of a row shares no list with it', () => {
  const store = createStore({ note: '', rows: [{ qty: 0, tags: [] }] })
  store.set('note', 'mine')
  store.rebase({
    note: '',
    rows: [
      { id: 7, qty: 0, tags: [] },
      { qty: 0, tags: [] },
    ],
  })
  expect(store.original('rows.0.tags')).not.toBe(store.original('rows.1.tags'))
})
