import { sameItems } from './children.js'
import { SmudgeError } from './error.js'
import type { Collection } from './kinds.js'

export const DATE_SETTERS = Object.getOwnPropertyNames(Date.prototype).filter((name) =>
  name.startsWith('set'),
)

const MUTATORS = /^(set|add|delete|clear|getOrInsert.*)$/
const READERS = /^(constructor|size|get|has|keys|values|entries|forEach)$/

function refuseMutation(): never {
  throw new SmudgeError('frozen', 'Cannot change a snapshot. Write through the store instead.')
}

/** Freezes a container, and makes the mutators throw that freezing does not stop. */
export function freeze(container: object): object {
  if (container instanceof Date) {
    for (const name of DATE_SETTERS)
      Object.defineProperty(container, name, { value: refuseMutation })
  } else if (container instanceof Map || container instanceof Set) {
    const { prototype } = container instanceof Map ? Map : Set
    for (const name of Object.getOwnPropertyNames(prototype)) {
      if (READERS.test(name)) continue
      const value = MUTATORS.test(name)
        ? refuseMutation
        : (...args: unknown[]) =>
            callOnCopy(container, Reflect.get(prototype, name), args, refuseMutation)
      Object.defineProperty(container, name, { value })
    }
  }
  return Object.freeze(container)
}

/** Calls a method that we do not know on a plain copy of a collection, and refuses it if it writes. */
export function callOnCopy(
  collection: Collection,
  method: (...args: unknown[]) => unknown,
  args: unknown[],
  refuseWrite: () => never,
): unknown {
  const copy = collection instanceof Map ? new Map(collection) : new Set(collection)
  const contentOf = (): unknown[] => [...copy.keys(), ...copy.values()]
  const before = contentOf()
  const result = method.apply(copy, args)
  return sameItems(before, contentOf()) ? result : refuseWrite()
}
