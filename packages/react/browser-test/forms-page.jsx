// Whole forms for the tests to drive. `show` renders one of the scenes, with a check that refuses an empty `name`.
import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { useField } from '@smudge/react'
import { StrictMode, useState } from 'react'
import { createPortal, flushSync, useFormStatus } from 'react-dom'
import { createRoot } from 'react-dom/client'

const required = (text) => !text && 'Required'
const formOf = (data, options) =>
  createForm(createStore(data), { checks: { '**.name': required }, ...options })

window.sent = []
const send = ({ value, submitter }) => {
  window.sent.push([submitter?.value, value])
  return new Promise((resolve) => {
    window.reply = resolve
  })
}

const Input = ({ form, path, ...rest }) => <input {...useField(form, path).props} {...rest} />

const Shell = ({ form, children }) => (
  <form onSubmit={form.handleSubmit(send)}>
    {children}
    <button type="submit" value="draft">
      Save
    </button>
    <button type="submit" value="publish">
      Publish
    </button>
  </form>
)

function inShadowRoot() {
  return document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' })
}

const around = (wrap) => () => {
  const form = formOf({ contains: '', name: '' })
  return (
    <>
      <form>
        <input name="name" />
      </form>
      <Shell form={form}>
        <Input form={form} path="contains" />
        {wrap(<Input form={form} path="name" id="wanted" />)}
      </Shell>
    </>
  )
}

const Disabled = ({ children }) => (
  <fieldset disabled={useFormStatus().pending}>{children}</fieldset>
)

function VirtualList({ form }) {
  const [first, setFirst] = useState(0)
  return (
    <div
      id="list"
      style={{ height: 100, overflow: 'auto' }}
      onScroll={({ target }) => setFirst(Math.floor(target.scrollTop / 20))}
    >
      <div style={{ height: 20_000, paddingTop: first * 20, boxSizing: 'border-box' }}>
        {[first, first + 1].map((at) => (
          <Input
            key={at}
            form={form}
            path={`rows.${at}.name`}
            id={at === 500 ? 'wanted' : undefined}
          />
        ))}
      </div>
    </div>
  )
}

const scenes = {
  'a form with a field named contains': around((input) => input),
  'a portal': around((input) => createPortal(input, document.body)),
  'a shadow root': around((input) => createPortal(input, inShadowRoot())),
  'closed details': around((input) => (
    <details>
      <details>{input}</details>
    </details>
  )),
  'a list with an error of its own'() {
    const form = formOf({ note: '', rows: [{ n: 1 }] }, { checks: { rows: () => 'Too few' } })
    return (
      <Shell form={form}>
        <Input form={form} path="note" />
        <Input form={form} path="rows.0.n" id="wanted" />
      </Shell>
    )
  },
  'a virtual list'() {
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, name: id === 500 ? '' : 'x' }))
    const reveal = (path) =>
      document.querySelector('#list').scrollTo(0, Number(path.split('.')[1]) * 20)
    const form = formOf({ rows }, { reveal })
    return (
      <Shell form={form}>
        <VirtualList form={form} />
      </Shell>
    )
  },
  'the second of two actions, whose fieldset is disabled'() {
    const [first, second] = [formOf({ name: '' }), formOf({ name: '' })]
    return (
      <>
        <form action={first.handleSubmit(send)}>
          <Input form={first} path="name" />
        </form>
        <form action={second.handleSubmit(send)}>
          <Disabled>
            <Input form={second} path="name" id="wanted" />
          </Disabled>
          <button type="submit">Save</button>
        </form>
      </>
    )
  },
  valid() {
    const form = formOf({ name: 'a', note: '' })
    window.form = form
    return (
      <Shell form={form}>
        <Input form={form} path="name" />
        <Input form={form} path="note" />
      </Shell>
    )
  },
  dialog() {
    const [outer, inner] = [formOf({ outer: '' }), formOf({ inner: '' })]
    const dialog = (
      <form onSubmit={inner.handleSubmit(send)}>
        <button type="submit">OK</button>
      </form>
    )
    return <Shell form={outer}>{createPortal(dialog, document.body)}</Shell>
  },
}

window.show = (name) => {
  const root = createRoot(document.body.appendChild(document.createElement('main')))
  flushSync(() => root.render(<StrictMode>{scenes[name]()}</StrictMode>))
}
