import type { Key, OpenConflict, Selector, Store } from '../../index.js'
import { internalsOf, isObject } from '../common/index.js'
import { bind, type FieldBinding, type Held, nameOf, partOf, remember } from './binding.js'
import { isSameChoice, itemsOf, optionValue } from './choices.js'
import {
  hasFocus,
  isFollowed,
  isUserEntering,
  noteCaret,
  restoreFocus,
  whileEntering,
} from './focus.js'
import { type Format, kindOf, show } from './kinds.js'
import { addToPage, listenAround, listenEverywhere, noteFocus, stepOf } from './page.js'
import { afterPress } from './press.js'
import { type Control, controlOf } from './read-change.js'
import { TypedText } from './typed-text.js'
import type { InputField, InputKind, InputOptions, InputProps, OptionProps } from './types.js'
import { setField, writeField } from './write-field.js'

export type AnyField = InputField<unknown, unknown, InputKind>

/** All that the store, its form and the typed text know of one field. */
interface FieldState extends Held {
  isDirty: boolean
  error: string | undefined
  isTouched: boolean
  conflict: OpenConflict | undefined
  name: string
  version: number
}

/** The field at one path of one store. It takes over from `previous`, as when its row has got another path. */
export class Field {
  readonly binding: FieldBinding
  readonly entry: TypedText
  readonly state: Selector<FieldState>
  /** Those of the latest `describe`, so that the handlers keep their identity. */
  private options: InputOptions = {}
  private hasLookedForStep = false

  constructor(given: Store<unknown>, keys: readonly Key[], previous: Field | undefined) {
    this.binding = bind(given, keys, previous?.binding)
    this.entry = previous?.entry ?? new TypedText(internalsOf(given).batch)
    this.state = given.select(() => this.read())
  }

  describe(state: FieldState, options: InputOptions): AnyField {
    const { value, original, isDirty, error, isTouched, conflict, name } = state
    const { binding, set, revert, onChange, onBlur } = this
    this.options = options
    remember(binding, state)
    const format = this.format()
    const typed = this.entry.typedOver(binding, value)
    const invalid = (typed?.problem || error !== undefined) && { 'aria-invalid': true as const }
    const props: InputProps = { name, ...show(format, value), onChange, onBlur, ...invalid }
    if (typed) props.value = typed.text

    const option = (choice: unknown): OptionProps => {
      const isList = format.kind === 'list'
      const key = isObject(choice) ? internalsOf(binding.store).recordKey(choice) : undefined
      return {
        name,
        type: isList ? 'checkbox' : 'radio',
        value: String(key ?? choice ?? ''),
        checked: (isList ? itemsOf(value) : [value]).some((one) =>
          isSameChoice(binding, one, choice),
        ),
        onChange: (event?: unknown) =>
          this.enter(controlOf(event), () => {
            this.entry.end()
            writeField(binding, optionValue(binding, isList, choice))
          }),
        onBlur,
        ...invalid,
      }
    }
    return { value, original, isDirty, error, isTouched, conflict, set, revert, props, option }
  }

  /** How the field shows its value, in an input with this `step`. */
  format(step = this.entry.step): Format {
    const { as, locale, timeZone } = this.options
    return { as, locale, timeZone, step, kind: as ?? kindOf(this.binding.memory.lastNonBlank) }
  }

  part(): Store<unknown> {
    return partOf(this.binding)
  }

  readonly mount = (): (() => void) => {
    const { binding, entry, state } = this
    const register = (name: string, isNew = false): (() => void)[] => [
      addToPage(name, this, isNew),
      ...(binding.form ? [binding.form.mount(name)] : []),
    ]
    let name = state.peek().name
    let registrations = register(name, true)
    const stopListening = state.subscribe(
      (now, before) => {
        noteCaret(name)
        if (now.value !== before?.value && !isUserEntering()) listenEverywhere()
        // If the text's row has moved, a framework needs a moment to give its field the new path.
        if (entry.isElsewhere(binding))
          setTimeout(() => registrations.length && entry.suspendIfElsewhere(binding))
        if (now.name === name) return
        name = now.name
        const former = registrations
        registrations = register(name)
        for (const stop of former) stop()
      },
      // The field's reader is told of it.
      () => {},
    )
    const unmountEntry = entry.mount(binding)
    return () => {
      if (!registrations.length) return
      for (const stop of [stopListening, ...registrations.splice(0), unmountEntry]) stop()
    }
  }

  /** For a framework that gives a field's props to an input, and not the input to the field. */
  afterRender({ value, props }: AnyField): void {
    this.entry.suspendIfGone()
    restoreFocus(props.name)
    if (this.hasLookedForStep || !props.type?.includes('time')) return
    // Unless the value has seconds, the input's first event tells of its step soon enough.
    this.hasLookedForStep = show(this.format('0.1'), value).value !== props.value
    if (this.hasLookedForStep) this.entry.noteStep(stepOf(props.name))
  }

  /** Runs as a selector. */
  private read(): FieldState {
    const { given, givenKeys, form, store, keys } = this.binding
    const { error, isTouched = false } = form?.statusOf(givenKeys) ?? {}
    return {
      value: store.snapshot(keys),
      original: store.original(keys),
      isDirty: store.isDirty(keys),
      error,
      isTouched,
      conflict: given.conflicts(givenKeys).find(({ path }) => path.length === givenKeys.length),
      generation: given.generation(),
      name: nameOf(store, keys),
      version: this.entry.version.value,
    }
  }

  private readonly set = (value: unknown): void => {
    this.entry.end()
    setField(this.binding.store, this.binding.keys, value)
  }

  private readonly revert = (): void => {
    this.entry.end()
    this.binding.store.revert(this.binding.keys)
  }

  private readonly onChange = (eventOrValue: unknown): void => {
    const control = controlOf(eventOrValue)
    this.enter(control, () => this.entry.change(this.binding, this.format(control.step), control))
  }

  private readonly onBlur = (event?: unknown): void => {
    const control = controlOf(event)
    listenAround(control)
    this.entry.blur()
    // By the time that a press ends, another row may be at this path.
    const binding = bind(this.part(), [])
    afterPress(() => {
      if (internalsOf(binding.store).isGone()) return
      if (control.isConnected) this.entry.reportIfIncomplete(binding, this.format(), control)
      binding.form?.touch([])
    })
  }

  private enter(control: Control, write: () => void): void {
    const input = control as HTMLInputElement
    listenAround(control)
    if (input.isConnected && !isFollowed(input) && hasFocus(input)) noteFocus(input)
    whileEntering(write)
  }
}
