import { effect, type Signal, signal, untracked } from '@preact/signals-core'
import type { Internals, Memo } from '../../api/internals.js'
import { type Findings, findingsFor, NONE, pathsDownTo, sameFindings } from './findings.js'
import type { FormScope } from './scope.js'

/**
 * Hands out a schema's findings by path. Each edit runs the schema again, so fields that depended on
 * it would all wake. While any has a subscriber, new findings are instead pushed to the paths where they differ.
 */
export class FindingsByPath {
  private readonly isPushed = signal(false, {
    watched: () => this.start(),
    unwatched: () => this.stop(),
  })
  private readonly signals = new Map<string, Signal<Findings>>()
  private pushed = NONE
  private stops: (() => void)[] = []

  constructor(
    private readonly scope: FormScope,
    private readonly source: Memo<Findings>,
  ) {}

  /** Those at or below a path, and those above that cover it. */
  at(path: string): Findings {
    const { signals } = this
    const { internals } = this.scope
    return internals.derive(() => {
      if (!internals.isSelecting() || !this.isPushed.value)
        return findingsFor(this.source.get(), path)
      if (!signals.has(path)) signals.set(path, signal(findingsFor(this.pushed, path)))
      return (signals.get(path) as Signal<Findings>).value
    }, sameFindings)
  }

  private start(): void {
    this.stops = [pushWeakly(new WeakRef(this), this.scope.internals.beforeReads)]
    this.scope.afterWrite = () => this.push()
  }

  private stop(): void {
    for (const stop of this.stops.splice(0)) stop()
    this.scope.afterWrite = undefined
    this.signals.clear()
    this.pushed = NONE
    this.isPushed.value = false
  }

  /** It must run before any selector does, even inside an `update`, or a field would show an old error with its new value. */
  push(): void {
    const [before, now] = [this.pushed, this.source.get()]
    this.pushed = now
    if (!this.isPushed.peek()) {
      this.isPushed.value = true
      // For the application's own signals, which a schema may read, and of which no store hears.
      this.stops.push(
        effect(() => {
          if (this.source.get() !== this.pushed) untracked(() => this.push())
        }),
      )
    }
    if (now === before) return
    const all = [...before, ...now]
    const paths = all.some(({ coversBelow }) => coversBelow)
      ? this.signals.keys()
      : new Set(all.flatMap(({ keys }) => pathsDownTo(keys)))
    for (const path of paths) {
      const own = this.signals.get(path)
      const findings = findingsFor(now, path)
      if (own && !sameFindings(own.peek(), findings)) own.value = findings
    }
  }
}

/** A form that is dropped together with its store must not be kept alive. */
function pushWeakly(
  ref: WeakRef<FindingsByPath>,
  beforeReads: Internals<unknown>['beforeReads'],
): () => void {
  const stop = beforeReads(() => (ref.deref() ? ref.deref()?.push() : stop()))
  return stop
}
