import assert from 'node:assert/strict'
import { createStore, rowGroup, saveRows } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { persist } from '@smudge/core/persist'
import { deferred, memoryStorage } from '../support.js'
import { BoardServer, cardsOf, listsOf } from './board-server.js'

// Every edit writes a text that is used once, and that starts with the name of its record. So it can
// be followed: it must stay until somebody who saw it replaces it, or a conflict names it.

const settle = () => new Promise((resolve) => setImmediate(resolve))
const pick = (list, at) => list[at % (list.length || 1)]
const recordsOf = (board) => [board.owner, ...cardsOf(board)]
const textsOf = (board) => [
  board.title,
  ...recordsOf(board).flatMap(({ name, text }) => [name, text]),
]

class Person {
  storage = memoryStorage()
  /** How many requests are on their way. */
  busy = 0
  /** The texts that their own steps have written or taken away, which alone an undo or a redo may take. */
  handled = new Set()

  constructor(world) {
    this.world = world
    this.open()
  }

  open() {
    const { server, mode, errors } = this.world
    const cards = rowGroup()
    const onError = (error) => errors.push(error)
    const fields = { 'columns.*.cards': { group: cards }, archive: { group: cards } }
    this.store = createStore(server.read(), { fields, onError })
    this.stored = persist(this.store, { key: 'board', mode, storage: this.storage, onError })
    this.history = createHistory(this.store, { groupMs: 0 })
    this.parts = new Map()
  }

  /** The part of a list, and the id of its column. */
  list(at) {
    const index = at % (this.store.state.columns.length + 1)
    const path = index ? `columns.${index - 1}.cards` : 'archive'
    return [this.store.at(path), index && this.store.get(`columns.${index - 1}.id`)]
  }

  card(at, index) {
    const [list] = this.list(at)
    const card = list.state.length ? list.at([index % list.state.length]) : undefined
    if (card) this.parts.set(card, card.state.name)
    return card
  }
}

/** What a person does at once. They see whatever this removes. */
const EDITS = {
  title: ({ store, world }) => store.set('title', world.fresh('title')),
  ownerText: ({ store, world }) =>
    store.at('owner.text').set('', world.fresh(store.state.owner.name)),
  pickOwner({ store, world }) {
    store.set('owner', { id: 1000 + world.edits, name: world.fresh('person'), text: '' })
  },
  cardText(person, a, b) {
    const card = person.card(a, b)
    card?.set('text', person.world.fresh(card.state.name))
  },
  addCard(person, a, b) {
    const card = { id: `tmp${person.world.edits}`, name: person.world.fresh('card'), text: '' }
    person.list(a)[0].state.splice(b % 3, 0, card)
  },
  removeCard: (person, a, b) => person.card(a, b)?.delete(),
  moveCard(person, a, b) {
    const [from, to] = [a, b].map((at) => person.list(at)[0].state)
    if (!from.length) return
    person.store.update(() => to.splice(a % 3, 0, ...from.splice(b % from.length, 1)))
  },
  pushThenShift(person, a, b) {
    const [from, to] = [a, b].map((at) => person.list(at)[0].state)
    if (!from.length || from === to) return
    to.push(from[0])
    from.shift()
  },
  addColumn: ({ store, world }) => store.state.columns.push({ id: ++world.server.ids, cards: [] }),
  removeColumn: ({ store }, a, b) => b % 3 || store.state.columns.splice(a % 3, 1),
  revertList(person, a) {
    const [list] = person.list(a)
    if (list.original()) list.revert()
  },
  revertPart: ({ parts }, a) => pick([...parts.keys()], a)?.revert(),
  resolve({ store }, a, b) {
    const conflict = pick(store.conflicts(), a)
    if (!conflict) return
    store.resolve(conflict, b % 3 ? 'remote' : 'local')
    assert.ok(!store.conflicts().some(({ id }) => id === conflict.id))
  },
  undo: ({ history }) => history.undo(),
  redo: ({ history }) => history.redo(),
}

/** What goes over the network. `fails` is for a request that never arrives. */
const REQUESTS = {
  save({ store, world }, a) {
    return store.save(
      world.sender(
        a,
        () => store.original(),
        (old, value) => world.server.putBoard(old, value),
      ),
    )
  },
  saveField({ store, world }, a, b) {
    const name = b % 2 ? 'title' : 'owner'
    const write = (old, value) => world.server.putField(name, old, value)
    return store.at(name).save(world.sender(a, () => store.original(name), write))
  },
  saveCard(person, a, b) {
    const { world } = person
    const card = person.card(a, b)
    const write = (old, value) => world.server.putCard(old, value)
    return card?.save(world.sender(a, () => card.original(), write)).catch((error) => {
      // A new card that is removed while its save waits has nothing to send.
      if (error.code !== 'save-cancelled' || card.status() !== 'removed') throw error
    })
  },
  saveRows(person, a, b) {
    const { world, store } = person
    const [list, column] = person.list(a)
    const baselineOf = ({ id }) => cardsOf(store.original()).find((card) => card.id === id)
    return saveRows(list, {
      create: world.sender(
        b,
        () => {},
        (_, value) => world.server.createCard(column, value),
      ),
      update: (request) =>
        world.sender(b, baselineOf, (old, value) =>
          request.from
            ? world.server.moveCard(column, old, value)
            : world.server.putCard(old, value),
        )(request),
      remove: world.sender(b, baselineOf, (old) => world.server.removeCard(old)),
    }).then((failures) => {
      for (const { error } of failures) assert.equal(error.code, 'save-failed', error.stack)
    })
  },
  refresh: ({ store, world }) => world.refresh(store, world.server.read),
  refreshArchive: ({ store, world }) =>
    world.refresh(store.at('archive'), () => world.server.read().archive),
  refreshCard(person, a, b) {
    const { world } = person
    const card = person.card(a, b)
    const old = card?.original()
    return (
      old && world.refresh(card, () => cardsOf(world.server.read()).find(({ id }) => id === old.id))
    )
  },
}

