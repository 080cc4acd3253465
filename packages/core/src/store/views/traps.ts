import type { Key } from '../../api/paths.js'
import { refuse } from '../../data/refuse.js'
import { activeRun } from '../signals/selector-run.js'
import { pathOf, type TreeNode } from '../tree/node.js'

/** How a view reads a child, as a value or as a view. It is passed in, as importing it would be a cycle. */
export type ReadChild = (node: TreeNode, key: Key, raw?: unknown) => unknown

export function refuseUnsupported(node: TreeNode, attempt: string, instead: string): never {
  return refuse('unsupported-write', attempt, pathOf(node), instead)
}

/** The traps that all proxies share, for targets that `nodeFor` leads to their node. */
export function commonTraps<Target extends object>(
  nodeFor: (target: Target) => TreeNode,
): ProxyHandler<Target> {
  return {
    getPrototypeOf: (target) => Object.getPrototypeOf(nodeFor(target).working),
    setPrototypeOf: (target) =>
      refuseUnsupported(nodeFor(target), 'change the class of', 'assign an instance instead'),
    preventExtensions: (target) =>
      refuseUnsupported(nodeFor(target), 'freeze', 'it is a live view. Take a snapshot instead'),
    defineProperty(target, key, descriptor) {
      const { value, ...flags } = descriptor
      const node = nodeFor(target)
      if (Object.values(flags).some((flag) => flag !== true)) {
        refuseUnsupported(
          node,
          'define a property on',
          'state has plain fields only. Assign it instead',
        )
      }
      if (!('value' in descriptor) && Object.hasOwn(node.working as object, key)) return true
      return Reflect.set(node.view as object, key, value)
    },
  }
}

/** Whether a trap was reached through an object that has the view as its prototype. */
export function inheritsFromView(receiver: unknown, { view }: TreeNode): boolean {
  return receiver !== view && Object.prototype.isPrototypeOf.call(view, receiver as object)
}

/** As on plain data, a write to such an object makes a field of its own. */
export function setOnInheritor(heir: object, key: string | symbol, value: unknown): boolean {
  return Reflect.set({}, key, value, heir)
}

/** For each node whose keys a selector run has listed, those whose descriptors it has yet to ask for. */
const listings = new WeakMap<TreeNode, { run: number; keys: string[] }>()

export function noteListing(node: TreeNode, keys: string[]): string[] {
  if (activeRun) listings.set(node, { run: activeRun, keys: [...keys].reverse() })
  return keys
}

/**
 * `Object.keys` asks for each descriptor in turn, and must not come to depend on each value. So in a
 * selector those descriptors have a getter, and only one that is asked for by itself has its value.
 */
export function describeField(node: TreeNode, key: Key, read: ReadChild): PropertyDescriptor {
  const flags = { enumerable: true, configurable: true }
  const listing = listings.get(node)
  if (listing?.run !== activeRun || listing.keys.at(-1) !== String(key)) {
    return { ...flags, writable: true, value: read(node, key) }
  }
  listing.keys.pop()
  return { ...flags, get: () => read(node, key) }
}
