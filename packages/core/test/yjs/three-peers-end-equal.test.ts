import { createHistory } from '@smudge/core/history'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as Y from 'yjs'
import { seeded, tick } from '../support.js'
import { boardRules, joining, newBoard, newDoc, peer, sync } from './support.js'

const data = () => ({ ...newBoard(), tags: ['x', 'y'], notes: [{ text: 'one' }], stock: new Map() })

const pick = (list, at) => list[at % (list.length || 1)]
const listsOf = (board) => [...board.columns.map(({ cards }) => cards), board.archive]
const cardsOf = (board) => listsOf(board).flatMap((list) => [...list])
const take = (list, at) => list.splice(at % (list.length || 1), 1)

/** `a`, `b` and `c` choose places. Each peer has a field `by<peer>` that nobody else writes. */
const edits = {
  title: (board, { fresh }) => Object.assign(board, { title: fresh }),
  text: (board, { a, fresh }) => Object.assign(pick(cardsOf(board), a) ?? {}, { text: fresh }),
  own: (board, { a, fresh, who }) =>
    Object.assign(pick(cardsOf(board), a) ?? {}, { [`by${who}`]: fresh }),
  add: (board, { a, b, fresh }) =>
    pick(listsOf(board), a).splice(b % 3, 0, { id: fresh, text: '' }),
  remove: (board, { a, b }) => take(pick(listsOf(board), a), b),
  move(board, { a, b, c }) {
    const taken = take(pick(listsOf(board), a), b)
    pick(listsOf(board), c).splice(b % 3, 0, ...taken)
  },
  sort: (board, { a, b }) =>
    pick(listsOf(board), a).sort((x, y) => (x.id < y.id === b < 10 ? -1 : 1)),
  reverseColumns: (board) => board.columns.reverse(),
  nest(board, { a, b, fresh }) {
    const card = pick(cardsOf(board), a) ?? {}
    card.details ??= {}
    card.details[`k${b % 2}`] = fresh
  },
  unnest: (board, { a }) => delete pick(cardsOf(board), a)?.details,
  addTag: (board, { a, b }) => board.tags.splice(a % 3, 0, pick(['x', 'y', 'z'], b)),
  dropTag: (board, { a }) => take(board.tags, a),
  note: (board, { a, fresh }) => Object.assign(pick(board.notes, a) ?? {}, { text: fresh }),
  addNote: (board, { a, fresh }) => board.notes.splice(a % 3, 0, { text: fresh }),
  dropNote: (board, { a }) => take(board.notes, a),
  stock: (board, { a, fresh }) => board.stock.set(a % 2, { count: fresh }),
  dropStock: (board, { a }) => board.stock.delete(a % 2),
}

/** A card goes with its column, so with these the model cannot say which cards are left. */
const columnEdits = {
  addColumn: (board, { a, fresh }) =>
    board.columns.push({ id: fresh, cards: take(pick(listsOf(board), a), a) }),
  dropColumn: (board, { a }) => take(board.columns, a),
}

const commands = {
  revert: ({ store }) => store.revert(),
  revertList: ({ store }) => store.revert('archive'),
  commit: ({ store }) => store.commit(),
  undo: ({ history }) => history.undo(),
  redo: ({ history }) => history.redo(),
}

function anyActions(names) {
  const action = fc.record({
    name: fc.oneof(
      { arbitrary: fc.constantFrom(...names), weight: 5 },
      { arbitrary: fc.constantFrom('own', 'move'), weight: 3 },
      { arbitrary: fc.constantFrom(...Object.keys(commands)), weight: 3 },
      {
        arbitrary: fc.constantFrom('deliver', 'deliver', 'repeat', 'flush', 'partition'),
        weight: 5,
      },
    ),
    who: fc.nat(2),
    a: fc.nat(20),
    b: fc.nat(20),
    c: fc.nat(20),
  })
  return fc.array(action, { maxLength: 60, size: 'max' })
}

/** Three who edit and one who only watches, with updates that wait until they are delivered. */
function createNetwork(seedsAtOnce) {
  const first = peer(data(), boardRules, newDoc(1))
  const others = [2, 3, 4].map((id) =>
    seedsAtOnce
      ? peer(data(), boardRules, newDoc(id))
      : joining(first, data(), boardRules, newDoc(id)),
  )
  const peers = [first, ...others].map((one) => ({
    ...one,
    history: createHistory(one.store, { groupMs: 0 }),
    inbox: [],
    isCutOff: false,
  }))
  for (const from of peers) {
    const broadcast = (update, origin?) => {
      if (origin !== 'network') for (const to of peers) if (to !== from) to.inbox.push(update)
    }
    broadcast(Y.encodeStateAsUpdate(from.doc))
    from.doc.on('update', broadcast)
  }
  return peers
}

