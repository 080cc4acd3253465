import type { Key } from '../../api/paths.js'
import { callOnCopy } from '../../data/freeze.js'
import { type Collection, keyImagesOf, MISSING } from '../../data/kinds.js'
import { keyOfSnapshot } from '../../data/snapshot-sources.js'
import { NODE } from '../../data/view-tag.js'
import { activeRun } from '../signals/selector-run.js'
import { noteForTick } from '../signals/tick.js'
import { INSPECT, nodeOf, type TreeNode } from '../tree/node.js'
import { trackContent, trackKeys, trackPresence, trackSize } from '../tree/selector-dependencies.js'
import { assign, beforeMutation, noteEmptyRead } from '../write/assign.js'
import { markExposed } from '../write/scan.js'
import { replaceContent } from '../write/write-key.js'
import { type ReadChild, refuseUnsupported } from './traps.js'

type MakeView = (node: TreeNode) => object
type Methods = Record<string | symbol, (this: Collection, ...args: never[]) => unknown>

const nodeFor = (view: Collection): TreeNode => nodeOf(view) as TreeNode
const dataOf = (node: TreeNode): Collection => node.working as Collection

function iterating(itemAt: ItemAt): Methods[string] {
  return function () {
    return iterate(nodeFor(this), itemAt)
  }
}

function collectionMethods(valueAt: ItemAt): Methods {
  return {
    has(given: Key) {
      const [node, key] = [nodeFor(this), keyOfSnapshot(given)]
      if (activeRun) trackPresence(node, key)
      return dataOf(node).has(key)
    },
    delete(given: Key) {
      const [node, key] = [nodeFor(this), keyOfSnapshot(given)]
      const had = dataOf(node).has(key)
      assign(node, key, MISSING)
      forgetVisits(node, key)
      return had
    },
    clear() {
      const node = nodeFor(this)
      beforeMutation(node)
      if (dataOf(node).size) replaceContent(node)
      forgetVisits(node)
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
  const inherited = new Proxy(Object.create(Type.prototype), {
    set: (_, _key, _value, view) =>
      refuseUnsupported(
        nodeFor(view),
        'write a field to',
        'a Map or Set has only entries. Use its methods',
      ),
    // Other methods, such as `union` or a polyfill's, need real entries. They may come at any time.
    get(target, name, view) {
      const member = Reflect.get(target, name, view)
      if (typeof member !== 'function' || name in Object.prototype) return member
      return function (this: Collection, ...args: unknown[]) {
        return callOnCopy(this, member, args, () =>
          refuseUnsupported(
            nodeFor(this),
            `call ${String(name)} on`,
            'the store cannot follow its writes. Assign a new collection',
          ),
        )
      }
    },
  })
  const prototype: Methods = Object.create(inherited)
  const define = (name: string | symbol, value: unknown): unknown =>
    Object.defineProperty(prototype, name, { value, configurable: true })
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
    get(given: Key) {
      const key = keyOfSnapshot(given)
      const value = read(nodeFor(this), key)
      if (value === undefined || value === null) noteEmptyRead(nodeFor(this), key)
      return value
    },
    set(key: Key, value: unknown) {
      assign(nodeFor(this), keyOfSnapshot(key), value)
      return this
    },
    getOrInsert(key: Key, value: unknown) {
      if (!this.has(key)) assign(nodeFor(this), keyOfSnapshot(key), value)
      return read(nodeFor(this), keyOfSnapshot(key))
    },
    getOrInsertComputed(key: Key, compute: (key: Key) => unknown) {
      if (!this.has(key)) assign(nodeFor(this), keyOfSnapshot(key), compute(key))
      return read(nodeFor(this), keyOfSnapshot(key))
    },
  })
}

export function setViews(): MakeView {
  const methods = collectionMethods((_, member) => member)
  return viewMaker(Set, {
    ...methods,
    [Symbol.iterator]: methods.values as Methods[string],
    add(member: Key) {
      assign(nodeFor(this), keyOfSnapshot(member), true)
      return this
    },
  })
}

export type ItemAt = (node: TreeNode, key: Key) => unknown

/** The keys that each iteration of this tick has visited, and the collection that it is over. */
const iterations = new Map<Set<Key>, TreeNode>()

/** Iterates as a native collection does: it meets what is added, or added again, on the way. */
function iterate(node: TreeNode, itemAt: ItemAt): Iterator<unknown> {
  return Object.defineProperties(items(node, itemAt), {
    // A native iterator has no `return`, and so goes on after a `break`.
    return: { value: undefined },
    [Symbol.toStringTag]: { value: node.kind === 'map' ? 'Map Iterator' : 'Set Iterator' },
  })
}

/** Lets the iterations under way meet a deleted key again; or any key, if all were deleted. */
function forgetVisits(node: TreeNode, key: Key = MISSING): void {
  for (const [visited, iterated] of iterations) {
    if (iterated !== node) continue
    if (key === MISSING) visited.clear()
    else visited.delete(key)
  }
}

function* items(node: TreeNode, itemAt: ItemAt): Generator<unknown, undefined> {
  if (activeRun) trackKeys(node)
  if (keyImagesOf(node.working)) {
    if (activeRun) trackContent(node)
    else markExposed(node)
  }
  const visited = new Set<Key>()
  for (let data: unknown; data !== node.working; ) {
    data = node.working
    let isPastVisited = false
    for (const key of (data as Collection).keys()) {
      isPastVisited ||= !visited.has(key)
      if (!isPastVisited) continue
      visited.add(key)
      if (!activeRun && !iterations.has(visited)) noteForTick(iterations, visited, node, forgetAll)
      yield itemAt(node, key)
      // The first write makes a copy, so go on in that one.
      if (data !== node.working) break
    }
  }
  iterations.delete(visited)
}

function forgetAll(): void {
  iterations.clear()
}
