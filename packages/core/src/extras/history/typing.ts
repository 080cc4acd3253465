import type { StepReport } from '../../api/internals.js'
import type { Operation, SetOperation } from '../../operations/index.js'
import type { UndoStep } from './undo-step.js'

/** Groups quick writes of text or numbers to one field into one step. */
export class Typing {
  private last: { write: SetOperation; step: UndoStep; label: unknown; time: number } | undefined

  constructor(private readonly groupMs: number) {}

  /** The step that these operations go on typing in, if any. */
  stepFor(operations: Operation[], { source, label }: StepReport): UndoStep | undefined {
    const { last } = this
    const write = keystrokeOf(operations, source)
    const goesOn =
      last &&
      write?.target === last.write.target &&
      write.key === last.write.key &&
      label === last.label &&
      Date.now() - last.time < this.groupMs &&
      !wipesText(write)
    return goesOn ? last.step : undefined
  }

  /** Notes that these operations have become part of a step. */
  note(operations: Operation[], { source, label }: StepReport, step: UndoStep): void {
    const write = keystrokeOf(operations, source)
    // Typing over a selection starts a new text, but nothing belongs with a deletion.
    const isDeletion = write && wipesText(write) && !write.after
    this.last = write && !isDeletion ? { write, step, label, time: Date.now() } : undefined
  }

  end(): void {
    this.last = undefined
  }
}

function keystrokeOf([write, other]: Operation[], source: string): SetOperation | undefined {
  if (other || write?.kind !== 'set' || (source !== 'setter' && source !== 'mutation'))
    return undefined
  const { after } = write
  return typeof after === 'string' || typeof after === 'number' || after == null ? write : undefined
}

/** Whether several characters went at once, and left one at most. */
function wipesText({ before, after }: SetOperation): boolean {
  const isText = typeof before === 'string' || (typeof before === 'number' && after == null)
  const { length } = String(after ?? '')
  return isText && length <= 1 && String(before).length > length + 1
}
