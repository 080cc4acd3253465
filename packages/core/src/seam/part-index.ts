import { INTERNALS, type Internals } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import type { Store } from '../api/store.js'
import { scopeOf } from '../server/part-scope.js'
import type { Address } from '../store/addresses/address.js'
import { type AddressIndex, type Entry, newId } from '../store/addresses/address-index.js'
import type { Place } from '../store/tree/place.js'

/** A value that a form has attached to a part. */
export type PartEntry<Value> = Entry & { readonly part: Store<unknown>; readonly value: Value }

function addressOf(part: Store<unknown>): Address {
  return scopeOf(Reflect.get(part, INTERNALS)).address
}

/** An `AddressIndex` for forms, which import it themselves. Each path starts at the store that it was made for. */
export class PartIndex<Value> {
  private readonly start: Address
  private readonly index: AddressIndex<PartEntry<Value>>

  /** `review` is called as a step ends, for each entry around a place that the step wrote or moved. */
  constructor(
    internals: Internals<unknown>,
    review?: (entry: PartEntry<Value>) => void,
    onAdd?: () => void,
  ) {
    this.start = scopeOf(internals).address
    this.index = this.start.registry.createIndex<PartEntry<Value>>({
      review,
      onChange: (_entry, isAdded) => isAdded && onAdd?.(),
    })
  }

  /** Unless `isFinal`, this is taken back with the store's step under way, as is `delete`. */
  add(part: Store<unknown>, value: Value, isFinal = true): PartEntry<Value> {
    const entry = { id: newId(), address: addressOf(part), part, value }
    this.index.add(entry, isFinal)
    return entry
  }

  delete(entry: PartEntry<Value>, isFinal = true): void {
    this.index.delete(entry, isFinal)
  }

  has(entry: PartEntry<Value>): boolean {
    return this.index.has(entry)
  }

  /** The entries of this very part. Selectors do not depend on it, nor on the next two. */
  of(part: Store<unknown>): PartEntry<Value>[] {
    return this.index.at(addressOf(part))
  }

  /** The entries at or below a part. Those of a row that is gone count as its list's. */
  inside(part: Store<unknown>): PartEntry<Value>[] {
    const address = addressOf(part)
    if (!address.isGone()) return this.index.below(address.statePlace([]))
    return this.collect([address])
  }

  /** The entries at or below the children of a list that stay at their positions, as primitives do. */
  atPositions(list: Store<unknown>): PartEntry<Value>[] {
    return this.collect(this.index.keyedChildrenOf(addressOf(list)))
  }

  at(path: readonly Key[]): PartEntry<Value>[] {
    return this.ask(path, (place) => this.index.on(place)) ?? []
  }

  /** The entries at a path and above it, the nearest first. */
  above(path: readonly Key[]): PartEntry<Value>[] {
    return this.ask(path, (place) => this.index.above(place)) ?? []
  }

  /** The entries at a path and below it, the oldest first. */
  below(path: readonly Key[]): PartEntry<Value>[] {
    return this.ask(path, (place) => this.index.below(place)) ?? []
  }

  someBelow(path: readonly Key[], test: (entry: PartEntry<Value>) => boolean): boolean {
    return !!this.ask(path, (place) => this.index.someBelow(place, test))
  }

  private ask<Answer>(
    path: readonly Key[],
    question: (place: Place) => Answer,
  ): Answer | undefined {
    return this.index.isEmpty() ? undefined : question(this.start.statePlace(path))
  }

  private collect(addresses: Address[]): PartEntry<Value>[] {
    const found: PartEntry<Value>[] = []
    for (const address of addresses) this.index.some(address, (entry) => !found.push(entry))
    return found
  }
}
