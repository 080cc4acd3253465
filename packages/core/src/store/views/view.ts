import type { Key } from '../../api/paths.js'
import { childOf } from '../../data/children.js'
import { DATE_SETTERS } from '../../data/freeze.js'
import { type Fields, type HeldImage, MISSING, sameValueZero } from '../../data/kinds.js'
import { NODE } from '../../data/view-tag.js'
import { activeRun } from '../signals/selector-run.js'
import { nodeOf, type TreeNode } from '../tree/node.js'
import { readChildNode, trackKeys, trackPresence } from '../tree/selector-dependencies.js'
import { ROOT, type Tree } from '../tree/tree.js'
import { assign, beforeMutation, noteEmptyRead } from '../write/assign.js'
import { markExposed } from '../write/scan.js'
import { replaceContent } from '../write/write-key.js'
import { arrayTraps, ListTarget } from './array.js'
import { mapViews, setViews } from './map-and-set.js'
import {
  commonTraps,
  describeField,
  inheritsFromView,
  noteListing,
  type ReadChild,
  refuseUnsupported,
  setOnInheritor,
} from './traps.js'

function objectTraps(read: ReadChild): ProxyHandler<TreeNode> {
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

function setter(name: string): PropertyDescriptor {
  function value(this: Date, ...args: number[]): number {
    const node = nodeOf(this) as TreeNode
    beforeMutation(node)
    const next = new Date(node.working as Date)
    const time: number = Reflect.apply(Reflect.get(next, name), next, args)
    if (!sameValueZero(time, Number(node.working))) replaceContent(node, next)
    return time
  }
  return { value }
}

let setters: PropertyDescriptorMap | undefined

/** A real Date, as native code demands one. Its setters are its own, and write to the store. */
function dateView(node: TreeNode): Date {
  setters ??= Object.fromEntries(DATE_SETTERS.map((name) => [name, setter(name)]))
  return Object.defineProperties(new Date(node.working as Date), {
    ...setters,
    [NODE]: { value: node },
  })
}

const OBJECT_TRAPS = objectTraps(readChild)
const LIST_TRAPS = arrayTraps(readChild)
const MAKE_VIEW = { map: mapViews(readChild), set: setViews(), date: dateView }

/** What the user gets for a node: its view, or the object that it holds. */
export function viewOf(node: TreeNode): object {
  if (node.view) return node.view
  const { kind } = node
  if (kind === 'held') {
    const { form, target } = node.working as HeldImage
    if (!activeRun && form !== 'unscanned') markExposed(node)
    return target
  }
  if (kind === 'list') node.view = new Proxy(new ListTarget(node), LIST_TRAPS)
  else if (kind === 'object') node.view = new Proxy(node, OBJECT_TRAPS)
  else node.view = MAKE_VIEW[kind as keyof typeof MAKE_VIEW](node)
  return node.view
}

function readChild(node: TreeNode, key: Key, raw: unknown = childOf(node.working, key)): unknown {
  const child = readChildNode(node, key, raw)
  if (child) return viewOf(child)
  return raw === MISSING ? undefined : raw
}

export function stateOf(tree: Tree): unknown {
  return readChild(tree.rootHolder, ROOT, tree.working)
}
