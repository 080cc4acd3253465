import type { TreeNode } from '../tree/node.js'
import { trackContent } from '../tree/selector-dependencies.js'
import type { Tree } from '../tree/tree.js'
import { ValueCopier } from '../tree/value-copier.js'
import { childOf, keysOf } from '../values/children.js'
import { equalInOrder } from '../values/equal.js'
import { isBranch, isObject, kindOf } from '../values/kinds.js'
import { rawBehind } from '../values/snapshot.js'

/** Turns what a selector returned into raw data, which shares what it can with the last result. */
export function copyResult(tree: Tree, value: unknown, previous?: unknown): unknown {
  return isObject(value) ? new ResultCopier(tree).copyObject(value, previous, 0) : value
}

/** Unlike a write, it keeps the snapshots that it meets, and depends on the views. */
class ResultCopier extends ValueCopier {
  constructor(tree: Tree) {
    super(tree, [])
    this.warnings = undefined
  }

  override copyObject(value: object, previous: unknown, depth: number): unknown {
    const known = rawBehind(value)
    if (known) return equalInOrder(known, previous) ? previous : known
    const raw = super.copyObject(value, previous, depth)
    if (raw === previous) return raw
    if (kindOf(raw) === 'held') return equalInOrder(raw, previous) ? previous : raw
    return Object.isFrozen(value) && isCopyOf(raw, value) ? value : raw
  }

  protected override copyView(node: TreeNode, previous: unknown): unknown {
    trackContent(node)
    node.snapshot()
    return equalInOrder(node.working, previous) ? previous : node.working
  }
}

/** Whether a frozen value was a snapshot already, which then keeps its identity. */
function isCopyOf(raw: unknown, value: object): boolean {
  const kind = kindOf(value)
  if (!isBranch(kind) || kind === 'map' || kind !== kindOf(raw)) return false
  return keysOf(raw).every((key) => Object.is(childOf(raw, key), childOf(value, key)))
}
