import type { Edit } from '../../api/derived.js'
import type { Key } from '../../api/paths.js'
import { childOf, keysOfBoth, sameItems } from '../../data/children.js'
import { isObject, rowsOf, unwrap } from '../../data/kinds.js'
import { placeBelow, removedRow } from '../../store/places/locate.js'
import { followWrites, structureCountOf } from '../../store/selectors/follow-writes.js'
import type { TreeNode } from '../../store/tree/node.js'
import type { Place } from '../../store/tree/place.js'
import { viewOf } from '../../store/views/view.js'
import { listChanges } from './list-changes.js'

/** A child that is not the very same as its baseline. */
export interface ChangedChild {
  /** For a removed row, it is negative, as in its place. */
  readonly key: Key
  readonly rank: number
  /** Those that were found there, until it is next written. */
  edits: Edit[] | undefined
}

/** Up to this many children are looked through afresh each time. */
const MAX_UNCACHED = 64

/** By the container's baseline, so that they go with it, and then by who asks. */
const byBase = new WeakMap<object, WeakMap<object, ChangedChildren>>()

/** The children of one container that may have edits. After a plain write, only that child is looked at again. */
export class ChangedChildren {
  /** What the `edits` of the children were made for. */
  private context: readonly unknown[] = []
  private readonly byKey = new Map<Key, ChangedChild>()
  private sorted: ChangedChild[] | undefined = undefined
  /** Only for an object or a Map. */
  private ranks: Map<Key, number> | undefined = undefined
  private readonly writtenKeysOf = followWrites()

  private constructor(private readonly shape: readonly unknown[]) {}

  /** Only for a run. */
  static of(place: Place, asker: object): ChangedChildren {
    const { node, working, base } = place
    const isList = [working, base].some((raw) => Array.isArray(unwrap(raw)))
    const shapeOf = (wide: TreeNode): unknown[] => [
      wide,
      isList ? listChanges(place) : structureCountOf(wide),
    ]
    const known = node && byBase.get(base as object)?.get(asker)
    const written = known?.writtenKeysOf(viewOf(node as TreeNode))
    if (known && written && sameItems(known.shape, shapeOf(node))) {
      for (const key of written) known.add(key)
      return known
    }
    const keys = isList ? rowsOf(working) : keysOfBoth(working, base)
    const isWide = Math.max(keys.length, rowsOf(base).length) > MAX_UNCACHED
    const isCached = node && isObject(base) && (isWide || known)
    const children = new ChangedChildren(isCached ? shapeOf(node) : [])
    if (isList) children.addRows(place)
    else children.addFields(place, keys as Key[])
    if (isCached) {
      children.writtenKeysOf(viewOf(node))
      byBase.set(base, (byBase.get(base) ?? new WeakMap()).set(asker, children))
    }
    return children
  }

  /** Has a child looked at again. */
  add(key: Key, rank = this.ranks ? (this.ranks.get(key) ?? Infinity) : (key as number)): void {
    const known = this.byKey.get(key)
    if (known) known.edits = undefined
    else {
      this.byKey.set(key, { key, rank, edits: undefined })
      this.sorted = undefined
    }
  }

  /** In the state's order. They forget their edits unless those were made in the same context. */
  inOrder(context: readonly unknown[]): ChangedChild[] {
    this.sorted ??= [...this.byKey.values()].sort((a, b) => a.rank - b.rank)
    if (!sameItems(context, this.context)) for (const child of this.sorted) child.edits = undefined
    this.context = context
    return this.sorted
  }

  placeOf({ key }: ChangedChild, parent: Place): Place {
    const isRemoved = !this.ranks && (key as number) < 0
    return isRemoved ? removedRow(parent, -2 - (key as number)) : placeBelow(parent, key)
  }

  private addRows(list: Place): void {
    const { partners, oldToNew } = listChanges(list)
    const [rows, old] = [rowsOf(list.working), rowsOf(list.base)]
    for (let at = 0; at < rows.length; at++) {
      const partner = partners[at] as number
      if (partner < 0 || rows[at] !== old[partner]) this.add(at)
    }
    // A removed row comes where it would return: behind the nearest row before it that is there.
    for (let at = 0, neighbour = -1; at < old.length; at++) {
      if (oldToNew[at] === -1) this.add(-2 - at, neighbour + 0.5)
      else neighbour = oldToNew[at] as number
    }
  }

  private addFields({ working, base }: Place, keys: Key[]): void {
    this.ranks = new Map(keys.map((key, at) => [key, at]))
    for (const key of keys) if (childOf(working, key) !== childOf(base, key)) this.add(key)
  }
}
