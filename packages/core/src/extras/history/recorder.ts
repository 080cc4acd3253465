import type { BaselineAction, StepReport } from '../../api/internals.js'
import type { Change, Store } from '../../index.js'
import { duplicateFinder } from './duplicate-rows.js'
import { movesOf } from './group-moves.js'
import { Typing } from './group-typing.js'
import { type Records, recordsOf, toDelta } from './records-to-delta.js'
import { SaveTracker } from './save-state.js'
import { serverMovesOf } from './server-moves.js'
import { splitUpdate } from './split-update.js'
import { type Entry, type Stack, startOfLatest, transformStack } from './stack.js'
import { type Direction, takeBack, withoutIdleSteps } from './take-back.js'
import type { Cause } from './transform.js'

type Stacks<T> = Record<Direction, Stack<T>>

/** Sorts what happens in a store into the steps that can be undone and redone. */
export class Recorder<T> {
  stacks: Stacks<T> = { undo: [], redo: [] }
  private readonly saves: SaveTracker<T>
  private readonly typing: Typing
  /** For each step of the store's, the step here that it became, or `null` if it is none. */
  private readonly stepOf = new WeakMap<object, object | null>()
  /** Looked up only where a store tends to become clean, to keep the cost off each edit. */
  private isClean: boolean
  /** False once an edit was made that is no step. */
  private recordsAll = true
  private openGroup: { step: object; holders: number } | undefined
  /** Set while our own undo or redo waits for its report. */
  private direction: Direction | undefined
  /** An undo inside an `update` becomes part of that step, so the stacks go back to these. */
  private stacksBeforeUpdate: Stacks<T> | undefined
  /** Dropping one step at each edit would cost more than recording it, so they go in batches. */
  private trimAt = 0

  constructor(
    private readonly store: Store<T>,
    private readonly limit: number,
    groupMs: number,
    private readonly withoutIgnored: (changes: Change[]) => Change[],
  ) {
    this.saves = new SaveTracker(store)
    this.typing = new Typing(groupMs)
    this.isClean = !store.isDirty()
  }

  record(report: StepReport): void {
    const { changes, source, actions } = report
    const direction = this.direction
    this.stacks = this.stacksBeforeUpdate ?? this.stacks
    this.direction = this.stacksBeforeUpdate = undefined
    if (changes.length === 0 && actions.length === 0 && !direction) return

    const has = (type: BaselineAction['type']): boolean =>
      actions.some((action) => action.type === type)
    const rebases = actions.filter(({ type, changesData }) => type === 'rebase' && changesData)
    const [first, last] = [rebases[0], rebases.at(-1)]
    let step: object | null = null
    let afterRebase: Change[] = []
    if (has('load')) this.clear()
    else if (changes.length === 0) step = null
    else if (direction)
      this.push(direction === 'undo' ? 'redo' : 'undo', recordsOf(this.store, changes), {})
    else if (source === 'rebase') this.transform(recordsOf(this.store, changes), 'server')
    else if (first && last && !has('commit')) {
      const parts = splitUpdate(
        this.store,
        recordsOf(this.store, changes),
        first.from() as T,
        last.to() as T,
      )
      this.transform(parts.server, 'server')
      afterRebase = [...parts.user.changes]
    } else step = this.recordEdit(report)

    if (actions.length > 0) this.noteBaseline(actions)
    if (afterRebase.length > 0) {
      this.isClean = false
      step = this.recordEdit({ ...report, changes: afterRebase })
      this.typing.end()
    }
    if (direction || source === 'revert' || actions.length > 0) this.isClean = !this.store.isDirty()
    this.stepOf.set(report.id, step)
    this.dropIdleSteps()
  }

  /** Takes back the latest step of one stack. Returns whether there was one. */
  undoOrRedo(direction: Direction): boolean {
    const { store } = this
    // A write to a held object that has not been found yet is the latest step.
    store.scan()
    this.typing.end()
    this.splitGroup()
    this.trim()
    if (this.stacks[direction].length === 0) return false
    let before = this.stacks
    const run = (): void => {
      before = this.stacks
      const rest = takeBack(store, before[direction], direction, this.recordsAll)
      this.stacks = { undo: [...before.undo], redo: [...before.redo], [direction]: rest }
      this.direction = direction
    }
    try {
      store.update(run, { label: direction })
    } finally {
      // No report has come, so this was inside an `update` of the user's.
      if (this.direction) this.stacksBeforeUpdate ??= before
      this.direction = undefined
    }
    return true
  }

