import { create } from 'mutative'

/** Mutative does not freeze its results unless asked to, and is left that way. */
export function snapshot(rows) {
  let state = { rows }
  return (index, qty) => {
    state = create(state, (draft) => {
      draft.rows[index].qty = qty
    })
    return state
  }
}
