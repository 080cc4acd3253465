import { signal } from '@preact/signals-core'
import type { SmudgeError, Store } from '../../index.js'
import { internalsOf, startsWith } from '../common/index.js'
import { bind, type FieldBinding, partOf } from './binding.js'
import { showsSeconds } from './date.js'
import { type Format, isDateKind, show } from './kinds.js'
import { readNumber } from './number.js'
import { badInput, requestFor } from './parse-text.js'
import { type Control, isTypedIn, readControl } from './read-change.js'
import { writeField } from './write-field.js'

/** Text that is in an input, while the store's value would show as `over`. */
export interface Typed {
  readonly text: string
  over: unknown
  /** Why the text could not be stored. */
  readonly problem: SmudgeError | undefined
  readonly format: Format
  /** The value before the typing began. */
  readonly start: unknown
  // Where it was typed:
  readonly control: Control
  readonly binding: FieldBinding
  readonly part: Store<unknown>
  readonly generation: number
}

/** The texts that differ from their values, and those whose inputs have gone just now. */
const transferable = new Set<TypedText>()

/**
 * What an input holds that the store cannot give back: text such as `-` or `1.`, or a file. It lasts from
 * a change until the field is left, or until its value is changed from elsewhere.
 */
export class TypedText {
  /** Changes when the input has to be rendered again. */
  readonly version = signal(0)
  /** The input's `step`, if that gives it a place for seconds. */
  step: string | undefined
  private typed: Typed | undefined
  /** The text that the input had when it went, for when it comes back. */
  private suspended: Typed | undefined
  private onSuspend: (() => unknown) | undefined
  private mounts = 0
  /** These run when the entry ends. */
  private cleanups: (() => void)[] = []
  private outlastsBlur = false
  private fileInput: Control | undefined
  private control: Control | undefined

  /** `batch` has subscribers hear of all that `work` does at once. */
  constructor(private readonly batch: (work: () => void) => void) {}

  /** The text to show in place of a value, if any. */
  typedOver(binding: FieldBinding, value: unknown): Typed | undefined {
    const { typed } = this
    return typed && isAt(typed, binding) && show(typed.format, value).value === typed.over
      ? typed
      : undefined
  }

  /** Stores what a control holds. */
  change(binding: FieldBinding, format: Format, control: Control): void {
    const parsed = readControl(binding, format, control)
    const { store, keys } = binding
    this.batch(() => {
      this.suspendIfElsewhere(binding)
      const start = this.typed ? this.typed.start : store.snapshot(keys)
      const isNewFile = control.type === 'file'
      // The last file's cleanup would empty the input that has just got the next one.
      this.end(isNewFile ? control : undefined)
      this.control = control
      if (isDateKind(format.kind)) this.noteStep(format.step)
      if (!parsed.problem) writeField(binding, parsed.value)
      if (isNewFile) this.keepFile(binding, control)
      if (!isTypedIn(control, format)) return
      const { problem } = parsed
      const over = show(format, problem ? store.snapshot(keys) : parsed.value).value
      this.keep(binding, { text: control.value as string, over, problem, format, start, control })
      if (!problem) this.reportIfIncomplete(binding, format, control)
    })
  }

  blur(): void {
    if (!this.outlastsBlur) this.end()
  }

  /** A half-typed date has an empty value, and the browser sends no change when it is emptied whole. */
  reportIfIncomplete(binding: FieldBinding, format: Format, control: Control): void {
    if (!binding.form || !control.validity?.badInput || this.outlastsBlur) return
    this.control = control
    this.report(binding, badInput(binding, requestFor(format)))
    this.listen(control, 'keyup', () => control.validity?.badInput || this.end())
  }

  noteStep(step: string | undefined): void {
    if (!showsSeconds(step) || step === this.step) return
    this.step = step
    this.render()
  }

  /** A field that takes another's place mounts before that one unmounts, so the text goes on. */
  mount(binding: FieldBinding): () => void {
    if (this.mounts++) this.suspendIfElsewhere(binding)
    else {
      const isInputBack = transferable.has(this) || this.suspended?.control.isConnected !== false
      if (isInputBack) this.resume(binding, this)
      for (const other of transferable) if (other !== this) this.takeOver(binding, other)
    }
    return () => {
      if (!--this.mounts) this.suspend()
    }
  }

  /** A component may stop showing its input and keep its field, as a wizard does. */
  suspendIfGone(): void {
    if (this.control?.isConnected === false) this.suspend()
  }

  /** A field keeps to its path, which another row may have come to. */
  isElsewhere(binding: FieldBinding): boolean {
    return !!this.typed && !isAt(this.typed, binding)
  }

  suspendIfElsewhere(binding: FieldBinding): void {
    if (this.isElsewhere(binding)) this.suspend()
  }

  /** From here on the input shows the store's value. */
  end(keptFileInput?: Control): void {
    const typed = this.typed
    this.typed = this.suspended = this.onSuspend = this.control = undefined
    this.outlastsBlur = false
    transferable.delete(this)
    for (const cleanUp of this.cleanups.splice(0)) cleanUp()
    if (this.fileInput && this.fileInput !== keptFileInput) this.fileInput.value = ''
    this.fileInput = undefined
    if (typed && differsFromValue(typed)) this.render()
  }

