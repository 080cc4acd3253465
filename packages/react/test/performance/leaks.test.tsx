import { createStore } from '@smudge/core'
import {
  useDirty,
  useField,
  useLocalStore,
  useRows,
  useSelector,
  useUnsavedWarning,
} from '@smudge/react'
import { act, render } from '@testing-library/react'
import { StrictMode, Suspense } from 'react'
import { expect, test } from 'vitest'
import { collectGarbage, makeRows } from '../helpers.js'

/** A store that remembers, weakly, each function that a hook selects with. */
function watchedStore() {
  const real = createStore({ rows: makeRows(3) })
  const made = []
  const select = (query) => {
    const fn = typeof query === 'function' ? (state) => query(state) : () => real.get(query)
    made.push(new WeakRef(fn))
    return real.select(fn)
  }
  return { store: { ...real, select }, made }
}

const alive = (refs) => refs.filter((ref) => ref.deref()).length

function Everything({ store, after }) {
  useSelector(store, (s) => s.rows.length)
  useSelector(store, 'rows.0')
  useDirty(store)
  useField(store, 'rows.1.name')
  useRows(store, 'rows')
  useUnsavedWarning(store)
  after?.()
  return null
}

/** React keeps its latest root and hooks in module variables; another render moves them on. */
async function settle(view) {
  view.rerender(null)
  view.unmount()
  render(<Everything store={createStore({ rows: [] })} />).unmount()
  await collectGarbage()
}

test('unmounted components leave nothing in a store that lives on', async () => {
  const { store, made } = watchedStore()
  const many = Array.from({ length: 50 }, (_, i) => `copy ${i}`)
  const view = render(
    many.map((key) => <Everything key={key} store={store} />),
    { wrapper: StrictMode },
  )
  act(() => void store.set('rows.1.name', 'edited'))
  await collectGarbage()
  expect(alive(made)).toBeGreaterThanOrEqual(250)
  await settle(view)
  expect(alive(made)).toBe(0)
  expect(store.isDirty()).toBe(true)
})

test('a render that React throws away leaves nothing in the store', async () => {
  const { store, made } = watchedStore()
  const suspend = () => {
    throw new Promise(() => {})
  }
  const view = render(
    <Suspense fallback="waiting">
      <Everything store={store} after={suspend} />
    </Suspense>,
  )
  expect([view.container.textContent, made.length > 0]).toEqual(['waiting', true])
  await settle(view)
  expect(alive(made)).toBe(0)
  expect(store.isDirty()).toBe(false)
})

test('a local store goes with its component, even one that scans on a timer', async () => {
  const stores = []
  const note = (store) => stores.push(new WeakRef(store))
  function Owner() {
    const store = useLocalStore(() => ({ rows: makeRows(3) }), { scanEvery: 5 })
    note(store)
    return <Everything store={store} />
  }
  await settle(render(<Owner />))
  expect([stores.length, alive(stores)]).toEqual([1, 0])
})
