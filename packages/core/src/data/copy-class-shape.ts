import type { Fields } from './kinds.js'

/** Gives a copy of an instance's fields the instance's class, and what else it can of the rest. */
export function copyClassShape(copy: object, source: object, except = {}): object {
  Object.setPrototypeOf(copy, Object.getPrototypeOf(source))
  for (const name of Reflect.ownKeys(source)) {
    if (Object.hasOwn(copy, name) || Object.hasOwn(except, name)) continue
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

/** Gives an error a property that is not enumerable, or removes it for `undefined`. */
export function setHidden(error: object, key: string, value: unknown): void {
  if (value === undefined) Reflect.deleteProperty(error, key)
  else Object.defineProperty(error, key, { value, writable: true, configurable: true })
}
