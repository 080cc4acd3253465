import type { RebaseOptions } from '../api/options.js'
import type { Key } from '../api/paths.js'
import type { Conflict } from '../api/records.js'
import { SmudgeError } from '../data/error.js'
import { type Fields, isObject } from '../data/kinds.js'
import { overlaps, startsWith } from '../data/path.js'
import { refuse } from '../data/refuse.js'
import { hasRule } from '../data/rules.js'
import { writeAt } from '../dirty/at-path.js'
import { awaitingKey } from '../identity/keys.js'
import type { Address } from '../store/addresses/address.js'
import { AddressIndex, type Entry, newId } from '../store/addresses/address-index.js'
import type { AddressRegistry } from '../store/addresses/address-registry.js'
import { locate } from '../store/places/locate.js'
import { isInOneSidedRecord, shownPath } from '../store/places/surroundings.js'
import { derive } from '../store/signals/selector-run.js'
import { groupOf } from '../store/tree/group-hooks.js'
import { type Place, pathOfPlace } from '../store/tree/place.js'
import type { Tree } from '../store/tree/tree.js'
import { refuseInSelector, runStep } from '../store/write/step.js'
import { retractGuesses } from './rebase.js'
import type { Refreshes } from './refresh.js'
import { Save, type Send } from './save.js'

/** One call of `store.save`. */
interface QueuedSave extends Entry {
  /** Gives what to send with when its turn comes, or nothing if there is nothing to send. */
  sendFor: (place: Place) => Send | undefined
  takesMove: boolean
  resolve: (result: unknown) => void
  reject: (error: unknown) => void
  save?: Save
}

/** Runs the saves of a store and its parts: side by side, unless they overlap. */
export class SaveQueue {
  private readonly tree: Tree
  /** A save lasts whatever becomes of the step that it began in, so each change here is final. */
  private readonly queue: AddressIndex<QueuedSave>
  /** Those whose turn has yet to come, the oldest first. */
  private readonly waiting = new Set<QueuedSave>()
  private readonly uncommitted = new Set<Save>()
  /** The saves whose `send` is on the call stack. */
  private readonly sending: QueuedSave[] = []

  constructor(
    registry: AddressRegistry,
    private readonly refreshes: Refreshes,
  ) {
    this.tree = registry.tree
    this.queue = new AddressIndex(registry, this.tree.baseline.signals)
  }

  /** `store.isSaving`. */
  isSaving(address: Address): boolean {
    return derive(() => this.someOverlapping(address, address.place(), () => true))
  }

  /** `store.save`. */
  add(address: Address, sendFor: QueuedSave['sendFor'], takesMove = false): Promise<unknown> {
    refuseInSelector()
    return new Promise((resolve, reject) => {
      this.refuseInsideSend(address)
      const queued = { id: newId(), address, sendFor, takesMove, resolve, reject }
      this.queue.add(queued, true)
      this.waiting.add(queued)
      // An empty step tells the readers of `isSaving`.
      if (!this.runIfDue(queued)) runStep(this.tree, 'setter', () => {})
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
    const { tree, queue, uncommitted } = this
    const place = loaded.place()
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

  /** Whether a save at, above or below an address passes a test. A row that neither side has keeps only its address. */
  private someOverlapping(
    address: Address,
    place: Place,
    test: (other: QueuedSave) => boolean,
  ): boolean {
    const { queue } = this
    if (queue.above(place).some(test) || queue.someBelow(place, test)) return true
    for (let at = address.parent; at?.isGone(); at = at.parent)
      if (queue.at(at).some(test)) return true
    return queue.some(address, test)
  }

  /** A row that has moved may still be on its way in a save of the list that it left. */
  private meetsMovedRow(
    address: Address,
    place: Place,
    test: (other: QueuedSave) => boolean,
  ): boolean {
    const { tree, queue } = this
    const group = groupOf(tree.config)
    if (!group) return false
    const pathsOf = (one: Address): Key[][] => [one.keys(), ...group.formerPaths(tree, one.path())]
    const own = pathsOf(address)
    return (
      (own.length > 1 || hasRule(place.rules, 'group')) &&
      queue.some(
        address.registry.root,
        (other) =>
          test(other) &&
          pathsOf(other.address).some((path) => own.some((one) => overlaps(one, path))),
      )
    )
  }

  private runAllDue(): void {
    for (const queued of [...this.waiting]) this.runIfDue(queued)
  }

  private runIfDue(queued: QueuedSave): boolean {
    if (!this.waiting.has(queued)) return false
    const { id, address } = queued
    const place = address.place()
    const isAhead = (other: QueuedSave): boolean => other.id < id || !this.waiting.has(other)
    if (
      this.someOverlapping(address, place, isAhead) ||
      this.meetsMovedRow(address, place, isAhead)
    )
      return false
    this.waiting.delete(queued)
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
    if (this.queue.has(queued)) this.finish(queued, hasSucceeded)
    awaitingKey.delete(queued.save?.newRow as object)
    this.runAllDue()
  }

  private finish(queued: QueuedSave, hasSucceeded: boolean): void {
    const { tree } = this
    const { save } = queued
    const finish = (): void => {
      if (hasSucceeded) save?.commit(this.refreshes)
      else if (!save?.committedOver) save?.fail()
    }
    tree.config.reportErrors(() =>
      runStep(tree, 'rebase', () => {
        tree.config.reportErrors(() => runStep(tree, 'rebase', finish))
        this.queue.delete(queued, true)
        this.uncommitted.delete(save as Save)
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
        queued.save = new Save(address.registry, place, queued.takesMove, this.uncommitted)
      }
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
    if (!this.queue.has(queued) && !save.isLatest) return []
    queued.address.askGuards('accept')
    return writeAt(tree, queued.address.path(), 'rebase', () => {
      retractGuesses(tree)
      save.commit(this.refreshes)
      return save.takeReply(reply, options)
    })
  }
}

export function saveCancelled(): SmudgeError {
  return new SmudgeError(
    'save-cancelled',
    'Cannot save: load() replaced the record while this save was waiting.',
  )
}
