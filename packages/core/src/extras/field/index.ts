export { bindInput } from './bind-input.js'
export { createField } from './create-field.js'
export { selectRows } from './select-rows.js'
export type {
  Converter,
  FieldKind,
  FieldSelector,
  FormRow,
  InputField,
  InputKind,
  InputOptions,
  InputProps,
  OptionProps,
  Row,
  RowWithPart,
} from './types.js'
