import { stringify } from 'devalue'
import { isObject } from '../common/index.js'
import { isInstance } from './instances.js'

// The stored text is a flat list in which values name each other by position. So a value that keeps
// its position keeps its text, and a write of a large state encodes only what has changed.

/** One value of the list. A negative index is one of devalue's constants, which has no text. */
interface Slot {
  readonly value: unknown
  index: number
  children: readonly Slot[]
  /** How many levels it has, or 0 while it is being encoded. */
  height: number
  /** Whether it can never change, as holds for a snapshot unless that has an opaque object. */
  isFrozen: boolean
  /** The last write that had it. */
  usedIn: number
}

/** Well within what the store and the reader can take. */
const MAX_HEIGHT = 200
const MIN_SLOTS = 1000
const NO_CHILDREN: readonly Slot[] = []

class Unsupported extends Error {}

/** Writes what devalue's `stringify` would for plain data, Dates, Maps and Sets, in another order. */
export class SlotTable {
  private readonly byValue = new Map<unknown, Slot>()
  private readonly slots: (Slot | undefined)[] = []
  /** By index. One that is free has a `0`, so nothing that left the store stays in the text. */
  private readonly texts: string[] = []
  /** The next to use is the last. */
  private readonly free: number[] = []
  /** The slots of the last write that may have changed since, in the order in which they were made. */
  private readonly unfrozen: Slot[] = []
  private writes = 0

  /** `isCustom` is for the values that a type of the user's encodes. */
  constructor(private readonly isCustom: (value: object) => boolean) {}

  /** `root` must not be frozen. For data of any other kind this gives nothing, and the table is of no more use. */
  encode(root: object): string | undefined {
    // A small state gets the same text whatever was written before it.
    if (this.texts.length < MIN_SLOTS) this.clear()
    for (const slot of this.unfrozen.splice(0).reverse()) this.release(slot)
    try {
      this.markUsed(this.slotOf(root, 0), ++this.writes)
    } catch (error) {
      if (error instanceof Unsupported) return undefined
      throw error
    }
    for (const slot of this.slots) if (slot && slot.usedIn !== this.writes) this.release(slot)
    if (this.free.length * 4 <= this.texts.length) return `[${this.texts.join()}]`
    this.clear()
    return this.encode(root)
  }

  /** Whether a value of the last write can never change. */
  isFrozen(value: unknown): boolean {
    return !!this.byValue.get(value)?.isFrozen
  }

  private slotOf(value: unknown, depth: number): Slot {
    // A Map takes -0 for 0.
    const known = Object.is(value, -0) ? undefined : this.byValue.get(value)
    if (known && (!known.height || depth + known.height > MAX_HEIGHT)) throw new Unsupported()
    if (known) return known
    const slot = { value, index: 0, children: NO_CHILDREN, height: 0, isFrozen: true, usedIn: 0 }
    const text = isObject(value) ? '' : textOfPrimitive(value)
    if (isConstant(value)) return Object.assign(slot, { index: Number(text), height: 1 })
    slot.index = this.free.pop() ?? this.texts.push('') - 1
    this.slots[slot.index] = slot
    this.byValue.set(value, slot)
    this.texts[slot.index] = isObject(value) ? this.textOfObject(value, slot, depth) : text
    slot.height = 1 + slot.children.reduce((most, { height }) => Math.max(most, height), 0)
    return slot
  }

  private textOfObject(value: object, slot: Slot, depth: number): string {
    if (depth === MAX_HEIGHT || isInstance(value as unknown) || this.isCustom(value))
      throw new Unsupported()
    const keys = Object.keys(value)
    const at = this.unfrozen.length
    const children = childrenOf(value, keys).map((child) => this.slotOf(child, depth + 1))
    const indexes = children.map(({ index }) => index)
    slot.children = children
    slot.isFrozen = Object.isFrozen(value) && children.every(({ isFrozen }) => isFrozen)
    if (!slot.isFrozen) this.unfrozen.splice(at, 0, slot)
    if (Array.isArray(value)) return `[${indexes.join()}]`
    if (value instanceof Date) return stringify(value).slice(1, -1)
    if (value instanceof Map || value instanceof Set)
      return `[${[value instanceof Map ? '"Map"' : '"Set"', ...indexes].join()}]`
    return `{${keys.map((key, at) => `${textOfPrimitive(key)}:${indexes[at]}`).join()}}`
  }

  private markUsed(slot: Slot, write: number): void {
    slot.usedIn = write
    for (const child of slot.children) if (child.usedIn !== write) this.markUsed(child, write)
  }

  private clear(): void {
    this.byValue.clear()
    this.slots.length = this.texts.length = this.free.length = this.unfrozen.length = 0
  }

  private release({ value, index }: Slot): void {
    this.byValue.delete(value)
    this.slots[index] = undefined
    this.texts[index] = '0'
    this.free.push(index)
  }
}

function childrenOf(value: object, keys: string[]): unknown[] {
  if (value instanceof Date) return []
  if (value instanceof Set) return [...value]
  if (value instanceof Map) return [...value].flat()
  if (Array.isArray(value) && keys.length === value.length) return [...value]
  const isOrdinary =
    Object.getPrototypeOf(value) === Object.prototype &&
    !Object.hasOwn(value, '__proto__') &&
    !Object.getOwnPropertySymbols(value).length
  if (isOrdinary) return Object.values(value)
  throw new Unsupported()
}

function isConstant(value: unknown): boolean {
  return (
    value === undefined ||
    (typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0)))
  )
}

/** The text may be written into a page, so a string that needs escaping is left to devalue. */
function textOfPrimitive(value: unknown): string {
  if (typeof value === 'symbol' || typeof value === 'function') throw new Unsupported()
  if (typeof value === 'string' && /^[\w .,:@-]*$/.test(value)) return `"${value}"`
  if (isConstant(value)) return stringify(value)
  return typeof value === 'number' ? String(value) : stringify(value).slice(1, -1)
}
