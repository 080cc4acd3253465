import { signal, untracked } from '@preact/signals-core'
import type { Memo } from '../../api/internals.js'
import { formatPath, type Key, parsePath, type Store } from '../../index.js'
import { hasKey, internalsOf, isObject } from '../common/index.js'
import { AttachedErrors, type KeptError } from './attached-errors.js'
import { type Finding, type Findings, isError, messageAt } from './findings.js'
import { Flags } from './flags.js'
import type { Settings } from './options.js'
import { isInside } from './parts.js'
import { QuickChecks } from './quick-checks.js'
import { FormScope } from './scope.js'
import { SlowChecks } from './slow-checks.js'

/** All that one form knows beyond its store, and which errors follow from that. */
export class FormState {
  readonly scope: FormScope
  readonly quick: QuickChecks
  readonly slow: SlowChecks
  readonly inputErrors: AttachedErrors
  readonly serverErrors: AttachedErrors
  readonly touched: Flags
  /** The places whose errors a submit or `validate` has shown. */
  readonly submitted: Flags
  /** For each validation under way, what tells it that a part was reverted. */
  readonly validations = new Set<(reverted: Store<unknown>) => void>()
  /** How many fields of each name are on the page. */
  private readonly mounted = new Map<string, number>()
  private readonly mounts = signal(0)
  /** Of the whole form, the last first. A keystroke can only shorten this, so it does not make it anew. */
  private readonly serverErrorsWithoutField: Memo<KeptError[]>
  private stepsThisTick = 0

  constructor(store: Store<unknown>, settings: Settings) {
    const scope = new FormScope(store, settings, () => this.startDueChecks())
    this.scope = scope
    this.quick = new QuickChecks(scope)
    this.slow = new SlowChecks(scope, (keys, path) => this.quickFindings(keys, path, false))
    this.inputErrors = new AttachedErrors(scope)
    this.serverErrors = new AttachedErrors(scope)
    this.touched = new Flags(scope)
    this.submitted = new Flags(scope)
    this.serverErrorsWithoutField = scope.internals.memoize(() => {
      void [this.serverErrors.additions.value, this.submitted.additions.value, this.mounts.value]
      scope.internals.trackMoves()
      return scope.internals.untracked(() => this.findWithoutField([]))
    })
    watchWeakly(new WeakRef(this), store)
    if (settings.slow.size) void Promise.resolve().then(() => this.startDueChecks())
  }

  /** What decides whether a place is valid: all but a server's errors. */
  findings(keys: readonly Key[], isDeep = true): Findings {
    const path = formatPath(keys)
    return [...this.quickFindings(keys, path, isDeep), ...this.slow.findings(keys, path, isDeep)]
  }

  errors(keys: readonly Key[]): Findings {
    return [...this.findings(keys).filter(isError), ...this.serverErrors.findings(keys, true)]
  }

  /** The message to show at that very place. */
  shownAt(keys: readonly Key[]): string | undefined {
    const path = formatPath(keys)
    // A field that would not show its error does not depend on the schema, which each edit runs again.
    const own = this.isShown(keys) ? messageAt(this.findings(keys, false), path) : undefined
    return own ?? this.serverErrors.findings(keys, false)[0]?.message
  }

  /** The first message at or below a place that the user must see, and that no field shows. */
  firstWithoutField(keys: readonly Key[]): string | undefined {
    const { submitted, serverErrors } = this
    const own = (submitted.isSetAtOrBelow(keys) ? this.findings(keys) : []).find(
      (error) => isError(error) && submitted.isSetAt(error.keys) && !this.hasField(error),
    )
    if (own) return own.message
    const errors = keys.length ? this.findWithoutField(keys) : this.serverErrorsWithoutField.get()
    while (errors.length && !serverErrors.index.has(errors.at(-1) as KeptError)) errors.pop()
    const error = errors.findLast((one) => serverErrors.has(one))
    return error && this.scope.textOf(error.value)
  }

  /** The `name` of the inputs for a finding's place, which is its path in the whole store. */
  nameOf({ keys }: Pick<Finding, 'keys'>): string {
    return formatPath([...this.scope.internals.path(), ...keys])
  }

  countMounted(name: string, change: number): void {
    const count = (this.mounted.get(name) ?? 0) + change
    if (count) this.mounted.set(name, count)
    else this.mounted.delete(name)
    this.mounts.value++
  }

