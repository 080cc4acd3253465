import { createStore } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { bindYjs } from '@smudge/core/yjs'
import { expect, test } from 'vitest'
import { refusal } from '../support.js'
import { newDoc, pair, peer, send, sync } from './support.js'

test('two seeds double no row without a key, whatever else differs', () => {
  const a = peer({ tags: ['x'], notes: ['n', 'm'] })
  const b = peer({ notes: ['n', 'm'], tags: ['x', 'y'] })
  sync(a, b)
  for (const { store } of [a, b])
    expect(store.snapshot()).toEqual({ tags: ['x', 'y'], notes: ['n', 'm'] })
})

test.each([
  ['a list', (rows) => rows],
  ['an object with a list', (rows) => ({ rows })],
])('two who make %s anew both keep their rows', (_name, wrap) => {
  const [a, b] = pair(() => ({ value: wrap([{ text: 'old', n: 1 }]) }))
  a.store.set('value', null)
  sync(a, b)
  const rows = [
    { text: 'mine', n: 1 },
    { text: 'old', n: 2 },
  ]
  a.store.set('value', wrap([rows[0]]))
  b.store.set('value', wrap([rows[1]]))
  sync(a, b)
  for (const { store } of [a, b]) expect(store.snapshot('value')).toEqual(wrap(rows))
})

test('undoing the removal of a list brings its rows back once', () => {
  const [a, b] = pair(() => ({ tags: ['x', 'y', 'x'] }))
  const history = createHistory(a.store)
  a.store.delete('tags')
  sync(a, b)
  history.undo()
  sync(a, b)
  expect(b.store.snapshot()).toEqual({ tags: ['x', 'y', 'x'] })
})

test('binding again keeps the values that could not be shared', () => {
  const { store, doc, binding } = peer({ file: null, files: ['a'] })
  const [one, other] = [new Blob(['1']), new Blob(['2'])]
  store.set('file', one)
  store.state.files.push(other)
  binding.dispose()
  bindYjs(store, doc)
  expect(store.get('file')).toBe(one)
  expect(store.snapshot('files')).toHaveLength(2)
  expect(store.get('files.1')).toBe(other)
})

test('a name that holds a text is refused, and the text stays', () => {
  const [theirs, mine] = [newDoc(), newDoc()]
  theirs.getText('smudge').insert(0, 'hello')
  send({ doc: theirs }, { doc: mine })
  for (const doc of [mine, theirs]) {
    expect(refusal(() => bindYjs(createStore({ a: 1 }), doc)).code).toBe('storage-corrupt')
    expect(doc.getText('smudge').toString()).toBe('hello')
  }
})
