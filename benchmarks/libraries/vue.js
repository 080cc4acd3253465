import { computed, effect, reactive, toRaw, watch } from '@vue/reactivity'
import { deepEqual } from 'fast-equals'

// Outside a component there is no scheduler, so these watchers are called at once.

export function edit(rows, heard) {
  const state = reactive({ rows })
  for (const index of rows.keys()) {
    watch(
      () => state.rows[index].qty,
      (qty) => heard(index, qty),
    )
  }
  return (index, qty) => {
    state.rows[index].qty = qty
  }
}

export function refetch(rows, heard) {
  const state = reactive({ rows })
  for (const index of rows.keys()) {
    watch(
      () => state.rows[index],
      (row, previous) => deepEqual(toRaw(row), toRaw(previous)) || heard(index, row.qty),
    )
  }
  return (reply) => {
    state.rows = reply
  }
}

/** `reactive` writes to the object that it is given, so the baseline must be a copy. */
export function load(json) {
  const baseline = structuredClone(json)
  const state = reactive(json)
  return {
    read: (index) => state.rows[index].qty,
    write(index, qty) {
      state.rows[index].qty = qty
    },
    original: (index) => baseline.rows[index].qty,
  }
}

export function trackedTotal(rows) {
  const state = reactive({ rows })
  const sum = computed(() => state.rows.reduce((all, row) => all + row.qty * row.price, 0))
  effect(() => sum.value)
  return (index, qty) => {
    state.rows[index].qty = qty
    return sum.value
  }
}
