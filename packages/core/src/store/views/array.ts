import { childOf, positions } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { checkEmptySlots } from '../../data/limits.js'
import { NODE } from '../../data/view-tag.js'
import { activeRun } from '../signals/selector-run.js'
import { INSPECT, nodeOf, pathOf, type TreeNode } from '../tree/node.js'
import { trackPresence, trackSize } from '../tree/selector-dependencies.js'
import { assign, beforeMutation, noteEmptyRead } from '../write/assign.js'
import { indexOfSnapshot, rowsCopiedFrom } from '../write/index-of.js'
import { spliceRows } from '../write/write-key.js'
import {
  commonTraps,
  describeField,
  inheritsFromView,
  noteListing,
  type ReadChild,
  refuseUnsupported,
  setOnInheritor,
} from './traps.js'

/** `Array.isArray` looks at a proxy's target, so a list's has to be an array. */
export class ListTarget extends Array {
  constructor(readonly node: TreeNode) {
    super()
  }

  [INSPECT](this: { [NODE]: TreeNode }): unknown {
    return this[NODE]?.snapshot() ?? []
  }
}

/** The position that a property key names, or -1. */
function toIndex(key: string | symbol): number {
  if (typeof key !== 'string' || !key) return -1
  let index = 0
  for (let at = 0; at < key.length; at++) {
    const digit = key.charCodeAt(at) - 48
    if (digit < 0 || digit > 9 || (at === 1 && index === 0)) return -1
    index = index * 10 + digit
  }
  return index
}

function hasRow(node: TreeNode, index: number): boolean {
  if (index < 0) return false
  if (activeRun) trackPresence(node, index)
  return index < (node.working as unknown[]).length
}

function setLength(node: TreeNode, value: unknown): void {
  const length = Number(value)
  if (length >>> 0 !== length) throw new RangeError('Invalid array length')
  beforeMutation(node)
  const growth = length - lengthOf(node)
  checkEmptySlots(growth, () => pathOf(node))
  if (growth < 0) spliceRows(node, length, -growth, [], 'mutation')
  else spliceRows(node, length - growth, 0, [...new Array(growth)], 'mutation')
}

export function arrayTraps(read: ReadChild): ProxyHandler<ListTarget> {
  const methods = arrayMethods(read)
  return {
    ...commonTraps(({ node }: ListTarget) => node),
    get({ node }, key, receiver) {
      const index = toIndex(key)
      if (index < 0) {
        if (key === 'length') return lengthOf(node)
        if (key === NODE) return inheritsFromView(receiver, node) ? undefined : node
        if (key === '__proto__') return undefined
        return methods.get(key) ?? Reflect.get(Array.prototype, key)
      }
      const rows = node.working as unknown[]
      const value = read(node, index, index < rows.length ? rows[index] : MISSING)
      if (value === undefined || value === null) noteEmptyRead(node, index)
      return value
    },
    set({ node }, key, value, receiver) {
      if (inheritsFromView(receiver, node)) return setOnInheritor(receiver, key, value)
      if (key === 'length') setLength(node, value)
      else if (toIndex(key) >= 0) assign(node, toIndex(key), value)
      else
        refuseUnsupported(node, `write "${String(key)}" to`, 'a list has only rows. Use an object')
      return true
    },
    deleteProperty({ node }, key) {
      // Lists have no holes.
      if (childOf(node.working, toIndex(key)) !== MISSING) assign(node, toIndex(key), undefined)
      return key !== 'length'
    },
    has: ({ node }, key) => hasRow(node, toIndex(key)) || key in Array.prototype,
    ownKeys: ({ node }) => noteListing(node, [...positions(lengthOf(node)).map(String), 'length']),
    getOwnPropertyDescriptor({ node }, key) {
      if (key === 'length') return { value: lengthOf(node), writable: true }
      return hasRow(node, toIndex(key)) ? describeField(node, toIndex(key), read) : undefined
    },
  }
}

type Method = (this: unknown[], ...args: never[]) => unknown
type Visitor = (row: unknown, index: number, list: unknown[]) => unknown
type Reducer = (total: unknown, row: unknown, index: number, list: unknown[]) => unknown

const native = Array.prototype as unknown as Record<string, (...args: unknown[]) => unknown>

function lengthOf(node: TreeNode): number {
  if (activeRun) trackSize(node)
  return (node.working as unknown[]).length
}

/**
 * The methods that a list's view has its own versions of. A mutator is one step, where the native
 * one would be a write for each row. The common loops skip two proxy traps for each row.
 */
function arrayMethods(read: ReadChild): Map<string | symbol, Method> {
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
