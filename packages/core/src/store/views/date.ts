import { DATE_SETTERS } from '../../data/freeze.js'
import { sameValueZero } from '../../data/kinds.js'
import { NODE } from '../../data/view-tag.js'
import { nodeOf, type TreeNode } from '../tree/node.js'
import { beforeMutation } from '../write/assign.js'
import { replaceContent } from '../write/write-key.js'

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
export function dateView(node: TreeNode): Date {
  setters ??= Object.fromEntries(DATE_SETTERS.map((name) => [name, setter(name)]))
  return Object.defineProperties(new Date(node.working as Date), {
    ...setters,
    [NODE]: { value: node },
  })
}
