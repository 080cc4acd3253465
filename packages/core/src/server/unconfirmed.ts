import type { Key } from '../api/paths.js'
import type { Change } from '../api/records.js'
import { equal } from '../data/equal.js'
import { MISSING } from '../data/kinds.js'
import { committedAt } from '../dirty/commit.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { Merge } from '../merge/merge.js'
import type { Address } from '../store/addresses/address.js'
import { AddressIndex, type Entry, newId } from '../store/addresses/address-index.js'
import type { AddressRegistry } from '../store/addresses/address-registry.js'
import { locate } from '../store/places/locate.js'
import { isRow, mergedAround, stablePath } from '../store/places/surroundings.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { groupAt, WITHOUT_GROUPS } from './merger.js'
import { someAround, someOverlapping } from './overlap.js'

// A save that failed without a refusal may be on the server. So, like a save under way, it has a root
// that says what the baseline becomes if it has arrived, and `rebase` merges with each such root.
// Saves that overlap may each have arrived or not, so they need a root each. All others share one.

const MAX_AGE_MS = 60_000
const MAX_PER_PLACE = 10

/** A request that has gone out: a `Save`, or what `persist` kept of one. */
export interface SentSave {
  readonly address: Address
  /** Finds its place again, in the list that it was sent in. */
  readonly keys: readonly Key[]
  /** For a row that is sent as moved from another list. */
  readonly takesMove: boolean
  readonly request: { changes?: Change[] | undefined; idempotencyKey: string }
  readonly sentAt: number
}

/** Two roots, which differ by what some saves have changed. */
export interface SentRoots {
  /** The baseline, as of when each place was last brought up to date. */
  readonly base: unknown
  readonly sent: unknown
}

/** Saves that do not overlap, and their roots. */
export interface Layer extends SentRoots {
  readonly entries: Set<Unconfirmed>
}

export interface Unconfirmed extends Entry {
  readonly save: SentSave
  readonly layer: Layer
}

/** The saves of a store that the server may or may not have. Each change is taken back with its step. */
export class UnconfirmedSaves {
  /** Of two saves that overlap, the later one is in a later layer. */
  layers: readonly Layer[] = []
  private readonly tree: Tree
  private readonly index: AddressIndex<Unconfirmed>

  constructor(registry: AddressRegistry) {
    this.tree = registry.tree
    this.index = new AddressIndex(registry, this.tree.baseline.signals, {
      onChange: (entry, isAdded) => {
        entry.layer.entries[isAdded ? 'add' : 'delete'](entry)
        this.tree.baseline.report('unconfirmed')
      },
    })
  }

  /** `store.isUnconfirmed`. */
  isAround(address: Address): boolean {
    return !this.index.isEmpty() && someAround(this.index, address, () => true)
  }

  /** The oldest first, as with the next two. */
  overlapping(address: Address): Unconfirmed[] {
    const found = new Set<Unconfirmed>()
    someOverlapping(this.index, address, (entry) => !found.add(entry))
    return [...found].sort((a, b) => a.id - b.id)
  }

  at(address: Address): Unconfirmed[] {
    return this.overlapping(address).filter((entry) => isSamePlace(entry.address, address))
  }

  /** Those at or below an address. */
  inside(address: Address): Unconfirmed[] {
    if (!this.layers.length) return []
    return [...new Set([...this.index.below(address.place()), ...this.at(address)])]
  }

  /** Those at, above or below a place. */
  around(place: Place): Unconfirmed[] {
    return [...new Set([...this.index.above(place), ...this.index.below(place)])]
  }

  /** Adds a save, whose changes are those between `roots` at its place. */
  add(save: SentSave, roots: SentRoots): Unconfirmed {
    const { address, keys } = save
    this.end(this.at(address).slice(0, 1 - MAX_PER_PLACE))
    const taken = this.overlapping(address).map(({ layer }) => this.layers.indexOf(layer))
    let layer = this.layers[taken.reduce((a, b) => Math.max(a, b), -1) + 1]
    if (!layer) {
      const { data } = this.tree.baseline.current
      layer = { base: data, sent: data, entries: new Set() }
      this.setLayers([...this.layers, layer])
    }
    const { base, sent } = this.upToDate(layer, keys)
    const source = this.upToDate(roots, keys).sent
    this.update(layer, { base, sent: withSent(this.tree, save, sent, source) })
    const entry = { id: newId(), address, save, layer }
    this.index.add(entry)
    return entry
  }

