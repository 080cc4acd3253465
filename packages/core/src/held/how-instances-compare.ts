import type { TypeRule } from '../api/options.js'
import { childOf, defineField, emptyLike, keysOf, writeChild } from '../data/children.js'
import { copyClassShape } from '../data/copy-class-shape.js'
import { classify, type Fields, HeldImage, isObject, tagOf } from '../data/kinds.js'
import { treatmentOf } from '../data/shared-and-opaque.js'

// Objects that are compared as one value. Each image keeps a private copy and hands out clones
// of that, so nothing that a user does to a snapshot can reach the baseline.

type Clone = (value: never) => object

type Serialisable = {
  toJSON?: () => unknown
  clone?: () => object
}

const UNREADABLE = ['Promise', 'Blob', 'EventTarget', 'WeakMap', 'WeakSet', 'WeakRef']

/** The image of an object that is not compared field by field; `last` if that is still true of it. */
export function imageOfWhole(
  target: object,
  last: HeldImage | undefined,
  types: readonly TypeRule[],
  isPlain: boolean,
): HeldImage | undefined {
  if (last?.form === 'unscanned') return last
  if (treatmentOf(target) === 'opaque') return createImage(target, 'unscanned', target)
  const rule = types.length ? types.find(({ test }) => test(target)) : undefined
  if (rule) return byRule(target, last, rule)
  if (isPlain || isError(target)) return undefined
  if (UNREADABLE.some((name) => isInstance(target, name)))
    return createImage(target, 'unscanned', target)
  if (ArrayBuffer.isView(target) || target instanceof ArrayBuffer) return byBytes(target, last)
  if (['RegExp', 'URL', 'URLSearchParams'].some((name) => isInstance(target, name))) {
    return byText(target, last, String(target), construct)
  }
  if (Array.isArray(target) || target instanceof Map || target instanceof Set) return undefined
  const hasJson = typeof (target as Serialisable).toJSON === 'function'
  const json = hasJson ? (target as Serialisable).toJSON?.() : target
  if (isObject(json) && Object.keys(target).length) {
    // The methods of a FileList or a NodeList would not work on a copy of its fields.
    const isBuiltIn = tagOf(target) !== 'Object' && isInstance(target, tagOf(target))
    return isBuiltIn ? createImage(target, 'unscanned', target) : undefined
  }
  if (!hasJson) return byIdentity(target, last)
  return byText(target, last, toText(json), cloneMethodOf(target) ?? cloneFields)
}

/** An object's own `clone` method, as a function of the object. */
export function cloneMethodOf(target: object): Clone | undefined {
  if (typeof (target as Serialisable).clone !== 'function') return undefined
  return (value: Required<Serialisable>) => value.clone()
}

/** Lets an image make clones, unless a trial shows that `clone` loses the class or the value. */
export function enableCloning(
  image: HeldImage,
  clone: Clone,
  isFaithful?: (copy: object) => boolean,
): void {
  try {
    const copy = clone(image.target as never)
    if (Object.getPrototypeOf(copy) !== image.prototype || isFaithful?.(copy) === false) return
    image.clone = () => clone(copy as never)
  } catch {
    // Private fields and internal slots make such a copy throw. The image stays without one.
  }
}

export function isError(value: object): boolean {
  return value instanceof Error || tagOf(value) === 'Error'
}

export function bytesOf(value: object): Uint8Array {
  try {
    return ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value as ArrayBuffer)
  } catch {
    // Its buffer was transferred, or has shrunk.
    return new Uint8Array()
  }
}

function createImage(
  target: object,
  form: HeldImage['form'],
  content: unknown,
  matches?: HeldImage['equals'],
): HeldImage {
  const image = new HeldImage(target, Object.getPrototypeOf(target) ?? undefined, form, content)
  image.equals = matches
  return image
}

function isInstance(target: object, name: string): boolean {
  const type = (globalThis as Fields)[name]
  return typeof type === 'function' && target instanceof type
}

/** An object without fields is compared by identity. It may gain fields, so it is still scanned. */
function byIdentity(target: object, last: HeldImage | undefined): HeldImage | undefined {
  return last?.form === 'children' ? undefined : (last ?? createImage(target, 'identity', target))
}

function byRule(target: object, last: HeldImage | undefined, rule: TypeRule): HeldImage {
  if (rule.immutable) return createImage(target, 'unscanned', target, rule.equals)
  if (last && rule.equals(last.content, target)) return last
  const copy = rule.clone(target)
  const image = createImage(target, 'whole', copy, rule.equals)
  image.clone = () => rule.clone(copy)
  return image
}

function byBytes(target: object, last: HeldImage | undefined): HeldImage {
  if (last && sameBytes(last.content as object, target)) return last
  const copy = copyBytes(target)
  const image = createImage(target, 'whole', copy, sameBytes)
  image.clone = () => copyBytes(copy)
  return image
}

function sameBytes(a: object, b: object): boolean {
  const [left, right] = [bytesOf(a), bytesOf(b)]
  if (left.length !== right.length) return false
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false
  return true
}

function copyBytes(value: object): object {
  const { buffer } = bytesOf(value).slice()
  if (!ArrayBuffer.isView(value)) return buffer
  // The built-in constructor is used, as a subclass such as Node's Buffer may take other arguments.
  const Type = (globalThis as Fields)[tagOf(value)] as new (buffer: ArrayBuffer) => object
  return Object.setPrototypeOf(new Type(buffer), Object.getPrototypeOf(value))
}

function byText(
  target: object,
  last: HeldImage | undefined,
  text: string,
  clone: Clone,
): HeldImage {
  if (last?.content === text) return last
  const image = createImage(target, 'whole', text)
  const isFaithful = (copy: Serialisable): boolean => toText(copy.toJSON?.()) === text
  enableCloning(image, clone, clone === construct ? undefined : isFaithful)
  return image
}

function toText(json: unknown): string {
  return JSON.stringify(typeof json === 'bigint' ? String(json) : (json ?? null))
}

function construct(value: object): object {
  return new (value.constructor as new (value: object) => object)(value)
}

/** Copies an instance with the plain data inside it. Other instances inside are kept as they are. */
function cloneFields(instance: object, made = new Map<object, object>()): object {
  const copy = instance instanceof Date ? new Date(instance) : emptyLike(instance)
  made.set(instance, copy)
  const copyOf = (item: unknown): unknown =>
    isObject(item) && classify(item) !== 'held' ? (made.get(item) ?? cloneFields(item, made)) : item
  if (['held', 'object'].includes(classify(instance))) {
    for (const [key, item] of Object.entries(instance)) defineField(copy, key, copyOf(item))
    return copyClassShape(copy, instance)
  }
  for (const key of keysOf(instance)) writeChild(copy, key, copyOf(childOf(instance, key)))
  return copy
}
