import { createStore, edits, opaque, rowGroup, shared } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { describe, expect, test } from 'vitest'
import { counted, eventsOf, refusal, rows } from '../support.js'

const listed = (store, path?) =>
  edits(store, path).map((edit) => `${edit.kind} ${edit.path.join('.')}`)
const idsOf = (list) => list.map(({ id }) => id)

test('each edit says what it is, in the order of the state', () => {
  const store = createStore({ note: 'a', lines: rows(4) })
  store.update((s) => {
    s.lines.push({ id: 9, qty: 1 })
    s.lines[4].qty = 2
    s.lines.splice(1, 1)
    s.lines[2].qty = 5
    s.lines.unshift(...s.lines.splice(2, 1))
    s.note = 'b'
  })
  const [old, added] = [rows(4), { id: 9, qty: 2 }]
  const edited = { id: 3, qty: 5 }
  expect(edits(store).map(({ id, revert, ...rest }) => Object.values(rest))).toEqual([
    ['edited', ['note'], 'note', undefined, 'a', 'b'],
    [
      'reordered',
      ['lines'],
      'lines',
      undefined,
      [old[0], old[2], old[3]],
      [edited, old[0], old[2]],
    ],
    ['edited', ['lines', 0, 'qty'], 'lines.*.qty', edited, 1, 5],
    ['removed', ['lines', 1], 'lines.*', old[1], old[1], undefined],
    ['added', ['lines', 3], 'lines.*', added, undefined, added],
  ])
  expect([edits(store), ...edits(store)].every(Object.isFrozen)).toBe(true)
})

test('taking back a removal keeps the edit of the next row, in one step that can be undone', () => {
  const store = createStore({ lines: rows(3) })
  const history = createHistory(store, { groupMs: 0 })
  store.delete('lines.0')
  store.set('lines.0.qty', 5)
  const events = eventsOf(store)
  edits(store)[0].revert()
  expect([listed(store), events.map(({ source }) => source)]).toEqual([
    ['edited lines.1.qty'],
    ['revert'],
  ])
  history.undo()
  expect(listed(store)).toEqual(['removed lines.0', 'edited lines.0.qty'])
})

test('an edit is the same object until a member changes, and keeps its id wherever its row goes', async () => {
  const store = createStore({ note: '', lines: rows(3) })
  store.set('lines.1.qty', 5)
  const [first] = edits(store)
  const reader = counted(store, () => edits(store, 'lines'))
  reader.selector.subscribe(() => {})
  store.set('note', 'x')
  store.rebase({ note: '', lines: rows(3) })
  expect(reader.selector.get()[0]).toBe(first)
  expect(reader.runs).toBe(1)
  store.rebase({ note: '', lines: [{ id: 7, qty: 1 }, ...rows(3)] })
  expect(reader.selector.get()).toMatchObject([{ id: first.id, path: ['lines', 2, 'qty'] }])
  first.revert()
  expect(listed(store)).toEqual(['edited note'])
})

test.each(['revert', 'commit', 'load'])(
  'an edit that %s has ended takes no later one back',
  (end) => {
    const store = createStore({ lines: rows(2) })
    store.set('lines.1.qty', 5)
    const [old] = edits(store)
    store[end](end === 'load' ? { lines: rows(2) } : undefined)
    store.set('lines.1.qty', 6)
    old.revert()
    expect(edits(store)).toMatchObject([{ after: 6, id: expect.not.stringMatching(`^${old.id}$`) }])
  },
)

