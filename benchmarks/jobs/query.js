// One edit under a filtered and sorted list, of which 20 totals and the first page are watched.
import { check } from './check.js'
import { positions } from './data.js'

export const GROUPS = 20
export const PAGE = 30
export const LEFT_OUT = 'Perth'

export function byGroup(rows) {
  const groups = Array.from({ length: GROUPS }, () => [])
  for (const row of rows) groups[row.group].push(row)
  return groups
}

/**
 * An adapter gets the rows and two callbacks, and gives a function that writes a cell. The rows that
 * are not in `LEFT_OUT` are sorted by `price`, and their `qty` is summed by `group`.
 */
function start(adapter, size, data) {
  const rows = data.rows(size)
  for (const row of rows) row.group = Math.floor(row.id / 5) % GROUPS
  const shown = rows.flatMap(({ id, group, price, address }, index) =>
    address.city === LEFT_OUT ? [] : { index, id, group, price, qty: 1 },
  )
  const heard = { totals: [], firstId: undefined }
  const write = adapter(
    rows,
    (group, total) => {
      heard.totals[group] = total
    },
    (firstId, length) => {
      check(length, Math.min(PAGE, shown.length), 'rows on the page')
      heard.firstId = firstId
    },
  )
  const next = positions(shown.length)
  return { heard, write, shown, nextRow: () => shown[next()] }
}

export function summedCell(adapter, size, data) {
  const { heard, write, shown, nextRow } = start(adapter, size, data)
  const totals = []
  for (const { group } of shown) totals[group] = (totals[group] ?? 0) + 1
  return {
    step() {
      const row = nextRow()
      write(row.index, 'qty', ++row.qty)
      check(heard.totals[row.group], ++totals[row.group], 'the total heard')
    },
  }
}

/** Each step gives another row the lowest price, so the page always changes. */
export function sortedCell(adapter, size, data) {
  const { heard, write, nextRow } = start(adapter, size, data)
  let lowest = 0
  return {
    step() {
      const { index, id } = nextRow()
      write(index, 'price', --lowest)
      check(heard.firstId, id, 'the first row heard')
    },
  }
}
