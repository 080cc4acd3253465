import { createStore, rowGroup, saveRows } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { deferred, json, seeded } from '../support.js'

// A change to the baseline, a mark, a conflict, a save, a flag or an error wakes only the readers around
// its place. Whatever happens, each subscriber must have heard what a direct question gives.

const schema = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) =>
      value.note === 1 ? { issues: [{ path: ['a', 1, 'qty'], message: 'Schema' }] } : { value },
  },
}
const checks = {
  'a.*.qty': (qty, { parent }) => qty === 2 && `Two, and ${parent.tags?.length} tags`,
  'a.*.tags.*': (tag, { original }) => tag === 1 && `Was ${original}`,
  'a.*': (row, { state }) => state.a[1] && row.qty === 1 && 'One',
  'b.*': (row) => row.qty === 0 && 'None',
  'b.*.qty': (qty, { state, path }) => state.a[0]?.qty === qty && path,
}

function newWorld(kind) {
  let lastId = 0
  const newRow = () => ({ ...(kind !== 'keyless' && { id: ++lastId }), qty: lastId % 3, tags: [] })
  const rule = kind === 'grouped' ? { group: rowGroup() } : {}
  const data = { note: 0, a: [newRow(), newRow(), newRow()], b: [newRow(), newRow()] }
  const store = createStore(data, { fields: { a: rule, b: rule } })
  const form = createForm(store, { schema, checks, show: 'always' })
  const watchers = []
  const watch = (read) => {
    const selector = store.select(() => JSON.stringify(read()))
    const watcher = { read, heard: selector.get() }
    selector.subscribe((heard) => Object.assign(watcher, { heard }))
    watchers.push(watcher)
  }
  // Each has a selector of its own, so that no answer is woken by what another depends on.
  const watchAll = (part, path) => {
    for (const name of ['isDirty', 'status', 'original', 'conflicts', 'isTouched', 'errors'])
      watch(() => part[name](path))
  }
  for (const list of ['a', 'b']) {
    for (const path of [[list], [list, 0], [list, 1, 'qty'], [list, 2]]) watchAll(form, path)
    watch(() => store.rowChanges(list))
    watch(store.at(list).isSaving)
  }
  for (const read of [store.changes, store.lastCommit, store.isSaving, form.error]) watch(read)
  return { store, form, newRow, watch, watchAll, watchers, requests: [] }
}

const send = (world) => (request) => {
  const answer = deferred()
  world.requests.push({ request, answer })
  return answer.promise
}

/** Each is given a list that has a row at `at`, and a path that ends at the root, the list, that row or its field. */
const actions = {
  edit: ({ store }, { list, at, value }) => store.set([list, at, 'qty'], value),
  // After a commit of one field of a new row, a revert leaves that row nothing else.
  tag: ({ store }, { list, at, value }) =>
    store.get([list, at, 'tags'])?.splice(0, value % 2, value),
  note: ({ store }, { value }) => store.set('note', value),
  insert: ({ store, newRow }, { list, at, value }) =>
    store.get(list).splice(at + value, 0, newRow()),
  remove: ({ store }, { list, at }) => store.get(list).splice(at, 1),
  move: ({ store }, { list, at, value }) =>
    store.update(
      (state) => void state[value ? 'a' : 'b'].splice(value, 0, ...state[list].splice(at, 1)),
    ),
  replace: ({ store }, { list, at, value }) =>
    store.set([list, at], { ...store.snapshot([list, at]), qty: value }),
  refetch: ({ store }, { list }) => store.set(list, json(store.snapshot(list)).reverse()),
  part({ form, watch, watchAll }, { list, at }) {
    const part = form.at([list, at])
    watchAll(part, [])
    watch(part.isSaving)
  },
  commit: ({ store }, { path }) => store.commit(path),
  revert: ({ store }, { path }) => store.revert(path),
  mark: ({ store }, { path }) => store.markDirty(path),
  touch: ({ form }, { path }) => form.touch(path),
  setErrors: ({ form }, { list, at }) => form.setErrors({ [`${list}.${at}.missing`]: 'Server' }),
  rebase({ store }, { list, at, value }) {
    const theirs = json(store.original())
    theirs[list].splice(
      at,
      1,
      ...(value && theirs[list][at] ? [{ ...theirs[list][at], qty: 5 }] : []),
    )
    store.rebase(theirs)
  },
  rebaseRow: ({ store }, { list, at }) =>
    store.at([list, at]).rebase({ ...store.snapshot([list, at]), qty: 6 }),
  resolve({ store }, { value }) {
    for (const conflict of store.conflicts().slice(0, 1))
      store.resolve(conflict, value ? 'remote' : 'local')
  },
  save: (world, { path }) =>
    void world.store
      .at(path)
      .save(send(world))
      .catch(() => {}),
  saveRows(world, { list }) {
    const handler = send(world)
    void saveRows(world.store.at(list), { create: handler, update: handler, remove: handler })
  },
  answer({ requests }, { at, value }) {
    for (const { request, answer } of requests.splice(at % (requests.length || 1), 1)) {
      if (value === 1 && request.value?.tags) request.accept({ ...request.value, stamp: 1 })
      answer.resolve({ ok: value > 0 })
    }
  },
}

