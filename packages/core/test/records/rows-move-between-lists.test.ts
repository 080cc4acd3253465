import { createStore, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { describe, expect, test, vi } from 'vitest'
import { counted, eventsOf, refusal, slowSave, tick } from '../support.js'

const card = (id, text = '') => ({ id, text })
const data = (todo = [card(1), card(2)], doing = [], done = [card(3)]) => ({ todo, doing, done })
const idsOf = (lists) =>
  Object.values(lists)
    .map((list) => list.map(({ id }) => id).join(''))
    .join('|')

function board(fields = {}) {
  const store = createStore(data(), { fields: { '*': { group: rowGroup() }, ...fields } })
  const move = (from, to) => store.update((s) => s[to].push(s[from].shift()))
  return { store, move, ids: () => idsOf(store.snapshot()), baseIds: () => idsOf(store.original()) }
}

function columns() {
  const initial = () => ({ columns: [1, 2].map((id) => ({ id, cards: [card(id)] })) })
  const store = createStore(initial(), { fields: { 'columns.*.cards': { group: rowGroup() } } })
  return { store, initial, cards: () => store.snapshot('columns').map(({ cards }) => cards) }
}

describe('a row that I move', () => {
  test('makes both lists dirty, and keeps its baseline, its marks and its part', () => {
    const { store, move } = board()
    const part = store.at('todo.0')
    move('todo', 'doing')
    expect(store.dirtyPaths()).toEqual(['todo', 'doing'])
    expect([store.status('doing.0'), store.original('doing.0')]).toEqual(['clean', card(1)])
    expect(store.changes().map(({ type }) => type)).toEqual(['remove', 'add'])
    expect(store.at('doing.0')).toBe(part)
    part.set('text', 'mine')
    expect(store.dirtyPaths()).toEqual(['todo', 'doing', 'doing.0.text'])
    store.markDirty('todo.0')
    move('todo', 'doing')
    expect(store.isDirty('doing.1')).toBe(true)
  })

  test('is found by its key if I move a copy, and selectors follow', () => {
    const { store } = board()
    store.state.doing.push(card(1))
    const { selector } = counted(store, () => store.status('doing.0'))
    expect(selector.get()).toBe('added')
    store.delete('todo.0')
    expect(selector.get()).toBe('equivalent')
  })

  test('is in `moved`, and neither added nor removed', () => {
    const { store, move } = board()
    move('todo', 'doing')
    store.set('doing.0.text', 'mine')
    const none = { added: [], removed: [], edited: [], moved: [], reordered: false }
    expect([store.rowChanges('todo'), store.rowChanges('done')]).toEqual([none, none])
    expect(store.rowChanges('doing')).toEqual({
      ...none,
      moved: [{ before: card(1), after: card(1, 'mine'), from: ['todo'] }],
    })
    expect(createStore(data()).rowChanges('todo')).not.toHaveProperty('moved')
  })

  test.each(['todo', 'doing', ''])('goes back when I revert "%s"', (path) => {
    const { store, move, ids } = board({ '*.*.isOpen': { clientOnly: true } })
    const view = store.state.todo[0]
    move('todo', 'doing')
    Object.assign(view, { text: 'mine', isOpen: true })
    store.revert(path)
    expect([ids(), store.isDirty(), view.isOpen]).toEqual(['12||3', false, true])
    expect(store.state.todo[0]).toBe(view)
  })

  test.each([
    ['todo', ['doing.0.text']],
    ['doing', []],
  ])('has moved in the baseline when I commit %s', (path, dirty) => {
    const { store, move, baseIds } = board()
    move('todo', 'doing')
    store.set('doing.0.text', 'mine')
    store.commit(path)
    expect([baseIds(), store.dirtyPaths()]).toEqual(['2|1|3', dirty])
  })

  test.each(['commit', 'revert'])('stays moved when I %s the row', (method) => {
    const { store, move, ids, baseIds } = board()
    move('todo', 'doing')
    store.set('doing.0.text', 'mine')
    store[method]('doing.0')
    expect([ids(), baseIds(), store.dirtyPaths()]).toEqual(['2|1|3', '12||3', ['todo', 'doing']])
  })

  test('stays where it is on revert if its old list is gone', () => {
    const { store, cards } = columns()
    store.update((s) => {
      const [first] = s.columns.splice(0, 1)
      s.columns[0].cards.push(first.cards[0])
    })
    store.revert('columns.0.cards')
    expect(cards()).toEqual([[card(2), card(1)]])
  })

  test('can be reverted by itself in a list that I added', () => {
    const { store, cards } = columns()
    store.update((s) => s.columns.push({ id: 3, cards: [s.columns[0].cards.pop()] }))
    store.set('columns.2.cards.0.text', 'mine')
    store.revert('columns.2.cards.0')
    expect(cards()).toEqual([[], [card(2)], [card(1)]])
    store.revert('columns.2')
    expect(store.isDirty()).toBe(false)
  })

  test('is saved at one end only by the save of one list', async () => {
    const { store, move, baseIds } = board()
    move('todo', 'doing')
    await store.at('doing').save(({ value, accept }) => accept(value))
    expect([baseIds(), store.dirtyPaths()]).toEqual(['12|1|3', ['todo']])
    await store.at('todo').save(() => {})
    expect(store.isDirty()).toBe(false)
  })

  test.each(['', 'todo', 'todo.2'])(
    'gets the id from the save of "%s" where it is by then',
    async (path) => {
      const { store } = board()
      store.state.todo.push(card('new', 'mine'))
      const save = slowSave(store.at(path))
      store.update((s) => s.done.push(s.todo.pop()))
      const saved = createStore(data([card(1), card(2), card(7, 'mine')]))
      expect(await save.reply(saved.snapshot(path))).toEqual([])
      expect(store.snapshot()).toEqual(data(undefined, [], [card(3), card(7, 'mine')]))
    },
  )
})

describe('a refresh', () => {
  test('that edits the row that I moved gives one row, moved and edited', () => {
    const { store, move } = board()
    move('todo', 'doing')
    expect(store.rebase(data([card(1, 'theirs'), card(2)]))).toEqual([])
    expect(store.snapshot()).toEqual(data([card(2)], [card(1, 'theirs')]))
  })

  test('that moves the row that I edited does too, with its view', () => {
    const { store } = board()
    const view = store.state.todo[0]
    view.text = 'mine'
    expect(store.rebase(data([card(2)], [card(1)]))).toEqual([])
    expect([store.state.doing[0] === view, store.dirtyPaths()]).toEqual([true, ['doing.0.text']])
  })

  test('of one list takes a row that it brings out of its old list', () => {
    const { store } = board()
    store.set('todo.0.text', 'mine')
    expect(store.at('doing').rebase([card(1)])).toEqual([])
    expect(store.snapshot()).toEqual(data([card(2)], [card(1, 'mine')]))
  })

  test('of its old list and then of its new one also gives one row, moved and edited', () => {
    const { store } = board()
    store.set('todo.0.text', 'mine')
    store.at('todo').rebase([card(2)])
    store.at('doing').rebase([card(1)])
    expect([store.snapshot(), store.conflicts()]).toEqual([data([card(2)], [card(1, 'mine')]), []])
  })

  test('of the list that a save is moving a row out of does not lose that row', async () => {
    const { store, move, ids } = board()
    move('todo', 'doing')
    const save = slowSave(store)
    move('doing', 'todo')
    store.at('todo').rebase([card(2)])
    await save.end()
    expect(ids()).toBe('21||3')
  })

  test('that moves it elsewhere is one conflict, which can go either way', () => {
    const { store, move, ids } = board()
    move('todo', 'doing')
    store.set('doing.0.text', 'mine')
    const conflict = { path: ['doing', 0], base: ['todo'], local: ['doing'], remote: ['done'] }
    expect(store.rebase(data([card(2)], [], [card(1), card(3)]))).toEqual([conflict])
    expect([ids(), store.conflicts()]).toMatchObject(['2|1|3', [{ ...conflict, kind: 'moved' }]])
    store.resolve(store.conflicts()[0], 'remote')
    expect([ids(), store.dirtyPaths()]).toEqual(['2||13', ['done.0.text']])
  })

  test.each(['remote', ({ remote }) => [...remote]])(
    'can settle that at once, with %s',
    (onConflict) => {
      const { store, move, ids } = board()
      move('todo', 'doing')
      expect(store.rebase(data([card(2)], [], [card(1), card(3)]), { onConflict })).toMatchObject([
        { path: ['done', 0] },
      ])
      expect(ids()).toBe('2||13')
    },
  )

  test.each([
    ['removes the row that I moved', (s) => s.doing.push(s.todo.shift()), data([card(2)]), '2|1|3'],
    ['moves the row that I removed', (s) => s.todo.shift(), data([card(2)], [card(1)]), '2||3'],
  ])('that %s is one conflict', (_, edit, remote, mine) => {
    const { store, ids } = board()
    store.update(edit)
    expect(store.rebase(remote)).toHaveLength(1)
    expect([ids(), store.conflicts()]).toMatchObject([
      mine,
      [{ kind: 'removed', path: ['doing', 0] }],
    ])
    store.resolve(store.conflicts()[0], 'remote')
    expect(store.snapshot()).toEqual(remote)
  })

  test('that moves my edited row to a list that I removed leaves it where I have it', () => {
    const { store, cards } = columns()
    store.set('columns.0.cards.0.text', 'mine')
    store.delete('columns.1')
    store.rebase({
      columns: [
        { id: 1, cards: [] },
        { id: 2, cards: [card(2), card(1)] },
      ],
    })
    expect(cards()).toEqual([[card(1, 'mine')]])
  })

  test('follows the rows of one group inside the moved rows of another', () => {
    const fields = { '*': { group: rowGroup() }, '*.*.cards': { group: rowGroup() } }
    const column = (id, ...cards) => ({ id, cards })
    const store = createStore(
      { open: [column(1, card(1), card(2)), column(2)], closed: [] },
      { fields },
    )
    store.update((s) => s.closed.push(s.open.shift()))
    store.set('closed.0.cards.0.text', 'mine')
    expect(
      store.rebase({ open: [column(1, card(2, 'theirs')), column(2, card(1))], closed: [] }),
    ).toEqual([])
    expect(store.snapshot()).toEqual({
      open: [column(2, card(1, 'mine'))],
      closed: [column(1, card(2, 'theirs'))],
    })
  })
})

describe('undoing a move', () => {
  function moved() {
    const { store, move, ids } = board()
    const history = createHistory(store)
    move('todo', 'doing')
    store.commit()
    return { store, history, ids }
  }

  test('keeps what the server has written to the row since', () => {
    const { store, history } = moved()
    store.rebase(data([card(2)], [card(1, 'theirs')]))
    history.undo()
    expect(store.snapshot()).toEqual(data([card(1, 'theirs'), card(2)]))
    history.redo()
    expect(store.isDirty()).toBe(false)
  })

  test.each([data([card(2)]), data([card(2)], [], [card(1), card(3)])])(
    'leaves a row that the server has removed or moved on',
    (remote) => {
      const { store, history } = moved()
      store.rebase(remote)
      history.undo()
      expect(store.snapshot()).toEqual(remote)
    },
  )

  test('also takes back what the same step wrote to the row', () => {
    const { store } = board()
    const history = createHistory(store)
    store.update((s) => s.done.push(Object.assign(s.todo.shift(), { text: 'mine', by: 'me' })))
    history.undo()
    expect(store.snapshot()).toEqual(data())
  })
})

describe('bad input', () => {
  test('a group must come from rowGroup, and may not lie inside its own rows', () => {
    const group = rowGroup()
    for (const fields of [
      { a: { group: {} } },
      { a: { group: rowGroup } },
      { a: { group }, 'a.*.children': { group } },
    ]) {
      expect(refusal(() => createStore({}, { fields })).code).toBe('bad-rule')
    }
  })

  test('a second row with one key is a new row, and neither is lost', () => {
    const { store } = board()
    store.state.done.push(card(1, 'twin'))
    expect(store.status('done.1')).toBe('added')
    expect(store.rebase(data([card(1, 'theirs'), card(2)]))).toEqual([])
    expect(store.snapshot()).toEqual(
      data([card(1, 'theirs'), card(2)], [], [card(3), card(1, 'twin')]),
    )
  })
})

describe('a view that is put in a second place and then taken from its first', () => {
  const ways = {
    shift: (s) => s.todo.shift(),
    filter: (s) => Object.assign(s, { todo: s.todo.filter(({ id }) => id !== 1) }),
    emptying: (s) => Object.assign(s, { todo: [] }),
    deleting: (s) => delete s.todo,
  }

  test.each(Object.entries(ways))('by %s has moved, with no group too', (_, takeOut) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const store = createStore(data())
    const events = eventsOf(store)
    const view = store.state.todo[0]
    store.state.done.push(view)
    takeOut(store.state)
    expect(
      events.flatMap(({ changes }) => changes).filter(({ path }) => path[0] === 'done'),
    ).toHaveLength(1)
    view.by = 'me'
    expect(store.snapshot('done.1')).toEqual({ ...card(1), by: 'me' })
  })

  test('has moved if it went inside a new value', () => {
    const store = createStore({ ...data(), bin: null })
    const view = store.state.todo[0]
    store.state.bin = { items: [view] }
    store.state.todo.shift()
    expect(store.state.bin.items[0]).toBe(view)
  })

  test.each([
    ['a write', (s) => Object.assign(s.done[1], { text: 'copy' })],
    ['the end of the tick', tick],
  ])('has not, after %s', async (_, between) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {})
    const { state } = createStore(data())
    const view = state.todo[0]
    state.done.push(view)
    await between(state)
    state.todo.shift()
    view.by = 'me'
    expect(state.done[1].by).toBeUndefined()
  })
})

