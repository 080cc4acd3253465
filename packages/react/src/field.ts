import type { InputAt, Path, Store, ValueAt } from '@smudge/core'
import type { FieldKind, InputField, InputKind, InputOptions, InputProps } from '@smudge/core/field'
import type { ChangeEvent, ReactNode } from 'react'
import { useField } from './use-field.js'

/** Options for `useField` that name a `FieldKind`. */
export interface FieldOptions {
  /** The kind of input. By default it follows from the value's type. */
  as?: FieldKind | undefined
}

/** Props to spread onto an `input`, `select` or `textarea`. */
export interface FieldProps extends Omit<InputProps<FieldKind>, 'onChange' | 'onBlur'> {
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement>) => void
  onBlur: () => void
}

/** What `useField` gives, without what a form and a merge have to say. */
export interface Field<Value, NewValue = Value>
  extends Pick<InputField<Value, NewValue>, 'value' | 'original' | 'isDirty' | 'set' | 'revert'> {
  props: FieldProps
}

/** `useField` without a component of your own. An edit renders only what `children` gives. */
export function Field<T, P extends string = '', Kind extends InputKind = FieldKind>(
  props: InputOptions<NoInfer<InputAt<T, P>>, Kind> & {
    store: Store<T>
    path?: Path<T, P>
    children: (field: InputField<ValueAt<T, P>, InputAt<T, P>, Kind>) => ReactNode
  },
): ReactNode {
  return props.children(useField(props.store, props.path as Path<T, P>, props))
}
