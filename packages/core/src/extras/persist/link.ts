import { SmudgeError, type Store } from '../../index.js'
import { expireSaves, readSentStates } from '../../seam/sent-saves.js'
import { internalsOf } from '../common/index.js'
import type { Codec } from './codec.js'
import type { StoredData } from './collect.js'
import { asSmudgeError, type Mode } from './format.js'
import { mergeTabs, type Seen, seenIn, withoutSaves } from './merge-tabs.js'
import type { AnyStorage } from './options.js'
import { isUnapplied, restore } from './restore.js'
import { type Session, Synced } from './session.js'
import type { StorageEntry } from './storage-entry.js'
import type { TabSlots } from './tab-slots.js'
import type { Task } from './tasks.js'

/** The author of each step that restores. */
export const RESTORING = {}

type Stored = StoredData & { mode: Mode }

interface LinkParts {
  readonly mode: Mode
  readonly codec: Codec
  readonly session: Session
  readonly storage: AnyStorage
  readonly slots: TabSlots | undefined
  /** Makes the entry for a key. */
  entryAt(key: string): StorageEntry
}

/** What is read from a storage into a store, and written back. `persist` says when. */
export class Link {
  readonly entry: StorageEntry
  /** Steps with no edit to store, such as a refresh, are `'incoming'`. They never replace another tab's text. */
  unwritten: 'nothing' | 'incoming' | 'edits' = 'nothing'
  /** Whether nothing is to be written until the next change. */
  isCleared = false
  wantsStored = true
  hasNewBaseline = false
  /** Whether the stored text may have edits that were saved since. */
  isStale = false
  seen: Seen
  /** The length of the last text that was written. */
  length = 0
  /** Whether another tab has written, so that the text may have edits that the store lacks. */
  private isShared = false
  /** The keys of the saves that the store has had. In the text, all others are another tab's. */
  private readonly ownSaves = new Set<string>()
  /** The drafts of closed tabs that are in the store, and not yet in its own text. */
  private adopted: StorageEntry[] = []
  /** The key of the record that the text belongs to. */
  private readonly record: unknown
  private hasOtherRecord = false

  constructor(
    private readonly store: Store<unknown>,
    key: string,
    private readonly parts: LinkParts,
  ) {
    this.entry = parts.entryAt(key)
    this.seen = seenIn(store, store.original())
    this.record = this.recordKey()
  }

  get hasEdits(): boolean {
    return this.unwritten === 'edits'
  }

  /** Whether the store is as it was when the session's text was restored or written. */
  get isInSync(): boolean {
    return !!this.parts.session.synced?.isAsIn(this.store)
  }

  *open(): Task<void> {
    const { entry, store } = this
    const { slots, session, storage, entryAt } = this.parts
    if (slots) entry.key = yield* slots.claim()
    const text = yield* entry.read()
    const isKnown = !!session.synced?.hasText(text)
    const hadDraft = session.synced?.storage === storage && !session.synced.hasText(null)
    if (slots && hadDraft && !isKnown && this.isInSync) {
      // Another tab took the draft while this one was away, and would save the same edits.
      if (this.wantsStored) internalsOf(store).step(RESTORING, 'restore', () => store.revert())
      session.synced = undefined
    }
    if (text !== null && !isKnown) yield* this.restoreFrom(entry, text)
    else if (this.isInSync) this.seen = seenIn(store)
    if (!slots || !this.wantsStored) return

    const hasText = function* (key: string): Task<boolean> {
      return (yield* entryAt(key).read()) !== null
    }
    for (const closed of (yield* slots.claimClosed(hasText)).map(entryAt)) {
      const draft = yield* closed.read()
      if (draft !== null) yield* this.restoreFrom(closed, draft)
      if (!this.wantsStored || this.hasOtherRecord) return
      this.adopted.push(closed)
      this.unwritten = 'edits'
    }
    if (this.adopted.length > 0) yield* this.write()
  }

  private *restoreFrom(entry: StorageEntry, text: string): Task<void> {
    const { store } = this
    const { session, storage, mode } = this.parts
    const internals = internalsOf(store)
    const isWanted = (): boolean => {
      const record = this.recordKey()
      this.hasOtherRecord ||= !!record && !!this.record && record !== this.record
      return this.wantsStored && !this.hasOtherRecord
    }
    const stored = isWanted() ? yield* this.decode(entry, text) : undefined
    if (!stored || !isWanted()) return
    const isOwn = entry === this.entry
    // Data that arrived during the read is newer than the stored baseline.
    const keepsBaseline = this.hasNewBaseline || [mode, stored.mode].includes('draft')
    // Another tab has gone on from the edits that this store still shows.
    const keepsEdits = !isOwn || session.synced?.storage !== storage || !this.isInSync
    const { conflicts: before } = session
    try {
      this.noteSaves()
      internals.keepForHydration()
      internals.step(RESTORING, 'restore', () => {
        const data = withoutSaves(stored, this.ownSaves)
        const conflicts = restore(store, data, { keepsBaseline, keepsEdits })
        session.conflicts = isOwn ? conflicts : before.concat(conflicts)
        if (keepsBaseline) expireSaves(internals)
      })
    } catch (reason) {
      return yield* entry.refuse(asSmudgeError(reason, 'storage-corrupt'))
    }
    if (isOwn) {
      this.noteSaves(stored.unconfirmed)
      this.seen = seenIn(store, this.hasEdits ? store.original() : undefined)
      session.synced = new Synced(text, storage, this.hasEdits ? undefined : store)
      if (!this.hasEdits) session.generation = store.generation()
    }
    if (session.conflicts.slice(isOwn ? 0 : before.length).some(isUnapplied))
      yield* entry.keepCopy(unapplied())
  }

