import type { Send } from '../api/internals.js'
import type { RebaseOptions } from '../api/options.js'
import type { Conflict } from '../api/records.js'
import type { SaveOptions } from '../api/store.js'
import { equal } from '../data/equal.js'
import { SmudgeError } from '../data/error.js'
import { hasExtraMethod, isBareError, isRefusal, statusOf } from '../data/failures.js'
import { type Fields, isObject, MISSING } from '../data/kinds.js'
import { startsWith } from '../data/path.js'
import { checkArgument, refuse } from '../data/refuse.js'
import { readAt, writeAt } from '../dirty/at-path.js'
import type { Address } from '../store/addresses/address.js'
import { AddressIndex, type Entry, newId } from '../store/addresses/address-index.js'
import { isDirtyAt } from '../store/addresses/marks.js'
import { locate } from '../store/places/locate.js'
import { isInOneSidedRecord, shownPath, stablePath } from '../store/places/surroundings.js'
import { derive } from '../store/signals/selector-run.js'
import { type Place, pathOfPlace, seal } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { refuseInSelector, runStep } from '../store/write/step.js'
import { someAround, someOverlapping } from './overlap.js'
import { retractGuesses } from './rebase.js'
import { Save } from './save.js'
import type { Server } from './server.js'
import type { Unconfirmed } from './unconfirmed.js'

/** What a caller wants of the queue. */
export interface SaveTask {
  /** Gives what to send a place or a `resent` save with, or nothing if there is nothing to send. */
  readonly sendFor: (place: Place, resent?: Save) => Send | undefined
  readonly confirm?: SaveOptions<unknown>['confirm']
  /** For `saveRows`, which sends a row's move too, and judges by itself whether the row is dirty. */
  readonly isRow?: boolean
}

/** One call of `store.save`. It sends one request, after those that it sends again. */
interface QueuedSave extends Entry, SaveTask {
  readonly resolve: (result: unknown) => void
  readonly reject: (error: unknown) => void
  save?: Save | undefined
  /** What `accept` has thrown. It fails the save even if `send` catches it. */
  refusal?: SmudgeError | undefined
  isUnsent?: boolean
}

/** Runs the saves of a store and its parts: side by side, unless they overlap. */
export class SaveQueue {
  private readonly tree: Tree
  /** A save lasts whatever becomes of the step that it began in, so each change here is final. */
  private readonly queue: AddressIndex<QueuedSave>
  /** Those whose turn has yet to come, the oldest first. */
  private readonly waiting = new Set<QueuedSave>()
  /** The saves whose `send` is on the call stack. */
  private readonly sending: QueuedSave[] = []

  constructor(private readonly server: Server) {
    this.tree = server.registry.tree
    this.queue = new AddressIndex(server.registry, this.tree.baseline.signals)
  }

  /** `store.isSaving`. */
  isSaving(address: Address): boolean {
    return derive(() => someAround(this.queue, address, () => true))
  }

  /** `store.save`. */
  add(address: Address, task: SaveTask): Promise<unknown> {
    refuseInSelector()
    return new Promise((resolve, reject) => {
      checkConfirm(task.confirm)
      this.refuseInsideSend(address)
      const queued = { ...task, id: newId(), address, resolve, reject }
      this.queue.add(queued, true)
      this.waiting.add(queued)
      if (this.runIfDue(queued)) return
      this.announce()
      this.tree.warnings?.checkWaitingSave(() => this.waitsForPart(queued), address.keys())
    })
  }

  refuseInsideSend(address: Address): void {
    if (
      address.parent &&
      this.sending.some((outer) => startsWith(address.keys(), outer.address.keys()))
    ) {
      refuse(
        'bad-argument',
        'save',
        address.keys(),
        'it would wait for the save that is sending it. Save it first',
      )
    }
  }

  /** Rejects the saves inside a path that wait, and lets those under way end without touching the store. */
  cancel(loaded: Address): void {
    const { tree, queue } = this
    const { uncommitted, unconfirmed } = this.server
    const place = loaded.place()
    unconfirmed.forget(place)
    for (const { save } of queue.above(place)) save?.newer.push(loaded)
    for (const queued of queue.below(place)) {
      const { save } = queued
      const isWaiting = this.waiting.delete(queued)
      if (isWaiting) queued.reject(saveCancelled())
      queue.delete(queued, isWaiting)
      if (save && uncommitted.delete(save))
        tree.transaction.rollbacks?.push(() => uncommitted.add(save))
    }
    if (tree.baseline.current.pendingSave && place.parent && !uncommitted.size)
      tree.baseline.update('save-failure', { pendingSave: undefined }, pathOfPlace(place))
    // A save around the part may have been waiting for these.
    void Promise.resolve().then(() => this.runAllDue())
  }

