import { createStore, rowGroup } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { produce } from '@smudge/core/immer'
import { applyJsonPatch, applyMergePatch, toJsonPatch, toMergePatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { autosave } from '@smudge/core/rxjs'
import { describe, expect, test, vi } from 'vitest'
import { memoryStorage, rows, slowSave } from '../support.js'

const order = () => ({ note: 'a', rows: rows(2) })

test('patches and recipes', () => {
  const store = createStore(order())
  const [row, note] = [store.at('rows.1'), store.at('note')]
  store.state.rows.reverse()
  applyJsonPatch(row, [{ op: 'add', path: '/tags', value: ['x'] }])
  applyMergePatch(row, { qty: 2 })
  produce(row, (draft) => void draft.tags.push('y'))
  expect(toMergePatch(row)).toEqual({ qty: 2, tags: ['x', 'y'] })
  applyMergePatch(note, 'b')
  produce(note, (text) => `${text}c`)
  expect([toMergePatch(note), toJsonPatch(note.changes())]).toEqual([
    'bc',
    [{ op: 'replace', path: '', value: 'bc' }],
  ])
})

test('a history undoes its own part alone, around the server’s changes', () => {
  const store = createStore(order())
  const [row, note] = [store.at('rows.1'), store.at('note')]
  const histories = [row, note].map((part) => createHistory(part, { groupMs: 0 }))
  row.set('qty', 2)
  row.set('qty', 3)
  note.set('', 'b')
  store.set('rows.0.qty', 9)
  store.rebase({ note: 'theirs', rows: [{ id: 1, qty: 5 }, ...rows(1)] })
  while (histories.some((history) => history.undo()));
  expect(store.snapshot()).toEqual({
    note: 'theirs',
    rows: [
      { id: 1, qty: 5 },
      { id: 0, qty: 9 },
    ],
  })
})

test('a part’s load clears its history, and is no step of its owner’s', () => {
  const store = createStore(order())
  const [owners, own] = [store, store.at('rows')].map((one) => createHistory(one))
  store.set('note', 'b')
  store.set('rows.0.qty', 2)
  store.at('rows').load(rows(1))
  expect([own.canUndo(), owners.undo(), store.snapshot()]).toEqual([
    false,
    true,
    { note: 'a', rows: rows(1) },
  ])
})

test('the history of a row that is gone waits for it to come back', () => {
  const row = createStore(order()).at('rows.0')
  const history = createHistory(row)
  row.set('qty', 2)
  row.delete()
  expect([history.canUndo(), history.undo()]).toEqual([false, false])
  row.revert()
  expect([history.undo(), row.state.qty]).toEqual([true, 2])
})

test.each(['undo', 'redo'])(
  '%s brings back a new row with the id that it got while it was out',
  async (direction) => {
    const store = createStore({ rows: [] })
    const history = createHistory(store)
    store.state.rows.push({ id: 'new', qty: 1 })
    const save = slowSave(store.at('rows.0'))
    if (direction === 'undo') store.delete('rows.0')
    else history.undo()
    await save.reply({ id: 7, qty: 1, version: 1 })
    history[direction]()
    expect([store.snapshot('rows'), store.isDirty()]).toEqual([
      [{ id: 7, qty: 1, version: 1 }],
      false,
    ])
  },
)

test('autosave saves its own part alone', async () => {
  const store = createStore(order())
  const sent = []
  const saving = autosave(store.at('note'), ({ value }) => sent.push(value), {
    debounceMs: 1,
  }).subscribe()
  store.set('rows.0.qty', 2)
  store.set('note', 'b')
  await vi.waitFor(() => expect(store.dirtyPaths()).toEqual(['rows.0.qty']))
  saving.unsubscribe()
  expect(sent).toEqual(['b'])
})

describe.each(['draft', 'state'])('persist, in %s mode,', (mode) => {
  /** Edits a store of `initial`, and gives the one that a reload with `later` makes of it. */
  async function reload(
    initial,
    edit,
    { later = initial, path = '', fields = () => ({}), ...rest } = {},
  ) {
    const options = {
      key: 'k',
      mode,
      storage: memoryStorage(),
      onError: expect.unreachable,
      ...rest,
    }
    const first = createStore(initial, { fields: fields() })
    const stored = persist(first.at(path), options)
    edit(first)
    stored.dispose()
    const store = createStore(later, { fields: fields() })
    const conflicts = await persist(store.at(path), options).ready
    return { store, conflicts, text: options.storage.getItem('k') }
  }

  test.each(['note', 'rows', 'rows.1', 'missing'])('keeps the part "%s" alone', async (path) => {
    const edit = (store) =>
      store.update((s) =>
        Object.assign(s, { note: 'b', missing: 1, rows: [...rows(1), { id: 1, qty: 2 }] }),
      )
    const { store } = await reload(order(), edit, { path })
    expect(store.dirtyPaths()).toEqual([path.startsWith('rows') ? 'rows.1.qty' : path])
  })

  test('brings back the open conflicts, which can then be settled', async () => {
    const theirs = { note: 'theirs', rows: rows(6).map((row) => ({ ...row, qty: 3 })) }
    const edit = (store) => {
      store.set('note', 'mine')
      store.set('rows.5.qty', 2)
      store.delete('rows.2')
      store.rebase(theirs)
      store.resolve(store.conflicts('note')[0], 'local')
    }
    const { store } = await reload({ note: '', rows: rows(6) }, edit, { later: theirs })
    expect(store.conflicts()).toMatchObject([
      { kind: 'removed', path: ['rows', 2], base: { qty: 1 } },
      { kind: 'value', path: ['rows', 4, 'qty'], base: 1, local: 2, remote: 3 },
    ])
    for (const conflict of store.conflicts()) store.resolve(conflict, 'remote')
    expect(store.dirtyPaths()).toEqual(['note'])
  })

  test('leaves what is omitted out of a conflict too', async () => {
    const card = (id) => ({ card: { id, number: `secret${id}` } })
    const edit = (store) => [store.set('card', card(2).card), store.rebase(card(3))]
    const { store, text } = await reload(card(1), edit, { later: card(3), omit: ['card.number'] })
    expect(text).not.toContain('secret')
    expect(store.conflicts()).toMatchObject([{ path: ['card'], base: { id: 1 } }])
  })

  if (mode !== 'draft') return
  const A = { id: 1, name: 'A', team: 'x' }
  const B = { id: 2, name: 'B', team: 'x' }

  test('does not put my edit on another record', async () => {
    const { store, conflicts } = await reload({ owner: A }, (one) => one.set('owner.team', 'y'), {
      later: { owner: B },
    })
    expect([store.snapshot('owner'), conflicts]).toMatchObject([
      B,
      [{ path: ['owner'], local: { id: 1, team: 'y' } }],
    ])
  })

  test('does not put a row’s edit on the row that has its position now', async () => {
    const options = { later: { rows: rows(2).reverse() }, path: 'rows.0' }
    const { store, conflicts } = await reload(
      { rows: rows(2) },
      (one) => one.set('rows.0.qty', 9),
      options,
    )
    expect([store.isDirty(), conflicts.length]).toEqual([false, 1])
  })

  test('brings back the record that I picked, and an atomic value, whole', async () => {
    const edit = (store) => [store.set('owner', B), store.set('price.amount', 6)]
    const later = { owner: { ...A, team: 'y' }, price: { amount: 5, unit: 'USD' } }
    const fields = () => ({ price: { atomic: true } })
    const { store } = await reload({ owner: A, price: { amount: 5, unit: 'EUR' } }, edit, {
      later,
      fields,
    })
    expect([store.snapshot(), store.conflicts().length]).toEqual([
      { owner: B, price: { amount: 6, unit: 'EUR' } },
      2,
    ])
  })

  test('follows my edited row to the list that the server has moved it to', async () => {
    const options = { later: { a: [], b: rows(1) }, fields: () => ({ '*': { group: rowGroup() } }) }
    const { store, conflicts } = await reload(
      { a: rows(1), b: [] },
      (one) => one.set('a.0.qty', 2),
      options,
    )
    expect([store.snapshot(), conflicts]).toEqual([{ a: [], b: [{ id: 0, qty: 2 }] }, []])
  })
})
