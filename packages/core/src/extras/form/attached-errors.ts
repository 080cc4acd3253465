import { signal } from '@preact/signals-core'
import type { Key, Store } from '../../index.js'
import { type PartEntry, PartIndex } from '../../seam/part-index.js'
import { errorAt, type Finding, type Findings, type Wording } from './findings.js'
import type { FormScope } from './scope.js'

export interface AttachedError extends Wording {
  readonly part: Store<unknown>
}

/** An error, with the value that it is about. */
export type KeptError = PartEntry<Wording & { about: unknown }>

/** Errors that the state cannot tell, a server's or an input's. Each lasts until its value changes. */
export class AttachedErrors {
  readonly index: PartIndex<KeptError['value']>
  readonly additions = signal(0)

  constructor(private readonly scope: FormScope) {
    this.index = new PartIndex(
      scope.internals,
      // Without this, an error would come back when its value is typed again.
      (error) => this.hasItsValue(error) || this.index.delete(error),
      () => this.additions.value++,
    )
  }

  /** Those at a path and, if `isDeep`, below it. */
  findings(keys: readonly Key[], isDeep: boolean): Findings {
    const errors = isDeep ? this.index.below(keys) : this.index.at(keys)
    return errors.flatMap((error) => this.findingOf(error) ?? [])
  }

  /** What an error says, unless its value has changed or its row is gone. */
  findingOf(error: KeptError): Finding | undefined {
    const keys = this.hasItsValue(error) && this.scope.keysOf(error.part)
    return keys ? errorAt(keys, this.scope.textOf(error.value), error.value.cause) : undefined
  }

  /** Selectors may read it. */
  has(error: KeptError): boolean {
    // This makes a selector depend on the errors of that place.
    this.index.at(this.scope.keysOf(error.part) ?? [])
    return this.index.has(error) && this.hasItsValue(error)
  }

  add(errors: readonly AttachedError[]): KeptError[] {
    return errors.map(({ part, message, cause }) =>
      this.index.add(part, { message, cause, about: part.snapshot() }),
    )
  }

  /** Removes those at or below a part. */
  clear(part: Store<unknown>): void {
    for (const error of this.index.inside(part)) this.index.delete(error, false)
  }

  private hasItsValue({ part, value }: KeptError): boolean {
    return this.scope.internals.equal(part.snapshot(), value.about)
  }
}
