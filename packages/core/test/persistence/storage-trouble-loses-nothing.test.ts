import { createStore, shared } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { memoryStorage, refusal, slowly } from '../support.js'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.unstubAllGlobals()
})

const wait = (ms = 10_000) => vi.advanceTimersByTimeAsync(ms)
const fail = () => {
  throw new Error('quota exceeded')
}

function open(storage, options = {}) {
  const store = createStore({ n: 0 })
  const codes = []
  const onError = (error) => codes.push(error.code)
  return { store, codes, ...persist(store, { key: 'k', storage, onError, ...options }) }
}

function textOf(n: number, options = {}) {
  const storage = memoryStorage()
  const { store, dispose } = open(storage, options)
  store.set('n', n)
  dispose()
  return storage.texts.get('k')
}

test('a burst of edits is one write, and endless edits are still written', async () => {
  const storage = memoryStorage()
  const setItem = vi.spyOn(storage, 'setItem')
  const { store } = open(storage)
  for (let n = 1; n <= 25; n++) {
    store.set('n', n)
    await wait(100)
  }
  expect(setItem).toHaveBeenCalledTimes(1)
  await wait()
  expect([setItem.mock.calls.length, storage.texts.get('k')]).toEqual([2, textOf(25)])
})

test('a save is stored too, and ends a draft', async () => {
  const [state, draft] = [memoryStorage(), memoryStorage()]
  for (const { store } of [open(state), open(draft, { mode: 'draft' })]) {
    store.set('n', 1)
    await wait()
    await store.save(() => {})
    await wait()
  }
  expect([open(state).store.original(), draft.texts.size]).toEqual([{ n: 1 }, 0])
})

test.each(['save', 'revert'])(
  'with an async storage, %s ends a draft without a pause',
  async (end) => {
    const storage = memoryStorage()
    const { store } = open(slowly(storage), { mode: 'draft' })
    store.set('n', 1)
    await wait()
    expect(storage.texts.size).toBe(1)
    await (end === 'save' ? store.save(() => {}) : store.revert())
    await wait(20)
    expect(storage.texts.size).toBe(0)
  },
)

test('slow writes land in order', async () => {
  const storage = memoryStorage()
  const delays = [0, 3000, 1000, 10]
  const { store, flush } = open(slowly(storage, () => delays.shift() ?? 0))
  for (const n of [1, 2, 3]) {
    await wait(50)
    store.set('n', n)
    flush()
  }
  await wait()
  expect(storage.texts.get('k')).toBe(textOf(3))
})

test('hiding the page writes at once, unless this tab has nothing new', () => {
  const page = Object.assign(new EventTarget(), { visibilityState: 'hidden' })
  const storage = memoryStorage()
  vi.stubGlobal('window', page).stubGlobal('document', page).stubGlobal('localStorage', storage)
  const [busy, idle] = [open(undefined), open(undefined)]
  for (const [n, type] of ['visibilitychange', 'pagehide'].entries()) {
    busy.store.set('n', n + 1)
    page.dispatchEvent(new Event(type))
    expect(storage.texts.get('k')).toBe(textOf(n + 1))
  }
  expect(idle.store.state.n).toBe(0)
})

test('on a server it does nothing', async () => {
  vi.stubGlobal('localStorage', undefined)
  const { store, ready, flush, codes } = open(undefined)
  store.set('n', 1)
  await flush()
  expect([await ready, codes, vi.getTimerCount()]).toEqual([[], [], 0])
})

test('clear removes the text until the next change, and dispose stops', async () => {
  const storage = memoryStorage({ k: textOf(1) })
  const { store, clear, flush, dispose } = open(storage)
  store.set('n', 2)
  await Promise.all([clear(), flush(), wait()])
  expect(storage.texts.size).toBe(0)
  store.set('n', 3)
  dispose()
  store.set('n', 4)
  await Promise.all([flush(), wait()])
  expect(storage.texts.get('k')).toBe(textOf(3))
})

test('disposed before ready, it touches neither the store nor the text', async () => {
  const storage = memoryStorage({ k: textOf(1) })
  const { store, flush, dispose } = open(slowly(storage))
  store.set('n', 2)
  flush()
  dispose()
  await wait()
  expect([store.state.n, storage.texts.get('k')]).toEqual([2, textOf(1)])
})

