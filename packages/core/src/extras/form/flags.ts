import { signal } from '@preact/signals-core'
import type { StepReport } from '../../api/internals.js'
import { type Change, formatPath, type Key, type Store } from '../../index.js'
import { addTo, internalsOf } from '../common/index.js'
import { pathsDownTo } from './findings.js'
import { isInside } from './parts.js'
import { type FormScope, writeSignals } from './scope.js'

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

// A part stays at its path when a key or a primitive item is removed, and takes an equal new row for
// its own. A flag is about what the user was at, so it must go with that and not pass to the next.

/**
 * Makes a function that gives, for a part before a step, the part of the same value afterwards, if
 * that is not gone for good. Gives nothing for a step that added, removed and moved nothing.
 * `goneRows` lasts from step to step, and has each row that is gone as it left.
 */
function followRemovals(
  scope: FormScope,
  { changes, splice }: StepReport,
  goneRows: WeakMap<Store<unknown>, unknown>,
): ((part: Store<unknown>) => Store<unknown> | undefined) | undefined {
  const byParent = new Map<string, Change[]>()
  for (const change of changes)
    if (change.type !== 'replace') addTo(byParent, formatPath(change.path.slice(0, -1)), change)
  if (!byParent.size) return undefined
  const splicePath = splice && scope.fromOwnerPath(splice.path)
  const strangers = new Set<Store<unknown>>()

  function isStranger(row: Store<unknown>): boolean {
    const { isGone, isSameObject } = internalsOf(row)
    const left = goneRows.get(row)
    if (isGone()) goneRows.set(row, left ?? row.snapshot())
    else if (goneRows.delete(row) && !isSameObject(left, row.snapshot())) strangers.add(row)
    return strangers.has(row)
  }

  function indexAfter(list: Key[], index: number): number | undefined {
    const name = formatPath(list)
    if (splice && splicePath && formatPath(splicePath.slice(0, -1)) === name)
      return shifted(index, splicePath.at(-1) as number, splice.growth)
    return (byParent.get(name) ?? []).reduce((at: number | undefined, change) => {
      const [to, from] = [change.path, change.type === 'move' ? change.from : []].map(
        (path) => path.at(-1) as number,
      )
      if (change.type !== 'move') return shifted(at, to as number, change.type === 'add' ? 1 : -1)
      return at === from ? to : shifted(shifted(at, from as number, -1), to as number, 1)
    }, index)
  }

  return function follow(part): Store<unknown> | undefined {
    const [parent, key] = internalsOf(part).parent() ?? []
    if (part === scope.store) return part
    if (!parent) return isStranger(part) ? undefined : part
    if (!follow(parent)) return undefined
    const keys = scope.keysOf(parent)
    if (!keys) return part
    if (Array.isArray(parent.state)) {
      const index = indexAfter(keys, Number(key))
      return index === undefined ? undefined : parent.at([index])
    }
    const removes = ({ type, path }: Change): boolean =>
      type === 'remove' && String(path.at(-1)) === String(key)
    return byParent.get(formatPath(keys))?.some(removes) ? undefined : part
  }
}

/** A position after items were inserted at `start`, or with a negative `growth` removed from there on. */
function shifted(at: number | undefined, start: number, growth: number): number | undefined {
  if (at === undefined || at < start) return at
  return at + growth < start ? undefined : at + growth
}
