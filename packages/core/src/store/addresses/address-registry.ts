import type { Key } from '../../api/paths.js'
import { isObject } from '../../data/kinds.js'
import { patternKey } from '../../data/path.js'
import { type Rules, rulesAt, rulesAtPath } from '../../data/rules.js'
import { rowKey } from '../../identity/keys.js'
import { identityOf, lastingIdentityOf } from '../../identity/versions.js'
import { locate, trackChildrenOf } from '../places/locate.js'
import { PlaceSignals } from '../signals/place-signals.js'
import { withoutTracking } from '../signals/selector-run.js'
import { eachNode, isAttached, pathOf, TreeNode } from '../tree/node.js'
import type { Place } from '../tree/place.js'
import type { AddressHooks, Tree } from '../tree/tree.js'
import { Address } from './address.js'
import { AddressIndex, type Entry, type Upkeep } from './address-index.js'
import { createMarks } from './marks.js'
import { OpenConflicts } from './open-conflicts.js'

/** The addresses of one tree, and what the core attaches to them. */
export class AddressRegistry implements AddressHooks {
  readonly root: Address = new Address(this)
  /** The places outside rows that were loaded, whose `generation` must last though nobody holds them. */
  readonly loaded = new Set<Address>()
  /** Those that have entries. A form needs no disposing, so its own are not kept alive here. */
  readonly indexes = new Set<WeakRef<AddressIndex<Entry>>>()
  readonly marks: ReturnType<typeof createMarks>
  readonly conflicts: OpenConflicts
  /** A row has several if it has taken the place of rows that had their own. The first is the one to hand out. */
  private readonly rows = new WeakMap<TreeNode, WeakRef<Address>[]>()
  /** A row that is gone may come back while a version of it exists, so its address lasts that long. */
  private readonly goneByIdentity = new WeakMap<object, Address>()
  private readonly goneByKey = new Map<unknown, Set<WeakRef<Address>>>()
  private hasGoneRows = false
  private hasGoneKeyless = false
  private cleanups: FinalizationRegistry<() => void> | undefined = undefined

  constructor(readonly tree: Tree) {
    tree.addresses = this
    this.marks = createMarks(this)
    this.conflicts = new OpenConflicts(this)
  }

  /** For an extra, which may be of the other module format, and so must not run its own copy of this code. */
  createIndex<Own extends Entry>(upkeep: Upkeep<Own>): AddressIndex<Own> {
    return new AddressIndex(this, new PlaceSignals(this.tree.dep), upkeep)
  }

  /** The address at a path below another. */
  below(start: Address, keys: readonly Key[]): Address {
    const addressOf = ({ parent, key, node }: Place, depth: number): Address => {
      if (!parent || !depth) return start
      // Which row is at a position decides the answer.
      if (Array.isArray(parent.working)) trackChildrenOf(parent)
      return this.child(addressOf(parent, depth - 1), key, parent.working, node)
    }
    return addressOf(start.statePlace(keys), keys.length)
  }

  addressOfNode(node: TreeNode): Address {
    const { parent, key } = node
    if (!parent?.parent) return this.root
    const around = this.addressOfNode(parent)
    const address = this.child(around, key, parent.working, node)
    // In a tree, a parent that is out of date could lead back to the row below.
    address.parent = around
    return address
  }

  /** The address of a row that is, or was, in this list. */
  row(list: Address, node: TreeNode): Address {
    let [address] = this.findRow(node)
    if (!address) {
      address = new Address(this, list, undefined, node)
      this.noteRow(address, !isAttached(node))
    }
    return address
  }

  /** The address of a row that the baseline has at `index` of this list, and the state lacks. */
  removedRow(list: Address, row: object, index: number): Address {
    const { tree } = this
    this.settle()
    const known = this.goneLike(row, rulesOf(list)).find(
      (address) => address.isGone() && address.place().base === row,
    )
    const node = tree.objects.removed.get(identityOf(row))
    return (
      known ??
      this.row(
        list,
        node && !isAttached(node) ? node : new TreeNode(tree, row, undefined, index, 0),
      )
    )
  }

  /** The addresses that a place has, without making one. A row's position may have its own, from before the row came. */
  at(place: Place): Address[] {
    const { parent, key, node, base } = place
    if (!parent) return [this.root]
    if (place.isRemoved)
      return this.goneLike(base, parent.rules).filter((one) => one.place().base === base)
    const rows = !node ? [] : parent.node?.kind === 'list' ? this.findRow(node) : this.rowsAt(node)
    const name = nameIn(parent.working, key)
    const named = this.at(parent).flatMap(({ children }) => children?.get(name)?.deref() ?? [])
    return [...rows, ...named]
  }

  /** The addresses that were gone when last seen, and that this row of a list with these rules may bring back. */
  goneLike(row: unknown, rules: Rules): Address[] {
    if (!this.hasGoneRows || !isObject(row)) return []
    const byKey = [...(this.goneByKey.get(rowKey(row, rules)) ?? [])].map((ref) => ref.deref())
    return [this.goneByIdentity.get(identityOf(row)), ...byKey].filter((address) => !!address)
  }

