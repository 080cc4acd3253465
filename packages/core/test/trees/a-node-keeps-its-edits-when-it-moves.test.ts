import { createStore, edits, moveRow, rowGroup, saveRows, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { persist } from '@smudge/core/persist'
import { bindYjs } from '@smudge/core/yjs'
import { describe, expect, test } from 'vitest'
import * as Y from 'yjs'
import { eventsOf, memoryStorage, refusal, slowSave } from '../support.js'
import { move, node, nodesOf, outline, shape, treeOf, treeRules } from './outline.js'

const shapeOf = (store) => shape(store.snapshot())
const listed = (store) => edits(store).map(({ kind, row }) => `${kind} ${row?.id}`)
const chain = (depth, name = 'n') =>
  `${Array.from({ length: depth }, (_, at) => name + at).join('(')}${')'.repeat(depth - 1)}`

describe('moveRow', () => {
  test.each([
    ['c', undefined, 0, 'c a(b) d'],
    ['a', undefined, undefined, 'd a(b(c))'],
    ['a', undefined, 1, 'd a(b(c))'],
    ['a', 'd', 0, 'd(a(b(c)))'],
    ['d', 'a', undefined, 'a(b(c) d)'],
  ])('puts %s under %s at %s, in one step', (id, parent, index, after) => {
    const store = treeOf('a(b(c)) d')
    const events = eventsOf(store)
    move(store, id, parent, index)
    expect([shapeOf(store), events.length]).toEqual([after, 1])
  })

  test('moves within any list, and makes a list that a node lacks', () => {
    const store = createStore(
      { tags: ['a', 'b'], held: shared([1, 2]), children: [{ id: 1 }, { id: 2 }] },
      treeRules(),
    )
    moveRow(store.at('tags.0'), store.at('tags'))
    moveRow(store.at('held.1'), store.at('held'), 0)
    moveRow(store.at('children.0'), store.at('children.1.children'))
    expect(store.snapshot()).toEqual({
      tags: ['b', 'a'],
      held: [2, 1],
      children: [{ id: 2, children: [{ id: 1 }] }],
    })
  })

  test('refuses what it cannot do, and changes nothing', () => {
    const store = createStore({ ...outline('a(b(c)) d'), other: [] }, treeRules())
    const [a, d, top] = [node(store, 'a'), node(store, 'd'), store.at('children')]
    d.delete()
    const attempts = [
      [a, a.at('children')],
      [a, node(store, 'c').at('children')],
      [a, store.at('other')],
      [a, treeOf('x').at('children')],
      [a, d.at('children')],
      [d, top],
      [a.at('text'), top],
      [a, top, 1],
      [a, top, -1],
      [a.state, top],
    ]
    const codes = attempts.map((attempt) => refusal(() => moveRow(...attempt)).code)
    expect(codes).toEqual(['cycle', 'cycle', ...Array(8).fill('bad-argument')])
    expect(shapeOf(store)).toBe('a(b(c))')
  })

  test('a tree may be 499 nodes deep, and no deeper', () => {
    const store = treeOf(`${chain(498)} x(y)`)
    move(store, 'y', 'n497')
    expect(listed(store)).toEqual(['moved y'])
    expect(refusal(() => move(store, 'x', 'y')).code).toBe('too-deep')
    store.rebase(outline(`x=z(y) ${chain(498)}`))
    expect(nodesOf(store.snapshot())).toHaveLength(500)
  })

  test('a merge whose moves add up to more is refused', () => {
    const store = treeOf(`${chain(250)} ${chain(200, 'm')} ${chain(100, 'k')}`)
    move(store, 'm0', 'n249')
    const theirs = outline(`${chain(250)} ${chain(200, 'm').replace(')', `(${chain(100, 'k')}))`)}`)
    expect(refusal(() => store.rebase(theirs)).code).toBe('too-deep')
  })
})

