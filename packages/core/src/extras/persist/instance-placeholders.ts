import { isObject, isPlain } from '../common/index.js'

// A draft holds rows whole, and an instance that nobody edited must not keep one from being stored.
// A placeholder with its fingerprint, `StandIn` in the text, is stored instead. On the way back, the store's data has the instance with that fingerprint,
// unless the server has changed it; then the field is left empty, and the rebase fills it.

const STORABLE = /^\[object (Array|Map|Set|Date|RegExp|URL|URLSearchParams|ArrayBuffer)\]$/

/** A reducer for devalue. An instance inside `edits` gets no placeholder. */
export function placeholderReducer(edits: unknown[]): (value: unknown) => string | false {
  const edited = instancesIn(edits)
  return (value) => isInstance(value) && !edited.has(value) && fingerprintOf(value)
}

/** A reviver for devalue, which looks among the instances in `data`. */
export function placeholderReviver(data: object): (fingerprint: unknown) => unknown {
  let byFingerprint: Map<unknown, unknown> | undefined
  return (fingerprint) => {
    byFingerprint ??= new Map(
      Array.from(instancesIn(data), (instance) => [fingerprintOf(instance), instance]),
    )
    return fingerprint === NO_FINGERPRINT ? undefined : byFingerprint.get(fingerprint)
  }
}

/** For what has no content to be told apart by, such as a File or a function. */
const NO_FINGERPRINT = '?'

function fingerprintOf(instance: object): string {
  try {
    const json = JSON.stringify(instance) ?? '{}'
    return json === '{}' ? NO_FINGERPRINT : `${instance.constructor.name} ${json}`
  } catch {
    return NO_FINGERPRINT
  }
}

function isInstance(value: unknown): value is object {
  if (!isObject(value)) return typeof value === 'function'
  if (isPlain(value) || ArrayBuffer.isView(value)) return false
  return !STORABLE.test(Object.prototype.toString.call(value))
}

function instancesIn(root: object): Set<object> {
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
