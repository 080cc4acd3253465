import { noteEmptyRead } from '../tree/loose-ends.js'
import type { TreeNode } from '../tree/node.js'
import { currentRun, trackKeys, trackPresence } from '../tree/tracking.js'
import { assign } from '../tree/write.js'
import { type Fields, MISSING } from '../values/kinds.js'
import { NODE } from '../values/marks.js'
import { commonTraps, describeField, type Read, unsupported } from './traps.js'

export function objectTraps(read: Read): ProxyHandler<TreeNode> {
  const hasField = (node: TreeNode, key: string | symbol): boolean => {
    if (typeof key !== 'string') return false
    if (currentRun) trackPresence(node, key)
    return Object.hasOwn(node.data as Fields, key)
  }
  return {
    ...commonTraps((node: TreeNode) => node, Object.prototype),
    get(node, key) {
      if (typeof key !== 'string') return key === NODE ? node : undefined
      const data = node.data as Fields
      const raw = Object.hasOwn(data, key) ? data[key] : MISSING
      const value = read(node, key, raw)
      if (value !== undefined && value !== null) return value
      if (!currentRun) noteEmptyRead(node, key)
      return raw === MISSING && key !== '__proto__' ? data[key] : value
    },
    set(node, key, value) {
      if (typeof key !== 'string')
        unsupported(node, 'write a symbol key to', 'use a string or a Map')
      assign(node, key, value)
      return true
    },
    deleteProperty(node, key) {
      if (typeof key === 'string') assign(node, key, MISSING)
      return true
    },
    has: (node, key) => hasField(node, key) || key in Object.prototype,
    ownKeys(node) {
      if (currentRun) trackKeys(node)
      return Object.keys(node.data as Fields)
    },
    getOwnPropertyDescriptor: (node, key) =>
      hasField(node, key) ? describeField(node, key, read) : undefined,
  }
}
