// The least that some kinds of work can cost, with no store at all.
import { deepEqual } from 'fast-equals'
import { check } from './check.js'
import { parsed, positions } from './data.js'

export function pass(_, size, data) {
  const rows = data.rows(size)
  const copy = parsed(rows)
  return { step: () => check(deepEqual(rows, copy), true, 'the copies are equal') }
}

export function bareCopy(_, size, data) {
  const text = JSON.stringify(data.rows(size))
  const copyRow = (row) => ({ ...row, tags: [...row.tags], address: { ...row.address } })
  return {
    prepare: () => JSON.parse(text),
    step: (rows) => check(rows.map(copyRow)[size - 1].id, size, 'the last row'),
  }
}

export function bareListCopy(_, size, data) {
  let rows = data.rows(size)
  const next = positions(size)
  let qty = 1
  return {
    step() {
      const index = next()
      rows = rows.with(index, { ...rows[index], qty: ++qty })
      check(rows[index].qty, qty, 'the new list')
    },
  }
}
