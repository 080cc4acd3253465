import type { Key } from '../api/paths.js'
import { childOf, emptyLike, keysOf, shallowCopy, writeChild } from './children.js'
import { SmudgeError } from './error.js'
import { type Fields, Held, imagesOf, isObject, kindOf, MISSING, partsOf, rawKey } from './kinds.js'

// Raw data with nothing held inside is its own snapshot, once frozen. So a frozen raw container
// is finished all the way down, and only the others need a copy.
const copies = new WeakMap<object, object>()
const origins = new WeakMap<object, object>()

export const DATE_SETTERS = Object.getOwnPropertyNames(Date.prototype).filter((name) =>
  name.startsWith('set'),
)

/** The snapshot of raw data that will never be written in place again. */
export function publish(raw: unknown): unknown {
  if (!isObject(raw)) return raw === MISSING ? undefined : raw
  if (raw instanceof Held) return raw.snapshot ?? publishHeld(raw)
  if (Object.isFrozen(raw)) return raw
  const known = copies.get(raw)
  if (known) return known
  if (publishChildren(raw)) return lock(raw)
  const copy = lock(build(raw, publish))
  copies.set(raw, copy)
  origins.set(copy, raw)
  return copy
}

/** The raw data behind a snapshot that had to be a copy. */
export function originOf(snapshot: object): object | undefined {
  return origins.get(snapshot)
}

/** Returns whether each child is its own snapshot. */
function publishChildren(raw: object): boolean {
  const children: Iterable<unknown> = Array.isArray(raw)
    ? raw
    : raw instanceof Map
      ? raw.values()
      : Object.values(raw)
  if (imagesOf(raw)) return false
  for (const child of children) if (isObject(child) && publish(child) !== child) return false
  return true
}

function publishHeld(held: Held): unknown {
  const inParts = held.form === 'parts' && !held.clone
  const copy = !inParts ? thaw(held) : held.cyclic ? thaw(held, lock) : lock(build(held, publish))
  if (inParts || held.clone) {
    held.snapshot = copy
    origins.set(copy as object, held)
  }
  return copy
}

/** A deep copy of raw data as ordinary objects, each of them passed through `finish`. */
export function thaw(
  raw: unknown,
  finish = (copy: object): object => copy,
  made = new Map<object, object>(),
): unknown {
  if (!isObject(raw)) return raw
  if (raw instanceof Held) {
    if (raw.clone) return raw.clone()
    if (raw.form === 'link') return made.get(raw.source) ?? raw.source
    if (raw.form !== 'parts') return raw.form === 'whole' ? uncloneable(raw) : raw.source
  }
  return finish(build(raw, (child) => thaw(child, finish, made), made))
}

/** Itself while it is unchanged; after that, all that is left of it is its JSON value. */
function uncloneable({ source, content }: Held): unknown {
  return JSON.stringify(source) === content ? source : JSON.parse(content as string)
}

function build(
  raw: object,
  convert: (raw: unknown) => unknown,
  made?: Map<object, object>,
): object {
  const parts = partsOf(raw)
  const copy = kindOf(parts) === 'date' ? shallowCopy(parts) : emptyLike(parts)
  if (raw instanceof Held) made?.set(raw.source, copy)
  const copiedKeys = imagesOf(parts) && new Map<Key, Key>()
  for (const key of keysOf(parts)) {
    const copiedKey = copiedKeys ? (convert(rawKey(parts, key)) as Key) : key
    copiedKeys?.set(key, copiedKey)
    writeChild(copy, copiedKey, convert(childOf(parts, key)))
  }
  if (raw instanceof Held && raw.type) dress(copy, raw.source)
  if (copiedKeys) answerToLiveKeys(copy as Map<Key, unknown>, copiedKeys)
  return copy
}

/** Gives a copy of an instance's fields the instance's class, and what else it can of the rest. */
export function dress(copy: object, source: object): object {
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

function answerToLiveKeys(copy: Map<Key, unknown>, copiedKeys: Map<Key, Key>): void {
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
export function lock(container: object): object {
  const isCollection = container instanceof Map || container instanceof Set
  if (isCollection || container instanceof Date) {
    for (const name of isCollection ? ['set', 'add', 'delete', 'clear'] : DATE_SETTERS) {
      if (name in container) Object.defineProperty(container, name, { value: refuseMutation })
    }
  }
  return Object.freeze(container)
}
