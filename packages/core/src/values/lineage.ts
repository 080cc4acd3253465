import type { Key } from '../api/paths.js'
import { childOf, shallowCopy, writeChild } from './children.js'
import { HeldImage, isObject, keyImagesOf } from './kinds.js'

// Copy-on-write turns one object of the user's into many raw versions. They share a token, given
// at the first copy so that loading pays nothing. It is not the first version itself, which would
// then live for ever.
const tokens = new WeakMap<object, object>()

/** Lets a subclass put its private fields on an object that exists already. */
class Stampable {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is all that the class is for
    return object
  }
}

/** A private field is as hidden as an entry in a WeakMap, and several times cheaper to make. */
class Version extends Stampable {
  #token: object

  constructor(copy: object, token: object) {
    super(copy)
    this.#token = token
  }

  static findToken(object: object): object | undefined {
    return #token in object ? object.#token : tokens.get(object)
  }
}

/** The same for all versions of one object. Unlike `lastingIdentityOf`, valid until the next copy. */
export function identityOf(raw: object): object {
  const object = raw instanceof HeldImage ? raw.target : raw
  return Version.findToken(object) ?? object
}

function ensureToken(raw: object): object {
  let token = Version.findToken(raw)
  if (!token) {
    token = {}
    tokens.set(raw, token)
  }
  return token
}

export function lastingIdentityOf(raw: object): object {
  return raw instanceof HeldImage ? identityOf(raw) : ensureToken(raw)
}

/** Whether two raw values are versions of one object. */
export function sameObject(a: unknown, b: unknown): boolean {
  return isObject(a) && isObject(b) && (a === b || identityOf(a) === identityOf(b))
}

/** Makes new `content` the next version of `previous`. */
export function nextVersion(previous: unknown, content: object): object {
  if (previous instanceof HeldImage)
    return new HeldImage(previous.target, previous.prototype, 'children', content)
  return new Version(content, ensureToken(previous as object))
}

/** The next version of a container, with these children changed; itself if none of them is. */
export function withChildren(
  raw: unknown,
  keys: Iterable<Key>,
  next: (key: Key) => unknown,
): unknown {
  let copy: object | undefined
  for (const key of keys) {
    const child = next(key)
    if (Object.is(child, childOf(raw, key))) continue
    copy ??= shallowCopy(raw)
    writeChild(copy, key, child)
  }
  return copy ? nextVersion(raw, copy) : raw
}

/** Gives a new version of a Map the images of the object keys that it took from `source`. */
export function withKeyImages(merged: unknown, source: unknown): unknown {
  const theirs = keyImagesOf(source)
  if (!theirs || !(merged instanceof Map)) return merged
  const images = [...theirs, ...(keyImagesOf(merged) ?? [])].filter(([key]) => merged.has(key))
  return Object.assign(merged, { images: new Map(images) })
}
