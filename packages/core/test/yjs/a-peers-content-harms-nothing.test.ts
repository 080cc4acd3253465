import { readFileSync } from 'node:fs'
import { createStore } from '@smudge/core'
import { bindYjs } from '@smudge/core/yjs'
import fc from 'fast-check'
import { expect, onTestFinished, test, vi } from 'vitest'
import * as Y from 'yjs'
import { refusal, rows, seeded } from '../support.js'
import { sampleRules, sampleState } from './samples/format-1.js'
import { joining, newDoc, peer, send } from './support.js'

const order = () => ({ note: 'a', rows: rows(2), tree: [{ id: 1, children: [] }] })

/** A peer that is not Smudge writes these entries, and one good one. */
function receive(entries) {
  const me = peer(order())
  const other = { doc: newDoc() }
  send(me, other)
  other.doc.transact(() => {
    for (const [name, value] of [...entries, ['$/rows:1/qty', '7']])
      other.doc.getMap('smudge').set(name, value)
  })
  send(other, me)
  return me
}

const withGoodEntry = () => ({ ...order(), rows: [...rows(1), { id: 1, qty: 7 }] })

test.each([
  ['text that is no JSON', '$/note', '{', 'storage-corrupt'],
  ['a value that is no text', '$/note', { a: 1 }, 'storage-corrupt'],
  ['a Yjs type', '$/note', new Y.Text('a'), 'storage-corrupt'],
  ['an unknown tag', '$/note', '["regexp","a"]', 'storage-corrupt'],
  ['a bad BigInt', '$/note', '["bigint","1.5"]', 'storage-corrupt'],
  ['a name in another spelling', '$/%006eote', '"b"', 'storage-corrupt'],
  ['a name outside the store', 'other', '1', 'storage-corrupt'],
  ['a root of another kind', '$', '5', 'storage-corrupt'],
  ['a bad position', '$/rows:0!at', '["$/rows:","?"]', 'storage-corrupt'],
  ['a bad removal', '$/rows:0!removed', '1', 'storage-corrupt'],
  ['a bad seed', 'seed 0', '[]', 'storage-corrupt'],
  ['a row inside itself', '$/tree:1!at', '["$/tree:1/children:","a0"]', 'cycle'],
  ['deep nesting', '$/note', `${'{"a":'.repeat(2e4)}1${'}'.repeat(2e4)}`, 'too-deep'],
  ['a huge value', '$/note', `"${'x'.repeat(4e6)}"`, 'too-large'],
])('%s is reported and ignored', (_, name, value, code) => {
  const { store, errors } = receive([[name, value]])
  expect(errors).toMatchObject([{ code, message: expect.stringContaining(name) }])
  expect(store.snapshot()).toEqual(withGoodEntry())
})

test('containers that nest too deep are cut off, for those who join too', () => {
  const me = receive(
    Array.from({ length: 2000 }, (_, at) => [`$${'/a'.repeat(at + 1)}`, '["fields"]']),
  )
  for (const { store, errors } of [me, joining(me)]) {
    expect(errors).toMatchObject([{ code: 'too-deep' }])
    expect(store.snapshot()).toMatchObject(withGoodEntry())
  }
})

test('no name reaches a prototype', () => {
  const { store } = receive([
    ['$/__proto__', '["fields"]'],
    ['$/__proto__/polluted', '1'],
    ['$/constructor/prototype/polluted', '1'],
    ['$/note', '{"__proto__":{"polluted":1}}'],
  ])
  for (const object of [{}, store.snapshot(), store.snapshot('note'), store.state])
    expect(object.polluted).toBeUndefined()
  expect(Object.keys(store.snapshot())).toContain('__proto__')
})

test('whatever a peer writes, the binding goes on', () => {
  // Some of these move a row between lists that share no group.
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const owner = fc.constantFrom(
    '$',
    '$/note',
    '$/rows',
    '$/rows:0',
    '$/rows:5',
    '$/tree:1',
    '$/tree:1/children',
    '$/rows:0/qty',
    '@g:1',
  )
  const name = fc.tuple(
    owner,
    fc.constantFrom('', '', '!at', '!at', '!removed', '/a', ':1', '=1', '#1/a'),
  )
  const text = fc.oneof(
    fc.constantFrom(
      '["fields"]',
      '["rows"]',
      '["entries"]',
      '["absent"]',
      '["fields","1"]',
      'true',
      '{"id":0}',
      '["list",1]',
    ),
    owner.map((list) => JSON.stringify([`${list}:`, 'a1'])),
    fc.json({ maxDepth: 1 }),
  )
  const entries = fc.array(
    fc.tuple(
      name.map((parts) => parts.join('')),
      text,
    ),
    { maxLength: 8 },
  )
  fc.assert(
    fc.property(entries, (written) => {
      const me = receive(written)
      me.store.set('check', 1)
      expect(me.doc.getMap('smudge').get('$/check')).toBe('1')
      expect(me.store.dirtyPaths()).toEqual(['check'])
      for (const { message } of me.errors) expect(message).toMatch(/^Ignored the entry/)
    }),
    seeded(300),
  )
})

test.each([
  ['a newer layout', { format: 2 }, 'storage-newer', 'number 2'],
  ['somebody else’s map', { title: 'a' }, 'storage-corrupt', 'another name'],
  ['a list for an object', { format: 1, $: '["rows"]' }, 'storage-corrupt', 'kind'],
])('%s is refused by name, and left as it is', (_, entries, code, words) => {
  const [store, doc] = [createStore(order()), newDoc()]
  for (const [name, value] of Object.entries(entries)) doc.getMap('smudge').set(name, value)
  const error = refusal(() => bindYjs(store, doc))
  store.set('note', 'b')
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) })
  expect([doc.getMap('smudge').toJSON(), store.dirtyPaths()]).toEqual([entries, ['note']])
})

test('a layout that becomes newer ends the binding', () => {
  const { store, doc, errors } = receive([['format', 2]])
  const before = Y.encodeStateAsUpdate(doc)
  store.set('note', 'b')
  expect(errors).toMatchObject([{ code: 'storage-newer' }])
  expect([Y.encodeStateAsUpdate(doc), store.get('rows.1.qty')]).toEqual([before, 1])
})

test('a document of layout 1 opens whole', () => {
  const doc = newDoc()
  const text = readFileSync(new URL('samples/format-1.base64', import.meta.url), 'utf8')
  Y.applyUpdate(doc, Buffer.from(text, 'base64'))
  const { store, errors } = peer({}, sampleRules, doc)
  expect([store.snapshot(), errors]).toStrictEqual([sampleState, []])
})
