import { freeze, produce } from 'immer'
import { createSelector } from 'reselect'
import { byGroup, LEFT_OUT, PAGE } from '../jobs/query.js'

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

export function sortedGroups(rows, heardTotal, heardPage) {
  let state = freeze({ rows }, true)
  const shown = createSelector([(s) => s.rows], (all) =>
    all.filter((row) => row.address.city !== LEFT_OUT),
  )
  const page = createSelector([shown], (all) =>
    all.toSorted((a, b) => a.price - b.price).slice(0, PAGE),
  )
  const totals = createSelector([shown], (all) =>
    byGroup(all).map((own) => own.reduce((sum, row) => sum + row.qty, 0)),
  )
  return (index, field, value) => {
    state = produce(state, (draft) => {
      draft.rows[index][field] = value
    })
    heardPage(page(state)[0].id, page(state).length)
    for (const [group, total] of totals(state).entries()) heardTotal(group, total)
  }
}
