import type { Key } from '../api/paths.js'
import { childOf, emptyLike, keysOf, shallowCopy, writeChild } from './children.js'
import { SmudgeError } from './error.js'
import {
  type Fields,
  HeldImage,
  isObject,
  keyImagesOf,
  kindOf,
  MISSING,
  rawKey,
  unwrap,
} from './kinds.js'

// Raw data with nothing held inside is its own snapshot, once frozen. So a frozen raw container
// is finished all the way down, and only the others need a copy.
const copyByRaw = new WeakMap<object, object>()
const rawByCopy = new WeakMap<object, object>()

export const DATE_SETTERS = Object.getOwnPropertyNames(Date.prototype).filter((name) =>
  name.startsWith('set'),
)

/** The snapshot of raw data that will never be written in place again. */
export function toSnapshot(raw: unknown): unknown {
  if (!isObject(raw)) return raw === MISSING ? undefined : raw
  if (raw instanceof HeldImage) return raw.snapshot ?? snapshotOfImage(raw)
  if (Object.isFrozen(raw)) return raw
  const known = copyByRaw.get(raw)
  if (known) return known
  if (snapshotChildren(raw)) return freeze(raw)
  const copy = freeze(copyContainer(raw, toSnapshot))
  copyByRaw.set(raw, copy)
  rawByCopy.set(copy, raw)
  return copy
}

/** The raw data behind a snapshot that had to be a copy. */
export function rawBehind(snapshot: object): object | undefined {
  return rawByCopy.get(snapshot)
}

/** Returns whether each child is its own snapshot. */
function snapshotChildren(raw: object): boolean {
  const children: Iterable<unknown> = Array.isArray(raw)
    ? raw
    : raw instanceof Map
      ? raw.values()
      : Object.values(raw)
  if (keyImagesOf(raw)) return false
  for (const child of children) if (isObject(child) && toSnapshot(child) !== child) return false
  return true
}

function snapshotOfImage(held: HeldImage): unknown {
  const inParts = held.form === 'children' && !held.clone
  const copy = !inParts
    ? mutableCopy(held)
    : held.isCyclic
      ? mutableCopy(held, freeze)
      : freeze(copyContainer(held, toSnapshot))
  if (inParts || held.clone) {
    held.snapshot = copy
    rawByCopy.set(copy as object, held)
  }
  return copy
}

/** A deep copy of raw data as ordinary objects, each of them passed through `finish`. */
export function mutableCopy(
  raw: unknown,
  finish = (copy: object): object => copy,
  made = new Map<object, object>(),
): unknown {
  if (!isObject(raw)) return raw
  if (raw instanceof HeldImage) {
    if (raw.clone) return raw.clone()
    if (raw.form === 'reference') return made.get(raw.target) ?? raw.target
    if (raw.form !== 'children') return raw.form === 'whole' ? targetOrJson(raw) : raw.target
  }
  return finish(copyContainer(raw, (child) => mutableCopy(child, finish, made), made))
}

/** Itself while it is unchanged; after that, all that is left of it is its JSON value. */
function targetOrJson({ target, content }: HeldImage): unknown {
  return JSON.stringify(target) === content ? target : JSON.parse(content as string)
}

function copyContainer(
  raw: object,
  convert: (raw: unknown) => unknown,
  made?: Map<object, object>,
): object {
  const parts = unwrap(raw)
  const copy = kindOf(parts) === 'date' ? shallowCopy(parts) : emptyLike(parts)
  if (raw instanceof HeldImage) made?.set(raw.target, copy)
  const copiedKeys = keyImagesOf(parts) && new Map<Key, Key>()
  for (const key of keysOf(parts)) {
    const copiedKey = copiedKeys ? (convert(rawKey(parts, key)) as Key) : key
    copiedKeys?.set(key, copiedKey)
    writeChild(copy, copiedKey, convert(childOf(parts, key)))
  }
  if (raw instanceof HeldImage && raw.prototype) copyClassShape(copy, raw.target)
  if (copiedKeys) acceptOriginalKeys(copy as Map<Key, unknown>, copiedKeys)
  return copy
}

/** Gives a copy of an instance's fields the instance's class, and what else it can of the rest. */
export function copyClassShape(copy: object, source: object): object {
  Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
  for (const name of Reflect.ownKeys(source)) {
    if (Object.hasOwn(copy, name)) continue
    const field = Object.getOwnPropertyDescriptor(source, name) as PropertyDescriptor
    const compared = field.enumerable && typeof name === 'string' && !(copy instanceof Map)
    if (!compared) Object.defineProperty(copy, name, field)
  }
  for (const name of privateGetters(copy)) {
    Object.defineProperty(copy, name, { get: () => (source as Fields)[name] })
  }
  return copy
}

const privateGettersByClass = new WeakMap<object, string[]>()

/** The getters that read a `#private` field, which no copy has. */
function privateGetters(instance: object): string[] {
  const type: object | null = Object.getPrototypeOf(instance)
  if (!type) return []
  let names = privateGettersByClass.get(type)
  if (!names) {
    const own = Object.entries(Object.getOwnPropertyDescriptors(type))
      .filter(([, { get }]) => /\.#|private/i.test(String(get)))
      .map(([name]) => name)
    names = [...new Set([...own, ...privateGetters(type)])]
    privateGettersByClass.set(type, names)
  }
  return names.filter((name) => !Object.hasOwn(instance, name))
}

function acceptOriginalKeys(copy: Map<Key, unknown>, copiedKeys: Map<Key, Key>): void {
  for (const name of ['has', 'get'] as const) {
    const method: ((key: Key) => unknown) | undefined = copy[name]
    const value = (key: Key): unknown => method.call(copy, copiedKeys.get(key) ?? key)
    if (name in copy) Object.defineProperty(copy, name, { value })
  }
}

function refuseMutation(): never {
  throw new SmudgeError('frozen', 'Cannot change a snapshot. Write through the store instead.')
}

/** Freezes a container, and disarms the mutators that freezing does not reach. */
export function freeze(container: object): object {
  const isCollection = container instanceof Map || container instanceof Set
  if (isCollection || container instanceof Date) {
    for (const name of isCollection ? ['set', 'add', 'delete', 'clear'] : DATE_SETTERS) {
      if (name in container) Object.defineProperty(container, name, { value: refuseMutation })
    }
  }
  return Object.freeze(container)
}
