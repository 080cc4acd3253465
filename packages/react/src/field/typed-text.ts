import type { SmudgeError } from '@smudge/core'
import type { FieldBinding } from './binding.js'
import { type Format, show } from './kinds.js'
import { readNumber } from './number.js'
import { badInput, requestFor } from './parse-text.js'
import { type Control, isTypedIn, readControl } from './read-change.js'
import { writeField } from './write-field.js'

/** Text that is in an input, while the store's value would show as `over`. */
interface Typed {
  readonly text: string
  over: unknown
  /** Whether the text could not be stored. */
  readonly isBad: boolean
}

/**
 * What an input holds that the store cannot give back: text such as `-` or `1.`, or a file. It lasts from
 * a change until the field is left, or until its value is changed from elsewhere.
 */
export class TypedText {
  private typed: Typed | undefined
  /** These run when the entry ends. */
  private cleanups: (() => void)[] = []
  private outlastsBlur = false
  private fileInput: Control | undefined
  private control: Control | undefined

  constructor(private readonly render: () => void) {}

  /** The text to show in place of `shown`, if any. */
  typedOver(shown: unknown): Typed | undefined {
    return this.typed?.over === shown ? this.typed : undefined
  }

  /** Stores what a control holds. */
  change(binding: FieldBinding, format: Format, control: Control): void {
    const parsed = readControl(binding, format, control)
    const isNewFile = control.type === 'file'
    // The last file's cleanup would empty the input that has just got the next one.
    this.end(isNewFile ? control : undefined)
    this.control = control
    if (!parsed.problem) writeField(binding, parsed.value)
    if (isNewFile) this.keepFile(binding, control)
    if (!isTypedIn(control, format)) return

    const shownNow = (): unknown => show(format, binding.store.snapshot(binding.keys)).value
    const over = parsed.problem ? shownNow() : show(format, parsed.value).value
    // A listener that has corrected the value has the last word.
    if (over !== shownNow()) return
    const typed = { text: control.value as string, over, isBad: !!parsed.problem }
    this.typed = typed
    this.followValue(binding, format, typed)
    if (parsed.problem) {
      control.setCustomValidity?.(this.report(binding, parsed.problem))
      this.cleanups.push(() => control.setCustomValidity?.(''))
    } else this.reportIfIncomplete(binding, format, control)
    if (differsFromValue(typed)) this.render()
  }

  blur(binding: FieldBinding, format: Format, control: Control): void {
    if (this.outlastsBlur) return
    this.end()
    this.reportIfIncomplete(binding, format, control)
  }

  /** A component may stop showing its input and keep its hook, as a wizard does. */
  endIfInputIsGone(): void {
    if (this.control?.isConnected === false && this.outlastsBlur) this.end()
  }

  /** From here on the input shows the store's value. */
  end(keptFileInput?: Control): void {
    const typed = this.typed
    this.typed = this.control = undefined
    this.outlastsBlur = false
    for (const cleanUp of this.cleanups.splice(0)) cleanUp()
    if (this.fileInput && this.fileInput !== keptFileInput) this.fileInput.value = ''
    this.fileInput = undefined
    if (typed && differsFromValue(typed)) this.render()
  }

  private keepFile({ store, keys }: FieldBinding, control: Control): void {
    this.fileInput = control
    this.outlastsBlur = true
    this.cleanups.push(store.at(keys).subscribe(() => this.end()))
  }

  /** A server that tidies what was sent must not change the text under the user's hands. */
  private followValue({ store, keys }: FieldBinding, format: Format, typed: Typed): void {
    const part = store.at(keys)
    const stop = part.subscribe(({ source }) => {
      const value = part.snapshot()
      const shown = show(format, value).value
      if (source === 'rebase' && !typed.isBad && isTidied(typed.text, value, format))
        typed.over = shown
      else if (shown !== typed.over) this.end()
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

  /** A half-typed date has an empty value, and the browser sends no change when it is emptied whole. */
  private reportIfIncomplete(binding: FieldBinding, format: Format, control: Control): void {
    if (!binding.form || !control.validity?.badInput) return
    this.control = control
    this.report(binding, badInput(binding, requestFor(format)))
    const lookAgain = (): void => {
      if (!control.validity?.badInput) this.end()
    }
    control.addEventListener?.('keyup', lookAgain)
    this.cleanups.push(() => control.removeEventListener?.('keyup', lookAgain))
  }
}

function differsFromValue({ text, over, isBad }: Typed): boolean {
  return isBad || text !== over
}

/** Whether a value is the text once that is trimmed, or read as a number. */
function isTidied(text: string, value: unknown, { locale }: Format): boolean {
  const reply = String(value ?? '')
  if (reply.trim() === text.trim()) return true
  return reply !== '' && Number(readNumber(text, locale).value) === Number(reply)
}
