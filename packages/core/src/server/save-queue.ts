import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { SmudgeError } from '../data/error.js'
import { type Fields, isObject } from '../data/kinds.js'
import { overlaps, startsWith } from '../data/path.js'
import { refuse } from '../data/refuse.js'
import { writeAt } from '../dirty/at-path.js'
import { awaitingKey } from '../identity/keys.js'
import type { Address } from '../store/addresses/address.js'
import { locate } from '../store/places/locate.js'
import { isInOneSidedRecord, shownPath } from '../store/places/surroundings.js'
import { DeferredSignal } from '../store/signals/deferred-signal.js'
import { activeRun, derive } from '../store/signals/selector-run.js'
import { groupOf } from '../store/tree/group-hooks.js'
import type { Place } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { refuseInSelector, runStep } from '../store/write/step.js'
import { retractGuesses } from './rebase.js'
import type { Refreshes } from './refresh.js'
import { Save, type Send } from './save.js'

/** One call of `store.save`. */
interface QueuedSave {
  address: Address
  /** Gives what to send with when its turn comes, or nothing if there is nothing to send. */
  sendFor: (place: Place) => Send | undefined
  takesMove: boolean
  resolve: (result: unknown) => void
  reject: (error: unknown) => void
  hasTurn?: boolean
  save?: Save
}

/** Runs the saves of a store and its parts: side by side, unless they overlap. */
export class SaveQueue {
  private queue: QueuedSave[] = []
  /** The saves whose `send` is on the call stack. */
  private readonly sending: QueuedSave[] = []
  private readonly changes = new DeferredSignal(0)

  constructor(
    private readonly tree: Tree,
    private readonly refreshes: Refreshes,
  ) {}

  /** `store.isSaving`. */
  isSaving(address: Address): boolean {
    return derive(() => {
      if (activeRun) this.changes.track()
      return this.queue.some((queued) => overlaps(queued.address.keys(), address.keys()))
    })
  }

  /** `store.save`. */
  add(address: Address, sendFor: QueuedSave['sendFor'], takesMove = false): Promise<unknown> {
    refuseInSelector()
    return new Promise((resolve, reject) => {
      this.refuseInsideSend(address)
      const queued = { address, sendFor, takesMove, resolve, reject }
      this.queue.push(queued)
      if (!this.runIfDue(queued)) runStep(this.tree, 'setter', () => this.changes.increment())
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
    const keys = loaded.keys()
    const before = this.queue
    const cancelled = before.filter(({ address }) => startsWith(address.keys(), keys))
    for (const { address, save } of before)
      if (startsWith(keys, address.keys())) save?.newer.push(loaded)
    for (const { hasTurn, reject } of cancelled) if (!hasTurn) reject(saveCancelled())
    this.setQueue(before.filter((queued) => !cancelled.includes(queued)))
    this.tree.transaction.rollbacks?.push(() =>
      this.setQueue(before.filter((queued) => queued.hasTurn || !cancelled.includes(queued))),
    )
    if (this.tree.baseline.current.pendingSave && keys.length && !this.queue.some(isUncommitted))
      this.tree.baseline.update('save-failure', { pendingSave: undefined }, keys)
    // A save around the part may have been waiting for these.
    void Promise.resolve().then(() => this.runAllDue())
  }

  private setQueue(queue: QueuedSave[]): void {
    this.queue = queue
    this.changes.increment()
  }

  private runAllDue(): void {
    for (const queued of this.queue) this.runIfDue(queued)
  }

  private runIfDue(queued: QueuedSave): boolean {
    const rank = this.queue.indexOf(queued)
    if (queued.hasTurn || rank < 0) return false
    // A row that has moved may still be on its way in a save of the list that it left.
    const pathsOf = ({ address }: QueuedSave): Key[][] => [
      address.keys(),
      ...(groupOf(this.tree.config)?.formerPaths(this.tree, address.path()) ?? []),
    ]
    const own = pathsOf(queued)
    const blocks = (other: QueuedSave, at: number): boolean =>
      (at < rank || !!other.hasTurn) &&
      pathsOf(other).some((path) => own.some((one) => overlaps(one, path)))
    if (this.queue.some(blocks)) return false
    queued.hasTurn = true
    void this.run(queued)
    return true
  }

  private async run(queued: QueuedSave): Promise<void> {
    const { tree } = this
    let hasSucceeded = false
    try {
      const result = await this.send(queued)
      if (isObject(result) && (result as Fields).ok === false) {
        const message = 'Cannot save: the reply has ok: false. The edits stay dirty.'
        throw new SmudgeError('save-failed', message, [], { cause: result })
      }
      tree.warnings?.checkSaveResult(result, queued.save?.request.value, queued.address.keys())
      hasSucceeded = true
      queued.resolve(result)
    } catch (error) {
      queued.reject(error)
    }
    if (this.queue.includes(queued)) this.finish(queued, hasSucceeded)
    awaitingKey.delete(queued.save?.newRow as object)
    this.runAllDue()
  }

  private finish(queued: QueuedSave, hasSucceeded: boolean): void {
    const { tree } = this
    const finish = (): void => {
      if (hasSucceeded) queued.save?.commit(this.isAlone(queued), this.refreshes)
      else if (isUncommitted(queued)) queued.save?.fail(this.isAlone(queued))
    }
    tree.config.reportErrors(() =>
      runStep(tree, 'rebase', () => {
        tree.config.reportErrors(() => runStep(tree, 'rebase', finish))
        this.setQueue(this.queue.filter((other) => other !== queued))
      }),
    )
  }

  private send(queued: QueuedSave): unknown {
    const { tree } = this
    const { address } = queued
    const send = writeAt(tree, address.path(), 'setter', () => {
      const place = locate(tree, address.path())
      const chosen = queued.sendFor(place)
      if (chosen) {
        if (isInOneSidedRecord(place)) {
          refuse(
            'save-failed',
            'save',
            shownPath(place),
            'the record that it is in is new or removed. Save that one',
          )
        }
        queued.save = new Save(address.registry, place, queued.takesMove)
      }
      this.changes.increment()
      return chosen
    })
    const { save } = queued
    if (!save) return undefined
    this.sending.push(queued)
    try {
      return send?.({
        ...save.request,
        accept: (reply: unknown, options?: RebaseOptions) =>
          this.accept(queued, save, reply, options),
      })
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
    // Once its save is over, a reply counts until something else is committed.
    if (!this.queue.includes(queued) && !save.isLatest) return []
    queued.address.askGuards('accept')
    return writeAt(tree, queued.address.path(), 'rebase', () => {
      retractGuesses(tree)
      save.commit(this.isAlone(queued), this.refreshes)
      return save.takeReply(reply, options)
    })
  }

  private isAlone(queued: QueuedSave): boolean {
    return !this.queue.some((other) => other !== queued && isUncommitted(other))
  }
}

function isUncommitted({ save }: QueuedSave): boolean {
  return !!save && !save.committedOver
}

export function saveCancelled(): SmudgeError {
  return new SmudgeError(
    'save-cancelled',
    'Cannot save: load() replaced the record while this save was waiting.',
  )
}
