import { childOf, positions } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { checkEmptySlots } from '../../data/limits.js'
import { NODE } from '../../data/view-tag.js'
import { activeRun } from '../signals/selector-run.js'
import { INSPECT, type TreeNode } from '../tree/node.js'
import { pathOf } from '../tree/position.js'
import { trackPresence } from '../tree/selector-dependencies.js'
import { assign, beforeMutation, noteEmptyRead } from '../write/assign.js'
import { spliceRows } from '../write/splice.js'
import { arrayMethods, lengthOf } from './array-methods.js'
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
