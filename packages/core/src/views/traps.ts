import type { Key } from '../api/paths.js'
import { activeRun } from '../runtime/selector-run.js'
import type { TreeNode } from '../tree/node.js'
import { pathOf } from '../tree/position.js'
import { refuse } from '../values/refuse.js'

/** How a view reads a child, as a value or as a view. It is passed in, as importing it would be a cycle. */
export type ReadChild = (node: TreeNode, key: Key, raw?: unknown) => unknown

export function refuseUnsupported(node: TreeNode, attempt: string, instead: string): never {
  return refuse('unsupported-write', attempt, pathOf(node), instead)
}

/** The traps that all proxies share, for targets that `nodeFor` leads to their node. */
export function commonTraps<Target extends object>(
  nodeFor: (target: Target) => TreeNode,
  prototype: object,
): ProxyHandler<Target> {
  return {
    getPrototypeOf: () => prototype,
    setPrototypeOf: (target) =>
      refuseUnsupported(nodeFor(target), 'change the class of', 'assign an instance instead'),
    preventExtensions: (target) =>
      refuseUnsupported(nodeFor(target), 'freeze', 'it is a live view. Take a snapshot instead'),
    defineProperty(target, key, { value, ...flags }) {
      const node = nodeFor(target)
      if (Object.values(flags).some((flag) => flag !== true)) {
        refuseUnsupported(
          node,
          'define a property on',
          'state has plain fields only. Assign it instead',
        )
      }
      return Reflect.set(node.view as object, key, value)
    },
  }
}

/** `Object.keys` asks for each descriptor, so in a selector a getter keeps it from reading the values. */
export function describeField(node: TreeNode, key: Key, read: ReadChild): PropertyDescriptor {
  const flags = { enumerable: true, configurable: true }
  if (activeRun) return { ...flags, get: () => read(node, key) }
  return { ...flags, writable: true, value: read(node, key) }
}
