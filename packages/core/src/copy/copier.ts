// biome-ignore-all lint/suspicious/noPrototypeBuiltins: in for...in, V8 optimises only this form away

import type { Key } from '../api/paths.js'
import { childOf, emptyFields, sameItems, setField } from '../data/children.js'
import {
  type Collection,
  type Fields,
  fastObjectIs,
  type HeldImage,
  hasNullPrototype,
  isObject,
  type Kind,
  keyImagesOf,
  kindOf,
  sameValueZero,
} from '../data/kinds.js'
import { checkEmptySlots, MAX_DEPTH, MAX_OBJECTS } from '../data/limits.js'
import { describePath } from '../data/path.js'
import { refuse } from '../data/refuse.js'
import { keyOfSnapshot } from '../data/snapshot-sources.js'
import { rowKey } from '../identity/keys.js'
import { QuickEqual } from './quick-equal.js'
import { reusableRowFinder } from './reusable-row.js'

const LONG_LIST = 100

/**
 * Copies data from outside against the raw data that it replaces, and reuses whatever is the same.
 * Subclasses differ only in `copyObject`: what they do with a view, an instance or a snapshot.
 */
export abstract class Copier {
  /** How many objects were met. */
  objectCount = 0
  /** How many objects were found unchanged, and so reused. */
  reuseCount = 0
  /** Whether a changed row shares data with the old one, which may yet turn out to be another row. */
  reusedInRow = false
  /** The same, where no key says that they are one row. */
  reusedInKeylessRow = false
  /** The objects on the way down, by depth; `keys` are the steps between them. */
  protected readonly ancestors: object[] = []
  private quickEqual: QuickEqual | undefined = undefined

  /** `keys` starts as the path of the place that is written. */
  constructor(protected readonly keys: Key[]) {}

  /** The raw form of an object that is `depth` keys below the root. */
  abstract copyObject(value: object, previous: unknown, depth: number): unknown

  /** The image of an object that is kept by reference. */
  protected abstract imageOf(value: object, previous: unknown, depth: number): HeldImage

  /** A shortcut for the rows of a long list, most of which are unchanged. `false` means "unknown". */
  protected isUnchanged(row: object, previous: unknown): boolean {
    this.quickEqual ??= new QuickEqual()
    return this.quickEqual.test(row, previous)
  }

  protected pathAt(depth: number): Key[] {
    return this.keys.slice(0, depth)
  }

  protected checkLimits(value: object, depth: number): void {
    this.ancestors[depth] = value
    if (depth >= MAX_DEPTH) {
      const reason = 'it is nested more than 1,000 levels deep. Flatten it, or mark it opaque()'
      refuse('too-deep', 'store', this.pathAt(depth), reason)
    }
    if (++this.objectCount > MAX_OBJECTS) {
      const reason = 'one step may bring in 5,000,000 objects. Split it, or mark a part opaque()'
      refuse('too-large', 'store', this.pathAt(depth), reason)
    }
  }

  /** A cycle repeats without end, so checking every eighth level finds it, at no cost to flat data. */
  protected refuseCycle(value: object, depth: number): void {
    if (depth % 8 || this.ancestors.indexOf(value) === depth) return
    const again = this.ancestors.findIndex((item, at) => item && this.ancestors.indexOf(item) < at)
    const first = this.pathAt(this.ancestors.indexOf(this.ancestors[again] as object))
    const reason = `it is ${describePath(first)} again, which makes a cycle. Mark that object shared()`
    refuse('cycle', 'copy', this.pathAt(again), reason)
  }

  protected copyContent(kind: Kind, value: object, previous: unknown, depth: number): object {
    const last = previous !== undefined && kindOf(previous) === kind ? previous : undefined
    if (kind === 'object') {
      return last && hasNullPrototype(last as object) === hasNullPrototype(value)
        ? this.copyFields(value as Fields, last as Fields, depth)
        : this.copyNewFields(value as Fields, depth)
    }
    if (kind === 'list') {
      const items = value as unknown[]
      if (!last && items.length <= LONG_LIST) return this.copyNewShortList(items, depth)
      return this.copyList(items, last as unknown[], depth)
    }
    if (kind !== 'date')
      return this.copyCollection(kind, value as Collection, last as Collection, depth)
    const time = (value as Date).getTime()
    return last && sameValueZero(Number(last), time) ? last : new Date(time)
  }

