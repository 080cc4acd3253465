import { signal } from '@preact/signals-core'
import type { Memo } from '../../api/internals.js'
import { formatPath, type Key, type Store } from '../../index.js'
import { PartIndex } from '../../seam/part-index.js'
import { type Checker, CheckTree } from './check-tree.js'
import { contains, type Findings, isError, isPending, NONE } from './findings.js'
import type { SlowCheck } from './options.js'
import { isCurrent, type LoadedPart } from './parts.js'
import type { FormScope } from './scope.js'
import { Subject } from './subject.js'
import { trackOnce, ValidatorRun } from './validator-run.js'

/** The wait before a slow check, for one value. */
class Pause {
  readonly isOver = signal(false)
  readonly isCurrent: Memo<boolean>
  private readonly timer: ReturnType<typeof setTimeout>

  constructor(scope: FormScope, subject: Subject, ms: number) {
    this.isCurrent = trackOnce(scope, () => subject.snapshot())
    this.timer = setTimeout(() => {
      scope.write(() => {
        this.isOver.value = true
      })
      scope.onAnswer()
    }, ms)
  }

  cancel(): void {
    clearTimeout(this.timer)
  }
}

/** A slow check depends on its value and on which record is loaded, but not on where its row is. */
class PartSubject extends Subject {
  constructor(
    scope: FormScope,
    private readonly part: Store<unknown>,
  ) {
    super(scope, { keys: () => scope.keysOf(part) ?? [] })
  }

  override value(): unknown {
    return this.snapshot()
  }

  override snapshot(): unknown {
    const { scope, part } = this
    part.generation()
    return scope.internals.derive(() => {
      const keys = scope.keysOf(part)
      return keys && scope.activity.without(keys, part.snapshot())
    }, scope.internals.equal)
  }
}

/** What the slow checks have done at one place. It is kept by part, so that it follows a row. */
interface Progress {
  readonly subject: Subject
  /** By the check's position and pattern. */
  readonly runs: Map<string, ValidatorRun>
  readonly pauses: Map<string, Pause>
}

function cancelPauses({ pauses }: Progress): void {
  for (const pause of pauses.values()) pause.cancel()
  pauses.clear()
}

/** The checks that wait for a pause in typing. */
export class SlowChecks {
  /** The parts that are being validated, whose checks start at once. */
  readonly urgent: PartIndex<LoadedPart>
  readonly isActive = signal(true)
  private readonly checks: CheckTree
  private readonly progress = new WeakMap<Store<unknown>, Progress>()

  constructor(
    private readonly scope: FormScope,
    /** All other findings for a place, which come first. */
    private readonly otherFindings: (keys: readonly Key[], path: string) => Findings,
  ) {
    this.urgent = new PartIndex(scope.internals)
    this.checks = new CheckTree(
      scope,
      () => [...scope.settings.value.slow.keys()],
      (pattern, place) => this.createChecker(pattern, place.keys()),
    )
  }

  /** Reading these also starts the pauses and the checks that are due. */
  findings(keys: readonly Key[], path: string, isDeep: boolean): Findings {
    return this.scope.settings.value.slow.size ? this.checks.findings(keys, path, isDeep) : NONE
  }

  private createChecker(pattern: string, keys: readonly Key[]): Checker {
    const { scope } = this
    const path = formatPath(keys)
    // A part lasts only while somebody holds it, so this outlives the call.
    let progress: Progress
    const findings = (): Findings => {
      progress = this.progressOf(scope.store.at(keys))
      const others = this.otherFindings(keys, path).filter((other) => contains(other.path, path))
      const hasError = others.some(isError) || !scope.activity.isActive(keys)
      const isDirty = scope.store.isDirty(keys)
      if (hasError || !isDirty) cancelPauses(progress)
      if (hasError) return NONE
      for (const [at, check] of scope.settings.value.slow.get(pattern)?.entries() ?? []) {
        const name = `${at} ${pattern}`
        let run = progress.runs.get(name)
        if (!run?.isCurrent()) {
          const isUrgent = this.urgent.above(keys).some(({ value }) => isCurrent(value))
          if (others.some(isPending) || !(isUrgent || isDirty)) return NONE
          if (!isUrgent && !this.hasPaused(progress, name, check))
            return [{ keys, path, kind: 'pending' }]
          progress.pauses.get(name)?.cancel()
          progress.pauses.delete(name)
          run = new ValidatorRun(check.run, progress.subject)
          progress.runs.set(name, run)
        }
        const found = run.findings(keys)
        if (found.length) return found
      }
      return NONE
    }
    return { findings }
  }

  private hasPaused(
    { pauses, subject }: Progress,
    name: string,
    { debounceMs }: SlowCheck,
  ): boolean {
    if (!this.isActive.value) return false
    let pause = pauses.get(name)
    if (!pause?.isCurrent.get()) {
      pause?.cancel()
      pause = new Pause(this.scope, subject, debounceMs)
      pauses.set(name, pause)
    }
    return pause.isOver.value
  }

  private progressOf(part: Store<unknown>): Progress {
    const known = this.progress.get(part)
    if (known) return known
    const progress = {
      subject: new PartSubject(this.scope, part),
      runs: new Map(),
      pauses: new Map(),
    }
    this.progress.set(part, progress)
    return progress
  }
}
