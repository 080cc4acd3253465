import { MISSING } from '../../data/kinds.js'
import { hasRule } from '../../data/rules.js'
import { depNear, locate } from '../places/locate.js'
import { isRow } from '../places/surroundings.js'
import { DeferredSignal } from '../signals/deferred-signal.js'
import type { PlaceSignals } from '../signals/place-signals.js'
import { activeRun, withoutTracking } from '../signals/selector-run.js'
import { isAttached, pathOf, pathTo } from '../tree/node.js'
import type { Write } from '../tree/object-tracking.js'
import { type Place, seal } from '../tree/place.js'
import type { Address } from './address.js'
import type { AddressRegistry } from './address-registry.js'

/** Something that is attached to a place. Ids rise with time. */
export interface Entry {
  readonly id: number
  readonly address: Address
}

let lastId = 0

export function newId(): number {
  return ++lastId
}

/** What an index has at one address. There is one only while that, or an address below it, has entries. */
interface Bucket<Own> {
  readonly entries: Set<Own>
  /** Those that have a bucket. A row that is gone is held weakly. */
  readonly children: Set<Address | WeakRef<Address>>
  parent: Address | undefined
}

/** How the owner of an index keeps it true. */
export interface Upkeep<Own> {
  /** Called as a step ends, for each entry at, above or below a place that it wrote, or in a row that it moved. */
  review?: ((entry: Own) => void) | undefined
  /** For entries that depend on the baseline too: the place around a written one whose entries are all to be reviewed. */
  widen?(written: Place): Place
  onChange?(entry: Own, isAdded: boolean): void
}

/**
 * Entries by their place, such as conflicts or touched flags. They follow their rows. A question costs
 * the depth of its place and the entries that it meets, and a selector that asks depends on that place alone.
 */
export class AddressIndex<Own extends Entry> {
  private readonly buckets = new WeakMap<Address, Bucket<Own>>()
  private readonly goneRows = new Set<WeakRef<Address>>()
  private readonly hasEntries = new DeferredSignal(false)
  private ref: WeakRef<AddressIndex<Entry>> | undefined = undefined
  /** The rows with entries that the step under way has moved. */
  private readonly moved = new Set<Address>()

  constructor(
    private readonly registry: AddressRegistry,
    private readonly signals: PlaceSignals,
    private readonly upkeep: Upkeep<Own> = {},
  ) {}

  isEmpty(): boolean {
    if (activeRun) this.hasEntries.track()
    return !this.hasEntries.next
  }

  has(entry: Own): boolean {
    return !!this.buckets.get(entry.address)?.entries.has(entry)
  }

  at(address: Address): Own[] {
    return [...(this.buckets.get(address)?.entries ?? [])]
  }

  /** Unless `isFinal`, this is taken back with the step under way, as is `delete`. */
  add(entry: Own, isFinal?: boolean): void {
    this.bucketOf(entry.address).entries.add(entry)
    this.ref ??= new WeakRef(this as unknown as AddressIndex<Entry>)
    this.registry.indexes.add(this.ref)
    this.registry.tree.objects.writes ??= []
    this.changed(entry, true, isFinal)
  }

  delete(entry: Own, isFinal?: boolean): void {
    if (!this.buckets.get(entry.address)?.entries.delete(entry)) return
    this.prune(entry.address)
    this.changed(entry, false, isFinal)
  }

  /** The entries at that very place. */
  on(place: Place): Own[] {
    return this.above(place, place.parent)
  }

  /** The entries at a place and above it, the nearest first. */
  above(place: Place, end?: Place): Own[] {
    const found: Own[] = []
    if (!this.prepare(place)) return found
    for (let at: Place | undefined = place; at && at !== end; at = at.parent)
      for (const address of this.registry.at(at)) found.push(...this.at(address))
    return found
  }

  /** The entries at a place and below it, the oldest first. Those of a row that is gone count as its list's. */
  below(place: Place): Own[] {
    const found: Own[] = []
    this.someBelow(place, (entry) => !found.push(entry))
    return found.sort((a, b) => a.id - b.id)
  }

  someBelow(place: Place, test: (entry: Own) => unknown): boolean {
    return this.prepare(place) && this.registry.at(place).some((one) => this.some(one, test))
  }

  /** As `someBelow`, for an address, which may be in a row that is gone for good. Selectors do not depend on it. */
  some(address: Address | undefined, test: (entry: Own) => unknown): boolean {
    const bucket = address && this.buckets.get(address)
    for (const entry of bucket?.entries ?? []) if (test(entry)) return true
    for (const child of bucket?.children ?? [])
      if (this.some(child instanceof WeakRef ? child.deref() : child, test)) return true
    return false
  }

