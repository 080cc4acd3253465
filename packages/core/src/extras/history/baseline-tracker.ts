import { type Change, formatPath, type Store } from '../../index.js'

/** A move of the baseline that came from the server. */
export interface Rebase<T> {
  readonly from: T
  readonly to: T
  /** What a save under way had sent. Where `to` only echoes that, the server changed nothing. */
  readonly sent: T | undefined
}

/** What has happened to the baseline since a step was made. Rewritten steps share it. */
export interface SaveState<T> {
  isSaved: boolean
  hasSeenCommit: boolean
  /** Those that met the step unsaved, and so may have changed its places without an event. */
  readonly rebases: Rebase<T>[]
}

/** What the save under way took with it. */
interface PendingSave<T> {
  readonly state: T
  readonly changes: readonly Change[]
  readonly steps: ReadonlySet<SaveState<T>>
}

/** Tells commits from rebases, and keeps the `SaveState` of steps up to date. */
export class BaselineTracker<T> {
  #baseline: T
  #lastCommit: readonly Change[]
  #wasSaving: boolean
  #pendingSave: PendingSave<T> | undefined

  constructor(private readonly store: Store<T>) {
    this.#baseline = store.original()
    this.#lastCommit = store.lastCommit()
    this.#wasSaving = store.isSaving()
  }

  /** What the server has done to the baseline since `advance` was last called, if anything. */
  findRebase(): Rebase<T> | undefined {
    const to = this.store.original()
    const [from, sent] = this.#hasCommitted()
      ? [this.#committedSave()?.state, undefined]
      : [this.#baseline, this.#pendingSave?.state]
    return from === undefined || from === to ? undefined : { from, to, sent }
  }

  /** Takes note of all that has happened to the baseline since the last call. */
  advance(steps: readonly SaveState<T>[]): void {
    const { store } = this
    const [hasCommitted, save] = [this.#hasCommitted(), this.#committedSave()]
    const rebase = this.findRebase()
    const isClean = !store.isDirty()
    for (const step of steps) {
      step.hasSeenCommit ||= hasCommitted
      step.isSaved ||= hasCommitted && (isClean || save?.steps.has(step) === true)
      if (rebase && !step.isSaved) extend(step.rebases, rebase)
    }

    if (save || !store.isSaving()) this.#pendingSave = undefined
    if (store.isSaving() && !this.#wasSaving) {
      this.#pendingSave = {
        state: store.snapshot(),
        changes: store.changes(),
        steps: new Set(steps),
      }
    }
    this.#baseline = store.original()
    this.#lastCommit = store.lastCommit()
    this.#wasSaving = store.isSaving()
  }

  #hasCommitted(): boolean {
    const taken = this.store.lastCommit()
    return taken !== this.#lastCommit && taken.length > 0
  }

  /** A `commit` of something else may come while a save is under way. */
  #committedSave(): PendingSave<T> | undefined {
    if (!this.#pendingSave || !this.#hasCommitted()) return undefined
    const [sent, taken] = [this.#pendingSave.changes, this.store.lastCommit()].map((changes) =>
      changes.map(({ path }) => formatPath(path)).join(),
    )
    return sent === taken ? this.#pendingSave : undefined
  }
}

/** Rebases with no commit or save between them count as one. */
function extend<T>(rebases: Rebase<T>[], next: Rebase<T>): void {
  const last = rebases.at(-1)
  if (last?.to !== next.from || last.sent !== next.sent) rebases.push(next)
  else rebases.splice(-1, 1, { ...next, from: last.from })
}
