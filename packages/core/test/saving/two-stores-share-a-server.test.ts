import { createStore } from '@smudge/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { deferred, seeded } from '../support.js'

// Every edit writes a text that is used once, and every row has a name that is used once. So an
// edit can be followed: it must stay until somebody who saw it replaces it, or a conflict names it.

const settle = () => new Promise((resolve) => setImmediate(resolve))

class Server {
  record = { a: '', b: '', rows: [1, 2].map((id) => ({ id, name: `row${id}`, text: '' })) }
  version = 0
  ids = 2

  read = () => structuredClone({ ...this.record, version: this.version })

  /** Refuses a save that was made from an older version, as with an ETag. */
  write({ version, ...record }) {
    if (version !== this.version) return undefined
    this.record = structuredClone(record)
    for (const row of this.record.rows) if (typeof row.id !== 'number') row.id = ++this.ids
    this.version++
    return this.read()
  }
}

const textsOf = ({ a, b, rows }) => [a, b, ...rows.flatMap(({ name, text }) => [name, text])]

class World {
  server = new Server()
  stores = [0, 1].map(() => createStore(this.server.read()))
  /** Requests and replies on their way. Any of them may arrive next. */
  wire = []
  /** The edits that must still be somewhere. */
  owed = new Set()
  edits = 0

  fresh() {
    const text = `edit${++this.edits}.`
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

  edit(parent, key) {
    this.owed.delete(parent[key])
    parent[key] = this.fresh()
  }

  async save(store, fails) {
    const send = async ({ value, accept }) => {
      await this.travel()
      const reply = !fails && this.server.write(value)
      await this.travel()
      if (!reply) return { ok: false }
      return this.excuse(accept(reply))
    }
    await store.save(send).catch((error) => expect(error.code).toBe('save-failed'))
  }

  async refresh(store) {
    const fetch = async () => {
      await this.travel()
      const reply = this.server.read()
      await this.travel()
      // A client drops a reply that is older than what it has.
      return reply.version < store.original('version') ? store.original() : reply
    }
    this.excuse(await store.refresh(fetch))
  }

  async act([who, action, pick]) {
    const store = this.stores[who]
    const { rows } = store.state
    const at = pick % (rows.length || 1)
    if (action === 'field') this.edit(store.state, pick % 2 ? 'a' : 'b')
    else if (action === 'cell' && rows.length) this.edit(rows[at], 'text')
    else if (action === 'add')
      rows.splice(at, 0, { id: `tmp${this.edits}`, name: this.fresh(), text: '' })
    else if (action === 'move' && rows.length) rows.unshift(...rows.splice(at, 1))
    else if (action === 'remove' && rows.length) {
      for (const text of Object.values(rows.splice(at, 1)[0])) this.owed.delete(text)
    } else if (action === 'save') this.save(store, pick % 5 === 0)
    else if (action === 'refresh') this.refresh(store)
    else if (action === 'deliver') this.wire.splice(pick % (this.wire.length || 1), 1)[0]?.()
    await settle()
    this.check()
  }

  check() {
    const records = [this.server.record, ...this.stores.map((store) => store.snapshot())]
    expect(records.flatMap(textsOf)).toEqual(expect.arrayContaining([...this.owed]))
    for (const { rows } of records) {
      expect(new Set(rows.map(({ name }) => name)).size).toBe(rows.length)
    }
  }

  async quiet() {
    while (this.wire.length) await this.act([0, 'deliver', 0])
  }
}

const ACTIONS = ['field', 'cell', 'add', 'move', 'remove', 'save', 'save', 'refresh', 'refresh']
const action = fc.tuple(
  fc.nat(1),
  fc.constantFrom(...ACTIONS, ...Array(9).fill('deliver')),
  fc.nat(99),
)

test('no edit vanishes unreported, no row is doubled, and all ends equal and clean', async () => {
  const ends = async (actions) => {
    const world = new World()
    for (const one of actions) await world.act(one)
    await world.quiet()
    for (const step of ['0 refresh', '0 save', '1 refresh', '1 save', '0 refresh']) {
      await world.act([Number(step[0]), step.slice(2), 1])
      await world.quiet()
    }
    for (const store of world.stores) {
      expect(store.snapshot()).toEqual(world.server.read())
      expect([store.isDirty(), store.isSaving()]).toEqual([false, false])
    }
  }
  await fc.assert(
    fc.asyncProperty(fc.array(action, { maxLength: 80, size: 'max' }), ends),
    seeded(150),
  )
}, 3_600_000)
