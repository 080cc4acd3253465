import { SmudgeError } from '../../index.js'
import { isObject, isPlain } from '../common/index.js'
import type { PersistType } from './options.js'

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

/** Stores and revives the instances that the option `types` describes. */
export class CustomTypes {
  constructor(
    private readonly types: readonly PersistType[],
    private readonly heldObjectOf: (copy: unknown) => unknown,
  ) {}

  /** A reducer for devalue. It throws for an instance that would not read back. */
  readonly reduce = (value: unknown): [name: string, data: unknown] | false => {
    const type = this.typeOf(value)
    if (!type) return false
    const data = this.encode(type, value)
    if (type.test(type.decode(data))) return [type.name, data]
    throw new Error(`what the type "${type.name}" decodes does not pass its test`)
  }

  /** A reviver for devalue. */
  readonly revive = ([name, data]: [string, unknown]): object => {
    const type = this.types.find((one) => one.name === name)
    if (type) return type.decode(data)
    throw new SmudgeError(
      'storage-outdated',
      `It has a value of the type "${name}"; give persist that in "types".`,
    )
  }

  covers(value: unknown): boolean {
    return this.typeOf(value) !== undefined
  }

  /** A new instance like this one, if it has a type. */
  copy(value: unknown): object | undefined {
    const type = this.typeOf(value)
    return type?.decode(this.encode(type, value))
  }

  private typeOf(value: unknown): PersistType | undefined {
    if (this.types.length === 0 || !isObject(value) || isPlain(value)) return undefined
    return this.types.find(({ test }) => test(value) || test(this.heldObjectOf(value) as object))
  }

  private encode(type: PersistType, value: unknown): unknown {
    try {
      return type.encode(value)
    } catch {
      // A snapshot's copy lacks the private fields that the object itself has.
      return type.encode(this.heldObjectOf(value))
    }
  }
}
