// Actions in a store that has a conflict, an error, a flag or a save on each of its rows.
import { createStore, saveRows } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { check } from './check.js'
import { positions } from './data.js'

const TURNS = 100

function editAll(store) {
  store.update((state) => {
    for (const row of state.rows) row.qty = 2
  })
}

function watchEachRow(store, read) {
  for (const index of store.state.rows.keys()) {
    const row = store.at(['rows', index])
    store.select(() => read(row)).subscribe(() => {})
  }
}

/** `change` is given an empty store and the rows, and leaves each of them to be saved. */
const saving = (change, concurrency) => (_, size, data) => ({
  prepare() {
    const store = createStore({ rows: [] })
    change(store, data.rows(size))
    return store
  },
  async step(store) {
    let lastId = 0
    const reply = async ({ value, accept }) => accept({ id: ++lastId, ...value, savedAt: 1 })
    const handlers = { create: reply, update: reply, remove: async () => {} }
    check((await saveRows(store.at('rows'), handlers, { concurrency })).length, 0, 'failures')
    check(store.isDirty(), false, 'the store is dirty')
  },
})

const edited = (attach) => (store, rows) => {
  store.load({ rows })
  attach(store)
  editAll(store)
}

export const saveWithHistory = saving(edited(createHistory))
export const saveWatched = saving(
  edited((store) => watchEachRow(store, (row) => [row.isSaving(), row.isDirty()])),
)
export const saveAllAtOnce = saving(
  edited(() => {}),
  Infinity,
)
export const saveNew = saving((store, rows) =>
  store.set(
    'rows',
    rows.map(({ id, ...row }) => row),
  ),
)
export const saveRemoved = saving((store, rows) => {
  store.load({ rows })
  store.set('rows', [])
})

export function typingInConflict(_, size, data) {
  const rows = data.rows(size)
  const store = createStore({ rows })
  editAll(store)
  store.rebase({ rows: rows.map((row) => ({ ...row, qty: 3 })) })
  watchEachRow(store, (row) => row.conflicts())
  let qty = 3
  return {
    step() {
      store.state.rows[7].qty = ++qty
      check(store.conflicts('rows.7')[0].local, qty, 'the conflict’s own value')
    },
  }
}

/** A form with something on each row. Each turn takes one of `TURNS` rows, which `reset` makes ready again. */
const turnsInForm =
  ({ fill, reset, act }) =>
  (_, size, data) => {
    const form = createForm(createStore({ rows: data.rows(size) }))
    fill(form, size)
    watchEachRow(form, (row) => [row.error('qty'), row.isTouched('qty')])
    const rows = Array.from({ length: TURNS }, positions(size)).map((at) => form.at(['rows', at]))
    return { count: TURNS, prepare: () => rows.forEach(reset), step: () => rows.forEach(act) }
  }

export const mendError = turnsInForm({
  fill: (form, size) => form.setErrors({ rows: new Array(size).fill({ qty: 'Too many' }) }),
  reset: (row) => row.setErrors({ qty: 'Too many' }),
  act(row) {
    check(row.error('qty'), 'Too many', 'the error before')
    row.state.qty++
    check(row.error('qty'), undefined, 'the error after')
  },
})

export const leaveField = turnsInForm({
  fill(form, size) {
    for (let at = 0; at < size; at++) form.touch(['rows', at, 'qty'])
  },
  reset: (row) => row.revert(),
  act(row) {
    check(row.isTouched('qty'), false, 'touched before')
    row.touch('qty')
    check(row.isTouched('qty'), true, 'touched after')
  },
})

export function holdChecked(rows) {
  const checks = { 'rows.*.qty': (qty) => qty < 1 && 'At least one' }
  const form = createForm(createStore({ rows }), { checks })
  const isValid = form.select(() => form.isValid())
  isValid.subscribe(() => {})
  check(isValid.get(), true, 'the form is valid')
  return form
}
