import { signal } from '@preact/signals-core'
import type { StepReport } from '../../api/internals.js'
import { formatPath, type Key, type Store } from '../../index.js'
import { internalsOf } from '../common/index.js'
import { pathsDownTo } from './findings.js'
import { followRemovals } from './follow-removals.js'
import { isInside } from './is-inside.js'
import type { FormScope } from './scope.js'
import { writeSignals } from './write-signals.js'

/** A flag for each place, such as "touched". It follows rows, and holds for all below its place. */
export class Flags {
  /** The nearest entry at or above a place decides. An entry is false only below one that is true. */
  private entries = new Map<Store<unknown>, boolean>()
  private hasFalseEntries = false
  private readonly goneRows = new WeakMap<Store<unknown>, unknown>()
  private isObserving = false
  private readonly changes = signal(0)
  private readonly index: () => { byPath: Map<string, boolean>; aboveSet: Set<string> }

  constructor(private readonly scope: FormScope) {
    this.index = scope.internals.memoize(() => {
      void this.changes.value
      const index = { byPath: new Map<string, boolean>(), aboveSet: new Set<string>() }
      for (const [part, isSet] of this.entries) {
        const keys = scope.keysOf(part)
        if (!keys) continue
        index.byPath.set(formatPath(keys), isSet)
        if (isSet) for (const path of pathsDownTo(keys)) index.aboveSet.add(path)
      }
      return index
    })
  }

  isSetAt(keys: readonly Key[]): boolean {
    const { byPath } = this.index()
    if (!byPath.size) return false
    return !!pathsDownTo(keys).reduce((isSet, path) => byPath.get(path) ?? isSet, false)
  }

  isSetAtOrBelow(keys: readonly Key[]): boolean {
    return this.index().aboveSet.has(formatPath(keys)) || this.isSetAt(keys)
  }

  /** The parts at or below this one for which the flag was set. */
  partsInside(part: Store<unknown>): Store<unknown>[] {
    return [...this.entries].flatMap(([one, isSet]) => (isSet && isInside(one, part) ? [one] : []))
  }

  set(part: Store<unknown>): void {
    if (this.hasFalseEntries) this.replace(this.entriesOutside(part))
    if (this.entries.get(part)) return
    this.entries.set(part, true)
    if (!this.isObserving) observeWeakly(new WeakRef(this), this.scope.store)
    this.isObserving = true
    this.changes.value++
  }

  /** Returns a function that takes this back. */
  clear(part: Store<unknown>): () => void {
    const before = this.entries
    if (before.size) {
      this.replace(this.entriesOutside(part))
      const keys = this.scope.keysOf(part)
      if (keys && this.isSetAt(keys)) this.replace(this.entries.set(part, false))
    }
    return () => this.replace(before)
  }

  /** Moves the flags with the items that a step shifted, and drops those of what it removed. */
  follow(report: StepReport): void {
    const partAfter = this.entries.size > 0 && followRemovals(this.scope, report, this.goneRows)
    if (!partAfter) return
    const moved = [...this.entries].map(([part, isSet]) => ({ part, next: partAfter(part), isSet }))
    if (moved.every(({ part, next }) => part === next)) return
    const entries = new Map(moved.flatMap(({ next, isSet }) => (next ? [[next, isSet]] : [])))
    writeSignals(() => this.replace(entries))
  }

  private entriesOutside(part: Store<unknown>): Map<Store<unknown>, boolean> {
    return new Map([...this.entries].filter(([other]) => !isInside(other, part)))
  }

  private replace(entries: Map<Store<unknown>, boolean>): void {
    this.entries = entries
    this.hasFalseEntries = [...entries.values()].includes(false)
    this.changes.value++
  }
}

/** A form needs no disposing, so its store must not keep it alive. */
function observeWeakly(flags: WeakRef<Flags>, store: Store<unknown>): void {
  const onStep = (report: StepReport): void =>
    flags.deref() ? flags.deref()?.follow(report) : stop()
  const stop = internalsOf(store).observe(onStep, { scans: false })
}
