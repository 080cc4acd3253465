import type { TreeNode } from '../tree/node.js'

// After `s.rows.push(row)` the list has a copy, yet `s.rows.indexOf(row)` must find it. The node gets
// a number for `row`, since a reference would keep that object alive.

const numbers = new WeakMap<object, number>()
let lastNumber = 0

export function noteCopiedFrom(row: TreeNode, source: object): void {
  if (!numbers.has(source)) numbers.set(source, ++lastNumber)
  row.copiedFrom = numbers.get(source)
}

/** The rows of a list that were copied from this value. */
export function rowsCopiedFrom(list: TreeNode, source: unknown): TreeNode[] {
  const number = numbers.get(source as object)
  return number ? list.childNodes().filter((row) => row.copiedFrom === number) : []
}
