import { createStore } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { cardsOf, edits, newBoard, UndoOracle } from '../model/undo-oracle.js'
import { seeded, tick } from '../support.js'
import { boardRules, joining, peer, send } from '../yjs/support.js'

const anyActions = (...kinds) =>
  fc.array(
    fc.record({
      kind: fc.constantFrom(...kinds),
      edit: fc.constantFrom(...Object.keys(edits), 'text', 'move', 'move'),
      a: fc.nat(11),
      b: fc.nat(11),
      c: fc.nat(11),
    }),
    { maxLength: 30, size: 'max' },
  )

/** Plays random actions of these kinds. A store that was written to is kept until the tick ends. */
const forAll = (kinds, runs, play) =>
  fc.assert(
    fc
      .asyncProperty(anyActions(...kinds), async (actions) => {
        await play(actions.map((action, at) => ({ ...action, fresh: `n${at}` })))
      })
      .afterEach(tick),
    seeded(runs),
  )

/** Each of these is one step of mine. */
const steps = {
  edit: (store, action) => store.update((board) => void edits[action.edit](board, action)),
  revert: (store) => store.revert(),
  revertList: (store) => store.revert('archive'),
  pushThenShift({ state }, { a }) {
    const { cards } = state.columns[a % 2] ?? { cards: [] }
    if (!cards.length) return
    state.archive.push(cards[0])
    cards.shift()
  },
}
const MINE = ['edit', 'edit', 'edit', 'edit', ...Object.keys(steps)]

/** Does an action of mine, under the oracle's eyes. */
function act(store, history, oracle, action) {
  const { kind } = action
  const before = store.snapshot()
  if (kind in steps) {
    steps[kind](store, action)
    oracle.noteMine(before, store.snapshot())
    return false
  }
  const isOffered = kind === 'undo' ? history.canUndo() : history.canRedo()
  const result = history[kind]()
  oracle.check(kind, result, before, store.snapshot())
  expect(isOffered).toBe(result)
  return result
}

function actAll(store, history, oracle, kind) {
  while (act(store, history, oracle, { kind }));
}

test('alone, undo and redo pass through the very states that there were', () =>
  forAll([...MINE, 'commit', 'undo', 'undo', 'redo'], 60, (actions) => {
    const store = createStore(newBoard(), boardRules)
    const history = createHistory(store, { groupMs: 0 })
    const states = [store.snapshot()]
    let at = 0
    const go = (kind) => {
      const next = at + (kind === 'undo' ? -1 : 1)
      expect(history[kind]()).toBe(next in states)
      if (next in states) at = next
      expect(store.snapshot()).toEqual(states[at])
      return at === next
    }
    for (const action of actions) {
      if (action.kind === 'commit') store.commit()
      else if (action.kind in steps) {
        steps[action.kind](store, action)
        if (JSON.stringify(store.snapshot()) !== JSON.stringify(states[at]))
          states.splice(++at, Infinity, store.snapshot())
      } else go(action.kind)
    }
    while (go('undo'));
    while (go('redo'));
  }))

function withServer(actions) {
  let server = newBoard()
  let ids = 100
  const store = createStore(server, boardRules)
  const history = createHistory(store, { groupMs: 0 })
  const oracle = new UndoOracle()
  const giveIds = () => {
    for (const card of cardsOf(server)) if (typeof card.id === 'string') card.id = ++ids
  }
  const play = async () => {
    for (const action of actions) {
      if (action.kind === 'server') {
        const [from, before] = [structuredClone(server), store.snapshot()]
        edits[action.edit](server, action)
        giveIds()
        store.rebase(server)
        oracle.noteTheirs(from, server, before, store.snapshot())
      } else if (action.kind === 'save') {
        await store.save(({ value, accept }) => {
          server = structuredClone(value)
          giveIds()
          accept(server)
        })
      } else act(store, history, oracle, action)
    }
    return { store, history, oracle, server }
  }
  return play()
}

test('beside a server, undoing all gives its data, and redoing all the end', () =>
  forAll([...MINE, 'server', 'server', 'server'], 60, async (actions) => {
    const { store, history, oracle, server } = await withServer(actions)
    const end = store.snapshot()
    actAll(store, history, oracle, 'undo')
    expect(store.snapshot()).toEqual(server)
    actAll(store, history, oracle, 'redo')
    expect(store.snapshot()).toEqual(end)
  }))

test("undoing my edit lets the server's removal take a column, with a card that a revert brought", async () => {
  const { store, history, oracle, server } = await withServer([
    { kind: 'edit', edit: 'removeColumn', a: 1 },
    { kind: 'server', edit: 'add', a: 2, b: 0, fresh: 'theirs' },
    { kind: 'revert' },
    { kind: 'edit', edit: 'add', a: 2, b: 0, fresh: 'mine' },
    { kind: 'server', edit: 'removeColumn', a: 1 },
  ])
  actAll(store, history, oracle, 'undo')
  expect(store.snapshot()).toEqual(server)
})

test("the move of a column whose neighbour is gone is no step, while the server's removal of it waits", async () => {
  const { store, history, server } = await withServer([
    { kind: 'edit', edit: 'move', a: 0, b: 0, c: 2 },
    { kind: 'edit', edit: 'reverseColumns' },
    { kind: 'server', edit: 'removeColumn', a: 1 },
    { kind: 'server', edit: 'removeColumn', a: 0 },
  ])
  history.undo()
  expect([store.snapshot(), history.canUndo()]).toEqual([server, false])
})

