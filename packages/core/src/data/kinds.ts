import type { Key } from '../api/paths.js'
import { acrossCopies } from './across-copies.js'

// "Raw" data is what the store keeps inside: primitives, functions, plain objects, arrays, Maps,
// Sets and Dates of its own making, and a `HeldImage` for every other object. Foreign values are
// classified once, on the way in, so that all other code can tell kinds apart cheaply.

export type Kind = 'leaf' | 'object' | 'list' | 'map' | 'set' | 'date' | 'held'

export type Fields = Record<string, unknown>

/** A raw Map or Set. Its keys are kept as given, so the images of object keys sit beside them. */
export type Collection = (Map<Key, unknown> | Set<Key>) & { images?: Map<Key, HeldImage> }

/** Stands for the value at a place that does not exist. */
export const MISSING: unique symbol = Symbol.for('smudge.missing')

/**
 * How a held object is compared:
 * - `children`: child by child;
 * - `whole`: as one value;
 * - `identity`: by identity, because it has no fields yet;
 * - `unscanned`: by identity or by a rule, and the store never looks into it;
 * - `reference`: it points back to an object that the same cyclic graph already contains.
 */
type ImageForm = 'children' | 'whole' | 'identity' | 'unscanned' | 'reference'

/** What an object that is kept by reference looked like at one moment. */
class Image {
  /** Compares the contents of two images that have no children, or else their `hidden`. */
  equals: ((a: never, b: never) => boolean) | undefined = undefined
  /** Makes a new object that looks as this image does. */
  clone: (() => object) | undefined = undefined
  /** Of an error: the raw `name`, `message` and `cause`, which count though they are no fields. */
  hidden: Fields | undefined = undefined
  isCyclic = false
  snapshot: unknown = undefined

  constructor(
    /** The user's own object. */
    public target: object,
    /** The prototype; none for plain data, so that it equals a copy of itself. */
    readonly prototype: object | undefined,
    readonly form: ImageForm,
    readonly content: unknown,
  ) {}
}

export const HeldImage = acrossCopies('HeldImage', Image)
export type HeldImage = Image

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** Whether a value counts as not being there. */
export function isAbsent(value: unknown): boolean {
  return value === MISSING || value === undefined
}

/** `Object.is`, without its cost in the common case. */
export function fastObjectIs(a: unknown, b: unknown): boolean {
  return (a === b && a !== 0) || Object.is(a, b)
}

/** Whether an object is a dictionary made by `Object.create(null)`. Its copies are too. */
export function hasNullPrototype(object: object): boolean {
  return !(object instanceof Object) && Object.getPrototypeOf(object) === null
}

/** Like `===`, except that `NaN` is `NaN`. */
export function sameValueZero(a: unknown, b: unknown): boolean {
  return a === b || Object.is(a, b)
}

export function kindOf(raw: unknown): Kind {
  if (!isObject(raw)) return 'leaf'
  if (Array.isArray(raw)) return 'list'
  // Four of these tests are quicker than one call of `Object.getPrototypeOf`.
  if (raw instanceof HeldImage) return 'held'
  if (raw instanceof Map) return 'map'
  if (raw instanceof Set) return 'set'
  return raw instanceof Date ? 'date' : 'object'
}

/** Whether paths enter this kind. */
export function isBranch(kind: Kind): boolean {
  return kind === 'object' || kind === 'list' || kind === 'map'
}

/** The container inside an image that is compared child by child; any other value as it is. */
export function unwrap(raw: unknown): unknown {
  return raw instanceof HeldImage && raw.form === 'children' ? raw.content : raw
}

/** The rows of a raw or held list; none for anything else. */
export function rowsOf(raw: unknown): unknown[] {
  const rows = unwrap(raw)
  return Array.isArray(rows) ? rows : []
}

/** The kind of two values that can be compared within, having one kind and class; else `'leaf'`. */
export function commonKind(a: unknown, b: unknown): Kind {
  let kind = kindOf(a)
  let other = kindOf(b)
  if (kind === 'held' || other === 'held') {
    if (classOf(a) !== classOf(b) || hiddenDiffers(a, b)) return 'leaf'
    kind = kindOf(unwrap(a))
    other = kindOf(unwrap(b))
  }
  return kind === other ? kind : 'leaf'
}

function hiddenDiffers(a: unknown, b: unknown): boolean {
  if (!(a instanceof HeldImage && a.hidden)) return false
  return !a.equals?.(a.hidden as never, (b as HeldImage).hidden as never)
}

function classOf(raw: unknown): object | undefined {
  return raw instanceof HeldImage ? raw.prototype : undefined
}

/** The images of the objects that are keys of a Map or members of a Set. */
export function keyImagesOf(raw: unknown): Map<Key, HeldImage> | undefined {
  return raw instanceof Map || raw instanceof Set ? (raw as Collection).images : undefined
}

/** A key of a Map or member of a Set, as raw data. */
export function rawKey(collection: unknown, key: Key): unknown {
  if (!isObject(key)) return key
  return keyImagesOf(collection)?.get(key) ?? new HeldImage(key, undefined, 'unscanned', key)
}

/** The name of an object's built-in class, in any realm. */
export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** Which of the copied kinds an object from outside is, subclasses and other realms included. */
export function builtInKindOf(value: object): Kind {
  if (Array.isArray(value)) return 'list'
  if (value instanceof Map) return 'map'
  if (value instanceof Set) return 'set'
  if (value instanceof Date) return 'date'
  if (value instanceof Object) return 'object'
  const tag = tagOf(value).toLowerCase()
  return tag === 'map' || tag === 'set' || tag === 'date' ? tag : 'object'
}

/** The kind that an object from outside is copied as, or `'held'` for a class instance. */
export function classify(value: object): Kind {
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === null) return 'object'
  if (prototype === Array.prototype) return 'list'
  const shape = builtInKindOf(value)
  // A built-in prototype of any realm sits right on that realm's `Object.prototype`.
  const root: object | null = shape === 'object' ? prototype : Object.getPrototypeOf(prototype)
  return root && Object.hasOwn(root, 'isPrototypeOf') ? shape : 'held'
}
