import { isObject, isPlain } from '../common/index.js'

const BUILT_IN =
  /^(Array|Map|Set|Date|RegExp|URL(SearchParams)?|ArrayBuffer|DataView|\w+\d+(Clamped)?Array|Number|String|Boolean|Temporal\.\w+)$/

export function tagOf(value: object): string {
  return Object.prototype.toString.call(value).slice(8, -1)
}

/** Whether a value would not read back as it is: a function, or an instance of any class but a built-in. */
export function isInstance(value: unknown): value is object {
  if (!isObject(value)) return typeof value === 'function'
  if (isPlain(value)) return false
  const tag = tagOf(value)
  // The text names a class by this tag, and is read with the global of that name.
  const type =
    BUILT_IN.test(tag) &&
    tag.split('.').reduce<unknown>((at, name) => Reflect.get(Object(at), name), globalThis)
  if (typeof type !== 'function') return true
  // The name is for a built-in of another realm.
  return value.constructor !== type && value.constructor?.name !== tag
}

export function isFile(value: unknown): value is object {
  return isObject(value) && ['File', 'Blob', 'FileList'].includes(tagOf(value))
}

/** The instances and functions in some data, without looking into them. */
export function instancesIn(root: object): Set<object> {
  const found = new Set<object>()
  // Iterating a Set reaches what is added on the way, and each of a cycle's members once.
  const parts = new Set<unknown>([root])
  for (const part of parts) {
    if (isInstance(part)) found.add(part)
    else if (part instanceof Map || part instanceof Set) {
      for (const child of [...part.keys(), ...part.values()]) parts.add(child)
    } else if (Array.isArray(part) || isPlain(part)) {
      for (const child of Object.values(part)) parts.add(child)
    }
  }
  return found
}
