import type { Key } from '../api/paths.js'
import { activeRun } from '../runtime/selector-run.js'
import { INSPECT, nodeOf, type TreeNode } from '../tree/node.js'
import { trackContent, trackKeys, trackPresence, trackSize } from '../tree/selector-dependencies.js'
import { type Collection, keyImagesOf, MISSING } from '../values/kinds.js'
import { NODE } from '../values/view-tag.js'
import { assign, beforeMutation, noteEmptyRead } from '../write/assign.js'
import { markExposed } from '../write/pending-writes.js'
import { replaceContent } from '../write/write-key.js'
import { type ReadChild, refuseUnsupported } from './traps.js'

type ItemAt = (node: TreeNode, key: Key) => unknown
type MakeView = (node: TreeNode) => object
type Methods = Record<string | symbol, (this: Collection, ...args: never[]) => unknown>

const nodeFor = (view: Collection): TreeNode => nodeOf(view) as TreeNode
const dataOf = (node: TreeNode): Collection => node.working as Collection

/** Iterates as a native collection does, meeting the keys that are added on the way. */
function* items(node: TreeNode, itemAt: ItemAt): Generator<unknown, undefined> {
  if (activeRun) trackKeys(node)
  if (keyImagesOf(node.working)) {
    if (activeRun) trackContent(node)
    else markExposed(node)
  }
  const seen = new Set<Key>()
  for (let data: unknown; data !== node.working; ) {
    data = node.working
    let isPastSeen = false
    for (const key of dataOf(node).keys()) {
      isPastSeen ||= !seen.has(key)
      if (!isPastSeen) continue
      seen.add(key)
      yield itemAt(node, key)
      // The first write makes a copy, so go on in that one.
      if (data !== node.working) break
    }
  }
}

function iterating(itemAt: ItemAt): Methods[string] {
  return function () {
    // A native iterator has no `return`, and so goes on after a `break`.
    return Object.assign(items(nodeFor(this), itemAt), { return: undefined })
  }
}

function collectionMethods(valueAt: ItemAt): Methods {
  return {
    has(key: Key) {
      const node = nodeFor(this)
      if (activeRun) trackPresence(node, key)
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
      if (dataOf(node).size) replaceContent(node)
    },
    keys: iterating((_, key) => key),
    values: iterating(valueAt),
    entries: iterating((node, key) => [key, valueAt(node, key)]),
    forEach(visit: (value: unknown, key: Key, view: Collection) => void, self: unknown) {
      for (const [key, value] of this.entries()) visit.call(self, value, key, this)
    },
  }
}

/**
 * Makes views that are real Maps or Sets, since lodash and Node accept no proxy for one. All their
 * methods go to the store. Their one real entry is a symbol, which `structuredClone` refuses.
 */
function viewMaker(Type: MapConstructor | SetConstructor, methods: Methods): MakeView {
  const Native = Type as new (entries: unknown) => Collection
  const refuseField: ProxyHandler<object>['set'] = (_, _key, _value, view) =>
    refuseUnsupported(
      nodeFor(view),
      'write a field to',
      'a Map or Set has only entries. Use its methods',
    )
  const prototype: Methods = Object.create(
    new Proxy(Object.create(Type.prototype), { set: refuseField }),
  )
  const define = (name: string | symbol, value: unknown): unknown =>
    Object.defineProperty(prototype, name, { value, configurable: true })
  for (const [name, { value }] of Object.entries(
    Object.getOwnPropertyDescriptors(Type.prototype),
  )) {
    if (value === Type) continue
    // Newer methods such as `union` need the real entries, and do not write.
    define(name, function (this: Collection, ...args: unknown[]) {
      return value.apply(new Native(this), args)
    })
  }
  for (const name of Reflect.ownKeys(methods)) define(name, methods[name])
  define(INSPECT, function (this: Collection) {
    return nodeOf(this)?.snapshot()
  })
  Object.defineProperty(prototype, 'size', {
    get(this: Collection) {
      if (activeRun) trackSize(nodeFor(this))
      return dataOf(nodeFor(this)).size
    },
  })
  return (node) => {
    const view = Object.setPrototypeOf(new Native([[NODE]]), prototype)
    // Immer freezes a collection by giving it mutators that throw, unless it is frozen already.
    return Object.freeze(Object.defineProperty(view, NODE, { value: node }))
  }
}

export function mapViews(read: ReadChild): MakeView {
  const methods = collectionMethods(read)
  return viewMaker(Map, {
    ...methods,
    [Symbol.iterator]: methods.entries as Methods[string],
    get(key: Key) {
      const value = read(nodeFor(this), key)
      if (value === undefined || value === null) noteEmptyRead(nodeFor(this), key)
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

export function setViews(): MakeView {
  const methods = collectionMethods((_, member) => member)
  return viewMaker(Set, {
    ...methods,
    [Symbol.iterator]: methods.values as Methods[string],
    add(member: Key) {
      assign(nodeFor(this), member, true)
      return this
    },
  })
}