const apply = ({ doc }, updates) => {
  for (const update of updates) Y.applyUpdate(doc, update, 'network')
}

const network = {
  deliver: (to, a) => to.isCutOff || apply(to, take(to.inbox, a)),
  repeat: (to, a) => to.isCutOff || apply(to, to.inbox.slice(a % 3, (a % 3) + 2)),
  flush: (to) => to.isCutOff || apply(to, [Y.mergeUpdates(to.inbox.splice(0))]),
  partition: (to) => Object.assign(to, { isCutOff: !to.isCutOff }),
}

/** What the peers did by themselves, found from their states alone. */
function createLedger() {
  const byId = (board) => new Map(cardsOf(board).map((card) => [card.id, card]))
  const ledger = {
    known: new Set(byId(data()).keys()),
    removed: new Set(),
    /** By card and field: the last value that each peer wrote. */
    written: new Map(),
    note(who, before, after) {
      const [old, now] = [byId(before), byId(after)]
      for (const id of old.keys()) if (!now.has(id)) ledger.removed.add(id)
      for (const [id, card] of now) {
        for (const field of ['text', 'by0', 'by1', 'by2']) {
          // A card that is put back may or may not write its fields again.
          const isBack = !old.has(id) && ledger.known.has(id)
          if (!isBack && card[field] === old.get(id)?.[field]) continue
          const key = `${id} ${field}`
          const last = ledger.written.get(key) ?? new Map()
          ledger.written.set(key, last.set(isBack ? Symbol() : who, card[field]))
        }
        ledger.known.add(id)
      }
    },
  }
  return ledger
}

function run(actions, seedsAtOnce) {
  const peers = createNetwork(seedsAtOnce)
  const watcher = peers[3]
  const ledger = createLedger()
  actions.forEach((action, index) => {
    const { name, who, a } = action
    const { store } = peers[who]
    const before = store.snapshot()
    if (network[name]) network[name](peers[who], a)
    else {
      const edit = edits[name] ?? columnEdits[name]
      if (edit) store.update((board) => void edit(board, { ...action, fresh: `n${index}` }))
      else commands[name](peers[who])
      ledger.note(who, before, store.snapshot())
    }
    network.deliver(watcher, action.c)
    expect(watcher.store.changes()).toEqual([])
    for (const board of [store.snapshot(), store.original()]) {
      const ids = cardsOf(board).map(({ id }) => id)
      expect(ids).toEqual([...new Set(ids)])
    }
  })
  sync(...peers)
  sync(...peers)
  const board = watcher.store.snapshot()
  for (const { store, errors } of [...peers, joining(watcher, {}, boardRules, newDoc(5))])
    expect([store.snapshot(), errors]).toEqual([board, []])
  expect(watcher.store.changes()).toEqual([])
  return { board, ledger }
}

function expectNoEditLost({ board, ledger }) {
  const cards = new Map(cardsOf(board).map((card) => [card.id, card]))
  for (const id of ledger.known) if (!ledger.removed.has(id)) expect(cards.has(id), id).toBe(true)
  for (const [key, last] of ledger.written) {
    const [id, field] = key.split(' ')
    const wasWritten = [...last.keys()].some((who) => typeof who === 'number')
    if (cards.has(id) && wasWritten) expect([...last.values()], key).toContain(cards.get(id)[field])
  }
}

// A store that was written to is kept until the tick ends, so a long run must let ticks end.

test('they end equal, with each row once and no edit to a surviving row lost', () =>
  fc.assert(
    fc
      .asyncProperty(anyActions(Object.keys(edits)), fc.boolean(), async (actions, seedsAtOnce) =>
        expectNoEditLost(run(actions, seedsAtOnce)),
      )
      .afterEach(tick),
    seeded(150),
  ))

test('they end equal when lists come and go too', () => {
  const names = [...Object.keys(columnEdits), 'add', 'remove', 'text', 'reverseColumns']
  return fc.assert(
    fc
      .asyncProperty(anyActions(names), async (actions) => void run(actions, false))
      .afterEach(tick),
    seeded(100),
  )
})