test('a moved row goes back on revert, even from a list that has its key already', () => {
  const store = createStore(
    { a: [card(1)], b: [card(1, 'other')] },
    { fields: { '*': { group: rowGroup() } } },
  )
  store.update((s) => s.a.push(s.b.pop()))
  store.revert('a')
  expect(store.snapshot('a')).toEqual([card(1)])
})

test('the save of the list that a row left takes only that end', async () => {
  const { store, move, baseIds } = board()
  move('todo', 'doing')
  await store.at('todo').save(() => {})
  expect([baseIds(), store.status('doing.0')]).toEqual(['2||3', 'added'])
})

test('a row that the server moves keeps its mark', () => {
  const { store } = board()
  store.markDirty('todo.0')
  store.rebase(data([card(2)], [card(1)]))
  expect(store.dirtyPaths()).toEqual(['doing.0'])
})

test('taking their move to a column that I removed puts that column back', () => {
  const layout = (...cards) => ({ columns: cards.map((own, id) => ({ id, cards: own })) })
  const fields = { 'columns.*.cards': { group: rowGroup() } }
  const store = createStore(layout([card(1)], [], []), { fields })
  store.update(({ columns }) => {
    columns[1].cards.push(columns[0].cards.pop())
    columns[1].cards[0].text = 'mine'
    columns.pop()
  })
  store.rebase(layout([], [], [card(1)]))
  for (const conflict of store.conflicts()) store.resolve(conflict, 'remote')
  expect(store.snapshot()).toEqual(layout([], [], [card(1, 'mine')]))
})
