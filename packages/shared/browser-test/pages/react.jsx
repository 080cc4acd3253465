import { Field, useField, useRows, useSelector } from '@smudge/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'

function Input({ store, path, options, ...attributes }) {
  const { props, error } = useField(store, path, options)
  return (
    <div>
      <input {...props} {...attributes} />
      {error && <p style={{ height: 100 }}>{error}</p>}
    </div>
  )
}

function Cards({ form, list, byPath }) {
  return useRows(form, list).map((row) => (
    <div key={row.key}>
      {['title', 'hours'].map((key) => (
        <Input
          key={key}
          store={byPath ? form : row.part}
          path={byPath ? `${row.path}.${key}` : key}
        />
      ))}
    </div>
  ))
}

function Order({ form, ui, byPath, submit, cancel }) {
  const size = useField(form, 'size')
  return (
    <form noValidate onSubmit={submit}>
      <Input store={form} path="name" />
      <button id="cancel" type="button" onClick={cancel}>
        Cancel
      </button>
      <button id="save" type="submit">
        Save
      </button>
      {useSelector(ui, 'hasPrice') && <Input store={form} path="price" />}
      <Input store={form} path="level" options={{ locale: 'de' }} type="range" step="0.125" />
      <Input store={form} path="at" options={{ as: 'time', timeZone: 'UTC' }} step="1" />
      <Input store={form} path="isRush" />
      <Input store={form} path="file" options={{ as: 'file' }} />
      <input {...size.option('s')} />
      <input {...size.option('m')} />
      <Field store={form} path="seats">
        {({ props }) => (
          <select {...props}>
            <option value={1}>One</option>
            <option value={2}>Two</option>
          </select>
        )}
      </Field>
      <select multiple {...useField(form, 'tags').props}>
        <option>a</option>
        <option id="b">b</option>
      </select>
      {['todo', 'done'].map((list) => (
        <Cards key={list} form={form} list={list} byPath={byPath} />
      ))}
    </form>
  )
}

export function showReact(target, props) {
  const root = createRoot(target)
  root.render(
    <StrictMode>
      <Order {...props} />
    </StrictMode>,
  )
  return () => root.unmount()
}