  /** Shows the errors of the places that exist in these parts, and are active. */
  showErrors(parts: readonly Store<unknown>[]): void {
    const { scope, submitted } = this
    scope.write(() => {
      for (const part of parts) {
        submitted.set(part)
        const keys = scope.keysOf(part)
        const inactive = keys
          ? scope.internals.derive(() => scope.activity.inactiveBelow(keys))
          : []
        for (const path of inactive) submitted.clear(scope.store.at(path))
      }
    })
  }

  /** Forgets the flags and the server's errors in a part. */
  forget(part: Store<unknown>): void {
    for (const own of [this.touched, this.submitted, this.serverErrors]) own.clear(part)
  }

  /** As `forget`, but a field that was edited during the save stays touched, so its error stays shown. */
  forgetSaved(part: Store<unknown>): void {
    const edited = this.touched.partsInside(part).filter((field) => field.isDirty())
    this.forget(part)
    for (const field of edited) this.touched.set(field)
  }

  onReset(part: Store<unknown>): void {
    untracked(() => {
      const { store } = this.scope
      const own = isInside(store, part) ? store : part
      this.forget(own)
      this.inputErrors.clear(own)
      for (const cancel of this.validations) cancel(own)
    })
  }

  onStep(): void {
    // Looking for due checks visits each place that has one, so a run of steps does it only twice.
    if (!this.scope.settings.peek().slow.size || this.stepsThisTick++) return
    void Promise.resolve().then(() => {
      if (this.stepsThisTick > 1) this.startDueChecks()
      this.stepsThisTick = 0
    })
    this.startDueChecks()
  }

  /** A slow check starts even if nobody asks for its answer. */
  startDueChecks(): void {
    if (this.slow.isActive.peek()) untracked(() => this.slow.findings([], '', true))
  }

  private quickFindings(keys: readonly Key[], path: string, isDeep: boolean): Findings {
    const fromInputs = this.inputErrors
      .findings(keys, isDeep)
      .filter((error) => this.scope.activity.isActive(error.keys))
    return [...fromInputs, ...this.quick.findings(keys, path, isDeep)]
  }

  /** The server's errors that `firstWithoutField` may give, in the reverse of the order that it tries them in. */
  private findWithoutField(keys: readonly Key[]): KeptError[] {
    const { serverErrors, submitted } = this
    const shown: KeptError[] = []
    const misplaced: KeptError[] = []
    for (const error of serverErrors.index.below(keys)) {
      const finding = serverErrors.findingOf(error)
      if (!finding || this.hasField(finding)) continue
      if (submitted.isSetAt(finding.keys)) shown.push(error)
      else if (!this.exists(finding)) misplaced.push(error)
    }
    return [...shown, ...misplaced].reverse()
  }

  private hasField(finding: Finding): boolean {
    void this.mounts.value
    return this.mounted.has(this.nameOf(finding))
  }

  private isShown(keys: readonly Key[]): boolean {
    const { show } = this.scope.settings.value
    if (show === 'always' || this.submitted.isSetAt(keys)) return true
    return show === 'touched' && this.touched.isSetAtOrBelow(keys)
  }

  private exists({ keys }: Finding): boolean {
    const parent = this.scope.store.get(keys.slice(0, -1))
    return !keys.length || (isObject(parent) && hasKey(parent, keys.at(-1)))
  }
}

/** The store does not keep a form alive, so a form needs no disposing. */
function watchWeakly(form: WeakRef<FormState>, store: Store<unknown>): void {
  const stop = internalsOf(store).watch({
    onStep() {
      const state = form.deref()
      if (state) state.onStep()
      else stop()
    },
    onReset: (part) => form.deref()?.onReset(part),
  })
}

export type AnyPath = string | readonly Key[] | undefined

/** Answers a question about the place at a path in a part. If its row is gone, it gives `fallback`. */
export function askForm<Answer>(
  { scope }: FormState,
  part: Store<unknown>,
  path: AnyPath,
  fallback: Answer,
  question: (keys: Key[], depth: number) => Answer,
  isSame?: (a: Answer, b: Answer) => boolean,
): Answer {
  const relative = parsePath(path)
  // This records a write that was just made to a held object, as `snapshot` would.
  if (!scope.internals.isSelecting()) part.scan(relative)
  const answer = scope.internals.derive(() => {
    const start = scope.keysOf(part)
    return start ? question([...start, ...relative], start.length) : fallback
  }, isSame)
  scope.flushReports()
  return answer
}
