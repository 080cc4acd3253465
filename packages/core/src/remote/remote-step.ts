import { INTERNALS } from '../api/internals.js'
import type { Key } from '../api/paths.js'
import type { Store } from '../api/store.js'
import { isObject, MISSING } from '../data/kinds.js'
import { checkArgument } from '../data/refuse.js'
import { hasRule, isTree, rulesAtPath } from '../data/rules.js'
import { baselineWith } from '../dirty/partial-commit-and-revert.js'
import { areOtherRecords } from '../identity/keys.js'
import { copyRuleFields } from '../merge/field-rules.js'
import { applyOperations, type Lifted } from '../operations/apply.js'
import type { TreeHandle } from '../operations/handle.js'
import type { Recorder } from '../operations/recorder.js'
import type { Operation } from '../operations/types.js'
import type { CoreInternals, PartScope } from '../server/part-scope.js'
import { locate } from '../store/places/locate.js'
import { adoptIntoBaseline } from '../store/tree/object-tracking.js'
import { type Place, seal } from '../store/tree/place.js'
import { ROOT, Tree } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { applyMerged } from '../store/write/apply-merged.js'
import { flushPending } from '../store/write/scan.js'
import { runStep } from '../store/write/step.js'
import {
  locateExactly,
  withFields,
  withMovesCommitted,
  withOwnRecord,
  withoutOutdatedRows,
  withoutRemovedRow,
  withoutRows,
  withRowsInserted,
} from './baseline.js'
import { PlaceRules } from './place-rules.js'

/** Lets other people's changes into a store or a part. */
export class RemoteAccess {
  readonly rules: PlaceRules
  private readonly scope: PartScope

  constructor(store: Store<unknown>) {
    this.scope = (Reflect.get(store, INTERNALS) as CoreInternals).scope
    const { tree, address } = this.scope
    checkArgument(
      tree instanceof Tree,
      'the store',
      'from the same copy of Smudge as its binding. Load both with import, or both with require',
    )
    this.rules = PlaceRules.from(tree.config, address.keys())
  }

  /** Whether a step is under way, which other people's changes must not become part of. */
  get isInStep(): boolean {
    const { depth, isReporting } = this.scope.tree.transaction
    return depth > 0 || isReporting
  }

  /**
   * Gives a function that makes the state of this moment the baseline, unless that has changed by
   * then. Later edits stay dirty. Call that function in a `step`.
   */
  prepareCommit(): () => void {
    const { tree, address } = this.scope
    const then = locate(tree, address.path())
    const time = tree.objects.insertionCount
    // The state of this moment is kept only for as long as its baseline is.
    const states = isObject(then.base) ? new WeakMap<object, unknown>() : new Map()
    states.set(then.base as object, seal(then))
    return () => {
      const place = locate(tree, address.path())
      if (!states.has(place.base as object)) return
      tree.baseline.update('rebase', {
        data: baselineWith(place, states.get(place.base as object)),
      })
      if (place.node) adoptIntoBaseline(place.node, time)
    }
  }

  /** Runs `work` as one step with the source `'rebase'`. */
  step(author: object, label: string, work: (step: RemoteStep) => void): void {
    const { tree, address } = this.scope
    flushPending(tree, address.path())
    const run = (): void => {
      const step = new RemoteStep(tree, address.keys())
      work(step)
      step.finish()
    }
    runStep(tree, 'rebase', run, label, author)
  }
}

/** A value for a field or a row. `MISSING` removes a field. */
export interface FieldWrite {
  path: Key[]
  value: unknown
}

/** A row that was taken out of its list, with its view, its edits and its version in each baseline. */
export interface LiftedRow {
  readonly row: TreeHandle
  readonly inBaselines: unknown[]
}

/** A row to put at `index` of the resulting list: one that was lifted, or else a new `value`. */
export interface RowInsertion {
  index: number
  lifted?: LiftedRow
  value?: unknown
}

/**
 * Does what other people did to both the state and the baseline, so that only the user's own edits
 * stay dirty. Paths are the state's, from the part.
 */
export class RemoteStep {
  private readonly tree: Tree
  private readonly start: Key[]
  /** The root of the baseline and, during a save, of what the baseline will be. */
  private baselines: unknown[]
  private isChanged = false
  private readonly lifted: Lifted = new Map()

  constructor(tree: Tree, start: Key[]) {
    const { data, pendingSave } = tree.baseline.current
    this.tree = tree
    this.start = start
    this.baselines = pendingSave ? [data, pendingSave.data] : [data]
  }

  /** None of these may lie inside another. */
  writeFields(writes: readonly FieldWrite[]): void {
    const tree = this.tree
    const fields = writes.map(({ path, value }) => {
      const keys = [...this.start, ...path]
      const place = locateExactly(tree, keys, this.baselines[0])
      this.adopt(keys.slice(0, Array.isArray(place.parent?.working) ? undefined : -1))
      if (isObject(place.working)) this.commitMoves(keys, place)
      return { keys, raw: this.withClientOnly(this.toRaw(keys, value), place) }
    })
    this.edit((root) => withFields(tree, root, fields))
    for (const { keys, raw } of fields) {
      applyMerged(tree, locateExactly(tree, keys, MISSING), raw)
      const node = isObject(raw) && locateExactly(tree, keys, MISSING).node
      if (node) adoptIntoBaseline(node)
    }
  }

