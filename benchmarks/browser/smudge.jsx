import { useDirty, useField, useForm } from '@smudge/react'
import { checkLength, FieldView, FormFlag, forEachName, schemaFor } from './shared.jsx'

function Field({ form, name }) {
  const { props, error, isDirty } = useField(form, name)
  return <FieldView input={props} error={error} isDirty={isDirty} />
}

const Flag = ({ form }) => <FormFlag isDirty={useDirty(form)} />

const formWith = (names, values, options) => () => {
  const form = useForm(values, { ...options, show: 'always' })
  return (
    <>
      <Flag form={form} />
      {names.map((name) => (
        <Field key={name} form={form} name={name} />
      ))}
    </>
  )
}

export const withChecks = (names, values) =>
  formWith(names, values, { checks: forEachName(names, () => checkLength) })

export const withSchema = (names, values) => formWith(names, values, { schema: schemaFor(names) })
