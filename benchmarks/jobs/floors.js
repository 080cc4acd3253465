// The least that some kinds of work can cost, with no store at all.
import { deepEqual } from 'fast-equals'
import { check } from './check.js'
import { parsed } from './data.js'

export function pass(_, size, data) {
  const rows = data.rows(size)
  const copy = parsed(rows)
  return { step: () => check(deepEqual(rows, copy), true, 'the copies are equal') }
}
