import type { Key } from '../api/paths.js'
import { acrossCopies } from '../data/across-copies.js'
import { childOf, keysOf, shallowCopy, wideCopies, writeChild } from '../data/children.js'
import { HeldImage, isBranch, isObject, keyImagesOf, kindOf, unwrap } from '../data/kinds.js'

// Copy-on-write turns one object of the user's into many raw versions, which share an identity
// token. The token is made at the first copy, so loading pays nothing. The first version cannot be
// the token itself, since the later ones would then keep it alive.
const tokens = acrossCopies('tokens', new WeakMap<object, object>())

/** An identity. `at` is scratch space for `pairByNames`, which spares that a Map. */
export interface Token {
  at: number
}

/** Its constructor returns the given object, so a subclass puts its private fields on that. */
class Stampable {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: this is all that the class is for
    return object
  }
}

/** Keeps a copy's token in a private field: as hidden as a WeakMap entry, and cheaper to make. */
class Stamped extends Stampable {
  #token: object

  constructor(copy: object, token: object) {
    super(copy)
    this.#token = token
  }

  static findToken(object: object): object | undefined {
    return #token in object ? object.#token : tokens.get(object)
  }
}

const Version = acrossCopies('Version', Stamped)

const firstIndexes = new WeakMap<object, object>()

/**
 * Keeps the index of a list that was searched, and of its later versions: see row-index.ts. An index
 * refers to its list, so in a WeakMap each version would outlive the garbage collector's young generation.
 */
export class Indexed extends Stampable {
  #index: object

  constructor(copy: object, index: object) {
    super(copy)
    this.#index = index
  }

  static indexOf(list: object): object | undefined {
    return #index in list ? list.#index : firstIndexes.get(list)
  }

  static setIndex(list: object, index: object): void {
    if (#index in list) list.#index = index
    else firstIndexes.set(list, index)
  }
}

/** The same for all versions of one object. It may change at the first copy, so do not keep it. */
export function identityOf(raw: object): object {
  const object = raw instanceof HeldImage ? raw.target : raw
  return Version.findToken(object) ?? object
}

function ensureToken(raw: object): object {
  let token = Version.findToken(raw)
  if (!token) {
    token = { at: 0 } satisfies Token
    tokens.set(raw, token)
  }
  return token
}

/** As `identityOf`, but fit to be kept: it makes the token if there is none yet. */
export function lastingIdentityOf(raw: object): object {
  return raw instanceof HeldImage ? identityOf(raw) : ensureToken(raw)
}

/** Whether two raw values are versions of one object. */
export function sameObject(a: unknown, b: unknown): boolean {
  return isObject(a) && isObject(b) && (a === b || identityOf(a) === identityOf(b))
}

/** Makes new `content` the next version of `previous`. */
export function nextVersion(previous: unknown, content: object): object {
  if (previous instanceof HeldImage) {
    const { target, prototype, hidden, equals } = previous
    return Object.assign(new HeldImage(target, prototype, 'children', content), { hidden, equals })
  }
  if (wideCopies.has(content)) {
    tokens.set(content, ensureToken(previous as object))
    return content
  }
  const index = Array.isArray(content) && Indexed.indexOf(previous as object)
  return new Version(index ? new Indexed(content, index) : content, ensureToken(previous as object))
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

/** As `withChildren`, for each child of whatever paths can enter. `MISSING` removes a child. */
export function mapChildren(raw: unknown, next: (child: unknown, key: Key) => unknown): unknown {
  if (!isBranch(kindOf(unwrap(raw)))) return raw
  // Backwards, as removing a row shifts those after it.
  return withChildren(raw, keysOf(raw).reverse(), (key) => next(childOf(raw, key), key))
}

/** Gives a new version of a Map the images of the object keys that it took from `source`. */
export function withKeyImages(merged: unknown, source: unknown): unknown {
  const theirs = keyImagesOf(source)
  if (!theirs || !(merged instanceof Map)) return merged
  const images = [...theirs, ...(keyImagesOf(merged) ?? [])].filter(([key]) => merged.has(key))
  return Object.assign(merged, { images: new Map(images) })
}

/** The next version of `container`, with one child written, removed or inserted from `source`. */
export function withChild(
  container: unknown,
  key: Key,
  child: unknown,
  source: unknown,
  isInsertion = false,
): unknown {
  const copy = shallowCopy(container)
  if (Array.isArray(copy) && (isInsertion || (key as number) > copy.length)) {
    copy.splice(key as number, 0, child)
  } else writeChild(copy, key, child)
  return nextVersion(container, withKeyImages(copy, source) as object)
}

/**
 * `raw`, with a version of its own for each object that it has in more than one place. Sharing is
 * unseen in the store, but a clone of a snapshot would keep it, and one write would change both.
 */
export function unshare(raw: unknown, seen = new Set<object>()): unknown {
  if (!isObject(raw) || raw instanceof HeldImage) return raw
  const own = seen.has(raw) ? nextVersion(raw, shallowCopy(raw)) : raw
  seen.add(raw)
  return mapChildren(own, (child) => unshare(child, seen))
}