  /** A place is about to be committed. Where that differs from what a save has sent, it outlasts the reply. */
  beforeCommit(place: Place): void {
    const { tree, queue } = this
    const keep = (save: Save | undefined, kept: Place): void => {
      const keys = stablePath(kept)
      const sent = locate(tree, keys, tree.baseline.current.pendingSave?.data).base
      if (!save || equal(sent, seal(kept), kept.rules)) return
      save.newer.push({ path: () => keys })
      tree.transaction.rollbacks?.push(() => save.newer.pop())
    }
    for (const { save } of queue.above(place)) keep(save, place)
    for (const { save, address } of queue.below(place)) keep(save, address.place())
    this.server.unconfirmed.forget(place)
  }

  private waitsForPart(queued: QueuedSave): boolean {
    const isOfPart = ({ save, address }: QueuedSave): boolean =>
      !!save && address !== queued.address
    return this.waiting.has(queued) && this.queue.someBelow(queued.address.statePlace([]), isOfPart)
  }

  /** An empty step tells the readers of `isSaving`. */
  private announce(): void {
    runStep(this.tree, 'setter', () => {})
  }

  private runAllDue(): void {
    for (const queued of [...this.waiting]) this.runIfDue(queued)
  }

  private runIfDue(queued: QueuedSave): boolean {
    if (!this.waiting.has(queued)) return false
    const isAhead = (other: QueuedSave): boolean => other.id < queued.id || !this.waiting.has(other)
    if (someOverlapping(this.queue, queued.address, isAhead)) return false
    this.waiting.delete(queued)
    void this.run(queued)
    return true
  }

  private async run(queued: QueuedSave): Promise<void> {
    const { address, confirm } = queued
    let failure: Failure | undefined
    try {
      const mustConfirm = confirm && this.server.unconfirmed.overlapping(address).length > 0
      if (mustConfirm) await this.confirm(queued)
      const isDue = !mustConfirm || queued.isRow || readAt(this.tree, address.path(), isDirtyAt)
      queued.resolve(this.checkResult(queued, isDue ? await this.send(queued) : undefined))
    } catch (error) {
      failure = { error }
      queued.reject(error)
    }
    this.finish(queued, failure, true)
    this.runAllDue()
  }

  /** Finds out what has become of the unconfirmed saves that overlap this one. */
  private async confirm(queued: QueuedSave): Promise<void> {
    const { address, confirm } = queued
    const { unconfirmed, refreshes } = this.server
    if (typeof confirm === 'function') {
      this.announce()
      await refreshes.run(address, confirm)
    } else {
      const own = unconfirmed.at(address)
      // What `persist` has restored is no `Save`, and is never sent again.
      const entries = unconfirmed.overlapping(address).filter(({ save }) => save instanceof Save)
      if (entries.some((entry) => !own.includes(entry))) refuseUnconfirmed(address)
      for (const entry of entries) {
        if (!unconfirmed.isOpen(entry)) continue
        this.checkResult(queued, await this.send(queued, entry))
        this.finish(queued, undefined, false)
      }
    }
    if (!this.queue.has(queued)) throw saveCancelled()
  }

  private send(queued: QueuedSave, resent?: Unconfirmed): unknown {
    const { tree } = this
    const { address } = queued
    const send = writeAt(tree, address.path(), 'setter', () => {
      const place = locate(tree, address.path())
      const earlier = resent?.save as Save | undefined
      const chosen = queued.sendFor(place, earlier)
      if (!chosen) return undefined
      if (!earlier) checkHasRecord(place)
      queued.save = earlier ?? new Save(this.server, address, place, !!queued.isRow)
      queued.save.start(resent)
      return chosen
    })
    const { save } = queued
    if (!save) return undefined
    const accept = (reply: unknown, options?: RebaseOptions): Conflict[] =>
      this.accept(queued, save, reply, options)
    this.sending.push(queued)
    try {
      return send?.({ ...save.request, changes: [...save.request.changes], accept }, save)
    } finally {
      this.sending.pop()
    }
  }

