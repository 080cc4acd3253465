import type { Change, Key, StoreEvent } from '../../index.js'
import { startsWith } from '../common/index.js'
import { pathAfter } from './delta.js'
import { type Records, toDelta } from './records-to-delta.js'

/** Groups quick writes of text or numbers to one field into one step. */
export class Typing {
  private run: { step: object; path: Key[]; label: string | undefined; time: number } | undefined

  constructor(private readonly groupMs: number) {}

  /** The step that this event belongs to: the one that it goes on typing in, or else a new one. */
  stepFor({ changes, source, label }: StoreEvent): object {
    const [change] = changes
    const last = this.run
    this.run = undefined
    const isByHand = source === 'setter' || source === 'mutation'
    if (!isByHand || changes.length !== 1 || !change || !isTyping(change)) return {}
    const { path } = change
    const time = Date.now()
    const goesOn =
      last &&
      change.type === 'replace' &&
      time - last.time < this.groupMs &&
      last.label === label &&
      last.path.length === path.length &&
      startsWith(path, last.path)
    this.run = { step: goesOn ? last.step : {}, path, label, time }
    return this.run.step
  }

  /** Follows the field through a listener's answer, which may have sorted its row elsewhere. */
  follow(answer: Records): void {
    const run = this.run
    const [path] = run ? pathAfter(toDelta(answer, 'forward'), run.path) : []
    this.run = run && path && { ...run, path }
  }

  end(): void {
    this.run = undefined
  }
}

/** The first character may create its field, but a new row is a step of its own. */
function isTyping(change: Change): boolean {
  const isField =
    change.type === 'replace' || (change.type === 'add' && typeof change.path.at(-1) !== 'number')
  return (
    isField &&
    (typeof change.after === 'string' || typeof change.after === 'number' || change.after == null)
  )
}
