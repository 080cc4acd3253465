import { INTERNALS } from '../../api/internals.js'
import { childOf, keysOf } from '../../data/children.js'
import { indistinguishable } from '../../data/equal.js'
import { HeldImage, isBranch, isObject, kindOf, tagOf } from '../../data/kinds.js'
import { opaque, treatmentOf } from '../../data/shared-and-opaque.js'
import { toSnapshot } from '../../data/snapshot.js'
import { rawBehind } from '../../data/snapshot-sources.js'
import { isView } from '../../data/view-tag.js'
import { unshare } from '../../identity/versions.js'
import type { TreeNode } from '../tree/node.js'
import { trackContent } from '../tree/selector-dependencies.js'
import type { Tree } from '../tree/tree.js'
import { ValueCopier } from '../tree/value-copier.js'

/** Turns what a selector returned into raw data, which shares what it can with the last result. */
export function copyResult(tree: Tree, value: unknown, previous?: unknown): unknown {
  if (!isObject(value)) return value
  const copier = new ResultCopier(tree)
  const raw = copier.copyObject(value, previous, 0)
  return copier.keptEqual && raw !== previous ? unshare(raw) : raw
}

/** Unlike a write, it keeps the snapshots that it meets, and depends on the views. */
class ResultCopier extends ValueCopier {
  /** Whether old data stands in for equal data of the state's, and so may be in the result twice. */
  keptEqual = false

  constructor(tree: Tree) {
    super(tree, [])
    this.warnings = undefined
  }

  override copyObject(value: object, previous: unknown, depth: number): unknown {
    const known = rawBehind(value)
    if (known) return this.unlessSame(known, previous)
    // A part, a query or an edit.
    if (INTERNALS in value) {
      const isSame = previous instanceof HeldImage && previous.target === value
      return isSame ? previous : new HeldImage(value, undefined, 'unscanned', value)
    }
    if (isCollectionIterator(value))
      return super.copyObject(this.replayable(value), undefined, depth)
    const raw = super.copyObject(value, previous, depth)
    if (raw === previous) {
      this.keptEqual ||= value !== previous && !isView(value) && Object.isFrozen(value)
      return raw
    }
    if (kindOf(raw) === 'held') return indistinguishable(raw, previous) ? previous : raw
    return Object.isFrozen(value) && isCopyOf(raw, value) ? value : raw
  }

  protected override copyView(node: TreeNode, previous: unknown): unknown {
    trackContent(node)
    node.snapshot()
    return this.unlessSame(node.seal(), previous)
  }

  private unlessSame(raw: unknown, previous: unknown): unknown {
    if (raw === previous || !indistinguishable(raw, previous)) return raw
    this.keptEqual = true
    return previous
  }

  /** An iterator must be read during the run, and a memoised one may be looped over many times. */
  private replayable(iterator: Iterable<unknown>): object {
    const items = toSnapshot(copyResult(this.tree, [...iterator])) as unknown[]
    return opaque(Object.assign(items.values(), { [Symbol.iterator]: () => items.values() }))
  }
}

function isCollectionIterator(value: object): value is Iterable<unknown> {
  if (isView(value) || !('next' in value) || treatmentOf(value)) return false
  return /^(Array|Map|Set) Iterator$/.test(tagOf(value))
}

/** Whether a frozen value was a snapshot already, which then keeps its identity. */
function isCopyOf(raw: unknown, value: object): boolean {
  const kind = kindOf(value)
  if (!isBranch(kind) || kind === 'map' || kind !== kindOf(raw)) return false
  return keysOf(raw).every((key) => Object.is(childOf(raw, key), childOf(value, key)))
}