  /** Loading spends its time in this loop, so it is kept free of the comparing in `copyFields`. */
  private copyNewFields(value: Fields, depth: number): Fields {
    // This literal is the loop's own, so the engine learns how many fields these objects get.
    const copy: Fields = value instanceof Object ? {} : emptyFields(value)
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue
      let item = value[key]
      if (isObject(item)) {
        this.keys[depth] = key
        item = this.copyObject(item, undefined, depth + 1)
      }
      setField(copy, key, item)
    }
    return copy
  }

  private copyFields(value: Fields, previous: Fields, depth: number): Fields {
    const order = Object.keys(previous)
    // Nothing more is allocated until the first difference.
    let copy: Fields | undefined
    let index = 0
    for (const key in value) {
      if (!Object.prototype.hasOwnProperty.call(value, key)) continue
      const inPlace = index < order.length && order[index] === key
      const before = inPlace ? previous[key] : childOf(previous, key)
      let item = value[key]
      if (isObject(item)) {
        this.keys[depth] = key
        item = this.copyObject(item, before, depth + 1)
      }
      if (!copy && !(inPlace && fastObjectIs(item, before)))
        copy = firstFields(previous, order, index)
      if (copy) setField(copy, key, item)
      index++
    }
    return copy ?? (index === order.length ? previous : firstFields(previous, order, index))
  }

  private copyNewShortList(value: unknown[], depth: number): unknown[] {
    const copy = [...value]
    for (let index = 0; index < copy.length; index++) {
      const item = copy[index]
      if (!isObject(item)) continue
      this.keys[depth] = index
      copy[index] = this.copyObject(item, undefined, depth + 1)
    }
    return copy
  }

  private copyList(value: unknown[], previous: unknown[] | undefined, depth: number): unknown[] {
    const { length } = value
    // A list that is made at its full length is marked as holey, and each later copy of it is slow.
    let copy: unknown[] | undefined = previous?.length === length ? undefined : []
    const find = previous && isObject(previous[0]) ? reusableRowFinder(previous, value) : undefined
    let holes = 0
    for (let index = 0; index < length; index++) {
      let item = value[index]
      if (isObject(item)) {
        this.keys[depth] = index
        const before = find ? find(index) : previous?.[index]
        if (before && length > LONG_LIST && this.isUnchanged(item, before)) {
          item = before
          this.reuseCount++
        } else item = this.copyRow(item, before, depth + 1, !!find)
      } else if (item === undefined && !(index in value)) this.countHole(++holes, depth)
      if (!copy && !fastObjectIs(item, previous?.[index])) copy = [...(previous as unknown[])]
      if (copy?.length === index) copy.push(item)
      else if (copy) copy[index] = item
    }
    return copy ?? (previous as unknown[])
  }

  private copyRow(row: object, previous: unknown, depth: number, hasKeys: boolean): unknown {
    const { reuseCount } = this
    const raw = this.copyObject(row, previous, depth)
    if (raw === previous || this.reuseCount === reuseCount) return raw
    this.reusedInRow = true
    const key = hasKeys ? rowKey(previous, undefined) : undefined
    this.reusedInKeylessRow ||= key === undefined || key !== rowKey(raw, undefined)
    return raw
  }

  private countHole(holes: number, depth: number): void {
    checkEmptySlots(holes, () => this.pathAt(depth))
  }

  private copyCollection(
    kind: Kind,
    value: Collection,
    previous: Collection | undefined,
    depth: number,
  ): Collection {
    const copy: Collection = kind === 'map' ? new Map() : new Set()
    for (const [given, item] of value.entries()) {
      let key = given
      if (isObject(key)) {
        key = keyOfSnapshot(key) as object
        this.keys[depth] = key
        copy.images ??= new Map()
        copy.images.set(key, this.imageOf(key, keyImagesOf(previous)?.get(key), depth + 1))
      }
      this.keys[depth] = key
      if (copy instanceof Set) copy.add(key)
      else
        copy.set(
          key,
          isObject(item) ? this.copyObject(item, childOf(previous, key), depth + 1) : item,
        )
    }
    return previous && sameItems(flatten(copy), flatten(previous)) ? previous : copy
  }
}

/** A copy of the first `count` fields. */
function firstFields(fields: Fields, order: string[], count: number): Fields {
  const copy = emptyFields(fields)
  for (const key of order.slice(0, count)) setField(copy, key, fields[key])
  return copy
}

function flatten(collection: Collection): unknown[] {
  return [...collection.keys(), ...collection.values(), ...(collection.images?.values() ?? [])]
}