  /** The children of an address that have entries at or below them, and are no rows. */
  keyedChildrenOf(address: Address): Address[] {
    const children = [...(address.children?.values() ?? [])].map((ref) => ref.deref())
    return children.filter((child): child is Address => !!child && this.buckets.has(child))
  }

  /** Files these rows where they are now. */
  refile(rows: Iterable<Address>): void {
    for (const row of rows) {
      const bucket = this.buckets.get(row)
      if (!bucket) continue
      const { parent } = bucket
      this.unlink(row, bucket)
      this.link(row, bucket)
      this.prune(parent)
      if (parent !== bucket.parent) this.signals.notify([])
      // Its address may have gone on to a row that nobody wrote to.
      else if (!row.isGone()) this.signals.notify(row.keys())
      if (this.upkeep.review) this.moved.add(row)
    }
  }

  /** Reviews the entries around what a step wrote. Returns whether any are left. */
  review(writes: readonly Write[]): boolean {
    const { review, widen } = this.upkeep
    const { registry } = this
    const due = new Set<Own>()
    const visited = new Set<Address>()
    const addBelow = (address: Address): unknown =>
      visited.has(address) || (visited.add(address) && this.some(address, (one) => !due.add(one)))
    for (const { node, key, rows, isInBaseline } of review && !this.isEmpty() ? writes : []) {
      if (!isAttached(node) || (isInBaseline && !widen)) continue
      const written = locate(registry.tree, rows ? pathOf(node) : pathTo(node, key))
      const place = widen?.(written) ?? written
      for (const entry of this.above(place)) due.add(entry)
      for (const address of registry.at(place)) {
        if (rows && place === written && key !== MISSING)
          this.keyedChildrenOf(address).forEach(addBelow)
        else addBelow(address)
      }
      const list = rows ? written : written.parent
      for (const row of rows ?? (isRow(written) ? [seal(written), written.base] : []))
        registry.goneLike(row, list?.rules).forEach(addBelow)
    }
    this.moved.forEach(addBelow)
    this.moved.clear()
    for (const entry of due) if (this.has(entry)) review?.(entry)
    return !this.isEmpty()
  }

  /** Makes the running selector depend on a place, and files each row where it is. Returns whether there are entries. */
  private prepare(place: Place): boolean {
    // Finding the place has tracked the baseline's signals.
    if (activeRun && this.signals !== this.registry.tree.baseline.signals)
      this.signals.track(depNear(place))
    if (!this.hasEntries.next) return false
    // A row of a group that is gone may turn up in any of its lists, in the state or in the baseline.
    if (place.parent && hasRule(place.rules, 'group')) {
      const gone = [...this.goneRows].flatMap((ref) => ref.deref() ?? [])
      for (const row of gone) row.path()
      withoutTracking(() => this.refile(gone))
    }
    this.registry.settle()
    return true
  }

  private changed(entry: Own, isAdded: boolean, isFinal: boolean | undefined): void {
    const { root, tree } = this.registry
    this.hasEntries.set(this.buckets.has(root))
    this.signals.notify(withoutTracking(() => entry.address.keys()))
    this.upkeep.onChange?.(entry, isAdded)
    if (!isFinal) tree.transaction.rollbacks?.push(() => this[isAdded ? 'delete' : 'add'](entry))
  }

  private bucketOf(address: Address): Bucket<Own> {
    let bucket = this.buckets.get(address)
    if (!bucket) {
      bucket = { entries: new Set(), children: new Set(), parent: undefined }
      this.buckets.set(address, bucket)
      this.link(address, bucket)
    }
    return bucket
  }

  private link(address: Address, bucket: Bucket<Own>): void {
    const isGone = address.node && address.isGone()
    // In a group, a row that is gone belongs to the list in which the baseline has it.
    const list = isGone && this.registry.tree.config.group && address.place().parent?.node
    const parent = list ? this.registry.addressOfNode(list) : address.parent
    const { ref } = address
    bucket.parent = parent
    if (!parent) return
    const { children } = this.bucketOf(parent)
    children.add(isGone ? ref : address)
    if (!isGone) return
    this.goneRows.add(ref)
    this.registry.whenCollected(address, forgetRow(new WeakRef(children), this.goneRows, ref))
  }

  private unlink(address: Address, { parent }: Bucket<Own>): void {
    const children = parent && this.buckets.get(parent)?.children
    children?.delete(address)
    children?.delete(address.ref)
    this.goneRows.delete(address.ref)
  }

  private prune(address: Address | undefined): void {
    const bucket = address && this.buckets.get(address)
    if (!bucket || bucket.entries.size || bucket.children.size) return
    this.buckets.delete(address)
    this.unlink(address, bucket)
    this.prune(bucket.parent)
  }
}

function forgetRow(siblings: WeakRef<Set<object>>, gone: Set<object>, ref: object): () => void {
  return () => gone.delete(ref) && siblings.deref()?.delete(ref)
}
