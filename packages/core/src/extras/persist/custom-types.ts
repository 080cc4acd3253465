import { SmudgeError } from '../../index.js'
import { isObject, isPlain } from '../common/index.js'
import type { PersistType } from './options.js'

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
