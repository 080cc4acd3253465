export { createStoreContext, type StoreContext } from './create-store-context.js'
export type {
  Converter,
  Field,
  FieldKind,
  FieldOptions,
  FieldProps,
  InputField,
  InputKind,
  InputOptions,
  InputProps,
  OptionProps,
} from './field/types.js'
export { useDirty } from './use-dirty.js'
export { useField } from './use-field.js'
export { type FormValues, useForm } from './use-form.js'
export { useLocalStore } from './use-local-store.js'
export { type FormRow, type Row, type RowWithPart, useRows } from './use-rows.js'
export { useSelector } from './use-selector.js'
export { useUnsavedWarning } from './use-unsaved-warning.js'
