import { deepEqual } from 'fast-equals'
import { subscribeWithSelector } from 'zustand/middleware'
import { immer } from 'zustand/middleware/immer'
import { createStore } from 'zustand/vanilla'

export function edit(rows, heard) {
  const store = createStore(subscribeWithSelector(immer(() => ({ rows }))))
  for (const index of rows.keys()) {
    store.subscribe(
      (state) => state.rows[index].qty,
      (qty) => heard(index, qty),
    )
  }
  return (index, qty) =>
    store.setState((state) => {
      state.rows[index].qty = qty
    })
}

export function refetch(rows, heard) {
  const store = createStore(subscribeWithSelector(() => ({ rows })))
  for (const index of rows.keys()) {
    store.subscribe(
      (state) => state.rows[index],
      (row) => heard(index, row.qty),
      { equalityFn: deepEqual },
    )
  }
  return (reply) => store.setState({ rows: reply })
}