  /** Takes out the rows at these ascending positions. Those in `removed` will not be put back. */
  liftRows(path: Key[], positions: readonly number[], removed: ReadonlySet<number>): LiftedRow[] {
    const tree = this.tree
    const keys = [...this.start, ...path]
    this.adopt(keys)
    const rules = rulesAtPath(tree.config.rules, [...keys, '*'])
    const isInTree = isTree(rulesAtPath(tree.config.rules, keys))
    // Rows that the user moved into or out of one of these have their other end elsewhere.
    for (const at of hasRule(rules, 'group') ? positions : []) {
      this.adopt([...keys, at])
      // In a tree, the baseline of the row's next list may be inside the row's own.
      if (removed.has(at) || isInTree) this.commitMoves([...keys, at], { rules })
    }
    const versions: unknown[][] = []
    this.edit((root) => {
      const [next, rows] = withoutRows(tree, root, keys, positions)
      versions.push(rows)
      return next
    })
    const list = this.listAt(keys)
    const rows = positions.map((at) => list.child(at, undefined))
    for (const row of rows) if (!removed.has(row.key as number)) this.lifted.set(row, undefined)
    const from = { list, behind: undefined }
    this.apply(rows.map((row) => ({ kind: 'place', row, from, to: undefined })))
    return rows.map((row, at) => ({ row, inBaselines: versions.map((own) => own[at]) }))
  }

  /** Puts rows into a list, in ascending order of their positions. */
  insertRows(path: Key[], insertions: readonly RowInsertion[]): void {
    const tree = this.tree
    const keys = [...this.start, ...path]
    this.adopt(keys)
    const list = this.listAt(keys)
    const rows = insertions.map(({ index, lifted, value }) => {
      const row =
        lifted?.row ??
        this.recorder.prepareRow(list, this.toRaw([...keys, index], value), (one) =>
          this.lifted.has(one),
        )
      if (!lifted) this.lifted.set(row, undefined)
      return { index, row, inBaselines: lifted?.inBaselines }
    })
    this.edit((root, side) =>
      withRowsInserted(
        tree,
        root,
        keys,
        rows.map(({ index, row, inBaselines }) => {
          const isNew = !inBaselines || inBaselines[side] === MISSING
          return { index, isNew, raw: isNew ? row.data : inBaselines[side] }
        }),
      ),
    )
    this.apply(
      rows.map(({ index, row }, at) => {
        const previous = rows[at - 1]
        const neighbour = index > at ? list.child(index - at - 1, undefined) : undefined
        const behind = previous?.index === index - 1 ? previous.row : neighbour
        return { kind: 'place', row, from: undefined, to: { list, behind } }
      }),
    )
    for (const { row, inBaselines } of rows) {
      const node = (!inBaselines || inBaselines[0] === MISSING) && row.place().node
      if (node) adoptIntoBaseline(node)
    }
  }

  /** Takes a row that the user has removed from this list out of the baseline too. */
  commitRemoval(path: Key[], row: unknown): void {
    this.edit((root) => withoutRemovedRow(this.tree, root, [...this.start, ...path], row))
  }

  /** Call it once rows have come back that the user had removed, perhaps from other lists. */
  dropOutdatedRows(): void {
    this.edit((root) => withoutOutdatedRows(this.tree, root))
  }

  finish(): void {
    for (const row of this.lifted.keys()) this.recorder.takeOut(row, row.data)
    if (!this.isChanged) return
    const { baseline } = this.tree
    const { pendingSave } = baseline.current
    const [data, pending] = this.baselines
    baseline.update('rebase', {
      data,
      pendingSave: pendingSave && { ...pendingSave, data: pending },
    })
  }

  /** The binding observes operations, so there is one. */
  private get recorder(): Recorder {
    return this.tree.recorder as Recorder
  }

  private listAt(keys: Key[]): TreeHandle {
    const list = this.recorder.top.below([ROOT, ...keys]) as TreeHandle
    list.itemsFor(list.place().working)
    return list
  }

  private apply(operations: Operation[]): void {
    applyOperations(this.recorder, operations, this.lifted)
  }

  private edit(next: (root: unknown, side: number) => unknown): void {
    this.baselines = this.baselines.map(next)
    this.isChanged = true
  }

  private adopt(keys: Key[]): void {
    this.edit((root, side) => withOwnRecord(this.tree, root, keys, side === 0))
  }

  private commitMoves(keys: Key[], { rules }: Pick<Place, 'rules'>): void {
    this.edit((root) => withMovesCommitted(this.tree, root, keys, rules))
  }

  private toRaw(keys: Key[], value: unknown): unknown {
    return new ValueCopier(this.tree, [...keys]).toRaw(value)
  }

  private withClientOnly(raw: unknown, place: Place): unknown {
    if (!hasRule(place.rules, 'clientOnly')) return raw
    const own = seal(place)
    if (areOtherRecords(own, raw, place.rules)) return raw
    return copyRuleFields(raw, own, place.rules, 'clientOnly')
  }
}
