import type { RebaseOptions } from '../api/options.js'
import type { Change, Conflict } from '../api/records.js'
import type { SaveRequest } from '../api/store.js'
import { inOrderOfBase, withoutClientOnly } from '../diff/overlay.js'
import { Cell } from '../tree/cell.js'
import { refuseInSelector, step } from '../tree/step.js'
import { currentRun } from '../tree/tracking.js'
import { SmudgeError } from '../values/error.js'
import { type Fields, isObject } from '../values/kinds.js'
import { demandFunction } from '../values/refuse.js'
import { publish } from '../values/snapshot.js'
import type { Baseline, Mark } from './baseline.js'
import { act, adopt, load } from './commit.js'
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
    if (currentRun) this.saving.track()
    return this.saves.length > 0
  }

  save(send: Save['send']): Promise<unknown> {
    refuseInSelector()
    return new Promise((resolve, reject) => {
      demandFunction(send, 'the argument of save')
      const save = { send, resolve, reject }
      if (this.saves.push(save) === 1) void this.run(save)
    })
  }

  async refresh(fetcher: () => unknown, options: RebaseOptions | undefined): Promise<Conflict[]> {
    demandFunction(fetcher, 'the argument of refresh')
    checkChoice(options)
    const asked = ++this.clock
    const reply = await fetcher()
    if (asked <= this.overtakenUntil) return []
    return act(this.baseline, [], 'rebase', () => {
      const conflicts = rebase(this.baseline, reply, options)
      this.overtake(asked)
      return conflicts
    })
  }

  load(next: unknown): void {
    act(this.baseline, [], 'load', () => {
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
    step(this.baseline.tree, 'rebase', () => {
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
    const { data, guesses } = baseline.now
    baseline.move({ sent: undefined })
    if (guesses) rebase(baseline, publish(data), undefined)
  }

  private pack(): Parcel {
    const { baseline } = this
    return act(baseline, [], 'setter', (root) => {
      const { tree, now } = baseline
      const data = inOrderOfBase(tree.root.release(), now.data, tree.rules)
      const taken = changes(root, baseline)
      baseline.move({ sent: data })
      this.saving.set(true)
      return { data, changes: taken, marks: now.marks, time: tree.clock, isCommitted: false }
    })
  }

  private requestFor(save: Save, parcel: Parcel): SaveRequest<unknown> {
    const { baseline } = this
    const accept = (reply: unknown, options?: RebaseOptions): Conflict[] => {
      // Once its save is over, a reply counts until another is committed.
      const isCurrent = this.saves[0] === save || baseline.now.lastCommit === parcel.changes
      if (!isCurrent) return []
      return act(baseline, [], 'rebase', () => {
        retractGuesses(baseline)
        const saved = parcel.isCommitted
          ? undefined
          : { base: baseline.now.data, answered: parcel.data }
        this.commit(parcel)
        return rebase(baseline, reply, options, saved)
      })
    }
    const value = publish(withoutClientOnly(parcel.data, baseline.tree.rules))
    return { value, changes: [...parcel.changes], accept }
  }

  private commit(parcel: Parcel): void {
    if (parcel.isCommitted) return
    const { tree, now } = this.baseline
    const marks = now.marks.filter((mark) => !parcel.marks.includes(mark))
    const data = now.sent ?? parcel.data
    this.baseline.move({
      data,
      sent: undefined,
      guesses: undefined,
      marks,
      lastCommit: parcel.changes,
    })
    adopt(tree.root, parcel.time)
    this.overtake(this.clock)
    parcel.isCommitted = true
    tree.undo?.push(() => {
      parcel.isCommitted = false
    })
  }
}
