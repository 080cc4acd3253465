import type { BaselineAction } from '../../api/internals.js'
import type { Key } from '../../api/paths.js'
import type { Change } from '../../api/records.js'
import { MISSING } from '../../data/kinds.js'
import type { Guesses } from '../../identity/pair-saved-rows-with-reply.js'
import { DeferredSignal } from '../signals/deferred-signal.js'
import { PlaceSignals } from '../signals/place-signals.js'
import { activeRun } from '../signals/selector-run.js'
import { type Place, pathOfPlace } from './place.js'
import type { Tree } from './tree.js'

/** What the baseline knows of the saves that are under way. */
interface PendingSave {
  /** What the baseline becomes if they all succeed. */
  readonly data: unknown
  /** Their new rows that a refresh seemed to contain. */
  readonly guesses?: Guesses | undefined
}

interface BaselineState {
  /** An older root of the tree. */
  readonly data: unknown
  readonly pendingSave: PendingSave | undefined
  /** The latest commit or save: its records, and the baseline before and after it. */
  readonly lastCommit: { changes: Change[]; before: unknown; after: unknown }
  readonly generation: number
}

/** What the state is compared with. It changes in steps, and is rolled back with them. */
export class Baseline {
  /** The raw data behind each snapshot that `original` gave. */
  readonly rawByOriginal = new WeakMap<object, unknown>()
  /** Marks, conflicts and saves use these too, as their readers have read the baseline. */
  readonly signals: PlaceSignals
  /** Counts the changes after which a list equals its baseline, whichever objects its rows are. */
  readonly equalLists = new DeferredSignal(0)
  private state!: BaselineState

  constructor(private readonly tree: Tree) {
    this.signals = new PlaceSignals(tree.dep)
  }

  /** A selector that reads it must also depend on a place, as `locate` makes it do. */
  get current(): BaselineState {
    if (activeRun) this.signals.all.track()
    return this.state
  }

  start(data: unknown): void {
    this.state = firstState(data, 0)
  }

  /**
   * The only way to change a baseline, so that no change goes unreported to the extras. `only` is
   * for new data that can alter no answer about a place beside that one: see `isolatedPlace`.
   */
  update(
    type: BaselineAction['type'],
    changes: Partial<BaselineState>,
    path: readonly Key[] = [],
    only?: Place,
  ): void {
    const { transaction, objects, rootHolder, dep } = this.tree
    const before = this.state
    this.state = { ...before, ...changes }
    transaction.actions?.push({ type, path, before: before.data, after: this.state.data })
    transaction.rollbacks?.push(() => this.update(type, before))
    if (!('data' in changes)) return
    const node = only?.parent?.node
    this.signals.notify(node ? pathOfPlace(only) : [])
    objects.writes?.push(
      node
        ? { node, key: only.key, rows: only.isRemoved && [only.base], isInBaseline: true }
        : { node: rootHolder, key: dep.key, isInBaseline: true },
    )
  }

  /** Tells the extras that the marks, the conflicts or the unconfirmed saves have changed. */
  report(type: 'mark' | 'conflict' | 'unconfirmed'): void {
    const { actions } = this.tree.transaction
    const { data } = this.state
    if (actions?.at(-1)?.type !== type) actions?.push({ type, path: [], before: data, after: data })
  }

  /** Starts over on other data, as the next generation. */
  load(data: unknown): void {
    this.update('load', firstState(data, this.state.generation + 1))
  }
}

function firstState(data: unknown, generation: number): BaselineState {
  const lastCommit = { changes: [], before: MISSING, after: MISSING }
  return { data, pendingSave: undefined, lastCommit, generation }
}
