import type { Attempt } from '../api/internals.js'
import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Change, Conflict } from '../api/records.js'
import { keysOf } from '../data/children.js'
import { equal } from '../data/equal.js'
import { looksLikeFailure } from '../data/failures.js'
import { classify, isBranch, isObject, kindOf, MISSING } from '../data/kinds.js'
import { randomUuid } from '../data/random-uuid.js'
import { checkArgument } from '../data/refuse.js'
import type { Rules } from '../data/rules.js'
import { toSnapshot } from '../data/snapshot.js'
import { changes, oldListOf } from '../dirty/changes.js'
import { committedAt } from '../dirty/commit.js'
import { isolatedPlace } from '../dirty/isolated-place.js'
import { awaitingKey, publicRowKey, rowKey } from '../identity/keys.js'
import type { SaveContext } from '../identity/pair-saved-rows-with-reply.js'
import { lastingIdentityOf } from '../identity/versions.js'
import { inBaselineOrder, withoutClientOnly } from '../merge/field-rules.js'
import { guessesOutside } from '../merge/server-data.js'
import type { Address } from '../store/addresses/address.js'
import type { Mark } from '../store/addresses/marks.js'
import type { ConflictEntry } from '../store/addresses/open-conflicts.js'
import { locate } from '../store/places/locate.js'
import { isRow, stablePath } from '../store/places/surroundings.js'
import { copyResult } from '../store/selectors/result-copier.js'
import { groupOf } from '../store/tree/group-hooks.js'
import { isAttached, type TreeNode } from '../store/tree/node.js'
import { adoptIntoBaseline } from '../store/tree/object-tracking.js'
import { type Locator, type Place, pathOfPlace, RowRef, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { ValueCopier } from '../store/tree/value-copier.js'
import { hasLostRecord, rebase, retractGuesses } from './rebase.js'
import type { Server } from './server.js'
import { type SentRoots, type SentSave, type Unconfirmed, withSent } from './unconfirmed.js'

/** What a row's save does, for `saveRows`. */
export interface RowAction {
  readonly name: 'create' | 'update' | 'remove'
  /** The path of the list that the row came from. */
  readonly move: { from: Key[] } | undefined
}

export function rowActionAt(row: Place): RowAction {
  return {
    name: row.isRemoved ? 'remove' : row.base === MISSING ? 'create' : 'update',
    move: row.movedFrom && { from: oldListOf(row) },
  }
}

/** One request: what it sends, and what it does to the baseline if it succeeds. It starts anew for a resend. */
export class Save implements SentSave, Attempt {
  readonly keys: readonly Key[]
  readonly request: { value: unknown; changes: Change[]; idempotencyKey: string }
  readonly action: RowAction
  /** The address around its own, when it was first sent. */
  readonly sentIn: Address | undefined
  sentAt = 0
  /** When it was sent before that. */
  earlierSentAt = 0
  /** While it is sent again: its entry among the unconfirmed saves. */
  resent: Unconfirmed | undefined
  /** The baseline at its place just before it was committed. */
  committedOver: { base: unknown } | undefined
  /** The parts that were loaded or committed meanwhile, of which its reply knows nothing. */
  readonly newer: Locator[] = []
  private readonly tree: Tree
  private readonly data: unknown
  private readonly records: Change[]
  private readonly marks: readonly Mark[]
  private readonly conflicts: ConflictEntry[]
  /** `ObjectTracking.insertionCount` when it began. */
  private readonly insertionCount: number
  private readonly wasInGroup: SaveContext['wasInGroup']
  private readonly keyRules: Rules
  private readonly newRow: TreeNode | undefined
  /** The baseline when it last started. */
  private startedOn: unknown
  private hasReply = false

  constructor(
    private readonly server: Server,
    readonly address: Address,
    place: Place,
    readonly takesMove: boolean,
  ) {
    const { tree, marks, conflicts } = server.registry
    const depth = pathOfPlace(place).length
    this.tree = tree
    this.keys = stablePath(place)
    this.action = rowActionAt(place)
    this.sentIn = address.parent
    this.data = inBaselineOrder(seal(place), place.base, place.rules)
    this.keyRules = isRow(place) ? place.parent?.rules : tree.config.keyRules?.fallback
    this.newRow = isRow(place) && place.base === MISSING ? place.node : undefined
    this.awaitKey()
    this.records = changes(place, tree)
    this.marks = marks.below(place)
    this.conflicts = conflicts.below(place).map(([entry]) => entry)
    this.wasInGroup = groupOf(tree.config)?.rowsInBaseline(tree)
    this.insertionCount = tree.objects.insertionCount
    const own = depth ? changes(place, tree, depth) : this.records
    this.request = {
      value: toSnapshot(withoutClientOnly(place.isRemoved ? place.base : this.data, place.rules)),
      changes: own,
      idempotencyKey: this.keyOfRepeat(own) ?? randomUuid(),
    }
  }

  /** The key of the latest unconfirmed save of this place, if that had the same changes and no other move. */
  private keyOfRepeat(own: Change[]): string | undefined {
    const { tree, address } = this
    const latest = this.server.unconfirmed.at(address).at(-1)
    if (!latest || (this.takesMove && locate(tree, this.keys, latest.layer.sent).movedFrom))
      return undefined
    const { changes, idempotencyKey } = latest.save.request
    return equal(copyResult(tree, changes), copyResult(tree, own)) ? idempotencyKey : undefined
  }

  get isResend(): boolean {
    return !!this.resent
  }

  /** Whether nothing else was committed since this was. */
  get isLatest(): boolean {
    return this.tree.baseline.current.lastCommit.changes === this.records
  }

  private get isAlone(): boolean {
    const { uncommitted } = this.server
    return uncommitted.size === Number(uncommitted.has(this))
  }

  /** Call it in a step. */
  start(resent?: Unconfirmed): void {
    const { tree, keys, server } = this
    const { data, pendingSave } = tree.baseline.current
    const path = this.address.keys()
    this.resent = resent
    this.startedOn = data
    this.earlierSentAt = this.sentAt
    this.sentAt = Date.now()
    if (resent) {
      this.awaitKey()
      server.unconfirmed.catchUp(keys)
    }
    const others = pendingSave?.data ?? data
    let pending = this.data
    if (resent) pending = withSent(tree, this, others, resent.layer.sent)
    else if (path.length) pending = committedAt(tree, keys, others, this.takesMove)
    tree.baseline.update('save-start', { pendingSave: { ...pendingSave, data: pending } }, path)
    server.uncommitted.add(this)
  }

  private awaitKey(isAwaited = true): void {
    const { tree, newRow } = this
    if (!newRow) return
    const identity = lastingIdentityOf(this.data as object)
    if (isAwaited) awaitingKey.set(identity, () => isAttached(newRow))
    else awaitingKey.delete(identity)
    // The baseline has this row in another list, whose pairing the entry changes too.
    if (tree.objects.removed.has(identity)) tree.baseline.signals.notify([])
  }

  /** Its request is over, whatever has become of it. */
  stop(): void {
    this.awaitKey(false)
  }

  looksLikeFailure(result: unknown): boolean {
    return looksLikeFailure(result, this.request.value, (reply) => this.hasKey(reply))
  }

  /** Whether a reply has nothing in it, though the record has a key. */
  isEmptyRecord(reply: unknown): boolean {
    const isEmpty = isObject(reply) && classify(reply) === 'object' && !keysOf(reply).length
    return isEmpty && rowKey(this.data, this.keyRules) !== undefined
  }

  /** A key function may throw at what is no record, or make a key of its missing fields. */
  private hasKey(reply: object): boolean {
    const keyOf = (record: object): unknown => {
      try {
        return publicRowKey(record, this.keyRules)
      } catch {
        return undefined
      }
    }
    const fields = Object.entries(reply).filter(([, value]) => !Array.isArray(value))
    return keyOf(Object.fromEntries(fields)) !== keyOf({})
  }

  commit(): void {
    if (this.committedOver) return
    const { registry, uncommitted, refreshes } = this.server
    const { tree, marks, conflicts } = registry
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
    const wasUncommitted = uncommitted.delete(this)
    tree.transaction.rollbacks?.push(() => {
      this.committedOver = undefined
      if (wasUncommitted) uncommitted.add(this)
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
    const { tree, keys, data } = this
    // An empty body, as `''` or `null`, must not take the place of what was saved. A field may become `null`.
    const isEmptied = reply === null && !isRow(locate(tree, keys))
    const fits = isBranch(kindOf(data)) ? isObject(reply) || isEmptied : reply !== undefined
    checkArgument(fits || !isObject(data) || !keys.length, 'the reply', 'the saved value')
    if (hasLostRecord(tree, keys, this.startedOn)) return []
    const repliesTo = this.hasReply
      ? undefined
      : { base: this.committedOver?.base, sent: data, wasInGroup: this.wasInGroup }
    this.dropDuplicate(reply)
    const conflicts = rebase(this.server, keys, reply, options, this.newer, repliesTo)
    this.hasReply = true
    return conflicts
  }

  /** A refresh may have brought a new row under the key that its reply is about to give it. */
  private dropDuplicate(reply: unknown): void {
    const { tree } = this
    const [ref, ...inside] = this.keys
    if (!(ref instanceof RowRef) || inside.length || this.committedOver?.base !== MISSING) return
    const duplicate = [new RowRef(ref.list, new ValueCopier(tree, []).toRaw(reply), -1)]
    const { base } = locate(tree, duplicate)
    if (isObject(base) && base !== locate(tree, this.keys).base)
      rebase(this.server, duplicate, undefined)
  }

  /** Once this has succeeded and its reply is merged, the earlier saves of its place are over. */
  endEarlierSaves(): void {
    const { unconfirmed } = this.server
    const last = this.resent?.id ?? Infinity
    unconfirmed.end(unconfirmed.inside(this.address).filter(({ id }) => id <= last))
  }

  /**
   * Takes it out of the saves under way, and gives the roots that still have it. Unless it
   * `keepsGuesses`, the rows that looked like its own count as somebody else's.
   */
  fail(keepsGuesses: boolean): SentRoots {
    const { tree, keys } = this
    const { baseline } = tree
    const { data, pendingSave } = baseline.current
    if (!keepsGuesses) retractGuesses(tree)
    const now = baseline.current
    const sent = now.pendingSave?.data
    const place = locate(tree, keys)
    const others = this.isAlone
      ? undefined
      : {
          data: committedAt(tree, keys, sent, this.takesMove, now.data),
          guesses: guessesOutside(place.base, now.pendingSave?.guesses),
        }
    baseline.update('save-failure', { pendingSave: others }, pathOfPlace(place))
    if (!keepsGuesses && pendingSave?.guesses) rebase(this.server, [], toSnapshot(data))
    // Thousands of rows may stay unconfirmed, and must not keep a version of their list each.
    this.startedOn = undefined
    return { base: now.data, sent }
  }

  /** Ends the unconfirmed saves that have its key. */
  endRepeats(): void {
    const { unconfirmed } = this.server
    const isRepeat = ({ save }: Unconfirmed): boolean =>
      save.request.idempotencyKey === this.request.idempotencyKey
    unconfirmed.end(unconfirmed.at(this.address).filter(isRepeat))
  }

  /** Keeps a save that has failed, and that the server may have all the same. */
  keepAsUnconfirmed(roots: SentRoots): void {
    const { unconfirmed } = this.server
    if (this.resent) return
    this.endRepeats()
    const entry = unconfirmed.add(this, roots)
    // A refresh during the save may have shown it. No data can show a mark, or a request with no change.
    if (this.request.changes.length && !this.marks.length) unconfirmed.endIfShown([entry])
  }
}