test('all below a node that I move keep their baselines, parts and marks', () => {
  const store = treeOf('a(b(c)) d', { '**.isOpen': { clientOnly: true } })
  const history = createHistory(store)
  const c = node(store, 'c')
  c.set('text', 'x')
  c.set('isOpen', true)
  c.markDirty('id')
  move(store, 'b', 'd')
  expect([c === node(store, 'c'), c.original('text'), c.dirtyPaths().sort()]).toEqual([
    true,
    '',
    ['id', 'text'],
  ])
  expect(listed(store)).toEqual(['moved b', 'edited c', 'edited c'])
  store.rebase(outline('d(a(b(c)))'))
  expect([shapeOf(store), c.state.isOpen]).toEqual(['d(a b(c=x))', true])
  history.undo()
  expect(shapeOf(store)).toBe('d(a(b(c=x)))')
})

test('a draft keeps a move, and its row’s edits, on newer data', () => {
  const [store, storage] = [treeOf('a(b(c)) d'), memoryStorage()]
  move(store, 'b', 'd')
  node(store, 'c').set('text', 'x')
  persist(store, { key: 'k', mode: 'draft', storage }).dispose()
  const again = treeOf('d a(b=y(c e))')
  persist(again, { key: 'k', mode: 'draft', storage })
  expect([shapeOf(again), listed(again)]).toEqual(['d(b=y(c=x e)) a', ['moved b', 'edited c']])
})

describe.each([
  // base, mine, theirs, merged, conflicts, after 'remote'
  ['a(b(c)) d', 'a d(b(c))', 'a(b=x(c=y)) d', 'a d(b=x(c=y))', []],
  ['a(b(c)) d', 'a(b(c=y e)) d', 'a d(b(c))', 'a d(b(c=y e))', []],
  ['a(b(c)) d', 'a d(b(c))', 'c a(b) d', 'c a d(b)', []],
  ['a(b) c d', 'a c(b) d', 'a c d(b)', 'a c(b) d', ['moved'], 'a c d(b)'],
  ['a b', 'b(a=x)', 'a(b)', 'b(a=x)', ['moved'], 'a=x(b)'],
  ['a(c) b(d)', 'b(d(a(c)))', 'a(c(b(d)))', 'b(d(a(c)))', ['moved'], 'a(c(b(d)))'],
  ['p(c(g)) q', 'q', 'p q(c(g))', 'q(c(g))', []],
  ['p(m(c)) q', 'p(m) q(c=x)', 'q', 'q(c=x)', []],
  ['p(m(c)) q', 'q', 'p(m(c=x)) q', 'q', ['removed'], 'p(m(c=x)) q'],
  ['p(m(c)) q', 'p(m(c=x)) q', 'q', 'p(m(c=x)) q', ['removed'], 'q'],
  ['p(m) n', 'n=x', 'p(m(n))', 'n=x', ['removed'], 'p(m(n=x))'],
  ['p(m) n', 'p(m(n=x))', 'n', 'p(m(n=x))', ['removed'], 'n=x'],
  ['p(c) q', 'q(c=x(e))', 'p=y(c) q', 'q(c=x(e))', ['removed'], 'p=y(c=x(e)) q'],
  ['p f h', 'h(f)', 'p(h) f', 'h(f)', ['removed'], 'p(h(f))'],
  ['a b', 'b(a)', 'b', 'b(a)', ['removed'], 'b'],
  ['a x g o', 'a(x=1) o', 'a g(x) o', 'a(x=1) o', ['moved'], 'a g(x=1) o'],
  ['x g(h(y)) o', 'o(x y)', 'g(h(y x)) o', 'o(x y)', ['moved'], 'g(h(x)) o(y)'],
])('from %s, mine %s and theirs %s', (base, mine, theirs, merged, kinds, taken = merged) => {
  function rebased(options?) {
    const store = treeOf(base)
    store.set([], outline(mine))
    store.rebase(outline(theirs), options)
    return store
  }

  test(`give ${merged}`, () => {
    const store = rebased()
    expect([shapeOf(store), store.conflicts().map(({ kind }) => kind)]).toEqual([merged, kinds])
  })

  test(`give ${taken} once I take theirs, now or later`, () => {
    const store = rebased()
    for (const conflict of store.conflicts()) store.resolve(conflict, 'remote')
    expect([shapeOf(store), store.conflicts()]).toEqual([taken, []])
    if (mine !== 'q(c=x(e))') expect(shapeOf(rebased({ onConflict: 'remote' }))).toBe(taken)
  })
})