  /** With the text out of sight, nothing would stop a submit from sending the part of it that was stored. */
  private suspend(): void {
    const { typed, control, onSuspend } = this
    if (!typed && !control) return
    this.batch(() => {
      this.end()
      if (!typed || !isCurrent(typed)) return
      const { part, binding, start } = typed
      if (typed.problem || control?.validity?.badInput)
        writeField({ ...bind(part, []), memory: binding.memory }, start)
      if (!differsFromValue(typed)) return
      this.suspended = { ...typed, over: shownAt(typed) }
      TypedText.endOnRevert(new WeakRef(this), part)
      transferable.add(this)
      setTimeout(() => this.typed || transferable.delete(this))
      onSuspend?.()
    })
  }

  /** Nothing tells whether a field that has unmounted will come back, so the store holds it weakly. */
  private static endOnRevert(entry: WeakRef<TypedText>, part: Store<unknown>): void {
    const { watch, path } = internalsOf(part)
    const stop = watch({
      onStep: () => entry.deref()?.suspended || stop(),
      onReset(reverted) {
        const own = entry.deref()
        if (own?.suspended?.part === part && startsWith(path(), internalsOf(reverted).path()))
          own.end()
      },
    })
  }

  /** If its row is now shown here, the text of its old input comes along, as soon as that input has gone. */
  private takeOver(binding: FieldBinding, other: TypedText): void {
    const typed = other.typed ?? other.suspended
    if (!typed || !isAt(typed, binding)) return
    if (other.suspended) this.resume(binding, other)
    else other.onSuspend = () => this.mounts && !this.typed && this.resume(binding, other)
  }

  private resume(binding: FieldBinding, from: TypedText): void {
    const typed = from.suspended
    if (!typed) return
    from.end()
    if (isAt(typed, binding)) this.batch(() => this.keep(binding, typed))
  }

  private keep(binding: FieldBinding, entry: Omit<Typed, 'binding' | 'part' | 'generation'>): void {
    const part = partOf(binding)
    const typed = { ...entry, binding, part, generation: part.generation() }
    if (shownAt(typed) !== typed.over) return
    this.typed = typed
    if (typed.control.isConnected) this.control = typed.control
    this.followValue(typed)
    if (typed.problem) {
      const message = this.report(binding, typed.problem)
      typed.control.setCustomValidity?.(message)
      this.cleanups.push(
        () => typed.control.setCustomValidity?.(''),
        part.select(() => part.generation()).subscribe(() => this.end()),
      )
    }
    this.renderText(typed)
  }

  /** A file input cannot be given its file as a default, so a reset empties it for a moment. */
  private keepFile(binding: FieldBinding, input: Control): void {
    this.fileInput = input
    this.outlastsBlur = true
    this.cleanups.push(partOf(binding).subscribe(() => this.end()))
    const files = Array.from(input.files ?? [])
    const putBack = (): void => {
      if (this.fileInput !== input || input.files?.length) return
      const chosen = new DataTransfer()
      for (const file of files) chosen.items.add(file)
      input.files = chosen.files
    }
    if (files.length) this.listen(input.getRootNode?.() ?? {}, 'reset', () => setTimeout(putBack))
  }

  /**
   * A server that tidies what was sent must not change the text under the user's hands. Any other
   * change has the last word, such as that of a listener which corrects the value.
   */
  private followValue(typed: Typed): void {
    const stop = typed.part.subscribe(({ source }) => {
      const shown = shownAt(typed)
      if (shown === typed.over) return
      if (source !== 'rebase' || typed.problem || !isTidied(typed)) this.end()
      else {
        typed.over = shown
        this.renderText(typed)
      }
    })
    this.cleanups.push(stop)
  }

  /** Makes a problem the field's error, if it is in a form. Gives the message. */
  private report({ form, givenKeys, store }: FieldBinding, problem: SmudgeError): string {
    if (!form) return problem.message
    const error = form.addInputError(givenKeys, problem)
    this.outlastsBlur = true
    this.cleanups.push(
      store.select(error.isCurrent).subscribe(() => this.end()),
      error.remove,
    )
    return error.message
  }

  private listen(target: Partial<EventTarget>, type: string, listener: () => unknown): void {
    target.addEventListener?.(type, listener, true)
    this.cleanups.push(() => target.removeEventListener?.(type, listener, true))
  }

  private renderText(typed: Typed): void {
    if (!differsFromValue(typed)) return
    if (this.mounts) transferable.add(this)
    this.render()
  }

  private render(): void {
    this.batch(() => {
      this.version.value = this.version.peek() + 1
    })
  }
}

function differsFromValue({ text, over, problem }: Typed): boolean {
  return !!problem || text !== over
}

function shownAt({ format, part }: Typed): unknown {
  return show(format, part.snapshot()).value
}

/** Whether the record that the text was typed into is still there. */
function isCurrent({ part, generation }: Typed): boolean {
  return part.generation() === generation && !internalsOf(part).isGone()
}

function isAt(typed: Typed, binding: FieldBinding): boolean {
  return typed.part === partOf(binding) && isCurrent(typed)
}

/** Whether the value is the text once that is trimmed, or read as a number. */
function isTidied({ text, part, format }: Typed): boolean {
  const reply = String(part.snapshot() ?? '')
  if (reply.trim() === text.trim()) return true
  return reply !== '' && Number(readNumber(text, format.locale).value) === Number(reply)
}
