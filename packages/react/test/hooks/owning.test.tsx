import { createStore, shared } from '@smudge/core'
import { createStoreContext, useLocalStore, useSelector, useUnsavedWarning } from '@smudge/react'
import { act, render, renderHook } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { expectRefusal } from '../helpers.js'

test('a local store is made once, with its options, and each component has its own', () => {
  const init = vi.fn(() => ({ seen: 0 }))
  const options = { fields: { seen: { ignore: true } } }
  const { result, rerender } = renderHook(() => useLocalStore(init, options))
  const store = result.current
  store.set('seen', 1)
  rerender()
  expect(result.current).toBe(store)
  expect([init.mock.calls.length, store.isDirty()]).toEqual([1, false])
  expect(renderHook(() => useLocalStore({ seen: 0 })).result.current.get('seen')).toBe(0)
})

test('a component uses the store of its nearest provider', () => {
  const { Provider, useStore } = createStoreContext()
  const Name = () => useSelector(useStore(), 'name')
  const inner = createStore({ name: 'inner' })
  const { container } = render(
    <Provider store={createStore({ name: 'outer ' })}>
      <Name />
      <Provider store={inner}>
        <Name />
      </Provider>
    </Provider>,
  )
  act(() => void inner.set('name', 'edited'))
  expect(container.textContent).toBe('outer edited')
})

test('a missing provider, or one without a store, is named', () => {
  const { Provider, useStore } = createStoreContext()
  expectRefusal(() => renderHook(useStore), /Render <Provider store/)
  expectRefusal(() => render(<Provider value={createStore({})} />), /Provider needs a store/)
})

const unloadAsks = () => !window.dispatchEvent(new Event('beforeunload', { cancelable: true }))

test('the page asks before unloading only while it is dirty and mounted', () => {
  const store = createStore({ n: 0 })
  const { unmount } = renderHook(() => useUnsavedWarning(store))
  expect(unloadAsks()).toBe(false)
  store.set('n', 1)
  expect(unloadAsks()).toBe(true)
  store.commit()
  expect(unloadAsks()).toBe(false)
  store.set('n', 2)
  unmount()
  expect(unloadAsks()).toBe(false)
})

test('the page asks about a write to a held object that nothing has scanned', () => {
  const legacy = shared({ n: 0 })
  const store = createStore({ legacy })
  renderHook(() => useUnsavedWarning(store))
  legacy.n = 1
  expect(unloadAsks()).toBe(true)
})