  /** Makes one step of all edits until the returned function is called. Groups may overlap. */
  group(): () => void {
    this.typing.end()
    this.openGroup ??= { step: {}, holders: 0 }
    const group = this.openGroup
    group.holders++
    let isOpen = true
    return () => {
      if (!isOpen) return
      isOpen = false
      if (--group.holders > 0) return
      this.openGroup = undefined
      this.dropIdleSteps()
    }
  }

  clear(): void {
    this.stacks = { undo: [], redo: [] }
    this.stacksBeforeUpdate = undefined
    this.typing.end()
    this.recordsAll = true
  }

  /** Returns the step that the edit became. */
  private recordEdit(report: StepReport): object | null {
    const changes = this.withoutIgnored(report.changes)
    if (changes.length < report.changes.length) this.recordsAll = false
    if (changes.length === 0) return null
    const answered = report.causedBy && this.stepOf.get(report.causedBy)
    if (answered !== undefined) return this.recordAnswer(changes, answered)

    if (this.stacks.redo.length > 0) this.stacks.redo = []
    const step = this.openGroup?.step ?? this.typing.stepFor({ ...report, changes })
    const { undo } = this.stacks
    const only = !this.openGroup && undo.at(-2)?.step !== step && undo.at(-1)
    if (!only || only.step !== step) this.push('undo', recordsOf(this.store, changes), step)
    // Typing needs only the first record, which has the value to go back to.
    else if (endsWhereItBegan(only.changes[0], changes[0])) {
      undo.pop()
      this.isClean = only.wasClean
      this.typing.end()
    }
    return step
  }

  private recordAnswer(changes: Change[], step: object | null): object | null {
    const records = recordsOf(this.store, changes)
    if (step && this.stacks.undo.at(-1)?.step === step) {
      this.push('undo', records, step)
      this.typing.follow(records)
      return step
    }
    this.recordsAll = false
    this.transform(records, 'listener')
    return null
  }

  private push(direction: Direction, { changes, mapChanges }: Records, step: object): void {
    const saveState = { isSaved: false, hasSeenCommit: false, metReply: false, rebases: [] }
    const entry = {
      changes,
      mapChanges,
      step,
      moves: movesOf(this.store, changes),
      saveState,
      wasClean: this.isClean,
    }
    if (this.stacks[direction].push(entry) > this.trimAt) this.trim()
    this.isClean = false
  }

  private trim(): void {
    const { undo, redo } = this.stacks
    for (const stack of [undo, redo]) stack.splice(0, startOfLatest(stack, this.limit))
    this.trimAt = Math.max(this.limit, undo.length) * 1.25
  }

  /** Moves both stacks past a change that is no step. */
  private transform(records: Records, cause: 'server' | 'listener'): void {
    this.typing.end()
    this.trim()
    const { undo, redo } = this.stacks
    if (undo.length + redo.length === 0) return
    const delta = toDelta(records, 'forward')
    // While a save is under way, the server's change may be its reply to what was unsaved.
    const mayBeReply = cause === 'server' && this.store.isSaving()
    const causeFor = ({ saveState }: Entry<T>): Cause =>
      mayBeReply && !saveState.isSaved ? 'reply' : cause
    const findDuplicates = duplicateFinder(this.store)
    const moves = serverMovesOf(this.store, records)
    this.stacks = {
      undo: transformStack(undo, delta, causeFor, findDuplicates, moves),
      redo: transformStack(redo, delta, causeFor, findDuplicates, moves),
    }
  }

  private noteBaseline(actions: readonly BaselineAction[]): void {
    const { undo, redo } = this.stacks
    this.saves.note(
      actions,
      [...undo, ...redo].map(({ saveState }) => saveState),
    )
    const movesBaseline = actions.some(
      ({ type, changesData }) => changesData || type.startsWith('save'),
    )
    if (movesBaseline) this.typing.end()
  }

  /** What an open group gets after an undo or a redo is another step. */
  private splitGroup(): void {
    if (!this.openGroup) return
    this.openGroup.step = {}
    this.dropIdleSteps()
  }

  private dropIdleSteps(): void {
    const { undo } = this.stacks
    // An open group may still come to change something.
    if (this.openGroup && undo.at(-1)?.step === this.openGroup.step) return
    this.stacks.undo = withoutIdleSteps(this.store, undo, this.recordsAll)
    if (this.stacks.undo !== undo) this.typing.end()
  }
}

function endsWhereItBegan(first: Change | undefined, latest: Change | undefined): boolean {
  return (
    first?.type === 'replace' && latest?.type === 'replace' && Object.is(first.before, latest.after)
  )
}