export const ACTIONS = [
  ...Object.keys(EDITS),
  ...Object.keys(REQUESTS),
  ...['cardText', 'moveCard', 'save', 'refresh', 'refresh', 'reload'],
]

export class World {
  server = new BoardServer()
  errors = []
  /** Requests and replies on their way. Any of them may arrive next. */
  wire = []
  /** The edits that must still be somewhere. */
  owed = new Set()
  edits = 0

  constructor(mode) {
    this.mode = mode
    this.people = [new Person(this), new Person(this)]
  }

  fresh(name) {
    const text = `${name}:${++this.edits}.`
    this.owed.add(text)
    return text
  }

  travel() {
    const hop = deferred()
    this.wire.push(hop.resolve)
    return hop.promise
  }

  excuse(conflicts) {
    const named = JSON.stringify(conflicts)
    for (const text of this.owed) if (named.includes(text)) this.owed.delete(text)
  }

  sender(luck, expectation, write) {
    return async ({ value, accept }) => {
      const expected = structuredClone(expectation(value))
      await this.travel()
      const reply = luck % 5 === 0 ? undefined : write(expected, structuredClone(value))
      await this.travel()
      return reply === undefined ? { ok: false } : this.excuse(accept(reply))
    }
  }

  async refresh(store, read) {
    const fetch = async () => {
      await this.travel()
      const reply = read()
      await this.travel()
      return reply
    }
    this.excuse(await store.refresh(fetch))
  }

  async reload(person) {
    if (person.busy) return
    const { store } = person
    person.stored.dispose()
    person.open()
    this.excuse(await person.stored.ready)
    if (this.mode === 'draft') return
    const contentOf = (one) => [
      one.snapshot(),
      one.original(),
      one.conflicts().map(({ id, ...rest }) => rest),
    ]
    if (person.storage.texts.size) assert.deepEqual(contentOf(person.store), contentOf(store))
  }

  async act([who, action, a, b]) {
    const person = this.people[who]
    if (action === 'deliver') this.wire.splice(a % (this.wire.length || 1), 1)[0]?.()
    else if (action === 'reload') await this.reload(person)
    else if (action in EDITS) {
      const before = textsOf(person.store.snapshot())
      EDITS[action](person, a, b)
      const after = textsOf(person.store.snapshot())
      const gone = before.filter((text) => !after.includes(text))
      if (action === 'undo' || action === 'redo') {
        const others = gone.filter((text) => this.owed.has(text) && !person.handled.has(text))
        assert.deepEqual(others, [], `${action} took what somebody else wrote`)
      } else
        for (const text of [...gone, ...after.filter((one) => !before.includes(one))])
          person.handled.add(text)
      for (const text of gone) this.owed.delete(text)
    } else {
      person.busy++
      Promise.resolve(REQUESTS[action](person, a, b))
        .catch((error) => error.code === 'save-failed' || this.errors.push(error))
        .finally(() => person.busy--)
    }
    await settle()
    this.check()
  }

  check() {
    if (this.errors.length) throw this.errors[0]
    const boards = [this.server.board, ...this.people.map(({ store }) => store.snapshot())]
    const texts = boards.flatMap(textsOf)
    assert.deepEqual(
      [...this.owed].filter((text) => !texts.includes(text)),
      [],
      'an edit is lost',
    )
    for (const board of [...boards, ...this.people.map(({ store }) => store.original())]) {
      const ids = listsOf(board)
        .flat()
        .map(({ id }) => id)
      assert.equal(new Set(ids).size, ids.length, `a key is there twice: ${ids}`)
      for (const { name, text } of recordsOf(board)) {
        assert.ok(!text || text.startsWith(`${name}:`), `${name} has the text ${text}`)
      }
    }
    for (const [part, name] of this.people.flatMap(({ parts }) => [...parts])) {
      assert.equal(part.state.name, name, 'a part is on another card')
    }
  }

  async converge() {
    for (const [who, action] of [
      [0, 'deliver'],
      [0, 'refresh'],
      [0, 'save'],
      [1, 'refresh'],
      [1, 'save'],
      [0, 'refresh'],
    ]) {
      await this.act([who, action, 1, 1])
      while (this.wire.length) await this.act([0, 'deliver', 0, 0])
    }
  }

  close() {
    for (const { stored } of this.people) stored.dispose()
  }
}