test('what changes in one piece is one edit', () => {
  const store = createStore(
    {
      tags: ['a', 'b'],
      seen: new Set([1]),
      price: { sum: 1, unit: 'EUR' },
      name: { text: 'a' },
      owner: { id: 1, team: 'x' },
      gone: { a: 1, b: 2 },
      file: opaque({}),
      held: shared(rows(2)),
      byId: new Map([[1, { qty: 1 }]]),
    },
    { fields: { price: { atomic: true }, name: { equals: (a, b) => a.text === b.text } } },
  )
  store.update((s) => {
    s.tags.reverse().push('c')
    s.seen.add(2)
    Object.assign(s.price, { sum: 2, unit: 'USD' })
    s.name.text = 'b'
    s.owner = { id: 2, team: 'y' }
    delete s.gone
    s.held.pop()
    s.byId.get(1).qty = 2
    s.fresh = { a: 1, b: 2 }
  })
  store.markDirty('file')
  const paths = [
    'tags',
    'seen',
    'price',
    'name',
    'owner',
    'file',
    'held',
    'byId.1.qty',
    'fresh',
    'gone',
  ]
  expect(listed(store)).toEqual(paths.map((path) => `edited ${path}`))
  expect([listed(store, 'price.sum'), listed(store.at('price.sum'))]).toEqual([
    ['edited price'],
    ['edited '],
  ])
  for (const [at, edit] of edits(store).entries()) {
    edit.revert()
    expect(edits(store)).toHaveLength(paths.length - at - 1)
  }
  expect(store.isDirty()).toBe(false)
})

test('a mark on a row is taken back without the edits inside it', () => {
  const store = createStore({ lines: rows(100) })
  store.set('lines.70.qty', 2)
  store.markDirty('lines.70')
  store.markDirty('lines.3.qty')
  expect(listed(store)).toEqual(['edited lines.3.qty', 'edited lines.70', 'edited lines.70.qty'])
  edits(store)[1].revert()
  edits(store)[0].revert()
  expect(listed(store)).toEqual(['edited lines.70.qty'])
})

test('a mark outlasts a reorder of held rows, and its revert removes no row that equals another', () => {
  const held = createStore({ lines: rows(3).map(shared) })
  held.state.lines.reverse()
  held.markDirty('lines.0.qty')
  edits(held)[0].revert()
  expect(listed(held)).toEqual(['edited lines.2.qty'])

  const equals = (a, b) => a.qty === b.qty
  const store = createStore({ lines: rows(2) }, { fields: { 'lines.*': { equals } } })
  store.state.lines.reverse()
  store.markDirty('lines.0')
  edits(store)[0].revert()
  expect([store.isDirty(), idsOf(store.snapshot('lines'))]).toEqual([false, [1, 0]])
})

test('it follows the rules of dirty tracking', () => {
  const fields = {
    stamp: { ignore: true },
    'lines.*.isOpen': { clientOnly: true },
    lines: { unordered: true },
  }
  const store = createStore({ stamp: 1, lines: rows(2) }, { fields })
  store.update((s) => {
    s.stamp++
    s.none = undefined
    s.lines.reverse()
    s.lines[0].isOpen = true
  })
  expect(edits(store)).toEqual([])
  store.state.lines.push({ id: 5, isOpen: true })
  expect(edits(store).map(({ kind, after }) => [kind, after])).toEqual([['added', { id: 5 }]])
})

test('the paths of a part start at it, and nothing in an added or removed row is listed', () => {
  const store = createStore({ lines: rows(2) })
  const [gone, kept] = [store.at('lines.0'), store.at('lines.1')]
  gone.set('qty', 3)
  gone.delete()
  kept.set('qty', 2)
  store.state.lines.push({ id: 5, qty: 1 })
  expect([gone, kept, store.at('lines.1')].map((part) => listed(part))).toEqual([
    ['removed '],
    ['edited qty'],
    ['added '],
  ])
  expect([listed(gone, 'qty'), listed(store, 'lines.1.qty'), listed(store, 'lines.9')]).toEqual([
    [],
    [],
    [],
  ])
  expect(edits(store.at('lines'))[1]).toMatchObject({ id: edits(kept)[0].id, pattern: '*.qty' })
})

test('on a form, taking an edit back resets its field', () => {
  const form = createForm(createStore({ a: '', b: '' }))
  for (const name of ['a', 'b']) {
    form.set(name, 'x')
    form.touch(name)
  }
  edits(form)[0].revert()
  expect([form.isTouched('a'), form.isTouched('b'), form.dirtyPaths()]).toEqual([
    false,
    true,
    ['b'],
  ])
})