test.each([
  ['truncated', 'storage-corrupt', () => textOf(1, { version: 1 }).slice(0, -9)],
  ['empty', 'storage-corrupt', () => ''],
  ['foreign', 'storage-corrupt', () => '{"state":{"n":1},"version":0}'],
  ['script', 'storage-corrupt', () => '(globalThis.ran = true)'],
  ['hollow', 'storage-corrupt', () => '{"smudge":1,"mode":"state","version":1,"data":[{}]}'],
  ['newer Smudge', 'storage-newer', () => '{"smudge":2}'],
  ['newer app', 'storage-newer', () => textOf(1, { version: 2 })],
  ['unmigrated', 'storage-outdated', () => textOf(1)],
])('%s text is reported as %s and set aside, once', async (_, code, makeText) => {
  const text = makeText()
  const storage = memoryStorage({ k: text, 'k.unreadable': 'an earlier one' })
  open(storage, { version: 1 }).dispose()
  const { store, codes } = open(storage, { version: 1 })
  expect([codes, store.snapshot()]).toEqual([[code], { n: 0 }])
  store.set('n', 5)
  await wait()
  expect(Object.fromEntries(storage.texts)).toEqual({
    k: textOf(5, { version: 1 }),
    'k.unreadable': 'an earlier one',
    'k.unreadable.2': text,
  })
})

test.each([fail, () => undefined])('a migration that fails keeps the text', (migrate) => {
  const storage = memoryStorage({ k: textOf(1) })
  expect(open(storage, { version: 1, migrate }).codes).toEqual(['storage-outdated'])
  expect(storage.texts.get('k.unreadable')).toBe(textOf(1))
})

test('text that cannot be set aside is not overwritten', async () => {
  const storage = memoryStorage({ k: 'junk' })
  const full = {
    ...storage,
    setItem: (key, text) => (key === 'k' ? storage.setItem(key, text) : fail()),
  }
  const { store, codes, flush } = open(full)
  store.set('n', 1)
  await flush()
  expect(codes).toEqual(['storage-corrupt', 'storage-failed', 'storage-failed'])
  expect(storage.texts.get('k')).toBe('junk')
})

test('newer text that another tab writes meanwhile is set aside too', async () => {
  const storage = memoryStorage()
  const { store, codes } = open(storage)
  storage.setItem('k', textOf(7, { version: 1 }))
  store.set('n', 1)
  await wait()
  expect(codes).toEqual(['storage-newer'])
  expect(storage.texts.get('k.unreadable')).toBe(textOf(7, { version: 1 }))
})

test.each([
  ['throws', (storage) => storage],
  ['rejects', slowly],
])('a storage that %s is reported, keeps its text, and is tried again', async (_, wrap) => {
  const storage = memoryStorage({ k: textOf(1) })
  vi.spyOn(storage, 'getItem').mockImplementationOnce(fail)
  const setItem = vi.spyOn(storage, 'setItem').mockImplementation(fail)
  const { store, codes, ready, flush } = open(wrap(storage))
  store.set('n', 2)
  await wait()
  expect([await ready, new Set(codes)]).toEqual([[], new Set(['storage-failed'])])
  expect(storage.texts.get('k')).toBe(textOf(1))

  setItem.mockRestore()
  await Promise.all([flush(), wait()])
  expect(Object.fromEntries(storage.texts)).toEqual({ k: textOf(2), 'k.unreadable': textOf(1) })
})

test('a full disk leaves the last good copy', async () => {
  const storage = memoryStorage({ k: textOf(1) })
  const { store, codes } = open({ ...storage, setItem: fail })
  store.set('n', 2)
  await wait()
  expect([codes, storage.texts.get('k')]).toEqual([['storage-failed'], textOf(1)])
})

const ring = shared({})
ring.self = ring

test.each([
  ['a function', () => {}],
  ['an instance', new (class Money {})()],
  ['a cycle', ring],
])('%s is reported, and leaves the last good copy', async (_, value) => {
  const storage = memoryStorage({ k: textOf(1) })
  const { store, codes } = open(storage)
  store.set('n', value)
  await wait()
  expect([codes, storage.texts.get('k')]).toEqual([['not-storable'], textOf(1)])
})

test('bad options are refused at once', () => {
  for (const options of [{ key: '' }, { mode: 'all' }, { version: 1.5 }, { storage: {} }]) {
    expect(refusal(() => open(memoryStorage(), options)).code).toBe('bad-argument')
  }
})
