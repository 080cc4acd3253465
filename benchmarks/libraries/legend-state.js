import { observable } from '@legendapp/state'

export function edit(rows, heard) {
  const state = observable({ rows })
  for (const index of rows.keys()) {
    state.rows[index].qty.onChange(({ value }) => heard(index, value))
  }
  return (index, qty) => state.rows[index].qty.set(qty)
}

/** These watchers read one cell: a watcher of a whole row is called for an equal row too. */
export function refetch(rows, heard) {
  const state = observable({ rows })
  for (const index of rows.keys()) {
    state.rows[index].qty.onChange(({ value }) => heard(index, value))
  }
  return (reply) => state.rows.set(reply)
}
