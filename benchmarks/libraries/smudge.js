import { aggregate, createStore, query, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { check } from '../jobs/check.js'
import { GROUPS, LEFT_OUT, PAGE } from '../jobs/query.js'

export function form(values, heardValue, heardDirty) {
  const store = createStore(values)
  for (const name of Object.keys(values)) {
    store.select(name).subscribe((value) => heardValue(name, value))
    store.select(() => store.isDirty(name)).subscribe((isDirty) => heardDirty(name, isDirty))
  }
  return { set: store.set, isFieldDirty: store.isDirty, isDirty: store.isDirty }
}

function watched(rows, heard) {
  const store = createStore({ rows })
  for (let index = 0; index < rows.length; index++) {
    store.select((state) => state.rows[index].qty).subscribe((qty) => heard(index, qty))
  }
  return store
}

const writerOf =
  ({ state }) =>
  (index, qty) => {
    state.rows[index].qty = qty
  }

export const edit = (rows, heard) => writerOf(watched(rows, heard))

export function editByPath(rows, heard) {
  const store = createStore({ rows })
  for (const index of rows.keys()) {
    store.select(['rows', index, 'qty']).subscribe((qty) => heard(index, qty))
  }
  return writerOf(store)
}

export function editInUpdate(rows, heard) {
  const store = watched(rows, heard)
  return (index, qty) =>
    store.update((state) => {
      state.rows[index].qty = qty
    })
}

export function editWithListener(rows, heard) {
  const store = watched(rows, heard)
  const write = writerOf(store)
  let after
  store.subscribe(({ changes }) => {
    after = changes[0].after
  })
  return (index, qty) => {
    write(index, qty)
    check(after, qty, 'the record heard')
  }
}

export function editWithHistory(rows, heard) {
  const store = watched(rows, heard)
  createHistory(store)
  return writerOf(store)
}

export function editInRecord(rows, heard) {
  const keys = rows.map((row) => `row${row.id}`)
  const store = createStore({ rows: Object.fromEntries(rows.map((row, at) => [keys[at], row])) })
  keys.forEach((key, index) => {
    store.select((state) => state.rows[key].qty).subscribe((qty) => heard(index, qty))
  })
  return (index, qty) => {
    store.state.rows[keys[index]].qty = qty
  }
}

export function editInMap(rows, heard) {
  const store = createStore({ rows: new Map(rows.entries()) })
  for (const index of rows.keys()) {
    store.select((state) => state.rows.get(index).qty).subscribe((qty) => heard(index, qty))
  }
  return (index, qty) => {
    store.state.rows.get(index).qty = qty
  }
}

export function refetch(rows, heard) {
  const store = createStore({ rows })
  for (const index of rows.keys()) {
    store.select(['rows', index]).subscribe((row) => heard(index, row.qty))
  }
  return (reply) => store.set('rows', reply)
}

export function snapshot(rows) {
  const store = createStore({ rows })
  return (index, qty) => {
    store.state.rows[index].qty = qty
    return store.snapshot()
  }
}

export function load(json) {
  const store = createStore(json)
  return {
    read: (index) => store.state.rows[index].qty,
    write: writerOf(store),
    original: (index) => store.original(['rows', index, 'qty']),
  }
}

function watchedTotal(store, sum) {
  sum.subscribe(() => {})
  return (index, qty) => {
    store.state.rows[index].qty = qty
    return sum.get()
  }
}

export function trackedTotal(rows) {
  const store = createStore({ rows })
  const sum = store.select((state) => state.rows.reduce((all, row) => all + row.qty * row.price, 0))
  return watchedTotal(store, sum)
}

export function snapshotTotal(rows) {
  const store = createStore({ rows })
  const sum = store.select(() =>
    store.snapshot('rows').reduce((all, row) => all + row.qty * row.price, 0),
  )
  return watchedTotal(store, sum)
}

export function total(rows) {
  const store = createStore({ rows })
  const sum = aggregate(store, 'rows', {
    map: (row) => row.qty * row.price,
    combine: (left, right) => left + right,
    empty: 0,
  })
  return watchedTotal(store, sum)
}

export function scan(rows) {
  const store = createStore({ rows: shared(rows) })
  return (index) => {
    const found = store.scan()
    return found.length === 1 && found[0].path[1] === index
  }
}

export function partRebase(rows) {
  const store = createStore({ rows })
  return (index, reply) => {
    const row = store.at(['rows', index])
    row.set('qty', 2)
    return row.rebase(reply).length === 0 && row.state.price === reply.price && row.isDirty('qty')
  }
}

export const bareStore = (json) => createStore(json)

export function storeWithHistory(json) {
  const store = createStore(json)
  return { store, history: createHistory(store) }
}

export function sortedGroups(rows, heardTotal, heardPage) {
  const store = createStore({ rows })
  const shown = query(store, 'rows', {
    where: (row) => row.address.city !== LEFT_OUT,
    sort: (a, b) => a.price - b.price,
    groupBy: (row) => row.group,
  })
  const fold = { map: (row) => row.qty, combine: (a, b) => a + b, empty: 0 }
  for (let group = 0; group < GROUPS; group++) {
    aggregate(shown.group(group), fold).subscribe((total) => heardTotal(group, total))
  }
  store
    .select(() => shown.rows(0, PAGE))
    .subscribe((page) => heardPage(page[0].state.id, page.length))
  return (index, field, value) => {
    store.state.rows[index][field] = value
  }
}
