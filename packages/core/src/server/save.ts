import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Change, Conflict } from '../api/records.js'
import type { SaveRequest } from '../api/store.js'
import { isBranch, isObject, kindOf, MISSING } from '../data/kinds.js'
import { checkArgument } from '../data/refuse.js'
import { toSnapshot } from '../data/snapshot.js'
import { changes } from '../dirty/changes.js'
import { committedAt } from '../dirty/commit.js'
import { isolatedPlace } from '../dirty/isolated-place.js'
import { awaitingKey } from '../identity/keys.js'
import type { SaveContext } from '../identity/pair-saved-rows-with-reply.js'
import { lastingIdentityOf } from '../identity/versions.js'
import { inBaselineOrder, withoutClientOnly } from '../merge/field-rules.js'
import { guessesOutside } from '../merge/server-data.js'
import type { AddressRegistry } from '../store/addresses/address-registry.js'
import type { Mark } from '../store/addresses/marks.js'
import type { ConflictEntry } from '../store/addresses/open-conflicts.js'
import { locate } from '../store/places/locate.js'
import { isRow, stablePath } from '../store/places/surroundings.js'
import { groupOf } from '../store/tree/group-hooks.js'
import { isAttached } from '../store/tree/node.js'
import { adoptIntoBaseline } from '../store/tree/object-tracking.js'
import { type Locator, type Place, pathOfPlace, RowRef, seal } from '../store/tree/place.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { hasLostRecord, rebase, retractGuesses } from './rebase.js'
import type { Refreshes } from './refresh.js'

/** What a save hands its data to. */
export type Send = (request: SaveRequest<unknown>) => unknown

/** A save that has begun: what it sent, and what it does to the baseline if it succeeds. */
export class Save {
  /** Finds its place again, in the list that it was sent in. */
  private readonly keys: readonly Key[]
  private readonly data: unknown
  private readonly records: Change[]
  private readonly marks: readonly Mark[]
  private readonly conflicts: ConflictEntry[]
  /** `ObjectTracking.insertionCount` when it began. */
  private readonly insertionCount: number
  /** The baseline at its place just before it was committed. */
  committedOver: { base: unknown } | undefined
  private readonly wasInGroup: SaveContext['wasInGroup']
  /** Its entry in `awaitingKey`. */
  readonly newRow: object | undefined
  /** The parts that were loaded meanwhile, of which its reply knows nothing. */
  readonly newer: Locator[] = []
  /** The baseline when it began. */
  private readonly startedOn: unknown
  private hasReply = false
  readonly request: Omit<SaveRequest<unknown>, 'accept'>

  /** Call it in a step. `takesMove` is for a row that is sent as moved from another list. */
  constructor(
    private readonly registry: AddressRegistry,
    place: Place,
    private readonly takesMove: boolean,
    /** The saves that are sent, and neither committed nor over. */
    private readonly uncommitted: Set<Save>,
  ) {
    const { tree } = registry
    const { data, pendingSave } = tree.baseline.current
    const path = pathOfPlace(place)
    this.startedOn = data
    this.keys = stablePath(place)
    this.data = inBaselineOrder(seal(place), place.base, place.rules)
    const { node } = place
    if (node && isRow(place) && place.base === MISSING) {
      this.newRow = lastingIdentityOf(this.data as object)
      awaitingKey.set(this.newRow, () => isAttached(node))
      // The baseline has this row in another list, whose pairing the entry changes too.
      if (tree.objects.removed.has(this.newRow)) tree.baseline.signals.notify([])
    }
    this.records = changes(place, tree)
    this.marks = registry.marks.below(place)
    this.conflicts = registry.conflicts.below(place).map(([entry]) => entry)
    this.wasInGroup = groupOf(tree.config)?.rowsInBaseline(tree)
    this.insertionCount = tree.objects.insertionCount
    this.request = {
      value: toSnapshot(withoutClientOnly(place.isRemoved ? place.base : this.data, place.rules)),
      changes: path.length ? changes(place, tree, path.length) : [...this.records],
    }
    const pending = path.length
      ? committedAt(tree, this.keys, pendingSave?.data ?? data, takesMove)
      : this.data
    tree.baseline.update('save-start', { pendingSave: { ...pendingSave, data: pending } }, path)
    uncommitted.add(this)
  }

