import { useField, useForm } from '@formisch/react'
import { useState } from 'react'
import * as v from 'valibot'
import { FieldView, FormFlag, forEachName, MAX_LENGTH, MESSAGE } from './shared.jsx'

function Field({ form, name }) {
  const { props, input, errors, isDirty } = useField(form, { path: [name] })
  return <FieldView input={{ ...props, value: input }} error={errors?.[0]} isDirty={isDirty} />
}

/** Formisch validates only through one Valibot schema, so both jobs get that. */
export function withSchema(names, initialInput) {
  const schema = v.object(
    forEachName(names, () => v.pipe(v.string(), v.maxLength(MAX_LENGTH, MESSAGE))),
  )
  const fields = (form) => names.map((name) => <Field key={name} form={form} name={name} />)
  return () => {
    const form = useForm({ schema, initialInput, validate: 'input', revalidate: 'input' })
    // Only the component that calls `useForm` hears of the form's flag, and must not render the fields again.
    const [children] = useState(() => fields(form))
    return (
      <>
        <FormFlag isDirty={form.isDirty} />
        {children}
      </>
    )
  }
}

export const withChecks = withSchema
