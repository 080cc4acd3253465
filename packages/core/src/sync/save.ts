import type { RebaseOptions } from '../api/options.js'
import type { Change, Conflict } from '../api/records.js'
import type { SaveRequest } from '../api/store.js'
import { writeAt } from '../baseline/at-path.js'
import { changes } from '../baseline/changes.js'
import { inBaselineOrder, withoutClientOnly } from '../diff/field-rules.js'
import { DeferredSignal } from '../runtime/deferred-signal.js'
import { activeRun } from '../runtime/selector-run.js'
import type { Mark } from '../tree/marks.js'
import { adoptIntoBaseline } from '../tree/object-tracking.js'
import type { Tree } from '../tree/tree.js'
import { SmudgeError } from '../values/error.js'
import { type Fields, isObject } from '../values/kinds.js'
import { checkFunction } from '../values/refuse.js'
import { toSnapshot } from '../values/snapshot.js'
import { refuseInSelector, runStep } from '../write/step.js'
import { rebase, retractGuesses } from './rebase.js'
import type { Refreshes } from './refresh.js'

/** One call of `store.save`. */
interface Save {
  send: (request: SaveRequest<unknown>) => unknown
  resolve: (result: unknown) => void
  reject: (error: unknown) => void
}

/** What a save sent, and commits if it succeeds. */
interface Sent {
  data: unknown
  changes: Change[]
  marks: readonly Mark[]
  /** `ObjectTracking.insertionCount` when the save began. */
  time: number
  isCommitted: boolean
}

/** Runs a store's saves, one at a time. */
export class SaveQueue {
  /** The first is under way. */
  #saves: Save[] = []
  readonly #isSaving = new DeferredSignal(false)

  constructor(
    private readonly tree: Tree,
    private readonly refreshes: Refreshes,
  ) {}

  /** `store.isSaving`. */
  isSaving(): boolean {
    if (activeRun) this.#isSaving.track()
    return this.#saves.length > 0
  }

  /** `store.save`. */
  add(send: Save['send']): Promise<unknown> {
    refuseInSelector()
    return new Promise((resolve, reject) => {
      checkFunction(send, 'the argument of save')
      const save = { send, resolve, reject }
      if (this.#saves.push(save) === 1) void this.#run(save)
    })
  }

  /** Rejects the saves that wait, and lets the one under way end without touching the store. */
  cancel(): void {
    for (const { reject } of this.#saves.slice(1)) {
      const message = 'Cannot save: load() replaced the record while this save was waiting.'
      reject(new SmudgeError('save-cancelled', message))
    }
    const underWay = this.#saves.slice(0, 1)
    this.#setSaves([])
    this.tree.transaction.rollbacks?.push(() => this.#setSaves(underWay))
  }

  #setSaves(saves: Save[]): void {
    this.#saves = saves
    this.#isSaving.set(saves.length > 0)
  }

  async #run(save: Save): Promise<void> {
    let succeeded: Sent | undefined
    try {
      const sent = this.#start()
      const result = await save.send({
        value: toSnapshot(withoutClientOnly(sent.data, this.tree.config.rules)),
        changes: [...sent.changes],
        accept: (reply, options) => this.#accept(save, sent, reply, options),
      })
      if (isObject(result) && (result as Fields).ok === false) {
        const message = 'Cannot save: the reply has ok: false. The edits stay dirty.'
        throw new SmudgeError('save-failed', message, [], { cause: result })
      }
      succeeded = sent
      save.resolve(result)
    } catch (error) {
      save.reject(error)
    }
    if (this.#saves[0] !== save) return
    let next: Save | undefined
    const finish = (): void => {
      if (succeeded) this.#commit(succeeded)
      else this.#fail()
      this.#setSaves(this.#saves.slice(1))
      next = this.#saves[0]
    }
    this.tree.config.reportErrors(() => runStep(this.tree, 'rebase', finish))
    if (next && next === this.#saves[0]) void this.#run(next)
  }

  #start(): Sent {
    return writeAt(this.tree, [], 'setter', (root, tree) => {
      const data = inBaselineOrder(root.working, root.base, root.rules)
      const { marks } = tree.baseline.current
      const time = tree.objects.insertionCount
      const sent = { data, changes: changes(root, tree), marks, time, isCommitted: false }
      tree.baseline.update('save-start', { pendingSave: { data } })
      this.#isSaving.set(true)
      return sent
    })
  }

  #accept(save: Save, sent: Sent, reply: unknown, options?: RebaseOptions): Conflict[] {
    const { tree } = this
    // Once its save is over, a reply counts until something else is committed.
    if (this.#saves[0] !== save && tree.baseline.current.lastCommit !== sent.changes) return []
    return writeAt(tree, [], 'rebase', () => {
      retractGuesses(tree)
      const base = tree.baseline.current.data
      const repliesTo = sent.isCommitted ? undefined : { base, sent: sent.data }
      this.#commit(sent)
      return rebase(tree, reply, options, repliesTo)
    })
  }

  #commit(sent: Sent): void {
    if (sent.isCommitted) return
    const { baseline, root, transaction } = this.tree
    const { marks, pendingSave } = baseline.current
    baseline.update('save-success', {
      data: (pendingSave ?? sent).data,
      pendingSave: undefined,
      marks: marks.filter((mark) => !sent.marks.includes(mark)),
      lastCommit: sent.changes,
    })
    adoptIntoBaseline(root, sent.time)
    this.refreshes.markStale()
    sent.isCommitted = true
    transaction.rollbacks?.push(() => {
      sent.isCommitted = false
    })
  }

  #fail(): void {
    const { tree } = this
    const { data, pendingSave } = tree.baseline.current
    // The save did not arrive, so the rows that looked like its own are somebody else's.
    retractGuesses(tree)
    tree.baseline.update('save-failure', { pendingSave: undefined })
    if (pendingSave?.guesses) rebase(tree, toSnapshot(data))
  }
}
