import { untracked } from '@preact/signals-core'
import type { Key } from '../../api/paths.js'
import { patternKey } from '../../data/path.js'
import { locate, placeBelow, trackChildrenOf } from '../places/locate.js'
import type { TreeNode } from '../tree/node.js'
import { RowRef } from '../tree/place.js'
import { isAttached } from '../tree/position.js'
import type { Tree } from '../tree/tree.js'
import { Address } from './address.js'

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
