export type {
  Converter,
  FormRow,
  InputKind,
  InputOptions,
  InputProps,
  OptionProps,
  Row,
  RowWithPart,
} from '@smudge/core/field'
export type { FormValues } from '../../shared/form.js'
export { type InputField, useField } from './use-field.js'
export { createFormContext, useForm, useUnsavedWarning } from './use-form.js'
export { useDirty, useRows, useSelector } from './use-selector.js'