test('it refuses what is no store, and a revert inside a selector', () => {
  const store = createStore({ a: 1 })
  store.set('a', 2)
  expect(refusal(() => edits(store.state)).code).toBe('bad-argument')
  expect(refusal(store.select(() => edits(store)[0].revert()).get).code).toBe('write-in-selector')
})

describe('in a group', () => {
  const createBoard = () => {
    const columns = [rows(2), []].map((cards, at) => ({ id: 'AB'[at], cards }))
    const store = createStore({ columns }, { fields: { 'columns.*.cards': { group: rowGroup() } } })
    const move = (to) => {
      store.state.columns[to].cards.push(store.state.columns[0].cards.shift())
      store.set(['columns', to, 'cards', 0, 'qty'], 5)
    }
    const cards = () => store.snapshot('columns').map((column) => idsOf(column.cards))
    return { store, move, cards }
  }

  test('a move is listed under either end, and goes back with its edits', () => {
    const { store, move, cards } = createBoard()
    move(1)
    const [moved] = edits(store)
    expect(moved).toMatchObject({ before: ['columns', 0, 'cards'], after: ['columns', 1, 'cards'] })
    expect(listed(store)).toEqual(['moved columns.1.cards.0', 'edited columns.1.cards.0.qty'])
    expect(edits(store, 'columns.0')).toEqual([moved])
    expect(edits(store, 'columns.1')[0]).toBe(moved)
    moved.revert()
    expect([cards(), listed(store)]).toEqual([[[0, 1], []], ['edited columns.0.cards.0.qty']])
  })

  test.each([
    ['removed', [[1], [0]], ['moved columns.1.cards.0', 'edited columns.1.cards.0.qty']],
    ['moved', [[0, 1], []], ['edited columns.0.cards.0.qty']],
  ])('after a move out of a removed row, the %s is taken back', (kind, after, rest) => {
    const { store, move, cards } = createBoard()
    move(1)
    store.delete('columns.0')
    edits(store)
      .find((edit) => edit.kind === kind)
      .revert()
    expect([cards(), listed(store)]).toEqual([after, rest])
  })

  test('taking back an added row first moves back what went into it', () => {
    const { store, move, cards } = createBoard()
    store.state.columns.push({ id: 'C', cards: [] })
    move(2)
    expect(edits(store).map(({ kind }) => kind)).toEqual(['added', 'moved', 'edited'])
    edits(store)[0].revert()
    expect([cards(), listed(store)]).toEqual([[[0, 1], []], ['edited columns.0.cards.0.qty']])
  })

  test('a card that was removed from another column returns to its own, which has moved', () => {
    const columns = [
      { id: 'A', cards: rows(1) },
      { id: 'B', cards: [] },
    ]
    const fields = { '*': { group: rowGroup() }, '*.*.cards': { group: rowGroup() } }
    const store = createStore({ open: columns, closed: [] }, { fields })
    const { open, closed } = store.state
    const card = store.at('open.0.cards.0')
    open[1].cards.push(open[0].cards.pop())
    expect(card.status()).toBe('clean')
    open.pop()
    closed.push(open.pop())
    edits(store).at(-1).revert()
    expect(listed(store)).toEqual(['removed open.1', 'moved closed.0'])
  })

  test('a list under a key that was added or removed is treated alike', () => {
    const store = createStore(
      { lists: { a: rows(2) } },
      { fields: { 'lists.*': { group: rowGroup() } } },
    )
    store.update(({ lists }) => {
      lists.b = [lists.a.shift()]
      delete lists.a
    })
    expect(listed(store)).toEqual(['edited lists.b', 'moved lists.b.0', 'edited lists.a'])
    edits(store)[2].revert()
    expect(idsOf(store.snapshot('lists.a'))).toEqual([1])
    edits(store)[0].revert()
    expect(store.isDirty()).toBe(false)
  })
})
