import { action, autorun, computed, observable, reaction } from 'mobx'
import { byGroup, GROUPS, LEFT_OUT, PAGE } from '../jobs/query.js'

export function form(values, heardValue, heardDirty) {
  const state = observable(values)
  const dirty = new Map()
  for (const name of Object.keys(values)) {
    const isDirty = computed(() => state[name] !== values[name])
    dirty.set(name, isDirty)
    reaction(
      () => state[name],
      (value) => heardValue(name, value),
    )
    reaction(
      () => isDirty.get(),
      (now) => heardDirty(name, now),
    )
  }
  const flags = [...dirty.values()]
  // MobX caches a computed only while it is observed.
  const anyDirty = computed(() => flags.some((flag) => flag.get()), { keepAlive: true })
  return {
    set: action((name, value) => {
      state[name] = value
    }),
    isFieldDirty: (name) => dirty.get(name).get(),
    isDirty: () => anyDirty.get(),
  }
}

const writerOf = (state) =>
  action((index, qty) => {
    state.rows[index].qty = qty
  })

export function edit(rows, heard) {
  const state = observable({ rows })
  for (const index of rows.keys()) {
    reaction(
      () => state.rows[index].qty,
      (qty) => heard(index, qty),
    )
  }
  return writerOf(state)
}

/** These watchers read one cell, in MobX's favour: comparing whole observable rows is slower. */
export function refetch(rows, heard) {
  const state = observable({ rows })
  for (const index of rows.keys()) {
    reaction(
      () => state.rows[index].qty,
      (qty) => heard(index, qty),
    )
  }
  return action((reply) => {
    state.rows = reply
  })
}

/** `observable` copies, so the parsed JSON itself is the baseline. */
export function load(json) {
  const state = observable(json)
  return {
    read: (index) => state.rows[index].qty,
    write: writerOf(state),
    original: (index) => json.rows[index].qty,
  }
}

export function trackedTotal(rows) {
  const state = observable({ rows })
  const write = writerOf(state)
  const sum = computed(() => state.rows.reduce((all, row) => all + row.qty * row.price, 0))
  autorun(() => sum.get())
  return (index, qty) => {
    write(index, qty)
    return sum.get()
  }
}

export const snapshotTotal = trackedTotal

export function sortedGroups(rows, heardTotal, heardPage) {
  const state = observable({ rows })
  const shown = computed(() => state.rows.filter((row) => row.address.city !== LEFT_OUT))
  const sorted = computed(() => shown.get().toSorted((a, b) => a.price - b.price))
  // The totals need no order, so a new price wakes none of them.
  const groups = computed(() => byGroup(shown.get()))
  for (let group = 0; group < GROUPS; group++) {
    const total = computed(() => groups.get()[group].reduce((sum, row) => sum + row.qty, 0))
    reaction(
      () => total.get(),
      (now) => heardTotal(group, now),
    )
  }
  reaction(
    () => sorted.get().slice(0, PAGE),
    (page) => heardPage(page[0].id, page.length),
    { equals: (a, b) => a.length === b.length && a.every((row, at) => row === b[at]) },
  )
  return action((index, field, value) => {
    state.rows[index][field] = value
  })
}
