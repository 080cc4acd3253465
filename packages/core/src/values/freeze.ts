import { SmudgeError } from './error.js'

export const DATE_SETTERS = Object.getOwnPropertyNames(Date.prototype).filter((name) =>
  name.startsWith('set'),
)

function refuseMutation(): never {
  throw new SmudgeError('frozen', 'Cannot change a snapshot. Write through the store instead.')
}

/** Freezes a container, and makes the mutators throw that freezing does not stop. */
export function freeze(container: object): object {
  const isCollection = container instanceof Map || container instanceof Set
  if (isCollection || container instanceof Date) {
    for (const name of isCollection ? ['set', 'add', 'delete', 'clear'] : DATE_SETTERS) {
      if (name in container) Object.defineProperty(container, name, { value: refuseMutation })
    }
  }
  return Object.freeze(container)
}
