import { formatPath, SmudgeError, type Store } from '../../index.js'
import type { PartEntry } from '../../seam/part-index.js'
import { type Findings, isError } from './findings.js'
import { focusFirst } from './focus.js'
import type { FormState } from './form-state.js'
import { isCurrent, type LoadedPart, loadedPart } from './parts.js'

const VALIDATE_AGAIN = Symbol()

/** Why a part was not sent. Its errors are shown already. */
export class InvalidError extends SmudgeError {}

/** The validation of some parts, while it lasts. Their slow checks start at once. */
class Validation {
  private readonly entries: LoadedPart[]
  private urgent: PartEntry<LoadedPart>[] = []

  constructor(
    private readonly state: FormState,
    parts: readonly Store<unknown>[],
  ) {
    const { scope, slow } = state
    this.entries = parts.map(loadedPart)
    scope.store.scan()
    scope.write(() => {
      scope.attempts.value++
      this.urgent = this.entries.map((entry) => slow.urgent.add(entry.part, entry))
    })
  }

  /** Whether `load` has replaced a record that was to be validated. */
  isCancelled(): boolean {
    return !this.entries.every(isCurrent)
  }

  findings(): Findings {
    return this.entries.flatMap((entry) => {
      const keys = isCurrent(entry) && this.state.scope.keysOf(entry.part)
      return keys ? this.state.findings(keys) : []
    })
  }

  isWaiting(): boolean {
    return !this.findings().every(isError)
  }

  /** Resolves when `isWaiting` next changes. */
  nextChange(): Promise<void> {
    return new Promise((resolve, reject) => {
      const isWaiting = this.state.scope.internals.owner.select(() => this.isWaiting())
      const endWith = (settle: (result: never) => void) => (result: unknown) => {
        stop()
        settle(result as never)
      }
      const stop = isWaiting.subscribe(endWith(resolve), endWith(reject))
    })
  }

  end(): void {
    const { urgent } = this.state.slow
    this.state.scope.write(() => {
      for (const entry of this.urgent) urgent.delete(entry)
    })
    this.state.scope.flushReports()
  }
}

export function showErrors(state: FormState, parts: readonly Store<unknown>[]): void {
  state.scope.write(() => {
    for (const part of parts) state.submitted.set(part)
  })
}

/** Focuses the first input with an error in these parts. */
export async function focusError(
  state: FormState,
  parts: readonly Store<unknown>[],
  within?: Element,
): Promise<void> {
  // Inputs that were disabled for the submit can take the focus only after the next render.
  await Promise.resolve()
  const errors = parts.flatMap((part) => {
    const keys = state.scope.keysOf(part)
    return keys ? state.errors(keys) : []
  })
  const namesOf = (found: Findings): Set<string> => new Set(found.map((one) => state.nameOf(one)))
  // The checkboxes of a list have the list's name, though an error may be about one item.
  const lists = errors.flatMap((error) =>
    typeof error.keys.at(-1) === 'number' ? { ...error, keys: error.keys.slice(0, -1) } : [],
  )
  focusFirst(namesOf([...errors, ...lists]), within)
}

/** `form.validate`. */
export async function validate(state: FormState, parts: Store<unknown>[]): Promise<boolean> {
  const validation = new Validation(state, parts)
  try {
    showErrors(state, parts)
    while (validation.isWaiting()) await validation.nextChange()
    if (validation.isCancelled()) return false
    if (!validation.findings().length) return true
  } finally {
    validation.end()
  }
  await focusError(state, parts)
  return false
}

/**
 * Calls `save` once a part is valid, and rejects if it is not. `save` must call `recheck` just before
 * it sends. That throws if the part has to be validated again, and `save` is then called anew.
 */
export async function saveIfValid<R>(
  state: FormState,
  part: Store<unknown>,
  save: (recheck: () => void) => Promise<R>,
  showsInvalid = true,
): Promise<R> {
  const validation = new Validation(state, [part])
  // A save may wait for its turn, and sends the state of that later moment.
  const recheck = (): void => {
    if (validation.findings().length) throw VALIDATE_AGAIN
    validation.end()
  }
  try {
    for (;;) {
      while (validation.isWaiting()) await validation.nextChange()
      if (validation.isCancelled()) {
        const reason = 'Cannot save: load() replaced the record while it was being validated.'
        throw new SmudgeError('save-cancelled', reason)
      }
      const [error] = validation.findings()
      if (error) {
        if (showsInvalid) showErrors(state, [part])
        const reason = `Cannot save: "${formatPath(error.keys)}" has an error. ${error.message}`
        throw new InvalidError('save-failed', reason, error.keys)
      }
      try {
        return await save(recheck)
      } catch (thrown) {
        if (thrown !== VALIDATE_AGAIN) throw thrown
      }
    }
  } finally {
    validation.end()
  }
}
