import type { RebaseOptions } from '../api/options.js'
import type { Change, Conflict } from '../api/records.js'
import type { SaveRequest } from '../api/store.js'
import { inBaselineOrder, withoutClientOnly } from '../diff/field-rules.js'
import { Cell } from '../tree/cell.js'
import { refuseInSelector, runStep } from '../tree/step.js'
import { activeRun } from '../tree/tracking.js'
import { SmudgeError } from '../values/error.js'
import { type Fields, isObject } from '../values/kinds.js'
import { checkFunction } from '../values/refuse.js'
import { toSnapshot } from '../values/snapshot.js'
import type { Baseline, Mark } from './baseline.js'
import { adoptIntoBaseline, load, writeAt } from './commit.js'
import { checkChoice, rebase, retractGuesses } from './rebase.js'
import { changes } from './reports.js'

interface Save {
  send: (request: SaveRequest<unknown>) => unknown
  resolve: (result: unknown) => void
  reject: (error: unknown) => void
}

/** What a save took with it. */
interface Parcel {
  data: unknown
  changes: Change[]
  marks: readonly Mark[]
  time: number
  isCommitted: boolean
}

/** A store's dealings with a server: saves one at a time, and replies in the order of asking. */
export class Server {
  /** The first is under way. */
  private saves: Save[] = []
  private readonly saving = new Cell(false)
  /** Orders the starts of refreshes and the things that overtake them. */
  private clock = 0
  private overtakenUntil = 0

  constructor(private readonly baseline: Baseline) {}

  isSaving(): boolean {
    if (activeRun) this.saving.track()
    return this.saves.length > 0
  }

  save(send: Save['send']): Promise<unknown> {
    refuseInSelector()
    return new Promise((resolve, reject) => {
      checkFunction(send, 'the argument of save')
      const save = { send, resolve, reject }
      if (this.saves.push(save) === 1) void this.run(save)
    })
  }

  async refresh(fetcher: () => unknown, options: RebaseOptions | undefined): Promise<Conflict[]> {
    checkFunction(fetcher, 'the argument of refresh')
    checkChoice(options)
    const asked = ++this.clock
    const reply = await fetcher()
    if (asked <= this.overtakenUntil) return []
    return writeAt(this.baseline, [], 'rebase', () => {
      const conflicts = rebase(this.baseline, reply, options)
      this.overtake(asked)
      return conflicts
    })
  }

  load(next: unknown): void {
    writeAt(this.baseline, [], 'load', () => {
      load(this.baseline, next)
      this.overtake(this.clock)
      for (const { reject } of this.saves.slice(1)) {
        const message = 'Cannot save: load() replaced the record while this save was waiting.'
        reject(new SmudgeError('save-cancelled', message))
      }
      const underWay = this.saves.slice(0, 1)
      this.setSaves([])
      this.baseline.tree.undo?.push(() => this.setSaves(underWay))
    })
  }

  private overtake(until: number): void {
    const before = this.overtakenUntil
    this.overtakenUntil = until
    this.baseline.tree.undo?.push(() => this.overtake(before))
  }

  private setSaves(saves: Save[]): void {
    this.saves = saves
    this.saving.set(saves.length > 0)
  }

  private async run(save: Save): Promise<void> {
    let succeeded: Parcel | undefined
    try {
      const parcel = this.pack()
      const result = await save.send(this.requestFor(save, parcel))
      if (isObject(result) && (result as Fields).ok === false) {
        const message = 'Cannot save: the reply has ok: false. The edits stay dirty.'
        throw new SmudgeError('save-failed', message, [], { cause: result })
      }
      succeeded = parcel
      save.resolve(result)
    } catch (error) {
      save.reject(error)
    }
    if (this.saves[0] !== save) return
    let next: Save | undefined
    runStep(this.baseline.tree, 'rebase', () => {
      if (succeeded) this.commit(succeeded)
      else this.abandon()
      this.setSaves(this.saves.slice(1))
      next = this.saves[0]
    })
    if (next && next === this.saves[0]) void this.run(next)
  }

  /** The save did not arrive, so the rows that looked like its own are somebody else's. */
  private abandon(): void {
    const { baseline } = this
    const { data, guesses } = baseline.current
    baseline.update({ sent: undefined })
    if (guesses) rebase(baseline, toSnapshot(data), undefined)
  }

  private pack(): Parcel {
    const { baseline } = this
    return writeAt(baseline, [], 'setter', (root) => {
      const { tree, current } = baseline
      const data = inBaselineOrder(tree.root.seal(), current.data, tree.rules)
      const taken = changes(root, baseline)
      baseline.update({ sent: data })
      this.saving.set(true)
      return { data, changes: taken, marks: current.marks, time: tree.clock, isCommitted: false }
    })
  }

  private requestFor(save: Save, parcel: Parcel): SaveRequest<unknown> {
    const { baseline } = this
    const accept = (reply: unknown, options?: RebaseOptions): Conflict[] => {
      // Once its save is over, a reply counts until another is committed.
      const isCurrent = this.saves[0] === save || baseline.current.lastCommit === parcel.changes
      if (!isCurrent) return []
      return writeAt(baseline, [], 'rebase', () => {
        retractGuesses(baseline)
        const saved = parcel.isCommitted
          ? undefined
          : { base: baseline.current.data, sent: parcel.data }
        this.commit(parcel)
        return rebase(baseline, reply, options, saved)
      })
    }
    const value = toSnapshot(withoutClientOnly(parcel.data, baseline.tree.rules))
    return { value, changes: [...parcel.changes], accept }
  }

  private commit(parcel: Parcel): void {
    if (parcel.isCommitted) return
    const { tree, current } = this.baseline
    const marks = current.marks.filter((mark) => !parcel.marks.includes(mark))
    const data = current.sent ?? parcel.data
    this.baseline.update({
      data,
      sent: undefined,
      guesses: undefined,
      marks,
      lastCommit: parcel.changes,
    })
    adoptIntoBaseline(tree.root, parcel.time)
    this.overtake(this.clock)
    parcel.isCommitted = true
    tree.undo?.push(() => {
      parcel.isCommitted = false
    })
  }
}
