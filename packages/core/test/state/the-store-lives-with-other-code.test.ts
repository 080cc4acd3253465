import { effect } from '@preact/signals-core'
import { createStore, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { produce } from '@smudge/core/immer'
import { persist } from '@smudge/core/persist'
import { afterEach, expect, test, vi } from 'vitest'
import { eventsOf, memoryStorage, tick } from '../support.js'

afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
  vi.restoreAllMocks()
})

test.each([
  ['a primitive', (store) => store.set('n', 1)],
  ['an update', (store) => store.update((s) => s.n++)],
])("listeners go on after the app's effect throws on %s", (_, write) => {
  const [store, other] = [createStore({ n: 0 }), createStore({ n: 0 })]
  const [own, events] = [eventsOf(store), eventsOf(other)]
  const n = store.select('n')
  effect(() => {
    if (n.get() === 1) throw new Error('mine')
  })
  expect(() => write(store)).toThrow('mine')
  other.set('n', 1)
  expect([own.length, events.length]).toEqual([1, 1])
})

test("an effect that writes depends on what it read, and not on what the store's extras did", async () => {
  const [source, store] = [createStore({ n: 1 }), createStore({ n: 0, rows: [] })]
  createHistory(store)
  const link = persist(store, { key: 'k', storage: memoryStorage() })
  const doubled = store.select((s) => s.n * 2)
  store.subscribe(() => doubled.get())
  const n = source.select('n')
  effect(() => {
    store.set('n', n.get())
    store.state.rows.push(1)
    void link.flush()
  })
  store.set('n', 5)
  store.commit()
  expect(store.snapshot()).toEqual({ n: 5, rows: [1] })
  source.set('n', 2)
  expect(store.state.n).toBe(2)
  link.dispose()
})

test('writes to held objects are heard after fake timers were dropped', async () => {
  const store = createStore({ camera: shared({ zoom: 1 }) })
  const events = eventsOf(store)
  await tick()
  vi.useFakeTimers({ toFake: ['queueMicrotask', 'setTimeout'] })
  store.state.camera.zoom = 2
  vi.useRealTimers()
  await tick()
  store.state.camera.zoom = 3
  await tick()
  expect(events.at(-1).changes[0].after).toBe(3)
})

test('a second copy of Smudge honours shared(), and warns of itself', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  createStore({})
  const camera = shared({ zoom: 1 })
  vi.resetModules()
  const second = await import('@smudge/core')
  expect(second.createStore({ camera }).state.camera).toBe(camera)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('two copies of Smudge')]])
})

test('migrate and produce need neither structuredClone nor EventTarget, and take a URL', () => {
  const storage = memoryStorage()
  const initial = () => ({ link: new URL('https://example.com/a'), n: 1 })
  vi.stubGlobal('structuredClone', undefined).stubGlobal('EventTarget', undefined)
  const old = createStore(initial())
  const link = persist(old, { key: 'k', storage })
  produce(old, (draft) => void draft.n++)
  link.dispose()
  const store = createStore(initial())
  const migrate = (data) => {
    data.link.pathname += '/b'
    return data
  }
  persist(store, { key: 'k', storage, version: 1, migrate }).dispose()
  expect([store.state.n, store.state.link.href]).toEqual([2, 'https://example.com/a/b'])
})