  private *decode(entry: StorageEntry, text: string): Task<Stored | undefined> {
    try {
      return yield* this.parts.codec.decode(text)
    } catch (reason) {
      yield* entry.refuse(asSmudgeError(reason, 'storage-corrupt'))
      return undefined
    }
  }

  /** The store is read when the write's turn comes, so a slow storage skips the versions between. */
  *write(source = this.store): Task<void> {
    const { entry, store } = this
    const { session, storage, codec } = this.parts
    if (this.hasOtherRecord) return
    // An async storage cannot read and write in one go, so it does not merge.
    const looksFirst = !this.isCleared && (!this.hasEdits || !entry.isAsync)
    const isOvertaken = looksFirst && (yield* entry.isOvertaken())
    if (this.isCleared || (isOvertaken && !this.hasEdits)) return
    this.isShared ||= isOvertaken && !entry.isAsync
    this.noteSaves()
    const merged = this.isShared ? yield* this.mergeWithStored(source) : undefined
    const { unwritten, isStale } = this
    try {
      const text = codec.encode(merged ?? source, session.keys)
      // A merged text is news to this store, should it be persisted again.
      const synced = new Synced(merged ? null : text, storage, store)
      const [seen, generation] = [seenIn(source), store.generation()]
      this.unwritten = 'nothing'
      this.isStale = false
      yield* entry.write(text)
      Object.assign(session, { synced, generation })
      this.seen = seen
      this.length = text?.length ?? 0
      this.isShared &&= text !== null
    } catch (error) {
      if (unwritten === 'edits' || this.unwritten === 'nothing') this.unwritten = unwritten
      this.isStale ||= isStale
      if (isStale && this.parts.mode === 'draft' && !this.isShared) yield* this.removeStale()
      throw error
    }
    yield* this.removeAdopted()
  }

  /** For a save that has ended after `dispose`. A text that was removed since stays removed. */
  *writeIfStored(source: Store<unknown>): Task<void> {
    const { entry } = this
    const isGone = !entry.isAsync && (yield* this.parts.entryAt(entry.key).read()) === null
    if (isGone) return
    this.unwritten = entry.isAsync ? 'incoming' : 'edits'
    this.isStale = true
    yield* this.write(source)
    this.parts.session.synced?.shrink()
  }

  private *mergeWithStored(source: Store<unknown>): Task<Store<unknown> | undefined> {
    const { entry } = this
    const { mode } = this.parts
    const text = yield* entry.readUsable()
    const stored = text === null ? undefined : yield* this.decode(entry, text)
    this.isShared = !!stored || mode === 'draft'
    if (!this.isShared) return undefined
    const theirs = stored && withoutSaves(stored, this.ownSaves)
    try {
      const [merged, isComplete] = mergeTabs(source, this.seen, theirs, mode)
      if (!isComplete) yield* entry.keepCopy(unapplied())
      return merged
    } catch (reason) {
      if (!stored) throw reason
      yield* entry.refuse(asSmudgeError(reason, 'storage-corrupt'))
      return undefined
    }
  }

  /** A draft that cannot be brought up to date would have a saved row added a second time. */
  private *removeStale(): Task<void> {
    try {
      yield* this.entry.write(null)
    } catch {
      // The failure of the write before it is reported.
    }
  }

  *clear(): Task<void> {
    const { session, storage } = this.parts
    yield* this.entry.clear()
    session.synced &&= new Synced(null, storage, this.isInSync ? this.store : undefined)
    yield* this.removeAdopted()
  }

  private *removeAdopted(): Task<void> {
    for (const closed of this.adopted) {
      yield* closed.write(null)
      yield this.parts.slots?.release([closed.key])
    }
    this.adopted = []
  }

  /** Lets go of the store's older data, once nothing more will be written. */
  forget(): void {
    this.seen = { ...this.seen, baseline: undefined, state: undefined }
  }

  /** Gives up this tab's slot. */
  leave(): Promise<unknown> | undefined {
    this.adopted = []
    return this.parts.slots?.release()
  }

  private noteSaves(states = readSentStates(internalsOf(this.store))): void {
    for (const { saves } of states) for (const { key } of saves) this.ownSaves.add(key)
  }

  private recordKey(): unknown {
    return internalsOf(this.store).recordKey(this.store.original())
  }
}

function unapplied(): SmudgeError {
  return new SmudgeError('storage-outdated', 'Some of its edits have no place in the store.')
}
