import { type Fields, MISSING } from '../../data/kinds.js'
import { NODE } from '../../data/view-tag.js'
import { activeRun } from '../signals/selector-run.js'
import type { TreeNode } from '../tree/node.js'
import { trackKeys, trackPresence } from '../tree/selector-dependencies.js'
import { assign, noteEmptyRead } from '../write/assign.js'
import {
  commonTraps,
  describeField,
  inheritsFromView,
  noteListing,
  type ReadChild,
  refuseUnsupported,
  setOnInheritor,
} from './traps.js'

export function objectTraps(read: ReadChild): ProxyHandler<TreeNode> {
  const hasField = (node: TreeNode, key: string | symbol): boolean => {
    if (typeof key !== 'string') return false
    if (activeRun) trackPresence(node, key)
    return Object.hasOwn(node.working as Fields, key)
  }
  return {
    ...commonTraps((node: TreeNode) => node),
    get(node, key, receiver) {
      if (typeof key !== 'string')
        return key === NODE && !inheritsFromView(receiver, node) ? node : undefined
      const data = node.working as Fields
      const raw = Object.hasOwn(data, key) ? data[key] : MISSING
      const value = read(node, key, raw)
      if (value !== undefined && value !== null) return value
      noteEmptyRead(node, key)
      return raw === MISSING && key !== '__proto__' ? data[key] : value
    },
    set(node, key, value, receiver) {
      if (inheritsFromView(receiver, node)) return setOnInheritor(receiver, key, value)
      if (typeof key !== 'string')
        refuseUnsupported(node, 'write a symbol key to', 'use a string or a Map')
      assign(node, key, value)
      return true
    },
    deleteProperty(node, key) {
      if (typeof key === 'string') assign(node, key, MISSING)
      return true
    },
    has: (node, key) => hasField(node, key) || key in (node.working as object),
    ownKeys(node) {
      if (activeRun) trackKeys(node)
      return noteListing(node, Object.keys(node.working as Fields))
    },
    getOwnPropertyDescriptor: (node, key) =>
      hasField(node, key) ? describeField(node, key, read) : undefined,
  }
}
