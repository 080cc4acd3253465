import { instancesIn, isInstance } from './instances.js'

// A draft holds rows whole, and an instance that nobody edited must not keep one from being stored.
// A placeholder with its fingerprint, `StandIn` in the text, is stored instead. On the way back, the
// store's data has the instance with that fingerprint, unless the server has changed it; then the
// field is left empty, and the rebase fills it.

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