  private accept(
    queued: QueuedSave,
    save: Save,
    reply: unknown,
    options?: RebaseOptions,
  ): Conflict[] {
    const { tree } = this
    const isRunning = queued.save === save && this.queue.has(queued)
    // Once its save is over, a reply counts until something else is committed.
    if (!isRunning && !save.isLatest) return []
    if (save.looksLikeFailure(reply) || (!options?.partial && save.isEmptyRecord(reply))) {
      queued.refusal = saveFailed('the reply is not the saved record', reply)
      throw queued.refusal
    }
    queued.address.askGuards('accept')
    return writeAt(tree, queued.address.path(), 'rebase', () => {
      retractGuesses(tree)
      save.commit()
      const conflicts = save.takeReply(reply, options)
      if (isRunning) save.endEarlierSaves()
      return conflicts
    })
  }

  /** Gives what `send` gave, unless that fails the save. */
  private checkResult(queued: QueuedSave, result: unknown): unknown {
    const { save, refusal } = queued
    if (isObject(result) && (result as Fields).ok === false)
      throw saveFailed('the reply has ok: false', result)
    if (!save) return result
    if (!save.committedOver) {
      if (refusal) throw refusal
      queued.isUnsent = hasExtraMethod(result, 'subscribe', save.request.value)
      checkArgument(!queued.isUnsent, 'the result of send', 'a promise, and not an Observable')
    }
    this.tree.warnings?.checkSaveResult(() => save.looksLikeFailure(result), queued.address.keys())
    return result
  }

  /** Ends the request of a save and, if that `isLast`, the save. */
  private finish(queued: QueuedSave, failure: Failure | undefined, isLast: boolean): void {
    const { tree } = this
    const { save } = queued
    const inStep = (work: () => void): void =>
      tree.config.reportErrors(() => runStep(tree, 'rebase', work))
    if (this.queue.has(queued)) {
      inStep(() => {
        if (save) inStep(() => this.endRequest(queued, save, failure))
        if (isLast) this.queue.delete(queued, true)
        this.server.uncommitted.delete(save as Save)
        save?.stop()
      })
    } else save?.stop()
    queued.save = queued.refusal = undefined
  }

  private endRequest(queued: QueuedSave, save: Save, failure: Failure | undefined): void {
    if (!failure || save.committedOver) {
      save.commit()
      save.endEarlierSaves()
      return
    }
    const error = queued.refusal ?? failure.error
    const isRefused = isRefusal(error, (result) => save.looksLikeFailure(result))
    const mayHaveArrived = !isRefused && !queued.isUnsent
    const roots = save.fail(mayHaveArrived && !isBareError(error))
    if (mayHaveArrived) save.keepAsUnconfirmed(roots)
    // A server that honours keys has judged this very request, and would only repeat its answer.
    const status = statusOf(error) ?? (isRefused ? 400 : 0)
    const isFinal = [400, 422, 500].includes(status)
    // A resend that was turned away cannot arrive late, and must not keep its save young for ever.
    if (save.resent && (isRefused || status === 409 || status === 412))
      save.sentAt = save.earlierSentAt
    if (isFinal && (save.resent || (isRefused && queued.confirm === 'resend'))) save.endRepeats()
  }
}

interface Failure {
  readonly error: unknown
}

export function checkConfirm(confirm: unknown): void {
  const isValid = (confirm ?? 'resend') === 'resend' || typeof confirm === 'function'
  checkArgument(isValid, 'the option confirm', "'resend' or a function that fetches")
}

function checkHasRecord(place: Place): void {
  if (isInOneSidedRecord(place)) {
    const reason = 'the record that it is in is new or removed. Save that one'
    refuse('save-failed', 'save', shownPath(place), reason)
  }
  if (place.isRemoved && place.base === MISSING)
    refuse('save-cancelled', 'save', shownPath(place), 'that row is gone')
}

export function refuseUnconfirmed(address: Address): never {
  const reason = 'the server may have another save that overlaps it. Confirm that one first'
  refuse('save-failed', 'save', shownPath(address.place()), reason)
}

function saveFailed(reason: string, cause: unknown): SmudgeError {
  const message = `Cannot save: ${reason}. The edits stay dirty.`
  return new SmudgeError('save-failed', message, [], { cause })
}

export function saveCancelled(): SmudgeError {
  return new SmudgeError(
    'save-cancelled',
    'Cannot save: load() replaced the record while this save was waiting.',
  )
}