  /** All go together and in their order, so that a row goes on handing out the same address. */
  rebind(from: TreeNode, to: TreeNode, addresses = this.rowsAt(from)): void {
    for (const address of addresses) {
      address.node = to
      this.noteRow(address, true)
    }
    this.tree.transaction.rollbacks?.push(() => this.rebind(to, from, addresses))
  }

  /** Files a row's address under its node. */
  private noteRow(address: Address, hasMoved: boolean): void {
    const node = address.node as TreeNode
    this.rows.set(
      node,
      [...new Set([...this.rowsAt(node), address])].map(({ ref }) => ref),
    )
    this.tree.objects.displaced ??= new Set()
    if (hasMoved) this.tree.objects.displaced.add(node)
  }

  /** Catches up with the nodes that have left their places. */
  settle(): void {
    const { objects } = this.tree
    while (objects.displaced?.size) {
      const nodes = objects.displaced
      const moved = new Set<Address>()
      objects.displaced = new Set()
      withoutTracking(() => {
        for (const top of nodes) {
          eachNode(top, (node) => {
            for (const address of this.rowsAt(node)) moved.add(address)
          })
        }
        for (const address of moved) this.noteMove(address, address.node as TreeNode)
        for (const ref of this.indexes) ref.deref()?.refile(moved)
      })
    }
  }

  endStep(): void {
    const { objects } = this.tree
    const { writes = [] } = objects
    objects.writes &&= []
    this.settle()
    for (const ref of this.indexes) if (!ref.deref()?.review(writes)) this.indexes.delete(ref)
    if (!this.indexes.size) objects.writes = undefined
  }

  /** Without a `FinalizationRegistry`, as on Hermes, `cleanUp` is never called. */
  whenCollected(target: object, cleanUp: () => void): void {
    this.cleanups ??= globalThis.FinalizationRegistry && new FinalizationRegistry(call)
    this.cleanups?.register(target, cleanUp)
  }

  /** Adds an entry that lasts only as long as its value. */
  holdWeakly<Name, Value extends object>(
    map: Map<Name, WeakRef<Value>>,
    name: Name,
    value: Value,
    ref = new WeakRef(value),
  ): void {
    map.set(name, ref)
    this.whenCollected(value, forgetChild(map, name))
  }

  private rowsAt(node: TreeNode): Address[] {
    const addresses = this.rows.get(node)?.map((ref) => ref.deref()) ?? []
    return addresses.filter((address): address is Address => address?.node === node)
  }

  /** A row with no address may be the successor of one that has, and that is yet to look for it. */
  private findRow(node: TreeNode): Address[] {
    const known = this.rowsAt(node)
    if (known.length) return known
    this.settle()
    if (this.hasGoneRows && !this.rowsAt(node).length && isAttached(node)) {
      withoutTracking(() => {
        const { tree } = this
        const path = pathOf(node)
        const rules = rulesAtPath(tree.config.keyRules, path.slice(0, -1))
        // Only the pairing with the baseline says whose place a row without a key has taken.
        const isByName = !this.hasGoneKeyless || rowKey(node.seal(), rules) !== undefined
        for (const row of isByName ? [node.seal()] : [node.seal(), locate(tree, path).base])
          for (const address of this.goneLike(row, rules)) address.path()
      })
    }
    return this.rowsAt(node)
  }

  private noteMove(address: Address, node: TreeNode): void {
    address.listNode = undefined
    if (isAttached(node)) return
    const row = node.seal() as object
    const key = rowKey(row, rulesOf(address.parent as Address))
    this.hasGoneRows = true
    this.hasGoneKeyless ||= key === undefined
    this.goneByIdentity.set(lastingIdentityOf(row), address)
    const refs = this.goneByKey.get(key) ?? new Set()
    if (key === undefined || refs.has(address.ref)) return
    this.goneByKey.set(key, refs.add(address.ref))
    this.whenCollected(address, forgetKey(this.goneByKey, key, address.ref))
  }

  private child(
    parent: Address,
    key: Key,
    container: unknown,
    node: TreeNode | undefined,
  ): Address {
    if (node && Array.isArray(container)) return this.row(parent, node)
    const name = nameIn(container, key)
    parent.children ??= new Map()
    let address = parent.children.get(name)?.deref()
    if (!address) {
      address = new Address(this, parent, key)
      this.holdWeakly(parent.children, name, address, address.ref)
    }
    return address
  }
}

export function registryOf(tree: Tree): AddressRegistry {
  return tree.addresses as AddressRegistry
}

function nameIn(container: unknown, key: Key): Key {
  return container instanceof Map ? key : patternKey(key)
}

function rulesOf({ parent, node, key, registry }: Address): Rules {
  return parent ? rulesAt(rulesOf(parent), node ? '*' : key) : registry.tree.config.keyRules
}

// A cleanup is made outside the method that has its address, since a closure there could keep that alive.

function call(cleanUp: () => void): void {
  cleanUp()
}

function forgetChild<Name>(children: Map<Name, WeakRef<object>>, name: Name): () => void {
  return () => children.get(name)?.deref() || children.delete(name)
}

function forgetKey(byKey: Map<unknown, Set<object>>, key: unknown, ref: object): () => void {
  return () => byKey.get(key)?.delete(ref) && !byKey.get(key)?.size && byKey.delete(key)
}
