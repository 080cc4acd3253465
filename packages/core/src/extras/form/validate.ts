import { signal } from '@preact/signals-core'
import { formatPath, SmudgeError, type Store } from '../../index.js'
import type { PartEntry } from '../../seam/part-index.js'
import { type Findings, isError } from './findings.js'
import { focusFirst, type Targets } from './focus.js'
import type { FormState } from './form-state.js'
import { isCurrent, isInside, type LoadedPart, loadedPart } from './parts.js'

const VALIDATE_AGAIN = Symbol()

/** Why a part was not sent. Its errors are shown already. */
export class InvalidError extends SmudgeError {}

/** Why a part was not sent: its edits were discarded first. */
export class CancelledError extends SmudgeError {}

/** The validation of some parts, while it lasts. Their slow checks start at once. */
class Validation {
  private readonly entries: LoadedPart[]
  private urgent: PartEntry<LoadedPart>[] = []
  private readonly isReverted = signal(false)
  private readonly onRevert = (part: Store<unknown>): void => {
    if (this.entries.some((entry) => isInside(entry.part, part))) this.isReverted.value = true
  }

  constructor(
    private readonly state: FormState,
    parts: readonly Store<unknown>[],
  ) {
    const { scope, slow } = state
    this.entries = parts.map(loadedPart)
    scope.store.scan()
    state.validations.add(this.onRevert)
    scope.write(() => {
      scope.attempts.value++
      this.urgent = this.entries.map((entry) => slow.urgent.add(entry.part, entry))
    })
  }

  /** Whether `load` or `revert` has discarded what was to be validated. */
  isCancelled(): boolean {
    return this.isReverted.value || !this.entries.every(isCurrent)
  }

  findings(): Findings {
    return this.entries.flatMap((entry) => {
      const keys = isCurrent(entry) && this.state.scope.keysOf(entry.part)
      return keys ? this.state.findings(keys) : []
    })
  }

  isWaiting(): boolean {
    return !this.isReverted.value && !this.findings().every(isError)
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
    this.state.validations.delete(this.onRevert)
    this.state.scope.write(() => {
      for (const entry of this.urgent) urgent.delete(entry)
    })
    this.state.scope.flushReports()
  }
}

/** Focuses the first input with an error in these parts. */
export async function focusError(
  state: FormState,
  parts: readonly Store<unknown>[],
  form?: HTMLFormElement,
): Promise<void> {
  // Inputs that were disabled for the submit can take the focus only after the next render.
  await Promise.resolve()
  const errors = parts.flatMap((part) => {
    const keys = state.scope.keysOf(part)
    return keys ? state.errors(keys) : []
  })
  // The checkboxes of a list have the list's name, though an error may be about one item.
  const lists = errors.flatMap(({ keys }) =>
    typeof keys.at(-1) === 'number' ? { keys: keys.slice(0, -1) } : [],
  )
  // A message about the form as a whole is about none of its inputs.
  const paths = errors.filter(({ path }) => path).map((error) => state.nameOf(error))
  const names = new Set([...errors, ...lists].map((one) => state.nameOf(one)))
  await focusPlaces(state, { paths, names, form })
}

/** What `reveal` throws goes to `onError`. */
export function focusPlaces({ scope }: FormState, targets: Targets): Promise<boolean> {
  return focusFirst({ ...targets, reveal: scope.settings.peek().reveal }).catch((error) => {
    scope.report(error)
    return false
  })
}

/** `form.validate`. */
export async function validate(state: FormState, parts: Store<unknown>[]): Promise<boolean> {
  state.scope.renew(parts)
  const validation = new Validation(state, parts)
  try {
    state.showErrors(parts)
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
    if (validation.isCancelled() || validation.findings().length) throw VALIDATE_AGAIN
    validation.end()
  }
  try {
    for (;;) {
      while (validation.isWaiting()) await validation.nextChange()
      if (validation.isCancelled()) {
        const reason =
          'Cannot save: load() or revert() discarded the edits while they were being validated.'
        throw new CancelledError('save-cancelled', reason)
      }
      const [error] = validation.findings()
      if (error) {
        if (showsInvalid) state.showErrors([part])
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