test('a card that went with a column which we both removed comes back before its edit is undone', async () => {
  const { store, history, server } = await withServer([
    { kind: 'edit', edit: 'move', a: 0, b: 0, c: 2 },
    { kind: 'edit', edit: 'text', a: 2, fresh: 'mine' },
    { kind: 'edit', edit: 'removeColumn', a: 1 },
    { kind: 'server', edit: 'removeColumn', a: 1 },
  ])
  history.undo()
  expect(store.snapshot().archive).toEqual([{ id: 4, name: 'd', text: 'mine' }])
  history.undo()
  expect([store.snapshot(), history.canUndo()]).toEqual([server, false])
})

test('a column of mine is undone, though its card came from one that the server has removed', async () => {
  const { store, history, server } = await withServer([
    { kind: 'edit', edit: 'addColumn', a: 0, b: 0, fresh: 'first' },
    { kind: 'edit', edit: 'move', a: 3, b: 0, c: 1 },
    { kind: 'revert' },
    { kind: 'edit', edit: 'addColumn', a: 2, b: 1, fresh: 'second' },
    { kind: 'server', edit: 'removeColumn', a: 1 },
  ])
  history.undo()
  expect(store.snapshot()).toEqual(server)
})

test('a card that I removed comes back where the server moved it, once its old column is gone', async () => {
  const { store, history, server } = await withServer([
    { kind: 'edit', edit: 'remove', a: 2, b: 0 },
    { kind: 'edit', edit: 'removeColumn', a: 0 },
    { kind: 'server', edit: 'move', a: 2, b: 0, c: 1 },
    { kind: 'server', edit: 'removeColumn', a: 1 },
  ])
  history.undo()
  history.undo()
  expect(store.snapshot()).toEqual(server)
})

test('a card that a revert brought follows the server out of the column that I removed again', async () => {
  const { store, history, server } = await withServer([
    { kind: 'edit', edit: 'removeColumn', a: 1 },
    { kind: 'server', edit: 'add', a: 2, b: 1, fresh: 'theirs' },
    { kind: 'revert' },
    { kind: 'edit', edit: 'removeColumn', a: 1 },
    { kind: 'server', edit: 'move', a: 2, b: 1, c: 0 },
  ])
  history.undo()
  expect(store.snapshot()).toEqual(server)
})

test('a card that the server moved between two columns that I removed outlasts its removal of the first', async () => {
  const { store, history, server } = await withServer([
    { kind: 'edit', edit: 'removeColumn', a: 1 },
    { kind: 'server', edit: 'move', a: 1, b: 0, c: 2 },
    { kind: 'edit', edit: 'removeColumn', a: 0 },
    { kind: 'server', edit: 'removeColumn', a: 0 },
  ])
  history.undo()
  expect(store.snapshot()).toEqual(server)
})

test("a revert that did the server's move is not undone once the server has removed the card", async () => {
  const { store, history, oracle, server } = await withServer([
    { kind: 'edit', edit: 'removeColumn', a: 1 },
    { kind: 'server', edit: 'move', a: 0, b: 0, c: 2 },
    { kind: 'revert' },
    { kind: 'edit', edit: 'move', a: 2, b: 0, c: 0 },
    { kind: 'server', edit: 'removeColumn', a: 1 },
  ])
  actAll(store, history, oracle, 'undo')
  expect(store.snapshot()).toEqual(server)
})

test("the server's move waits for a card to go back to a column whose removal waits too", async () => {
  const { store, history, oracle, server } = await withServer([
    { kind: 'edit', edit: 'removeColumn', a: 0 },
    { kind: 'server', edit: 'move', a: 2, b: 0, c: 1 },
    { kind: 'edit', edit: 'add', a: 1, b: 1, fresh: 'mine' },
    { kind: 'edit', edit: 'move', a: 1, b: 0, c: 0 },
    { kind: 'server', edit: 'removeColumn', a: 1 },
  ])
  actAll(store, history, oracle, 'undo')
  expect(store.snapshot()).toEqual(server)
})

test('among saves and refreshes, each undo and redo takes back one step of mine and nothing else', () =>
  forAll(
    [...MINE, 'server', 'server', 'server', 'save', 'undo', 'undo', 'redo'],
    60,
    async (actions) => {
      const { store, history, oracle } = await withServer(actions)
      actAll(store, history, oracle, 'undo')
      actAll(store, history, oracle, 'redo')
    },
  ))

test('and so it does beside a Yjs peer', () =>
  forAll([...MINE, 'peer', 'peer', 'peer', 'commit', 'undo', 'undo', 'redo'], 40, (actions) => {
    const me = peer(newBoard(), boardRules)
    const other = joining(me, newBoard(), boardRules)
    const { store } = me
    const history = createHistory(store, { groupMs: 0 })
    const oracle = new UndoOracle()
    for (const action of actions) {
      if (action.kind === 'peer') {
        const before = store.snapshot()
        send(me, other)
        steps.edit(other.store, action)
        send(other, me)
        oracle.noteTheirs(before, store.snapshot(), before, store.snapshot())
      } else if (action.kind === 'commit') store.commit()
      else act(store, history, oracle, action)
    }
    actAll(store, history, oracle, 'undo')
    actAll(store, history, oracle, 'redo')
    send(me, other)
    expect([other.store.snapshot(), me.errors, other.errors]).toEqual([store.snapshot(), [], []])
  }))
