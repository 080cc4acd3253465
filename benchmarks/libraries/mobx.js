import { action, autorun, computed, observable, reaction } from 'mobx'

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
