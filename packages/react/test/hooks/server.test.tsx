import { createStore } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import {
  createStoreContext,
  useDirty,
  useField,
  useRows,
  useSelector,
  useUnsavedWarning,
} from '@smudge/react'
import { act, render } from '@testing-library/react'
import { renderToString } from 'react-dom/server.browser'
import { afterEach, expect, test, vi } from 'vitest'
import { makeRows } from '../helpers.js'

const initial = { note: 'from the server', rows: makeRows(2) }
const { Provider, useStore } = createStoreContext()

function Name({ path }) {
  const name = useField(useStore(), `${path}.name`)
  return <input data-dirty={name.isDirty} {...name.props} />
}

function Form({ summary }) {
  const store = useStore()
  useUnsavedWarning(store)
  const texts = [useSelector(store, 'note'), useSelector(summary), useDirty(store)]
  return (
    <div>
      <p>{texts.join(' | ')}</p>
      {useRows(store, 'rows').map((row) => (
        <Name key={row.key} path={row.path} />
      ))}
    </div>
  )
}

function page(store) {
  const count = store.select((s) => s.rows.length)
  const summary = store.select(() => `${count.get()} rows, ${store.changes().length} changes`)
  return (
    <Provider store={store}>
      <Form summary={summary} />
    </Provider>
  )
}

function onServer(store) {
  vi.stubGlobal('document', undefined)
  vi.stubGlobal('window', undefined)
  try {
    return renderToString(page(store))
  } finally {
    vi.unstubAllGlobals()
  }
}

function serverPage(store = createStore(initial)) {
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = onServer(store)
  return container
}

afterEach(() => localStorage.clear())

test("a write in one request is in its own HTML, and leaves another's untouched", () => {
  const untouched = onServer(createStore(initial))
  const first = createStore(initial)
  const second = createStore(initial)
  first.state.rows[0].name = 'private'
  expect(onServer(second)).toBe(untouched)
  expect(onServer(first)).toContain('private')
  expect(untouched).toContain('from the server | 2 rows, 0 changes | false')
})

test("a clean store hydrates the server's elements and then follows writes", () => {
  const container = serverPage()
  const input = container.querySelector('input')
  const store = createStore(initial)
  render(page(store), { container, hydrate: true })
  act(() => void store.set('rows.0.name', 'edited'))
  expect([input.value, input.isConnected]).toEqual(['edited', true])
})

test('a draft that was restored first hydrates without a mismatch, and then shows', async () => {
  const earlier = createStore(initial)
  const saved = persist(earlier, { key: 'draft', mode: 'draft' })
  await saved.ready
  earlier.update((s) => {
    s.note = 'draft'
    s.rows[1].name = 'edited'
    s.rows.unshift({ id: 3, name: 'added' })
  })
  await saved.flush()
  saved.dispose()

  const container = serverPage()
  const fromServer = [...container.querySelectorAll('input')]
  const store = createStore(initial)
  const restored = persist(store, { key: 'draft', mode: 'draft' })
  await restored.ready
  restored.dispose()
  const heard = vi.fn()
  store.subscribe(heard)
  const onRecoverableError = vi.fn()
  render(page(store), { container, hydrate: true, onRecoverableError })

  const inputs = [...container.querySelectorAll('input')]
  expect(onRecoverableError).not.toHaveBeenCalled()
  expect(container.querySelector('p').textContent).toBe('draft | 3 rows, 3 changes | true')
  expect(inputs.map((input) => input.value)).toEqual(['added', 'row 1', 'edited'])
  expect(inputs.map((input) => fromServer.indexOf(input))).toEqual([-1, 0, 1])
  expect(store.changes()).toEqual(earlier.changes())
  expect(heard).not.toHaveBeenCalled()
})

/** Hydrates the HTML of `open()` with another such store, after `prepare`. Gives what is shown. */
function hydrated(open, prepare = () => {}) {
  const container = serverPage(open())
  const fromServer = container.firstChild
  const store = open()
  prepare(store)
  const [before, heard, onRecoverableError] = [store.changes(), vi.fn(), vi.fn()]
  store.subscribe(heard)
  render(page(store), { container, hydrate: true, onRecoverableError })
  expect([onRecoverableError.mock.calls, heard.mock.calls]).toEqual([[], []])
  expect([fromServer.isConnected, store.changes()]).toEqual([true, before])
  return fromServer
}

function restoring(open, mode, edit) {
  const earlier = open()
  const saved = persist(earlier, { key: 'k', mode })
  edit(earlier)
  saved.dispose()
  return (store) => persist(store, { key: 'k', mode }).dispose()
}

function prefilled() {
  const store = createStore(initial)
  store.set('note', 'prefilled')
  return store
}

test('a write that both sides make before they render hydrates, also under a draft', () => {
  expect(hydrated(prefilled).textContent).toBe('prefilled | 2 rows, 1 changes | true')
  const restore = restoring(prefilled, 'draft', (store) => store.state.rows.pop())
  expect(hydrated(prefilled, restore).textContent).toBe('prefilled | 1 rows, 2 changes | true')
})

test('a restored baseline hydrates', () => {
  const open = () => createStore(initial)
  const restore = restoring(open, 'state', (store) => {
    store.set('note', 'saved')
    store.commit()
  })
  expect(hydrated(open, restore).textContent).toBe('saved | 2 rows, 0 changes | false')
})

test('a restored client-only field hydrates', () => {
  const open = () => createStore(initial, { fields: { 'rows.*.name': { clientOnly: true } } })
  const restore = restoring(open, 'draft', (store) => {
    Object.assign(store.state.rows[0], { name: 'mine', qty: 1 })
  })
  const First = ({ store }) => <p>{useSelector(store, 'rows.0.name')}</p>
  const container = document.createElement('div')
  container.innerHTML = '<p>row 1</p>'
  const [store, onRecoverableError] = [open(), vi.fn()]
  restore(store)
  render(<First store={store} />, { container, hydrate: true, onRecoverableError })
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual(['mine', []])
})

test('a part that hydrates late matches, whatever was edited and saved meanwhile', () => {
  const late = hydrated(prefilled, (store) => {
    render(page(store), { container: serverPage(prefilled()), hydrate: true }).unmount()
    store.set('note', 'saved')
    store.commit()
    store.state.rows.pop()
  })
  expect(late.textContent).toBe('saved | 1 rows, 1 changes | true')
})

test('a status hydrates as the server showed it', () => {
  const open = () => createStore(initial)
  const restore = restoring(open, 'draft', (store) => store.state.rows[0].qty++)
  const Status = ({ store }) => <p>{useSelector(store, () => store.status('rows'))}</p>
  const container = document.createElement('div')
  container.innerHTML = '<p>clean</p>'
  const [store, onRecoverableError] = [open(), vi.fn()]
  restore(store)
  render(<Status store={store} />, { container, hydrate: true, onRecoverableError })
  expect([container.textContent, onRecoverableError.mock.calls]).toEqual([store.status('rows'), []])
})
