import { signal } from '@preact/signals-core'
import type { Store } from '../../index.js'
import { errorAt, type Findings, sameFindings } from './findings.js'
import { isInside } from './parts.js'
import type { FormScope } from './scope.js'

export interface AttachedError {
  readonly part: Store<unknown>
  readonly message: string
  /** For an input's error, what it is known by. */
  readonly cause?: Error
}

interface KeptError extends AttachedError {
  readonly value: unknown
}

/** Errors that the state cannot tell, a server's or an input's. Each lasts until its value changes. */
export class AttachedErrors {
  readonly findings: () => Findings
  private readonly entries = signal<readonly KeptError[]>([])
  private readonly current: () => readonly KeptError[]

  constructor(scope: FormScope) {
    const { memoize, equal } = scope.internals
    this.current = memoize(() =>
      this.entries.value.filter(({ part, value }) => equal(part.snapshot(), value)),
    )
    this.findings = memoize(
      () =>
        this.current().flatMap(({ part, message }) => {
          const keys = scope.keysOf(part)
          return keys ? errorAt(keys, message) : []
        }),
      sameFindings,
    )
  }

  has(cause: Error): boolean {
    return this.current().some((entry) => entry.cause === cause)
  }

  add(errors: readonly AttachedError[]): void {
    const added = errors.map((error) => ({ ...error, value: error.part.snapshot() }))
    this.entries.value = [...this.entries.value, ...added]
  }

  /** Returns a function that takes this back. */
  remove(isRemoved: (error: AttachedError) => boolean): () => void {
    const before = this.entries.value
    const kept = before.filter((entry) => !isRemoved(entry))
    if (kept.length < before.length) this.entries.value = kept
    return () => {
      this.entries.value = before
    }
  }

  /** Removes those at or below a part, and returns a function that takes this back. */
  clear(part: Store<unknown>): () => void {
    return this.remove((error) => isInside(error.part, part))
  }

  hasOutdated(): boolean {
    const { length } = this.entries.peek()
    return length > 0 && this.current().length < length
  }

  /** Without this, an error would come back when its value is typed again. */
  dropOutdated(): void {
    this.entries.value = this.current()
  }
}
