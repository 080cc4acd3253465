import type { OpenConflict } from '@smudge/core'
import type { ChangeEvent } from 'react'

/** The kinds of input whose `props` are `FieldProps`. */
export type FieldKind = 'text' | 'number' | 'checkbox' | 'date'

/** How a field turns what is entered into a value, and back. */
export type InputKind = FieldKind | 'datetime' | 'time' | 'month' | 'file' | 'list'

/** Your own way from text to a value and back. Neither function is called for an empty field. */
export interface Converter<Value> {
  /** Gives `undefined`, or throws, if the text is no value. */
  parse(text: string): Value | undefined
  format(value: NonNullable<Value>): string
}

/** Options for `useField` that name a `FieldKind`. */
export interface FieldOptions {
  /** The kind of input. By default it follows from the value's type. */
  as?: FieldKind | undefined
}

/** The options of `useField`. */
export interface InputOptions<Value = unknown, Kind extends InputKind = InputKind> {
  /** The kind of input. By default it follows from the value's type. */
  as?: Kind | Converter<Value> | undefined
  /** The locale in which numbers are shown and read, such as `'de'`. */
  locale?: string | undefined
}

/** Props to spread onto an `input`, `select` or `textarea`. */
export interface FieldProps {
  name: string
  value?: string | readonly string[]
  checked?: boolean
  type?: 'checkbox' | 'date'
  inputMode?: 'decimal'
  /** Present while the field shows an error, or its text could not be stored. */
  'aria-invalid'?: true
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>) => void
  onBlur: () => void
}

type TypeOf<Kind> = Kind extends 'datetime'
  ? 'datetime-local'
  : Extract<Kind, 'time' | 'month' | 'file'>

/** Props to spread onto a native control, or onto one of a UI kit. */
export interface InputProps<Kind extends InputKind = InputKind>
  extends Omit<FieldProps, 'type' | 'onChange' | 'onBlur'> {
  type?: 'checkbox' | 'date' | TypeOf<Kind>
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
export interface Field<Value, NewValue = Value> {
  /** A snapshot of the value. */
  value: Value
  /** A snapshot of the baseline's value; `undefined` in an added row. */
  original: Value | undefined
  isDirty: boolean
  set: (value: NewValue) => void
  revert: () => void
  props: FieldProps
}

/** What `useField` gives: a `Field`, and what a form and a merge have to say about it. */
export interface InputField<Value, NewValue = Value, Kind extends InputKind = FieldKind>
  extends Omit<Field<Value, NewValue>, 'props'> {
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
