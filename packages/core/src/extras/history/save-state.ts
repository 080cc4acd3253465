import type { BaselineAction } from '../../api/internals.js'
import type { Store } from '../../index.js'

/** A move of the baseline that came from the server. */
export interface Rebase<T> {
  readonly from: T
  readonly to: T
  /** What a save under way had sent. Where `to` only echoes that, the server changed nothing. */
  readonly sent: T | undefined
}

/** What has happened to the baseline since an entry was made. Its transformed copies share it. */
export interface SaveState<T> {
  isSaved: boolean
  hasSeenCommit: boolean
  /** Whether a save has succeeded, and so may have given keys to its new rows. */
  metReply: boolean
  /** The rebases that ran while it was unsaved, which may have changed its places without an event. */
  readonly rebases: Rebase<T>[]
}

/** Keeps the `SaveState` of entries up to date. */
export class SaveTracker<T> {
  /** What the save under way has sent, and the entries that it covers. */
  private save: { readonly sent: T; readonly covers: ReadonlySet<SaveState<T>> } | undefined

  constructor(private readonly store: Store<T>) {}

  note(actions: readonly BaselineAction[], states: readonly SaveState<T>[]): void {
    const { store } = this
    for (const { type, changesData, isPartial, from, to } of actions) {
      // The save of a part may leave out any step, so it is counted on for none.
      if (type === 'save-start')
        this.save = { sent: store.snapshot(), covers: new Set(isPartial ? [] : states) }
      else if (type === 'rebase') {
        const unsaved = changesData ? states.filter(({ isSaved }) => !isSaved) : []
        for (const { rebases } of unsaved) {
          addRebase(rebases, { from: from() as T, to: to() as T, sent: this.save?.sent })
        }
      } else if (type !== 'mark' && type !== 'conflict') this.noteEnd(type, states)
    }
  }

  private noteEnd(type: BaselineAction['type'], states: readonly SaveState<T>[]): void {
    const covers = type === 'save-success' ? this.save?.covers : undefined
    if (type !== 'commit') this.save = undefined
    if (type === 'save-failure' || this.store.lastCommit().length === 0) return
    const isClean = !this.store.isDirty()
    for (const state of states) {
      state.hasSeenCommit = true
      state.metReply ||= type === 'save-success'
      state.isSaved ||= isClean || covers?.has(state) === true
    }
  }
}

/** Rebases with no commit or save between them count as one. */
function addRebase<T>(rebases: Rebase<T>[], next: Rebase<T>): void {
  const last = rebases.at(-1)
  if (last?.to !== next.from || last.sent !== next.sent) rebases.push(next)
  else rebases.splice(-1, 1, { ...next, from: last.from })
}
