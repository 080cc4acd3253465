import type { Internals, StepReport } from '../../api/internals.js'
import type { Batch, Handle, Operation, ServerOperation } from '../../operations/index.js'
import { RemoteChanges } from './remote-changes.js'
import { Typing } from './typing.js'
import { hasEffect, takeBack, UndoStep } from './undo-step.js'

type Direction = 'undo' | 'redo'

/** An undo or a redo that has been applied, and whose step of the store has yet to end. */
interface Attempt {
  readonly direction: Direction
  /** How many steps it has applied. Inside an `update` there may be several. */
  readonly counts: Record<Direction, number>
  readonly waiting: Map<Handle, ServerOperation>
}

/** Sorts what happens in a store into the steps that can be undone and redone. */
export class Stacks {
  /** The next to apply is the last. */
  readonly steps: Record<Direction, UndoStep[]> = { undo: [], redo: [] }
  private readonly typing: Typing
  /** For each step of the store's, the step here that it became, or `null` if it is none. */
  private readonly stepOf = new WeakMap<object, UndoStep | null>()
  private openGroup: { step: UndoStep; holders: number } | undefined
  private attempt: Attempt | undefined

  constructor(
    private readonly internals: Internals<unknown>,
    private readonly limit: number,
    groupMs: number,
    private readonly withoutIgnored: (operations: Operation[]) => Operation[],
  ) {
    this.typing = new Typing(groupMs)
  }

  record(batches: Batch[], report: StepReport): void {
    const { actions, author } = report
    const { attempt } = this
    let step: UndoStep | null = null
    this.attempt = undefined
    if (actions.some(({ type }) => type === 'load')) this.clear()
    // Inside an `update` of the user's, an undo is just a part of that step.
    else if (attempt && author === this) this.finish(attempt, batches)
    else {
      for (const batch of batches) {
        if (batch.isRemote) this.follow(batch)
        else step = this.recordEdit(batch, report, step)
      }
    }
    if (actions.some(({ type, changesData }) => changesData || type.startsWith('save')))
      this.typing.end()
    this.stepOf.set(report.id, step)
    if (batches.length > 0 || attempt) this.dropIdleSteps()
  }

  /** Applies the next step of one stack. Returns whether there was one. */
  apply(direction: Direction, apply: (operations: Operation[]) => void): boolean {
    this.typing.end()
    this.splitGroup()
    const { counts = { undo: 0, redo: 0 }, waiting = new Map() } = this.attempt ?? {}
    const step = this.steps[direction].at(-1 - counts[direction])
    if (!step) return false
    this.internals.step(this, direction, () => {
      this.attempt = {
        direction,
        counts: { ...counts, [direction]: counts[direction] + 1 },
        waiting: takeBack(step, waiting, apply),
      }
    })
    return true
  }

  /** Makes one step of all edits until the returned function is called. Groups may overlap. */
  group(): () => void {
    this.typing.end()
    this.openGroup ??= { step: new UndoStep(), holders: 0 }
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
    this.steps.undo.length = this.steps.redo.length = 0
    this.attempt = undefined
    this.splitGroup()
    this.typing.end()
  }

  /** What an undo did is what its redo takes back. */
  private finish({ direction, waiting }: Attempt, batches: Batch[]): void {
    const step = new UndoStep()
    for (const { operations } of batches) step.addInverseOf(operations)
    const stack = this.steps[direction]
    const applied = [...(stack.at(-1)?.deferred ?? [])].filter(([handle]) => !waiting.has(handle))
    this.pop(direction, waiting)
    new RemoteChanges(stack, this.internals.equal).giveWayTo(applied.map(([, theirs]) => theirs))
    this.push(direction === 'undo' ? 'redo' : 'undo', step)
  }

  private follow(batch: Batch): void {
    this.typing.end()
    for (const stack of Object.values(this.steps))
      new RemoteChanges(stack, this.internals.equal).follow(batch)
  }

  /** Gives the step that the edit became. `begun` is what the store's step has become so far. */
  private recordEdit(batch: Batch, report: StepReport, begun: UndoStep | null): UndoStep | null {
    const operations = this.withoutIgnored(batch.operations)
    if (operations.length === 0) return begun
    const latest = this.steps.undo.at(-1)
    const answered = report.causedBy && this.stepOf.get(report.causedBy)
    // A listener's answer belongs to the step that it answers, and else to none.
    if (answered !== undefined && answered !== latest) return null
    const hasCopy = (copy: Handle): boolean => copy.isOut && !!latest?.placesOf(copy).length
    const continued = begun ?? answered ?? (batch.copies.some(hasCopy) ? latest : undefined)
    const typedIn =
      continued || this.openGroup ? undefined : this.typing.stepFor(operations, report)
    const step = continued ?? this.openGroup?.step ?? typedIn ?? new UndoStep()
    // A run of typing needs only its first write, which has the value to go back to.
    if (!typedIn || typedIn.batches.length > 1) step.addInverseOf(operations)
    if (step !== latest) {
      if (!step.changesState()) {
        for (const stack of Object.values(this.steps)) stack.at(-1)?.inherit(step)
        return null
      }
      this.push('undo', step)
    }
    if (answered) return step
    this.steps.redo.length = 0
    this.typing.note(operations, report, step)
    return step
  }

  private push(direction: Direction, step: UndoStep): void {
    const stack = this.steps[direction]
    if (stack.push(step) > this.limit) stack.shift()
  }

  private pop(direction: Direction, waiting: Map<Handle, ServerOperation>): void {
    const stack = this.steps[direction]
    stack.pop()
    for (const [handle, theirs] of waiting) stack.at(-1)?.deferred.set(handle, theirs)
  }

  /** What an open group gets from now on is another step. */
  private splitGroup(): void {
    if (!this.openGroup) return
    this.openGroup.step = new UndoStep()
    this.dropIdleSteps()
  }

  /** So that `canUndo` and `canRedo` never promise a step that would change nothing. */
  private dropIdleSteps(): void {
    // The steps of a part whose row is gone wait for it to come back.
    if (this.attempt || this.internals.isGone()) return
    for (const direction of ['undo', 'redo'] as const) {
      const stack = this.steps[direction]
      // An open group may still come to change something.
      for (let step = stack.at(-1); step && step !== this.openGroup?.step; step = stack.at(-1)) {
        if (hasEffect(step)) break
        this.pop(direction, step.deferred)
        stack.at(-1)?.inherit(step)
        this.typing.end()
      }
    }
  }
}
