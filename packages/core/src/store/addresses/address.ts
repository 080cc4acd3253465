import { type ReadonlySignal, untracked } from '@preact/signals-core'
import type { Key } from '../../api/paths.js'
import { sameItems } from '../../data/children.js'
import { MISSING } from '../../data/kinds.js'
import { type PathInput, patternKey, toKeys } from '../../data/path.js'
import { locate, placeBelow, trackChildrenOf } from '../places/locate.js'
import { pathOfPlace } from '../places/surroundings.js'
import { activeRun, createDerived } from '../signals/selector-run.js'
import { isAttached, outermostAncestor, pathOf, type TreeNode } from '../tree/node.js'
import { trackWhereabouts } from '../tree/object-tracking.js'
import { type Locator, RowRef } from '../tree/place.js'
import type { Tree } from '../tree/tree.js'

/**
 * What a part, a save or a conflict is attached to. Inside a row it follows that row, and outside
 * rows it is a fixed path. One place has one address, for as long as anyone holds it.
 */
export class Address implements Locator {
  /** The store of this place, once it was asked for. */
  part: object | undefined = undefined
  /** How often this very place was loaded. */
  loads = 0
  readonly children = new Map<Key, WeakRef<Address>>()
  private derivedPath: ReadonlySignal<unknown> | undefined = undefined
  // For a row, as it was last seen in the state:
  private listNode: TreeNode | undefined = undefined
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

  /** Today's path. If a row on it is gone, it starts with a `RowRef`. */
  path(): readonly Key[] {
    const { parent } = this
    if (!this.node) return parent ? [...parent.path(), this.key] : []
    if (!activeRun) return this.followRow()
    this.derivedPath ??= createDerived(() => this.followRow(), sameItems)
    return this.derivedPath.value as Key[]
  }

  /** The whole path for one that is relative to this place. */
  pathTo(path: PathInput): readonly Key[] {
    return this.parent ? [...this.path(), ...toKeys(path)] : toKeys(path)
  }

  /** Today's path, in the form that two places can be compared by. */
  keys(): Key[] {
    return this.parent ? pathOfPlace(locate(this.registry.tree, this.path())) : []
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

  /** Makes this the address of another node, which is the same row. */
  bind(node: TreeNode): void {
    const { registry, node: before } = this
    this.node = node
    registry.noteRow(this, before)
    node.tree.transaction.rollbacks?.push(() => this.bind(before as TreeNode))
  }

  private followRow(): readonly Key[] {
    const { registry } = this
    const { tree } = registry
    let node = this.node as TreeNode
    if (activeRun) trackWhereabouts(node)
    if (!isAttached(node)) {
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
      this.bind(successor)
      node = successor
    }
    if (node.parent !== this.listNode) {
      this.listNode = node.parent
      this.parent = registry.addressOfNode(node.parent as TreeNode)
      this.listGeneration = this.parent.generation()
    }
    this.seenAt = tree.objects.insertionCount
    return pathOf(node)
  }
}

/** The addresses of one tree. */
export class AddressRegistry {
  readonly root: Address = new Address(this)
  /** The places outside rows that were loaded, whose `generation` must last though nobody holds them. */
  readonly loaded = new Set<Address>()
  private readonly rows = new Map<TreeNode, WeakRef<Address>>()
  private cleanups: FinalizationRegistry<() => void> | undefined = undefined
  /** The rows that were found detached, and what `ObjectTracking` had counted by then. */
  private detached: WeakRef<Address>[] = []
  private departures: unknown
  private moves: unknown

  constructor(readonly tree: Tree) {}

  /** The address at a path below another. */
  below(start: Address, keys: readonly Key[]): Address {
    let place = locate(this.tree, start.path())
    return keys.reduce((parent: Address, key) => {
      // Which row is at a position decides the answer.
      if (Array.isArray(place.working)) trackChildrenOf(place)
      place = placeBelow(place, key)
      return this.child(parent, place.key, place.parent?.working, place.node)
    }, start)
  }

  addressOfNode(node: TreeNode): Address {
    const { parent, key } = node
    if (!parent?.parent) return this.root
    return this.child(this.addressOfNode(parent), key, parent.working, node)
  }

  /** The address of a row that is, or was, in this list. */
  row(list: Address, node: TreeNode): Address {
    if (!this.rowAt(node)) untracked(() => this.followDetachedRows())
    let address = this.rowAt(node)
    if (!address) {
      address = new Address(this, list, undefined, node)
      this.noteRow(address)
      if (!isAttached(node)) this.detached.push(new WeakRef(address))
    }
    return address
  }

  rowAt(node: TreeNode): Address | undefined {
    return this.rows.get(node)?.deref()
  }

  /** Files a row's address under its node, and no longer under `before`. */
  noteRow(address: Address, before?: TreeNode): void {
    const node = address.node as TreeNode
    if (before && this.rowAt(before) === address) this.rows.delete(before)
    if (!this.rowAt(node)) this.keepWeakly(this.rows, node, address)
  }

  /** A row with no address may be the successor of one that has, and that is yet to look for it. */
  private followDetachedRows(): void {
    const { moves, departures } = this.tree.objects
    if (this.moves === moves.next) return
    const suspects = this.departures === departures.next ? this.detached : [...this.rows.values()]
    this.moves = moves.next
    this.departures = departures.next
    this.detached = suspects.filter((weak) => {
      const address = weak.deref()
      return address && !isAttached(address.node as TreeNode) && address.path()[0] instanceof RowRef
    })
  }

  private child(
    parent: Address,
    key: Key,
    container: unknown,
    node: TreeNode | undefined,
  ): Address {
    if (node && Array.isArray(container)) return this.row(parent, node)
    const name = container instanceof Map ? key : patternKey(key)
    return (
      parent.children.get(name)?.deref() ??
      this.keepWeakly(parent.children, name, new Address(this, parent, key))
    )
  }

  private keepWeakly<Name>(
    map: Map<Name, WeakRef<Address>>,
    name: Name,
    address: Address,
  ): Address {
    map.set(name, new WeakRef(address))
    // Without it, as on Hermes, only the empty entries stay.
    this.cleanups ??=
      globalThis.FinalizationRegistry && new FinalizationRegistry((cleanUp) => cleanUp())
    this.cleanups?.register(address, () => map.get(name)?.deref() || map.delete(name))
    return address
  }
}
