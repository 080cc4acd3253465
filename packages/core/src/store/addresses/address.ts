import type { Key } from '../../api/paths.js'
import { sameItems } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { type PathInput, toKeys } from '../../data/path.js'
import { locate } from '../places/locate.js'
import { activeRun, Derived } from '../signals/selector-run.js'
import { isAttached, outermostAncestor, pathOf, type TreeNode } from '../tree/node.js'
import { trackWhereabouts } from '../tree/object-tracking.js'
import { type Locator, type Place, pathOfPlace, RowRef } from '../tree/place.js'
import type { AddressRegistry } from './address-registry.js'

/**
 * What a part, a save or a conflict is attached to. Inside a row it follows that row, and outside
 * rows it is a fixed path. One place has one address, for as long as anyone holds it.
 */
export class Address implements Locator {
  /** The store of this place, once it was asked for. */
  part: object | undefined = undefined
  /** How often this very place was loaded. */
  loads = 0
  /** Those that are no rows. */
  children: Map<Key, WeakRef<Address>> | undefined = undefined
  /** For a row: the list in which it was last seen, unless it or that list has moved since. */
  listNode: TreeNode | undefined = undefined
  private weakRef: WeakRef<Address> | undefined = undefined
  private derivedPath: Derived<readonly Key[]> | undefined = undefined
  // For a row, as it was last seen in the state:
  private listGeneration = 0
  private seenAt = 0

  constructor(
    readonly registry: AddressRegistry,
    public parent?: Address,
    readonly key?: Key,
    /** Only a row has one. */
    public node?: TreeNode,
  ) {
    if (!node) return
    this.listGeneration = (parent as Address).generation()
    this.seenAt = node.tree.objects.insertionCount
  }

  /** Made on first use, since making one keeps the whole store alive until the current task ends. */
  get ref(): WeakRef<Address> {
    this.weakRef ??= new WeakRef(this)
    return this.weakRef
  }

  /** Today's path. If a row on it is gone, it starts with a `RowRef`. */
  path(): readonly Key[] {
    const { parent } = this
    if (!this.node) return parent ? [...parent.path(), this.key] : []
    if (!activeRun) return this.followRow()
    this.derivedPath ??= new Derived(() => this.followRow(), sameItems)
    return this.derivedPath.value
  }

  /** The whole path for one that is relative to this place. */
  pathTo(path: PathInput): readonly Key[] {
    return this.parent ? [...this.path(), ...toKeys(path)] : toKeys(path)
  }

  place(): Place {
    return locate(this.registry.tree, this.path())
  }

  /** The place at a path below this one, whose `base` is not to be relied on. That spares pairing any list. */
  statePlace(path: readonly Key[]): Place {
    const { tree } = this.registry
    const keys = this.pathTo(path)
    // Only the baseline knows a row that is gone, or whether a key that a Map has lost was a number.
    if (keys[0] instanceof RowRef) return locate(tree, keys)
    const place = locate(tree, keys, tree.working)
    const isKnown = place.working !== MISSING || place.parent?.node?.kind === 'object'
    return isKnown ? place : locate(tree, keys)
  }

  /** Today's path, in the form that two places can be compared by. */
  keys(): Key[] {
    return this.parent ? pathOfPlace(this.statePlace([])) : []
  }

  /** Whether this is a row that has left the state, or is inside one. */
  isGone(): boolean {
    return this.path()[0] instanceof RowRef
  }

  /** Throws if an extra refuses this action here. */
  askGuards(action: string): void {
    for (const guard of this.registry.tree.guards) guard(action, this.keys())
  }

  /** `store.generation`. */
  generation(): number {
    return (
      this.loads + (this.parent?.generation() ?? this.registry.tree.baseline.current.generation)
    )
  }

  private followRow(): readonly Key[] {
    const { registry } = this
    const { tree } = registry
    let node = this.node as TreeNode
    if (!isAttached(node)) {
      if (activeRun) trackWhereabouts(node)
      this.seenAt = Math.max(this.seenAt, outermostAncestor(node).leftAt)
      const list = this.parent as Address
      const refTo = (row: unknown): Key[] => [new RowRef(list.path(), row, node.key, node)]
      // After `load`, a row with the same key belongs to another record.
      if (list.generation() !== this.listGeneration) return refTo(MISSING)
      const path = refTo(node.seal())
      const place = locate(tree, path)
      const successor = place.node
      if (!successor) return path
      // New rows may share a placeholder for a key. A sibling that already existed cannot be its replacement.
      if (place.base === MISSING && successor.insertedAt <= this.seenAt) return refTo(MISSING)
      registry.rebind(node, successor)
      node = successor
    }
    if (activeRun) trackWhereabouts(node)
    if (node.parent !== this.listNode) {
      this.listNode = node.parent
      this.parent = registry.addressOfNode(node.parent as TreeNode)
      this.listGeneration = this.parent.generation()
    }
    this.seenAt = tree.objects.insertionCount
    return pathOf(node)
  }
}