describe('a parent and its child that have changed places', () => {
  function swapped() {
    const store = treeOf('a(b)')
    move(store, 'b')
    move(store, 'a', 'b')
    return store
  }

  test.each([
    [0, 'a(b)'],
    [1, 'a b'],
  ])('reverting move %i gives %s', (at, after) => {
    const store = swapped()
    edits(store)[at].revert()
    expect(
      nodesOf(store.snapshot())
        .map(({ id, parent }) => [id, parent])
        .sort(),
    ).toEqual(nodesOf(outline(after)).map(({ id, parent }) => [id, parent]))
  })

  test('are saved list by list, the inner one first', async () => {
    const store = swapped()
    for (const list of [node(store, 'b'), store])
      await saveRows(list.at('children'), { update() {} })
    expect([shape(store.original()), store.isDirty()]).toEqual(['b(a)', false])
  })

  test('an undo that would make a cycle does nothing', () => {
    const store = treeOf('a(b)')
    const history = createHistory(store)
    move(store, 'b')
    store.commit()
    store.rebase(outline('b(a)'))
    history.undo()
    expect(shapeOf(store)).toBe('b(a)')
  })
})

test.each([
  ['e(f)', 'e f', ['update f from children.0.children']],
  ['e(f)', 'f', ['update f from children.0.children', 'remove e']],
  ['d e', 'd(e)', ['update d']],
])('saveRows from %s to %s sends %j, and no more', async (before, after, calls) => {
  const store = treeOf(before)
  store.set([], outline(after))
  const sent = []
  const handler =
    (name) =>
    ({ value, from }) =>
      sent.push(`${name} ${value.id}${from ? ` from ${from.join('.')}` : ''}`)
  const handlers = Object.fromEntries(
    ['create', 'update', 'remove'].map((name) => [name, handler(name)]),
  )
  for (const _ of [1, 2]) expect(await saveRows(store.at('children'), handlers)).toEqual([])
  expect([sent, store.isDirty()]).toEqual([calls, false])
})

test('a leaf without a list merges as one with an empty list', () => {
  const leaves = (...ids) => ids.map((id) => ({ id }))
  const store = createStore(
    { children: [{ id: 'a' }, { id: 'b' }, { id: 'c', children: leaves('d') }] },
    treeRules(),
  )
  store.state.children[2].children.push({ id: 'mine' })
  moveRow(store.at('children.1'), store.at('children.0.children'))
  expect(
    store.rebase({ children: [{ id: 'a', children: leaves('d') }, ...leaves('b', 'c')] }),
  ).toEqual([])
  expect(store.snapshot().children).toEqual([
    { id: 'a', children: leaves('d', 'b') },
    { id: 'c', children: leaves('mine') },
  ])
})

test('the reply for a node may have its parent below it', () => {
  const store = treeOf('a(b) c')
  node(store, 'a').set('text', 'x')
  expect(node(store, 'b').rebase(outline('b(a)').children[0])).toEqual([])
  expect([shapeOf(store), shape(store.original())]).toEqual(['b(a=x) c', 'b(a) c'])
})

test('a new node gets its id wherever it is moved during its save', async () => {
  const store = treeOf('a b')
  node(store, 'a').state.children.push(outline('tmp=x').children[0])
  const save = slowSave(store)
  move(store, 'tmp', 'b')
  await save.reply(outline('a(n=x) b'))
  expect([shapeOf(store), listed(store)]).toEqual(['a b(n=x)', ['moved n']])
})

test('the reply for one list takes a node out of the list above', () => {
  const store = treeOf('a(b) c(d)')
  node(store, 'd').set('text', 'x')
  node(store, 'a').at('children').rebase(outline('b c(d)').children)
  expect([shapeOf(store), shape(store.original())]).toEqual(['a(b c(d=x))', 'a(b c(d))'])
})

