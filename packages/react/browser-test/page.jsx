// The page that the tests drive. `mount` shows one control for the field `x` of a new store.
import * as Mui from '@mui/material'
import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { useField } from '@smudge/react'
import { StrictMode, Suspense, startTransition, use, useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

const optionsOf = (choices) => choices.map((choice) => <option key={choice}>{`${choice}`}</option>)

const itemsOf = (choices) =>
  choices.map((choice) => <Mui.MenuItem key={choice} value={choice}>{`is ${choice}`}</Mui.MenuItem>)

const controls = {
  input: ({ props }, attributes) => <input {...props} {...attributes} />,
  textarea: ({ props }) => <textarea {...props} />,
  select: ({ props }, { choices, multiple }) => (
    <select {...props} multiple={multiple}>
      {optionsOf(choices)}
    </select>
  ),
  options: ({ option }, { choices }) =>
    choices.map((choice) => <input key={JSON.stringify(choice)} {...option(choice)} />),
  radios: ({ props, value }, { choices }) =>
    choices.map((choice) => (
      <input key={choice} {...props} type="radio" value={`${choice}`} checked={value === choice} />
    )),
  TextField: ({ props, error }) => <Mui.TextField {...props} error={!!error} />,
  Switch: ({ props }) => <Mui.Switch {...props} />,
  Select: ({ props }, { choices, multiple }) => (
    <Mui.Select {...props} multiple={multiple}>
      {itemsOf(choices)}
    </Mui.Select>
  ),
  RadioGroup: ({ props }, { choices }) => (
    <Mui.RadioGroup {...props}>
      {choices.map((choice) => (
        <Mui.Radio key={choice} value={choice} />
      ))}
    </Mui.RadioGroup>
  ),
  Autocomplete: ({ props, value }, { choices }) => (
    <Mui.Autocomplete
      options={choices}
      value={value}
      isOptionEqualToValue={(a, b) => a.id === b.id}
      onChange={(_, choice) => props.onChange(choice)}
      renderInput={(input) => <Mui.TextField {...input} name={props.name} />}
    />
  ),
}

const never = new Promise(() => {})

function Field({ store, path, control = 'input', as, locale, attributes = {} }) {
  const field = useField(store, path, { as, locale })
  return (
    <>
      {controls[control](field, attributes)}
      <output>{field.error}</output>
    </>
  )
}

function Suspends() {
  return use(never)
}

function Page({ store, hasAction, noValidate, ...field }) {
  const [path, setPath] = useState('x')
  window.suspendOn = (other) => startTransition(() => setPath(other))
  const send = ({ value }) => void window.sent.push(value.x)
  const save = (event) => {
    event.preventDefault?.()
    return store.save(send)
  }
  const submit = store.handleSubmit?.(send) ?? save
  return (
    <form noValidate={noValidate} {...(hasAction ? { action: submit } : { onSubmit: submit })}>
      <Suspense>
        <Field store={store} path={path} {...field} />
        {path !== 'x' && <Suspends />}
      </Suspense>
      <button type="submit">Send</button>
      <button type="reset">Reset</button>
    </form>
  )
}

window.mount = ({ x, isForm, isRefused, ...settings }) => {
  const plain = createStore({ x, y: 0 })
  const checks = isRefused ? { x: () => 'Refused' } : {}
  const store = isForm ? createForm(plain, { checks }) : plain
  Object.assign(window, { store, sent: [] })
  const root = createRoot(document.body.appendChild(document.createElement('div')))
  flushSync(() =>
    root.render(
      <StrictMode>
        <Page store={store} {...settings} />
      </StrictMode>,
    ),
  )
}
