import type { Key } from '../api/paths.js'
import { handOut, noteEmptyRead } from '../tree/loose-ends.js'
import { nodeOf, type TreeNode } from '../tree/node.js'
import { currentRun, trackContent, trackKeys, trackPresence, trackSize } from '../tree/tracking.js'
import { assign, beforeMutation, reset } from '../tree/write.js'
import { type Collection, imagesOf, MISSING } from '../values/kinds.js'
import { NODE } from '../values/marks.js'
import { commonTraps, type Read, unsupported } from './traps.js'

type Methods = Record<string | symbol, (this: Collection, ...args: never[]) => unknown>

const nodeFor = (view: Collection): TreeNode => nodeOf(view) as TreeNode
const dataOf = (node: TreeNode): Collection => node.data as Collection

/** Iterates as a native collection does, meeting the keys that are added on the way. */
function* liveKeys(node: TreeNode): Generator<Key, undefined> {
  if (currentRun) trackKeys(node)
  if (imagesOf(node.data)) {
    if (currentRun) trackContent(node)
    else handOut(node)
  }
  const met = new Set<Key>()
  for (let data: unknown; data !== node.data; ) {
    data = node.data
    for (const key of dataOf(node).keys()) {
      if (met.has(key)) continue
      met.add(key)
      yield key
      // The first write makes a copy, so go on in that one.
      if (data !== node.data) break
    }
  }
}

function collectionMethods(valueAt: (node: TreeNode, key: Key) => unknown): Methods {
  return {
    has(key: Key) {
      const node = nodeFor(this)
      if (currentRun) trackPresence(node, key)
      return dataOf(node).has(key)
    },
    delete(key: Key) {
      const node = nodeFor(this)
      const had = dataOf(node).has(key)
      assign(node, key, MISSING)
      return had
    },
    clear() {
      const node = nodeFor(this)
      beforeMutation(node)
      if (dataOf(node).size) reset(node)
    },
    keys() {
      return liveKeys(nodeFor(this))
    },
    *values() {
      for (const key of this.keys()) yield valueAt(nodeFor(this), key)
    },
    *entries() {
      for (const key of this.keys()) yield [key, valueAt(nodeFor(this), key)]
    },
    forEach(visit: (value: unknown, key: Key, view: Collection) => void, self: unknown) {
      for (const [key, value] of this.entries()) visit.call(self, value, key, this)
    },
  }
}

function collectionTraps(prototype: object, methods: Methods): ProxyHandler<TreeNode> {
  const refuseField = (node: TreeNode): never =>
    unsupported(node, 'write a field to', 'a Map or Set has only entries. Use its methods')
  return {
    ...commonTraps((node: TreeNode) => node, prototype),
    get(node, key) {
      if (key === NODE) return node
      if (Object.hasOwn(methods, key)) return methods[key]
      if (key === 'size') {
        if (currentRun) trackSize(node)
        return dataOf(node).size
      }
      const member: unknown = key === '__proto__' ? undefined : Reflect.get(prototype, key)
      if (typeof member !== 'function' || key in Object.prototype) return member
      // Newer methods such as `union` need the real thing, and do not write.
      const Type = prototype.constructor as new (view: unknown) => object
      return (...args: unknown[]) => member.apply(new Type(node.view), args)
    },
    set: refuseField,
    deleteProperty: () => true,
    has: (_, key) => key in prototype,
    ownKeys: () => [],
    getOwnPropertyDescriptor: () => undefined,
  }
}

export function mapTraps(read: Read): ProxyHandler<TreeNode> {
  const methods = collectionMethods(read)
  return collectionTraps(Map.prototype, {
    ...methods,
    [Symbol.iterator]: methods.entries as Methods[string],
    get(key: Key) {
      const value = read(nodeFor(this), key)
      if ((value === undefined || value === null) && !currentRun) noteEmptyRead(nodeFor(this), key)
      return value
    },
    set(key: Key, value: unknown) {
      assign(nodeFor(this), key, value)
      return this
    },
    getOrInsert(key: Key, value: unknown) {
      if (!this.has(key)) assign(nodeFor(this), key, value)
      return read(nodeFor(this), key)
    },
    getOrInsertComputed(key: Key, compute: (key: Key) => unknown) {
      if (!this.has(key)) assign(nodeFor(this), key, compute(key))
      return read(nodeFor(this), key)
    },
  })
}

export function setTraps(): ProxyHandler<TreeNode> {
  const methods = collectionMethods((_, member) => member)
  return collectionTraps(Set.prototype, {
    ...methods,
    [Symbol.iterator]: methods.values as Methods[string],
    add(member: Key) {
      assign(nodeFor(this), member, true)
      return this
    },
  })
}
