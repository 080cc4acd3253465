import { proxy, snapshot as takeSnapshot } from 'valtio/vanilla'
import { subscribeKey } from 'valtio/vanilla/utils'

const SYNC = true

export function edit(rows, heard) {
  const state = proxy({ rows })
  state.rows.forEach((row, index) => {
    subscribeKey(row, 'qty', (qty) => heard(index, qty), SYNC)
  })
  return (index, qty) => {
    state.rows[index].qty = qty
  }
}

export const editByPath = edit

export function snapshot(rows) {
  const state = proxy({ rows })
  return (index, qty) => {
    state.rows[index].qty = qty
    return takeSnapshot(state)
  }
}
