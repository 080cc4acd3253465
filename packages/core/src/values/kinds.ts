import type { Key } from '../api/paths.js'

// "Raw" data is what the store keeps inside: primitives, functions, plain objects, arrays, Maps,
// Sets and Dates of its own making, and a `Held` for every other object. Foreign values are
// classified once, on the way in, so that all other code can tell kinds apart cheaply.

export type Kind = 'leaf' | 'record' | 'list' | 'map' | 'set' | 'date' | 'held'

export type Fields = Record<string, unknown>

/** A raw Map or Set. Its keys are kept as given, so the images of object keys sit beside them. */
export type Collection = (Map<Key, unknown> | Set<Key>) & { images?: Map<Key, Held> }

/** Stands for the value at a place that does not exist. */
export const MISSING = Symbol()

/**
 * How a held object is compared: field by field (`parts`), as one value (`whole`), by identity for
 * want of fields (`bare`), without ever being scanned (`fixed`), or as a second reference to an
 * object that its cyclic graph already contains (`link`).
 */
type Form = 'parts' | 'whole' | 'bare' | 'fixed' | 'link'

/** What an object that is kept by reference looked like at one moment. */
export class Held {
  /** Compares the contents of two images that are not in parts. */
  matches: ((a: never, b: never) => boolean) | undefined
  /** Makes a new object that looks as this image does. */
  clone: (() => object) | undefined
  cyclic = false
  snapshot: unknown

  constructor(
    public source: object,
    /** The prototype; none for plain data, so that it equals a copy of itself. */
    readonly type: object | undefined,
    readonly form: Form,
    readonly content: unknown,
  ) {}
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

export function isAbsent(value: unknown): boolean {
  return value === MISSING || value === undefined
}

/** Like `===`, except that `NaN` is `NaN`. */
export function sameValue(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b)
}

export function kindOf(raw: unknown): Kind {
  if (!isObject(raw)) return 'leaf'
  if (Array.isArray(raw)) return 'list'
  // Four of these tests are quicker than one call of `Object.getPrototypeOf`.
  if (raw instanceof Held) return 'held'
  if (raw instanceof Map) return 'map'
  if (raw instanceof Set) return 'set'
  return raw instanceof Date ? 'date' : 'record'
}

/** Whether paths enter this kind. */
export function isBranch(kind: Kind): boolean {
  return kind === 'record' || kind === 'list' || kind === 'map'
}

/** Looks through an image that is in parts. */
export function partsOf(raw: unknown): unknown {
  return raw instanceof Held && raw.form === 'parts' ? raw.content : raw
}

export function rowsOf(raw: unknown): unknown[] {
  const rows = partsOf(raw)
  return Array.isArray(rows) ? rows : []
}

/** The kind of two values of one kind and class, else `'leaf'`. */
export function commonKind(a: unknown, b: unknown): Kind {
  let kind = kindOf(a)
  let other = kindOf(b)
  if (kind === 'held' || other === 'held') {
    if (classOf(a) !== classOf(b)) return 'leaf'
    kind = kindOf(partsOf(a))
    other = kindOf(partsOf(b))
  }
  return kind === other ? kind : 'leaf'
}

function classOf(raw: unknown): object | undefined {
  return raw instanceof Held ? raw.type : undefined
}

export function imagesOf(raw: unknown): Map<Key, Held> | undefined {
  return raw instanceof Map || raw instanceof Set ? (raw as Collection).images : undefined
}

/** A key of a Map or member of a Set, as raw data. */
export function rawKey(collection: unknown, key: Key): unknown {
  if (!isObject(key)) return key
  return imagesOf(collection)?.get(key) ?? new Held(key, undefined, 'fixed', key)
}

/** Which of the copied kinds an object from outside is, subclasses and other realms included. */
export function shapeOf(value: object): Kind {
  if (Array.isArray(value)) return 'list'
  if (value instanceof Map) return 'map'
  if (value instanceof Set) return 'set'
  if (value instanceof Date) return 'date'
  if (value instanceof Object) return 'record'
  const tag = Object.prototype.toString.call(value).slice(8, -1).toLowerCase()
  return tag === 'map' || tag === 'set' || tag === 'date' ? tag : 'record'
}

/** The kind that an object from outside is copied as, or `'held'` for a class instance. */
export function classify(value: object): Kind {
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return 'record'
  if (prototype === Array.prototype) return 'list'
  const shape = shapeOf(value)
  // A built-in prototype of any realm sits right on that realm's `Object.prototype`.
  const root: object | null = shape === 'record' ? prototype : Object.getPrototypeOf(prototype)
  return root && Object.hasOwn(root, 'isPrototypeOf') ? shape : 'held'
}