const steps = fc.array(
  fc.record({
    name: fc.constantFrom(...Object.keys(actions), 'edit', 'answer', 'answer'),
    list: fc.constantFrom('a', 'b'),
    row: fc.nat(5),
    value: fc.nat(2),
    depth: fc.nat(3),
  }),
  { minLength: 10, maxLength: 25 },
)

test.each(['keyed', 'keyless', 'grouped'])('in %s lists', (kind) =>
  fc.assert(
    fc.asyncProperty(steps, async (program) => {
      const world = newWorld(kind)
      for (const { name, list, row, value, depth } of program) {
        const rows = world.store.get(list)
        if (!rows.length) rows.push(world.newRow())
        const at = row % rows.length
        actions[name](world, { list, at, value, path: [list, at, 'qty'].slice(0, depth) })
        await new Promise(setImmediate)
        const { watchers } = world
        expect(watchers.map(({ heard }) => heard)).toEqual(
          watchers.map(({ read }) => JSON.stringify(read())),
        )
      }
      const afresh = createForm(world.store, { schema, checks })
      const isOwn = ({ message }) => message !== 'Server'
      expect(world.form.errors().filter(isOwn)).toEqual(afresh.errors())
    }),
    seeded(25),
  ),
)

test('the save of a move that was reverted meanwhile wakes the readers of the list it went to', async () => {
  const group = rowGroup()
  const store = createStore({ a: [], b: [{ id: 1 }] }, { fields: { a: { group }, b: { group } } })
  const saved = store.select(() => store.original('a'))
  store.update(({ a, b }) => void a.push(b.pop()))
  const answer = deferred()
  const saving = saveRows(store.at('a'), { update: () => answer.promise })
  await new Promise(setImmediate)
  store.revert()
  expect(saved.get()).toEqual([])
  answer.resolve()
  await saving
  expect(saved.get()).toEqual([{ id: 1 }])
})

test('the commit of a row among primitives wakes the readers of those that it shifts', () => {
  const store = createStore({ items: ['a', 'b'] })
  const isDirty = store.select(() => store.isDirty('items.1'))
  store.state.items.unshift({ id: 1 })
  expect(isDirty.get()).toBe(true)
  store.commit('items.0')
  expect(isDirty.get()).toBe(false)
})

test('the failed save of a row without a key wakes the readers of the list that it left', async () => {
  const store = createStore({ a: [], b: [{ qty: 0 }] })
  const changes = store.select(() => store.changes('b'))
  store.update(({ a, b }) => void a.push(b.pop()))
  const answer = deferred()
  const saving = saveRows(store.at('a'), { create: () => answer.promise })
  await new Promise(setImmediate)
  store.state.b.push({ qty: 1 })
  expect(changes.get()).toEqual(store.changes('b'))
  answer.resolve({ ok: false })
  await saving
  expect(changes.get()).toEqual(store.changes('b'))
})
