// The floor: each field keeps its own text, and tells the flag when it turns dirty or clean.
import { useImperativeHandle, useRef, useState } from 'react'
import { checkLength, FieldView, FormFlag } from './shared.jsx'

function Field({ name, saved, flag }) {
  const [value, setValue] = useState(saved)
  const onChange = ({ target }) => {
    setValue(target.value)
    flag.current.count((target.value !== saved) - (value !== saved))
  }
  const input = { name, value, onChange }
  return <FieldView input={input} error={checkLength(value)} isDirty={value !== saved} />
}

function Flag({ ref }) {
  const [dirty, setDirty] = useState(0)
  useImperativeHandle(ref, () => ({ count: (change) => setDirty((count) => count + change) }), [])
  return <FormFlag isDirty={dirty > 0} />
}

export const withChecks = (names, values) => () => {
  const flag = useRef()
  return (
    <>
      <Flag ref={flag} />
      {names.map((name) => (
        <Field key={name} name={name} saved={values[name]} flag={flag} />
      ))}
    </>
  )
}