test('a tree’s nodes may hold the lists of another group', () => {
  const cards = (...ids) => ids.map((id) => ({ id, n: 0 }))
  const data = (a, b) => ({
    children: [
      { id: 'a', cards: a, children: [] },
      { id: 'b', cards: b, children: [] },
    ],
  })
  const store = createStore(data(cards(1, 2), []), treeRules({ '**.cards': { group: rowGroup() } }))
  store.set('children.0.cards.0.n', 1)
  moveRow(store.at('children.0'), store.at('children.1.children'))
  expect(store.rebase(data(cards(2), cards(1)))).toEqual([])
  expect(store.snapshot().children).toMatchObject([
    { cards: [{ id: 1, n: 1 }], children: [{ cards: [{ id: 2 }] }] },
  ])
})

describe('over Yjs', () => {
  function peers(source) {
    const docs = [new Y.Doc(), new Y.Doc()]
    const errors = []
    const join = (doc, data) => {
      const store = createStore(data, {
        ...treeRules(),
        onError: (error) => errors.push(error.code),
      })
      bindYjs(store, doc)
      return store
    }
    const sync = () => {
      const updates = docs.map((doc) => Y.encodeStateAsUpdate(doc))
      for (const doc of docs) for (const update of updates) Y.applyUpdate(doc, update)
    }
    const one = join(docs[0], outline(source))
    sync()
    return { one, two: join(docs[1], outline('')), sync, errors, docs, join }
  }

  test('a move writes one entry, and a peer’s edit below it stays', () => {
    const { one, two, sync, docs } = peers('a(b(c)) d')
    move(one, 'b', 'd')
    expect([...docs[0].getMap('smudge').keys()].slice(2)).toEqual(['@**.children:"b"!at'])
    node(two, 'c').set('text', 'x')
    sync()
    expect([one, two].map(shapeOf)).toEqual(['a d(b(c=x))', 'a d(b(c=x))'])
    expect([listed(one), listed(two)]).toEqual([['moved b'], ['edited c']])
  })

  test('a removal wins over all that is below it by then, and its undo brings that back', () => {
    const { one, two, sync } = peers('p(a b) n')
    const history = createHistory(one)
    node(one, 'p').delete()
    node(two, 'a').set('text', 'x')
    move(two, 'b')
    move(two, 'n', 'a')
    sync()
    expect([one, two].map(shapeOf)).toEqual(['b', 'b'])
    history.undo()
    sync()
    expect([one, two].map(shapeOf)).toEqual(['p(a=x(n)) b', 'p(a=x(n)) b'])
  })

  test('a cycle puts the same node in the top list for every peer, and for one who joins', () => {
    const { one, two, sync, errors, docs, join } = peers('r(a(c) b)')
    move(one, 'a', 'b')
    move(two, 'b', 'c')
    const server = new Y.Doc()
    for (const doc of docs) Y.applyUpdate(server, Y.encodeStateAsUpdate(doc))
    sync()
    const shapes = [one, two, join(server, outline(''))].map((store) =>
      shapeOf(store).split(' ').sort(),
    )
    expect([shapes, errors]).toEqual([Array(3).fill(['a(c(b))', 'r']), []])
  })

  test('a tree is as deep as in a store, and moves that add up to more are reported', () => {
    const { one, two, sync, errors } = peers(`${chain(250)} ${chain(200, 'm')} ${chain(100, 'k')}`)
    node(two, 'n249').set('text', 'x')
    move(one, 'm0', 'n249')
    move(two, 'k0', 'm199')
    sync()
    expect([nodesOf(one.snapshot()).find(({ id }) => id === 'n249').text, errors]).toEqual([
      'x',
      ['too-deep', 'too-deep'],
    ])
  })
})

describe('a revert of a node that now lies below its own descendant', () => {
  const inverted = (start, ...removed) => {
    const store = treeOf(start)
    move(store, 'd', undefined, 0)
    move(store, 'a', 'd')
    for (const id of removed) node(store, id).delete()
    node(store, 'a').revert()
    return shapeOf(store)
  }

  test('brings back the list that the descendant came from, and then takes back both moves', () => {
    expect(inverted('a(b(c d) e)', 'b')).toBe('a(b(c d) e)')
  })

  test('leaves the descendant around it if its own old list is gone', () => {
    expect(inverted('p(a(b(c d(e))))', 'b', 'p')).toBe('d(e a(b(c)))')
    expect(inverted('p(a(b(c d(e))))', 'p')).toBe('d(e a(b(c)))')
  })
})
