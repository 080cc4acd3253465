import { positions } from '../../data/children.js'
import { activeRun } from '../signals/selector-run.js'
import { nodeOf, type TreeNode } from '../tree/node.js'
import { trackSize } from '../tree/selector-dependencies.js'
import { beforeMutation } from '../write/assign.js'
import { indexOfSnapshot, rowsCopiedFrom } from '../write/index-of.js'
import { spliceRows } from '../write/splice.js'
import type { ReadChild } from './traps.js'

type Method = (this: unknown[], ...args: never[]) => unknown
type Visitor = (row: unknown, index: number, list: unknown[]) => unknown
type Reducer = (total: unknown, row: unknown, index: number, list: unknown[]) => unknown

const native = Array.prototype as unknown as Record<string, (...args: unknown[]) => unknown>

export function lengthOf(node: TreeNode): number {
  if (activeRun) trackSize(node)
  return (node.working as unknown[]).length
}

/**
 * The methods that a list's view has its own versions of. A mutator is one step, where the native
 * one would be a write for each row. The common loops skip two proxy traps for each row.
 */
export function arrayMethods(read: ReadChild): Map<string | symbol, Method> {
  const methods = new Map<string | symbol, Method>()
  const define = <Args extends unknown[]>(
    name: string,
    run: (node: TreeNode, args: Args, view: unknown[]) => unknown,
  ): void => {
    methods.set(name, function (this: unknown[], ...args: unknown[]) {
      const node = nodeOf(this)
      return node?.kind === 'list' ? run(node, args as Args, this) : native[name]?.apply(this, args)
    })
  }
  const rowsOf = (node: TreeNode, start: number, end: number): unknown[] =>
    positions(end - start).map((at) => read(node, start + at))
  const replace = (node: TreeNode, from: number, count: number, values: unknown[]): unknown[] => {
    // Adding at the end disturbs no row, so none has to be scanned.
    beforeMutation(node, count || from < lengthOf(node) ? undefined : from)
    const start = Math.min(from, lengthOf(node))
    const removed = rowsOf(node, start, Math.min(start + count, lengthOf(node)))
    spliceRows(node, start, removed.length, values, 'mutation')
    return removed
  }
  const insert = (node: TreeNode, start: number, values: unknown[]): number => {
    const length = lengthOf(node) + values.length
    replace(node, start, 0, values)
    return length
  }

  define('push', (node, values) => insert(node, lengthOf(node), values))
  define('unshift', (node, values) => insert(node, 0, values))
  define('pop', (node) => replace(node, Math.max(lengthOf(node) - 1, 0), 1, [])[0])
  define('shift', (node) => replace(node, 0, 1, [])[0])
  define('splice', (node, args) => {
    const whole = (value: unknown): number => Math.trunc(Number(value)) || 0
    const from = whole(args[0])
    const start = from < 0 ? Math.max(lengthOf(node) + from, 0) : from
    const count = args.length === 1 ? Infinity : Math.max(whole(args[1]), 0)
    return replace(node, start, count, args.slice(2))
  })

  for (const name of ['sort', 'reverse', 'fill', 'copyWithin']) {
    define(name, (node, args, view) => {
      beforeMutation(node)
      const before = rowsOf(node, 0, lengthOf(node))
      const after = native[name]?.apply([...before], args) as unknown[]
      const differs = (row: unknown, at: number): boolean => !Object.is(row, before[at])
      const start = after.findIndex(differs)
      const end = after.findLastIndex(differs) + 1
      if (end) spliceRows(node, start, end - start, after.slice(start, end), 'mutation')
      return view
    })
  }

  for (const name of ['indexOf', 'lastIndexOf', 'includes']) {
    define(name, (node, [wanted, ...from], view) => {
      const copy = rowsCopiedFrom(node, wanted).at(name === 'lastIndexOf' ? -1 : 0)
      const index = copy ? copy.key : indexOfSnapshot(node, wanted)
      return native[name]?.call(view, index === -1 ? wanted : read(node, index), ...from)
    })
  }

  /** Calls `visit` for each row that is still there, and `take` with what it gives. */
  const loop = (
    name: string,
    take: (results: unknown[], answer: unknown, row: unknown) => unknown,
  ): void =>
    define<[Visitor, unknown]>(name, (node, [visit, self], view) => {
      const results: unknown[] = []
      const length = lengthOf(node)
      for (let at = 0; at < length && at < (node.working as unknown[]).length; at++) {
        const row = read(node, at, (node.working as unknown[])[at])
        take(results, visit.call(self, row, at, view), row)
      }
      return name === 'forEach' ? undefined : results
    })
  loop('forEach', () => {})
  loop('map', (results, answer) => results.push(answer))
  loop('filter', (results, answer, row) => answer && results.push(row))

  define<[Reducer, unknown?]>('reduce', (node, args, view) => {
    if (args.length < 2) return native.reduce?.apply(view, args)
    let [reduce, total] = args
    const length = lengthOf(node)
    for (let at = 0; at < length && at < (node.working as unknown[]).length; at++) {
      total = reduce(total, read(node, at, (node.working as unknown[])[at]), at, view)
    }
    return total
  })
  return methods
}