  end(entries: readonly Unconfirmed[]): void {
    const open = entries.filter((entry) => this.isOpen(entry))
    for (const entry of open) this.index.delete(entry)
    for (const { layer, save } of open)
      if (layer.entries.size) this.dropChanges(layer, save.keys, save.takesMove)
    if (open.length) this.setLayers(this.layers.filter((layer) => layer.entries.size))
  }

  isOpen(entry: Unconfirmed): boolean {
    return this.index.has(entry) && this.layers.includes(entry.layer)
  }

  /** Ends those that have no change left that the baseline lacks. */
  endIfShown(entries: readonly Unconfirmed[]): void {
    const shown = entries.filter(({ layer, save }) => {
      const { working, base, rules, movedFrom } = locate(
        this.tree,
        save.keys,
        layer.base,
        layer.sent,
      )
      return !movedFrom && equal(working, base, rules)
    })
    // A save that is known to have arrived has succeeded, which ends the earlier ones of its place.
    const earlier = shown.flatMap(({ id, address, save, layer }) =>
      layer !== this.layers[0] && save.request.changes?.length
        ? this.at(address).filter((other) => other.id < id)
        : [],
    )
    this.end([...new Set([...shown, ...earlier])])
  }

  /** Data that was asked for at this time has all of an address, and lacks what is still unconfirmed there. */
  expire(address: Address, askedAt: number): void {
    this.end(this.inside(address).filter(({ save }) => askedAt - save.sentAt >= MAX_AGE_MS))
  }

  /** A place is about to be committed or loaded, which is newer than any save. */
  forget(place: Place): void {
    if (!this.layers.length) return
    this.end(this.index.below(place))
    const wider = this.index.above(place)
    for (const { layer } of wider) this.dropChanges(layer, stablePath(place))
    this.endIfShown(wider)
  }

  /** Brings all layers up to date at a path. Nothing else keeps them so, which spares each commit that work. */
  catchUp(keys: readonly Key[]): void {
    for (const layer of this.layers) this.update(layer, this.upToDate(layer, keys))
  }

  update(layer: Layer, roots: SentRoots): void {
    const { base, sent } = layer
    Object.assign(layer, roots)
    this.tree.transaction.rollbacks?.push(() => Object.assign(layer, { base, sent }))
  }

  /** Runs `work` as if there were none of the present saves. Those that it adds count as later ones. */
  without<Result>(work: () => Result): Result {
    const { layers } = this
    this.setLayers([])
    const result = work()
    this.setLayers([...layers, ...this.layers])
    return result
  }

  private setLayers(layers: readonly Layer[]): void {
    const before = this.layers
    this.layers = layers
    this.tree.transaction.rollbacks?.push(() => {
      this.layers = before
    })
  }

  private dropChanges(layer: Layer, keys: readonly Key[], takesMove?: boolean): void {
    const { base, sent } = layer
    this.update(layer, { base, sent: committedAt(this.tree, keys, sent, takesMove, base) })
  }

  /** The roots, with what has become of the baseline at a path. That is newer than their saves, so it wins. */
  private upToDate(roots: SentRoots, keys: readonly Key[]): SentRoots {
    const { tree } = this
    if (roots.base === tree.baseline.current.data) return roots
    const around = mergedAround(locate(tree, keys))
    const group = groupAt(tree, around)
    const place = group ? locate(tree, []) : around
    const placeIn = (root: unknown): Place => locate(tree, stablePath(place), root)
    const old = placeIn(roots.base)
    if (old.base === place.base) return roots
    const sent = placeIn(roots.sent)
    const merge = new Merge(({ remote }) => remote)
    const merged = (group ?? WITHOUT_GROUPS).runMerge(merge, old.base, sent.base, place.base, place)
    return { base: baselineWith(old, place.base), sent: baselineWith(sent, merged) }
  }
}

/** A root with what `source` has at the place of a save. A new row goes where it is in the state, since `source` may lack its neighbours. */
export function withSent(tree: Tree, save: SentSave, root: unknown, source: unknown): unknown {
  const { keys, takesMove } = save
  const now = locate(tree, keys, root)
  const isNewRow = isRow(now) && now.base === MISSING && !now.isRemoved
  const row = isNewRow ? locate(tree, keys, root, source).working : MISSING
  return committedAt(tree, keys, row === MISSING ? root : baselineWith(now, row), takesMove, source)
}

/** A row has several addresses if it has taken the place of rows that had their own. */
function isSamePlace(a: Address, b: Address): boolean {
  if (a === b) return true
  if (a.node || b.node) return a.node === b.node
  return !!a.parent && !!b.parent && a.key === b.key && isSamePlace(a.parent, b.parent)
}
