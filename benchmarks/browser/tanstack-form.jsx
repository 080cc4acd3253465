import { useForm } from '@tanstack/react-form'
import { checkLength, FieldView, FormFlag, schemaFor } from './shared.jsx'

// Its `isDirty` stays true once a field was changed. `isDefaultValue` is the flag that turns back.
const renderField = ({ name, state, handleChange, handleBlur }) => (
  <FieldView
    input={{
      name,
      value: state.value,
      onChange: (event) => handleChange(event.target.value),
      onBlur: handleBlur,
    }}
    error={state.meta.errors[0]?.message ?? state.meta.errors[0]}
    isDirty={!state.meta.isDefaultValue}
  />
)

const formWith = (names, defaultValues, ofForm, ofField) => () => {
  const form = useForm({ defaultValues, validators: ofForm })
  return (
    <>
      <form.Subscribe selector={(state) => !state.isDefaultValue}>
        {(isDirty) => <FormFlag isDirty={isDirty} />}
      </form.Subscribe>
      {names.map((name) => (
        <form.Field key={name} name={name} validators={ofField}>
          {renderField}
        </form.Field>
      ))}
    </>
  )
}

export const withChecks = (names, values) =>
  formWith(names, values, undefined, { onChange: ({ value }) => checkLength(value) })

export const withSchema = (names, values) => formWith(names, values, { onChange: schemaFor(names) })
