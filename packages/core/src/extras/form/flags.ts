import { signal } from '@preact/signals-core'
import type { StepReport } from '../../api/internals.js'
import { type Change, formatPath, type Key, type Store } from '../../index.js'
import { type PartEntry, PartIndex } from '../../seam/part-index.js'
import { addTo, internalsOf, isObject, isPlain, outermost } from '../common/index.js'
import type { FormScope } from './scope.js'

/** The nearest one at or above a place decides. One is unset only below another that is set. */
type Flag = PartEntry<{
  readonly isSet: boolean
  /** While its row is gone: that row, as it left. */
  left?: unknown
}>

/** A flag for each place, such as "touched". It follows rows, and holds for all below its place. */
export class Flags {
  readonly additions = signal(0)
  private readonly index: PartIndex<Flag['value']>
  private hasHadUnset = false
  private isObserving = false

  constructor(private readonly scope: FormScope) {
    this.index = new PartIndex(
      scope.internals,
      (flag) => this.dropFromOtherRow(flag),
      () => this.additions.value++,
    )
  }

  isSetAt(keys: readonly Key[]): boolean {
    return !!this.index.above(keys).find(isAtItsRow)?.value.isSet
  }

  isSetAtOrBelow(keys: readonly Key[]): boolean {
    const counts = (flag: Flag): boolean => flag.value.isSet && isAtItsRow(flag)
    return this.index.someBelow(keys, counts) || this.isSetAt(keys)
  }

  /** The parts at or below this one for which the flag was set. */
  partsInside(part: Store<unknown>): Store<unknown>[] {
    return this.index.inside(part).flatMap((flag) => (flag.value.isSet ? [flag.part] : []))
  }

  set(part: Store<unknown>): void {
    const { index } = this
    for (const flag of this.hasHadUnset ? index.inside(part) : [])
      if (!flag.value.isSet) index.delete(flag)
    for (const flag of index.of(part)) this.dropFromOtherRow(flag)
    if (!index.of(part).length) index.add(part, { isSet: true })
    if (!this.isObserving) observeWeakly(new WeakRef(this), this.scope.store)
    this.isObserving = true
  }

  clear(part: Store<unknown>): void {
    for (const flag of this.index.inside(part)) this.index.delete(flag, false)
    const keys = this.scope.keysOf(part)
    if (!keys || !this.isSetAt(keys)) return
    this.hasHadUnset = true
    this.index.add(part, { isSet: false }, false)
  }

  // A part stays at its path when a key or a primitive item is removed, and takes an equal new row for
  // its own. A flag is about what the user was at, so it must go with that and not pass to the next.

  /** Moves the flags with the items that a step shifted, and drops those of what it removed. */
  follow({ changes, splice }: StepReport): void {
    const { index, scope } = this
    const byParent = new Map<string, Change[]>()
    for (const change of changes)
      if (change.type !== 'replace') addTo(byParent, formatPath(change.path.slice(0, -1)), change)
    const splicePath = splice && scope.fromOwnerPath(splice.path)
    for (const [name, own] of byParent) {
      const parent = scope.store.at((own[0] as Change).path.slice(0, -1))
      if (!Array.isArray(parent.state)) {
        for (const { type, path } of own)
          if (type === 'remove')
            for (const flag of index.inside(parent.at(path.slice(-1)))) index.delete(flag)
        continue
      }
      const isSpliced = splicePath && formatPath(splicePath.slice(0, -1)) === name
      for (const flag of index.atPositions(parent)) {
        const [key, ...rest] = pathFrom(parent, flag.part)
        const at = isSpliced
          ? shifted(Number(key), splicePath.at(-1) as number, splice.growth)
          : own.reduce(positionAfter, Number(key))
        if (at === Number(key) || Number.isNaN(at)) continue
        index.delete(flag)
        if (at !== undefined) index.add(parent.at([at, ...rest]), flag.value)
      }
    }
    this.spareNewPlaces(changes)
  }

  /** A flag on a container is about what was there, and not about a row or a section that comes later. */
  private spareNewPlaces(changes: readonly Change[]): void {
    const { store, internals } = this.scope
    const removed = changes.flatMap((change) =>
      change.type === 'remove' && isObject(change.before) ? [change] : [],
    )
    const keyOf = (path: Key[], row: unknown): unknown => internals.rowKeyOf(path.slice(0, -1))(row)
    const movedKeys = new Set(removed.map(({ path, before }) => keyOf(path, before)))
    for (const change of changes) {
      if (change.type !== 'add' && change.type !== 'replace') continue
      const { path, after } = change
      const isRow = change.type === 'add' && typeof path.at(-1) === 'number'
      const isSection =
        (isPlain(after) || Array.isArray(after)) && (Object(change).before ?? null) === null
      const key = isRow ? keyOf(path, after) : undefined
      const hasMoved = key !== undefined && movedKeys.has(key)
      if (hasMoved || !(isRow || isSection) || !this.isSetAt(path) || this.index.at(path).length)
        continue
      this.hasHadUnset = true
      this.index.add(store.at(path), { isSet: false })
    }
  }

  private dropFromOtherRow(flag: Flag): void {
    const { value } = flag
    const [row] = outermost(flag.part)
    if (internalsOf(row).isGone()) value.left ??= row.snapshot()
    else if (isAtItsRow(flag)) value.left = undefined
    else this.index.delete(flag)
  }
}

/** A form needs no disposing, so its store must not keep it alive. */
function observeWeakly(flags: WeakRef<Flags>, store: Store<unknown>): void {
  const onStep = (report: StepReport): void =>
    flags.deref() ? flags.deref()?.follow(report) : stop()
  const stop = internalsOf(store).observe(onStep, { scans: false })
}

/** False while its row is gone, and once another has taken that one's place. */
function isAtItsRow({ part, value }: Flag): boolean {
  const { isGone, isSameObject } = internalsOf(part)
  return !isGone() && (!value.left || isSameObject(value.left, outermost(part)[0].snapshot()))
}

function pathFrom(outer: Store<unknown>, inner: Store<unknown>): Key[] {
  return internalsOf(inner).path().slice(internalsOf(outer).path().length)
}

function positionAfter(at: number | undefined, change: Change): number | undefined {
  const to = change.path.at(-1) as number
  if (change.type !== 'move') return shifted(at, to, change.type === 'add' ? 1 : -1)
  const from = change.from.at(-1) as number
  return at === from ? to : shifted(shifted(at, from, -1), to, 1)
}

/** A position after items were inserted at `start`, or with a negative `growth` removed from there on. */
function shifted(at: number | undefined, start: number, growth: number): number | undefined {
  if (at === undefined || at < start) return at
  return at + growth < start ? undefined : at + growth
}
