import { createStore } from '@smudge/core'
import { toJsonPatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { del, get, set } from 'idb-keyval'

const query = new URLSearchParams(location.search)

async function call(options) {
  const response = await fetch('/order', options)
  if (response.ok) return response.json()
  throw Object.assign(new Error(response.statusText), { status: response.status })
}

const store = createStore(await call(), { fields: { version: { ignore: true } } })
const draft = persist(store, {
  key: 'order',
  mode: 'draft',
  tabs: query.get('tabs') ?? undefined,
  storage: query.has('idb') ? { getItem: get, setItem: set, removeItem: del } : undefined,
})

async function send({ value, changes, idempotencyKey, accept }) {
  const headers = { 'if-match': value.version, 'idempotency-key': idempotencyKey }
  accept(await call({ method: 'PATCH', headers, body: JSON.stringify(toJsonPatch(changes)) }))
}

const confirm = query.has('resend') ? 'resend' : () => call()
const save = () =>
  store.save(send, { confirm }).then(
    () => 'saved',
    (error) => error.status ?? error.name,
  )

await draft.ready
// A page that is back from the cache tells the server what it shows.
addEventListener('pageshow', ({ persisted }) => {
  if (persisted) draft.flush().then(() => fetch(`/returned?note=${store.state.note}`))
})
Object.assign(window, { store, draft, save, refresh: () => store.refresh(() => call()) })