  private get isAlone(): boolean {
    return this.uncommitted.size === Number(this.uncommitted.has(this))
  }

  /** Whether nothing else was committed since this was. */
  get isLatest(): boolean {
    return this.registry.tree.baseline.current.lastCommit.changes === this.records
  }

  commit(refreshes: Refreshes): void {
    if (this.committedOver) return
    const { tree, marks, conflicts } = this.registry
    const { data: before, pendingSave } = tree.baseline.current
    const pending = pendingSave?.data
    const place = locate(tree, this.keys)
    const path = pathOfPlace(place)
    let after = pending
    if (path.length) {
      after = hasLostRecord(tree, this.keys, this.startedOn)
        ? before
        : committedAt(tree, this.keys, before, this.takesMove, pending)
    }
    this.committedOver = { base: place.base }
    const wasUncommitted = this.uncommitted.delete(this)
    tree.transaction.rollbacks?.push(() => {
      this.committedOver = undefined
      if (wasUncommitted) this.uncommitted.add(this)
    })
    refreshes.markStale(path)
    for (const conflict of this.conflicts) conflicts.index.delete(conflict)
    for (const mark of this.marks) marks.delete(mark)
    tree.baseline.update(
      'save-success',
      {
        data: after,
        pendingSave: this.isAlone
          ? undefined
          : { data: pending, guesses: guessesOutside(place.working, pendingSave?.guesses) },
        lastCommit: { changes: this.records, before, after },
      },
      path,
      isolatedPlace(place, tree, after),
    )
    if (place.node) adoptIntoBaseline(place.node, this.insertionCount)
  }

  /** Rebases on the server's reply, once this is committed. */
  takeReply(reply: unknown, options: RebaseOptions | undefined): Conflict[] {
    const { registry, keys, data } = this
    // An empty body, as `''` or `null`, must not take the place of what was saved. A field may become `null`.
    const isEmptied = reply === null && !isRow(locate(registry.tree, keys))
    const fits = isBranch(kindOf(data)) ? isObject(reply) || isEmptied : reply !== undefined
    checkArgument(fits || !isObject(data) || !keys.length, 'the reply', 'the saved value')
    if (hasLostRecord(registry.tree, keys, this.startedOn)) return []
    const repliesTo = this.hasReply
      ? undefined
      : { base: this.committedOver?.base, sent: data, wasInGroup: this.wasInGroup }
    this.dropDuplicate(reply)
    const conflicts = rebase(registry, keys, reply, options, this.newer, repliesTo)
    this.hasReply = true
    return conflicts
  }

  /** A refresh may have brought a new row under the key that its reply is about to give it. */
  private dropDuplicate(reply: unknown): void {
    const { tree } = this.registry
    const [ref, ...inside] = this.keys
    if (!(ref instanceof RowRef) || inside.length || this.committedOver?.base !== MISSING) return
    const duplicate = [new RowRef(ref.list, new ValueCopier(tree, []).toRaw(reply), -1)]
    const { base } = locate(tree, duplicate)
    if (isObject(base) && base !== locate(tree, this.keys).base)
      rebase(this.registry, duplicate, undefined)
  }

  fail(): void {
    const { registry, keys } = this
    const { baseline } = registry.tree
    const { data, pendingSave } = baseline.current
    // The save did not arrive, so the rows that looked like its own are somebody else's.
    retractGuesses(registry.tree)
    const now = baseline.current
    const others = this.isAlone
      ? undefined
      : { data: committedAt(registry.tree, keys, now.pendingSave?.data, this.takesMove, now.data) }
    baseline.update(
      'save-failure',
      { pendingSave: others },
      pathOfPlace(locate(registry.tree, keys)),
    )
    if (pendingSave?.guesses) rebase(registry, [], toSnapshot(data))
  }
}
