import { createStore, rowGroup, saveRows } from '@smudge/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { deferred, rows, seeded, tick } from '../support.js'

function recording() {
  const calls = []
  const handler = (name) => (request) =>
    void calls.push([name, request.value.id, request.from].filter((one) => one !== undefined))
  return {
    calls,
    handlers: { create: handler('create'), update: handler('update'), remove: handler('remove') },
  }
}

test('each changed row is sent once, even by two calls, and a new order stays dirty', async () => {
  const store = createStore(rows(4))
  const { calls, handlers } = recording()
  store.update((s) => {
    s.shift()
    s[0].qty = 2
    s.reverse()
    s.push({ id: 9, qty: 1 })
  })
  expect(await Promise.all([saveRows(store, handlers), saveRows(store, handlers)])).toEqual([
    [],
    [],
  ])
  expect(calls).toEqual([
    ['remove', 0],
    ['update', 1],
    ['create', 9],
  ])
  expect(store.rowChanges()).toEqual({ added: [], removed: [], edited: [], reordered: true })
})

test.each([
  [undefined, 6],
  [{ concurrency: 2 }, 2],
])('with %o, %i run at a time', async (options, count) => {
  const store = createStore([])
  store.state.push(...rows(8))
  const gate = deferred()
  let started = 0
  const done = saveRows(store, { create: () => ++started && gate.promise }, options)
  await tick()
  expect(started).toBe(count)
  gate.resolve()
  await done
  expect(store.isDirty()).toBe(false)
})

test('a failure has the row’s part, which stays dirty', async () => {
  const store = createStore(rows(3))
  const [removed, edited] = [store.at('0'), store.at('1')]
  edited.set('qty', 2)
  removed.delete()
  const failures = await saveRows(store, { update: () => ({ ok: false }) })
  expect(failures.map(({ error }) => error.code)).toEqual(['bad-argument', 'save-failed'])
  expect(failures.map(({ row }) => [row === removed || row === edited, row.isDirty()])).toEqual([
    [true, true],
    [true, true],
  ])
  failures[0].row.revert()
  expect(store.dirtyPaths()).toEqual(['1.qty'])
})

test('a row from another list of its group is an update that takes both ends', async () => {
  const store = createStore({ todo: rows(2), done: [] }, { fields: { '*': { group: rowGroup() } } })
  const { calls, handlers } = recording()
  store.update((s) => s.done.push(s.todo.shift()))
  await saveRows(store.at('todo'), handlers)
  await saveRows(store.at('done'), handlers)
  expect([calls, store.isDirty()]).toEqual([[['update', 0, ['todo']]], false])
})

test('bad arguments are refused', async () => {
  const store = createStore({ rows: rows(1), tags: ['a'] })
  store.state.tags.push('b')
  const list = store.at('rows')
  for (const args of [
    [{}, {}],
    [list],
    [list, {}, { concurrency: 0 }],
    [store, {}],
    [store.at('tags'), {}],
  ]) {
    await expect(saveRows(...args)).rejects.toMatchObject({ code: 'bad-argument' })
  }
})

/** A REST server behind a wire that delays, reorders and fails, and a store of its two lists. */
class Grid {
  table = new Map(
    rows(4).map(({ id }) => [
      id,
      { list: id % 2 ? 'a' : 'b', row: { id, name: `row${id}`, qty: 1 } },
    ]),
  )
  created = []
  wire = []
  saves = []
  errors = []
  edits = 0

  constructor(withIds) {
    this.withIds = withIds
    this.store = createStore(this.read(), {
      fields: { '*': { group: rowGroup() } },
      onError: expect.unreachable,
    })
  }

  read() {
    const rowsIn = (name) =>
      [...this.table.values()].filter(({ list }) => list === name).map(({ row }) => row)
    return structuredClone({ a: rowsIn('a'), b: rowsIn('b') })
  }

  async call(write) {
    const hop = () => new Promise((resolve) => this.wire.push(resolve))
    if (await hop()) throw new Error('The request was lost')
    const reply = structuredClone(write())
    await hop()
    return reply
  }

