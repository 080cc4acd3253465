import type { OpenConflict, Selector, Store } from '../../index.js'
import type { Form } from '../form/index.js'

/** The kinds of input that a value's type alone can ask for. */
export type FieldKind = 'text' | 'number' | 'checkbox' | 'date'

/** How a field turns what is entered into a value, and back. */
export type InputKind = FieldKind | 'datetime' | 'time' | 'month' | 'file' | 'list'

/** Your own way from text to a value and back. Neither function is called for an empty field. */
export interface Converter<Value> {
  /** Gives `undefined`, or throws, if the text is no value. */
  parse(text: string): Value | undefined
  format(value: NonNullable<Value>): string
}

/** The options of a field. */
export interface InputOptions<Value = unknown, Kind extends InputKind = InputKind> {
  /** The kind of input. By default it follows from the value's type. */
  as?: Kind | Converter<Value> | undefined
  /** The locale in which numbers are shown and read, such as `'de'`. */
  locale?: string | undefined
  /** The zone in which dates and times are shown and read: `'UTC'` or an IANA name. By default the user's. */
  timeZone?: string | undefined
}

type TypeOf<Kind> = Kind extends 'datetime'
  ? 'datetime-local'
  : Extract<Kind, 'time' | 'month' | 'file'>

/** Props to spread onto a native control, or onto one of a UI kit. */
export interface InputProps<Kind extends InputKind = InputKind> {
  name: string
  value?: string | readonly string[]
  checked?: boolean
  type?: 'checkbox' | 'date' | TypeOf<Kind>
  inputMode?: 'decimal'
  /** Present while the field shows an error, or its text could not be stored. */
  'aria-invalid'?: true
  /** Takes an event, or the new value itself. `null` and `undefined` clear the field. */
  onChange: (eventOrValue: unknown) => void
  onBlur: (event?: unknown) => void
}

/** Props to spread onto one radio button, or onto one checkbox of a list. */
export interface OptionProps {
  name: string
  type: 'radio' | 'checkbox'
  value: string
  checked: boolean
  'aria-invalid'?: true
  onChange: () => void
  onBlur: () => void
}

/** One place of a store, ready to be edited. */
export interface InputField<Value, NewValue = Value, Kind extends InputKind = FieldKind> {
  /** A snapshot of the value. */
  value: Value
  /** A snapshot of the baseline's value; `undefined` in an added row. */
  original: Value | undefined
  isDirty: boolean
  set: (value: NewValue) => void
  revert: () => void
  /** The message to show, if the store is a form. */
  error: string | undefined
  /** Whether the field was left, if the store is a form. */
  isTouched: boolean
  /** The open conflict at this very place. */
  conflict: OpenConflict | undefined
  props: InputProps<Kind>
  /** The props of the radio button for a value or, if the field is a list, of the checkbox for an item. */
  option(value: NewValue extends readonly (infer Item)[] ? Item : NewValue): OptionProps
}

/** What `createField` gives. */
export interface FieldSelector<Value, NewValue = Value, Kind extends InputKind = FieldKind>
  extends Selector<InputField<Value, NewValue, Kind>> {
  /** Says that the field's input is on the page, until the returned function is called. */
  mount(): () => void
}

/** One row of the list at path `P`. */
export interface Row<P extends string = string> {
  /** For the framework's `key`. It lasts through moves, refreshes and a server-assigned id. */
  readonly key: number
  readonly index: number
  /** The path of the row today, such as `'lines.3'`. */
  readonly path: string extends P ? string : P extends '' ? `${number}` : `${P}.${number}`
}

/** A row as `selectRows` gives it. */
export interface RowWithPart<Value, P extends string = string> extends Row<P> {
  /** The store of this row, which follows it. It is not enumerable, and is made when it is first read. */
  readonly part: Store<Value>
}

/** A row of a form, whose `part` is a form too. */
export interface FormRow<Value, P extends string = string> extends Row<P> {
  readonly part: Form<Value, undefined>
}
