import assert from 'node:assert/strict'
import { isDeepStrictEqual as equal } from 'node:util'
import { createStore, edits, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import fc from 'fast-check'
import { test } from 'vitest'
import { seeded } from '../support.js'

// Boards have columns, which have cards. Both may change lists, and every row has an id of its own.

function createWorld(width) {
  let lastId = 0
  const card = () => ({
    id: ++lastId,
    title: 'a',
    tags: ['x'],
    price: { sum: 1, unit: 'EUR' },
    owner: { id: 0, name: 'n' },
    checks: [1, 2].map(() => ({ id: ++lastId, title: 'a' })),
  })
  const many = (count, make) => Array.from({ length: count }, make)
  const column = (size = 1) => ({ id: ++lastId, title: 'a', cards: many(size, card) })
  const board = (size) => ({ id: ++lastId, title: 'a', columns: [column(size), column(2)] })
  const cards = 'boards.*.columns.*.cards'
  const store = createStore(
    { title: 'a', boards: [board(width), board(1)] },
    {
      fields: {
        'boards.*.columns': { group: rowGroup() },
        [cards]: { group: rowGroup() },
        [`${cards}.*.price`]: { atomic: true },
        [`${cards}.*.isOpen`]: { clientOnly: true },
        [`${cards}.*.checks`]: { unordered: true },
      },
    },
  )
  const history = createHistory(store, { groupMs: 0 })
  const makers = {
    boards: () => board(1),
    columns: column,
    cards: card,
    checks: () => ({ id: ++lastId, title: 'a' }),
  }
  const pick = (items, a) => items[a % items.length]
  // The long list would take nearly all steps, were rows picked from all at once.
  const lists = (root, name) => listsIn(root).filter(({ path }) => path.at(-1) === name)
  const listAt = (a, name = pick(['boards', 'columns', 'cards', 'cards', 'cards', 'checks'], a)) =>
    pick(lists(store.snapshot(), name), a >> 3)
  const onList = (change, name) => (a, b) => {
    const list = listAt(a, name)
    if (list) change(store.get(list.path), b, list.path)
  }
  const onRow = (change, name) =>
    onList((rows, b, path) => rows.length && change([...path, b % rows.length], b), name)
  const move = (name) =>
    onList((rows, b) => {
      const to = store.get(listAt(b * 8, name).path)
      if (rows.length) to.splice(b % 3, 0, ...rows.splice(b % rows.length, 1))
    }, name)
  const steps = {
    title: onRow((path, b) => store.set([...path, 'title'], pick('abc', b))),
    note: onRow(
      (path, b) => store.delete([...path, 'note']) || store.set([...path, 'note'], { b }),
    ),
    tag: onRow((path) => store.get([...path, 'tags']).push('y'), 'cards'),
    price: onRow((path, b) => store.set([...path, 'price', 'sum'], b % 3), 'cards'),
    owner: onRow(
      (path, b) => store.set([...path, 'owner'], { id: -(b % 2) || 0, name: 'm' }),
      'cards',
    ),
    open: onRow((path) => store.set([...path, 'isOpen'], true), 'cards'),
    insert: onList((rows, b, path) => rows.splice(b % 3, 0, makers[path.at(-1)]())),
    remove: onRow((path) => store.delete(path)),
    reverse: onList((rows) => rows.reverse()),
    moveCard: move('cards'),
    moveInOneStep: (a, b) => store.update(() => move('cards')(a, b)),
    moveColumn: move('columns'),
    undo: () => history.undo(),
    commit: (a) => a % 3 || store.commit(),
    rebase(a, b) {
      const next = structuredClone(store.original())
      const row = pick(pick(lists(next, 'cards'), a)?.rows ?? [], b)
      if (row) row.title = 'theirs'
      store.rebase(next)
    },
  }
  return { store, steps }
}

const LISTS = ['boards', 'columns', 'cards', 'checks']

/** Each list, with the ids of the rows around it. */
function listsIn(record, path = [], around = []) {
  const name = LISTS.find((one) => record[one])
  if (!name) return []
  const own = { rows: record[name], path: [...path, name], around, owner: record.id }
  const below = own.rows.flatMap((row, at) => listsIn(row, [...own.path, at], [...around, row.id]))
  return [own, ...below]
}

function rowsIn(root) {
  const rows = listsIn(root).flatMap((list) =>
    list.rows.map((row, at) => [row.id, { row, list, path: [...list.path, at] }]),
  )
  return new Map([...rows, [undefined, { row: root, path: [] }]])
}

/** The edits as the manual defines them, each as text that names its row by id. */
function expectedEdits(store) {
  const [now, old] = [rowsIn(store.snapshot()), rowsIn(store.original())]
  const hasMoved = (id) =>
    old.has(id) && now.has(id) && old.get(id).list?.owner !== now.get(id).list?.owner
  const found = []
  for (const [id, { row, list }] of now) {
    const before = old.get(id)?.row
    if (!before) {
      if (old.has(list.owner)) found.push(`added ${id}`)
      continue
    }
    if (hasMoved(id)) found.push(`moved ${id}`)
    for (const field of ['title', 'note', 'tags', 'price', 'owner']) {
      const [a, b] = [before[field], row[field]]
      const isInside = field === 'note' ? a && b : field === 'owner' && a?.id === b?.id
      if (!equal(a, b)) found.push(`edited ${id} ${field}${isInside ? ' inside' : ''}`)
    }
    const name = LISTS.find((one) => row[one])
    const common = (rows, others) =>
      rows.map((one) => one.id).filter((one) => others.some((other) => other.id === one))
    if (
      name &&
      name !== 'checks' &&
      !equal(common(row[name], before[name]), common(before[name], row[name]))
    )
      found.push(`reordered ${id}`)
  }
  for (const [id, { list }] of old)
    if (!now.has(id) && now.has(list.owner)) found.push(`removed ${id}`)
  return found.sort()
}

function describe({ kind, row, path }) {
  if (kind !== 'edited') return `${kind} ${row?.id}`
  const inRow = path.slice(path.findLastIndex((key) => typeof key === 'number') + 1)
  return `edited ${row?.id} ${inRow[0]}${inRow.length > 1 ? ' inside' : ''}`
}

function checkEdits(store) {
  const all = edits(store)
  assert.deepEqual(all.map(describe).sort(), expectedEdits(store))
  assert.equal(new Set(all.map(({ id }) => id)).size, all.length)
  assert.equal(all.length > 0, store.isDirty())
  for (const { kind, path, row, before, after } of all) {
    if (kind === 'edited')
      assert.deepEqual([before, after], [store.original(path), store.snapshot(path)])
    if (kind === 'added' || kind === 'moved') assert.deepEqual(row, store.snapshot(path))
    if (kind === 'moved') assert.deepEqual(after, path.slice(0, -1))
  }
  return all
}

/**
 * Those that may end with an edit. An addition takes the moves into it along, and a move, or one of
 * those, takes the removal of its old list. That can make the removals inside it visible no more.
 */
function mayEndWith(edit, store) {
  const [now, old] = [rowsIn(store.snapshot()), rowsIn(store.original())]
  const { id } = edit.row ?? {}
  const isArrival = ([other, { list }]) => old.has(other) && list?.around.includes(id)
  const moved = edit.kind === 'added' ? [...now].filter(isArrival).map(([other]) => other) : []
  if (edit.kind === 'moved') moved.push(id)
  return moved.flatMap((row) => [
    `moved ${row}`,
    ...old.get(row).list.around.map((outer) => `removed ${outer}`),
  ])
}

const steps = fc.array(fc.tuple(fc.nat(99), fc.nat(999), fc.nat(999)), {
  maxLength: 14,
  size: 'max',
})

test('edits lists what differs; taking one back leaves the others, and taking all back leaves it clean', () => {
  const width = fc.constantFrom(2, 2, 2, 70)
  const property = fc.property(width, steps, fc.nat(999), (size, all, order) => {
    const world = createWorld(size)
    const { store } = world
    const names = Object.keys(world.steps)
    const watched = store.select(() => edits(store))
    let heard = watched.get()
    watched.subscribe((value) => {
      heard = value
    }, assert.ifError)
    let last = []
    for (const [which, a, b] of all) {
      const name = names[which % names.length]
      world.steps[name](a, b)
      const now = checkEdits(store)
      assert.ok(now.length === heard.length && now.every((edit, at) => edit === heard[at]))
      const ids = new Map(last.map((edit) => [describe(edit), edit.id]))
      // Between the two steps of a move, the lists may be in order.
      const isTwoSteps = name === 'moveCard' || name === 'moveColumn'
      for (const edit of now.filter(({ kind }) => !isTwoSteps || kind !== 'reordered'))
        assert.equal(edit.id, ids.get(describe(edit)) ?? edit.id, describe(edit))
      last = now
    }
    const ended = []
    for (let rest = checkEdits(store); rest.length; ) {
      const edit = rest[(order + ended.length * 7) % rest.length]
      const excused = mayEndWith(edit, store)
      edit.revert()
      ended.push(edit)
      const after = checkEdits(store)
      const left = new Map(after.map((one) => [one.id, describe(one)]))
      assert.ok(
        !left.has(edit.id) && after.length < rest.length,
        `${describe(edit)} is still there`,
      )
      for (const other of rest) {
        if (other === edit || excused.includes(describe(other))) continue
        assert.equal(left.get(other.id), describe(other), `after ${describe(edit)}`)
      }
      rest = after
    }
    assert.equal(store.isDirty(), false)
    store.set('title', 'again')
    for (const edit of ended) edit.revert()
    assert.deepEqual(store.dirtyPaths(), ['title'])
  })
  fc.assert(property, seeded(120))
})
