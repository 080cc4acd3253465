import { freeze, produce } from 'immer'
import { createSelector } from 'reselect'

const withQty = (state, index, qty) =>
  produce(state, (draft) => {
    draft.rows[index].qty = qty
  })

export function snapshot(rows) {
  let state = { rows }
  return (index, qty) => {
    state = withQty(state, index, qty)
    return state
  }
}

export function load(json) {
  const baseline = freeze(json, true)
  let state = baseline
  return {
    read: (index) => state.rows[index].qty,
    write(index, qty) {
      state = withQty(state, index, qty)
    },
    original: (index) => baseline.rows[index].qty,
  }
}

export function total(rows) {
  const write = snapshot(rows)
  const sum = createSelector([(state) => state.rows], (all) =>
    all.reduce((subtotal, row) => subtotal + row.qty * row.price, 0),
  )
  return (index, qty) => sum(write(index, qty))
}
