import { type Signal, signal, untracked } from '@preact/signals-core'
import type { Internals } from '../../api/internals.js'
import { formatPath, type Key, type Store } from '../../index.js'
import { internalsOf, startsWith } from '../common/index.js'
import { Activity } from './activity.js'
import { contains, type Wording } from './findings.js'
import type { Settings } from './options.js'

const FALLBACK_MESSAGE = 'Something went wrong. Please try again.'

/** What all pieces of one form share: its store, its settings, and its way to `onError`. */
export class FormScope {
  readonly internals: Internals<unknown>
  readonly settings: Signal<Settings>
  /** Counts the calls of `validate` and the submits. A check that rejected is tried again at each. */
  readonly attempts = signal(0)
  /** Called after each `write`, before any selector runs again. */
  afterWrite: (() => void) | undefined
  readonly activity: Activity
  /** By path, the last of the `attempts` for which the quick checks there had to run afresh. */
  private readonly renewals = new Map<string, number>()
  private readonly unreported: unknown[] = []

  constructor(
    readonly store: Store<unknown>,
    settings: Settings,
    /** Called when an answer has come, which may make a slow check due. */
    readonly onAnswer: () => void,
  ) {
    this.internals = internalsOf(store)
    this.settings = signal(settings)
    this.activity = new Activity(this)
  }

  /** Has the schema and the quick checks of these parts run again, since they may read the clock or the language. */
  renew(parts: readonly Store<unknown>[]): void {
    this.write(() => {
      const attempt = ++this.attempts.value
      for (const keys of parts.map((part) => this.keysOf(part))) {
        if (keys?.length === 0) this.renewals.clear()
        if (keys) this.renewals.set(formatPath(keys), attempt)
      }
      // Each check depends on the settings already, and a signal of its own would cost each row memory.
      this.settings.value = { ...this.settings.peek() }
    })
  }

  /** Whether the checks at, above or below a path were to run afresh after this attempt. */
  wasRenewed(path: string, since: number): boolean {
    if (since === this.attempts.peek()) return false
    return [...this.renewals].some(
      ([own, attempt]) => attempt > since && (contains(own, path) || contains(path, own)),
    )
  }

  textOf({ message, cause }: Wording): string {
    return message ?? this.messageFor(cause)
  }

  /** A part's path from the root of the form today; none if its row is gone or has left the form. */
  keysOf(part: Store<unknown>): Key[] | undefined {
    const internals = internalsOf(part)
    return internals.isGone() ? undefined : this.fromOwnerPath(internals.path())
  }

  fromOwnerPath(path: Key[]): Key[] | undefined {
    const start = this.internals.path()
    return startsWith(path, start) ? path.slice(start.length) : undefined
  }

  /** Writes the form's own signals. It is refused inside a selector, and subscribers hear of it once. */
  write<Result>(work: () => Result): Result {
    return this.internals.batch(() =>
      untracked(() => {
        const result = work()
        this.afterWrite?.()
        return result
      }),
    )
  }

  /** The message for something that is not one. */
  messageFor(cause: unknown): string {
    if (typeof cause === 'string' && cause) return cause
    let worded: unknown
    try {
      worded = this.settings.value.message?.(cause)
    } catch (error) {
      this.report(error)
    }
    const texts: unknown[] = [worded, Object(cause).message]
    return (
      texts.find((text): text is string => typeof text === 'string' && !!text) ?? FALLBACK_MESSAGE
    )
  }

  /** Passes an error to `onError`, but not during a selector, where a handler could not write. */
  report(error: unknown): void {
    this.unreported.push(error)
    this.flushReports()
    if (this.unreported.length === 1) void Promise.resolve().then(() => this.flushReports())
  }

  flushReports(): void {
    if (!this.unreported.length || this.internals.isSelecting()) return
    for (const error of this.unreported.splice(0)) this.internals.report(error)
  }
}