  async save(list) {
    const put = (row) => this.table.set(row.id, { list, row }) && row
    const create = (row) => put({ ...row, id: 100 + this.created.push(row.name) })
    const update = (row) =>
      this.table.has(row.id) ? put(row) : expect.unreachable(`no row ${row.id}`)
    const failures = await saveRows(
      this.store.at(list),
      {
        create: async ({ value, accept }) => accept(await this.call(() => create(value))),
        update: async ({ value, accept }) => accept(await this.call(() => update(value))),
        remove: ({ value }) =>
          this.call(() => this.table.delete(value.id) || expect.unreachable(`no row ${value.id}`)),
      },
      { concurrency: 3 },
    )
    this.errors.push(...failures.map(({ error }) => error.message))
  }

  async act([action, list, pick]) {
    const { state, update } = this.store
    const own = state[list]
    const at = pick % (own.length || 1)
    if (action === 'add')
      own.splice(at, 0, {
        ...(this.withIds && { id: `tmp${this.edits}` }),
        name: `new${++this.edits}`,
        qty: 1,
      })
    else if (action === 'edit' && own.length) own[at].qty = ++this.edits
    else if (action === 'remove') own.splice(at, 1)
    else if (action === 'move')
      update(() => state[pick % 2 ? 'a' : 'b'].splice(pick % 3, 0, ...own.splice(at, 1)))
    else if (action === 'save') this.saves.push(this.save(list))
    else if (action === 'deliver')
      this.wire.splice(pick % (this.wire.length || 1), 1)[0]?.(pick > 79)
    await new Promise((resolve) => setImmediate(resolve))
  }

  async quiet() {
    while (this.wire.length) await this.act(['deliver', 'a', 0])
    await Promise.all(this.saves)
    expect(this.errors.filter((message) => message !== 'The request was lost')).toEqual([])
  }
}

const action = fc.tuple(
  fc.constantFrom('add', 'edit', 'remove', 'move', 'save', 'save', ...Array(5).fill('deliver')),
  fc.constantFrom('a', 'b'),
  fc.nat(99),
)

test('once the faults stop, one more call leaves the server with the state’s rows, each created once', async () => {
  const ends = async (withIds, actions) => {
    const grid = new Grid(withIds)
    for (const one of actions) await grid.act(one)
    await grid.quiet()
    const names = (lists) =>
      Object.values(lists).map((list) => list.map(({ name, qty }) => name + qty))
    const wanted = names(grid.store.snapshot())
    for (const list of ['a', 'b']) await grid.act(['save', list, 0])
    await grid.quiet()
    const byId = (lists) => Object.values(lists).map((list) => list.toSorted((x, y) => x.id - y.id))
    expect(names(grid.store.snapshot())).toEqual(wanted)
    expect(byId(grid.read())).toEqual(byId(grid.store.snapshot()))
    expect(new Set(grid.created).size).toBe(grid.created.length)
  }
  await fc.assert(
    fc.asyncProperty(fc.boolean(), fc.array(action, { maxLength: 80, size: 'max' }), ends),
    seeded(200),
  )
}, 3_600_000)

test('a new row without a key gets its id, though I replace it by an edited copy meanwhile', async () => {
  const store = createStore([])
  store.state.push({ qty: 1 })
  const saving = saveRows(store, {
    create: ({ accept }) => tick().then(() => accept({ id: 7, qty: 1 })),
  })
  store.set('', [{ qty: 2 }])
  await saving
  expect([store.snapshot(), store.dirtyPaths()]).toEqual([[{ id: 7, qty: 2 }], ['0.qty']])
})

test('the rows that a load kept from being sent are failures', async () => {
  const store = createStore([])
  store.state.push(...rows(2))
  const saving = saveRows(store, { create: tick }, { concurrency: 1 })
  store.load([])
  expect(await saving).toMatchObject([{ error: { code: 'save-cancelled' } }])
})

test('a new row without a key that is moved during its create is created once', async () => {
  const grid = new Grid(false)
  for (const step of [
    ['add', 'b', 0],
    ['save', 'b', 0],
    ['add', 'b', 0],
    ['move', 'b', 33],
  ])
    await grid.act(step)
  await grid.quiet()
  for (const list of ['a', 'b']) await grid.act(['save', list, 0])
  await grid.quiet()
  expect(grid.created).toEqual(['new1', 'new2'])
})
