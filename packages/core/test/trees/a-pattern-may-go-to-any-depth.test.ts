import { createStore, rowGroup, shared } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { persist } from '@smudge/core/persist'
import { expect, test } from 'vitest'
import { eventsOf, memoryStorage, refusal } from '../support.js'
import { move, node, outline, treeOf } from './outline.js'

const nested = () => ({ n: 0, a: { n: 0, b: [{ n: 0, m: 0 }] } })
const ALL = ['n', 'a.n', 'a.b.0.n', 'a.b.0.m']

function dirtyUnder(fields) {
  const store = createStore(nested(), { fields })
  for (const path of ALL) store.set(path, 1)
  return store.dirtyPaths()
}

test.each([
  ['**.n', ['a.b.0.m']],
  ['a.**.n', ['n', 'a.b.0.m']],
  ['**.*.n', ['n', 'a.b.0.m']],
  ['**.b.**', ['n', 'a.n']],
  ['**.**.m', ['n', 'a.n', 'a.b.0.n']],
])('a rule for %s leaves %j', (pattern, dirty) => {
  expect(dirtyUnder({ [pattern]: { ignore: true } })).toEqual(dirty)
})

test.each([
  ['a.n', ['a.n']],
  ['*.n', ['a.n']],
  ['n', ['n']],
  ['a.**.n', ['a.n', 'a.b.0.n']],
])('%s wins over **.n, whichever comes first', (pattern, dirty) => {
  const rules = [
    ['**.n', { ignore: true }],
    [pattern, { ignore: false }],
  ]
  for (const entries of [rules, rules.toReversed()])
    expect(dirtyUnder(Object.fromEntries(entries))).toEqual([...dirty, 'a.b.0.m'])
})

test('a listener hears each record once, at whatever depth', () => {
  const store = treeOf('a(b(c)) d')
  const [texts, lists, all] = ['**.text', '**.children', '**'].map((pattern) =>
    eventsOf(store, pattern),
  )
  node(store, 'c').set('text', 'x')
  node(store, 'c').set('id', 'z')
  store.update(() => node(store, 'b').set([], outline('b=y(e)').children[0]))
  const counts = (events) => events.map(({ changes }) => changes.length)
  expect([texts, lists, all].map(counts)).toEqual([
    [1, 3],
    [1, 1, 3],
    [1, 1, 3],
  ])
})

test('omit and ignore take it', () => {
  const [store, storage] = [createStore(nested()), memoryStorage()]
  const history = createHistory(store, { ignore: ['**.n'] })
  const link = persist(store, { key: 'k', storage, omit: ['**.n'] })
  for (const path of ALL) store.set(path, path.endsWith('n') ? 'secret' : 1)
  link.dispose()
  history.undo()
  expect([storage.texts.get('k').includes('secret'), history.canUndo()]).toEqual([false, false])
})

test('a check runs where the key after ** exists, and a later key may be missing', () => {
  const ring = shared({ title: '' })
  ring.self = ring
  const data = { title: '', ring, a: [{ title: 'x' }, { b: { title: '', address: {} } }, {}] }
  const required = (value) => !value && 'Required'
  const form = createForm(createStore(data), {
    show: 'always',
    checks: { '**.title': required, '**.address.zip': required },
  })
  expect(
    form
      .errors()
      .map(({ path }) => path)
      .sort(),
  ).toEqual(['a.1.b.address.zip', 'a.1.b.title', 'title'])
})

test('a node that moves keeps its errors and touched flags, as do those below it', () => {
  const form = createForm(treeOf('a=x(b(c)) d=x(e)'), {
    checks: { '**.text': (text) => !text && 'Required' },
  })
  const [b, c] = ['b', 'c'].map((id) => node(form, id))
  c.touch('text')
  b.setErrors('Refused')
  move(form, 'b', 'e')
  expect([b.error('text'), c.error('text'), b.error()]).toEqual([undefined, 'Required', 'Refused'])
  expect(form.error('children.1.children.0.children.0.children.0.text')).toBe('Required')
})

test.each(['a**', '**b.c', '***', 'a.**b'])('%s is malformed', (pattern) => {
  const store = createStore({})
  const uses = [
    () => createStore({}, { fields: { [pattern]: { ignore: true } } }),
    () => store.subscribe(pattern, () => {}),
    () => createForm(store, { checks: { [pattern]: () => {} } }),
    () => createHistory(store, { ignore: [pattern] }),
    () => persist(store, { key: 'k', storage: memoryStorage(), omit: [pattern] }),
  ]
  expect(uses.map((use) => refusal(use).code)).toEqual(uses.map(() => 'bad-rule'))
})

test('without **, a group’s lists still may not lie inside its rows', () => {
  const [group, tree] = [rowGroup(), rowGroup()]
  const fields = { '**.children': { group: tree }, a: { group }, 'a.*.b': { group } }
  expect(refusal(() => createStore({}, { fields })).code).toBe('bad-rule')
})
