import { zodResolver } from '@hookform/resolvers/zod'
import { useForm, useFormState } from 'react-hook-form'
import { checkLength, FieldView, FormFlag, schemaFor } from './shared.jsx'

// Uncontrolled inputs, and `useFormState` in each field so that a keystroke does not render the others.
function Field({ form, name, rules }) {
  const { errors, dirtyFields } = useFormState({ control: form.control, name, exact: true })
  const input = form.register(name, rules)
  return <FieldView input={input} error={errors[name]?.message} isDirty={dirtyFields[name]} />
}

const Flag = ({ form }) => <FormFlag isDirty={useFormState({ control: form.control }).isDirty} />

const formWith = (names, defaultValues, resolver, rules) => () => {
  const form = useForm({ defaultValues, resolver, mode: 'onChange' })
  return (
    <>
      <Flag form={form} />
      {names.map((name) => (
        <Field key={name} form={form} name={name} rules={rules} />
      ))}
    </>
  )
}

export const withChecks = (names, values) =>
  formWith(names, values, undefined, { validate: checkLength })

export const withSchema = (names, values) => formWith(names, values, zodResolver(schemaFor(names)))
