export type {
  Converter,
  FieldKind,
  FormRow,
  InputField,
  InputKind,
  InputOptions,
  InputProps,
  OptionProps,
  Row,
  RowWithPart,
} from '@smudge/core/field'
export type { FormValues } from '../../shared/form.js'
export { createFormContext, createStoreContext, type StoreContext } from './contexts.js'
export { Field, type FieldOptions, type FieldProps } from './field.js'
export { useDirty } from './use-dirty.js'
export { useField } from './use-field.js'
export { useForm } from './use-form.js'
export { useLocalStore } from './use-local-store.js'
export { useRows } from './use-rows.js'
export { useSelector } from './use-selector.js'
export { useUnsavedWarning } from './use-unsaved-warning.js'
