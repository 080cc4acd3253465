import { readFileSync } from 'node:fs'
import { createStore, rowGroup, saveRows } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { persist } from '@smudge/core/persist'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { httpError } from '../model/network.js'
import { memoryStorage, slowly, slowSave } from '../support.js'
import { openTab, reloaded, wait } from './tabs.js'

beforeEach(() => void vi.useFakeTimers({ now: 0 }))
afterEach(() => void vi.useRealTimers())

const nut = { id: 1, name: 'nut' }
const bolt = { id: 7, name: 'bolt' }
const order = (changes = {}) => ({ id: 1, isPublic: false, note: '', lines: [nut], ...changes })
const never = () => new Promise(() => {})
const many = (count) =>
  Array.from({ length: count }, (_, at) => ({ id: at + 10, name: `row${at}` }))

/** A page that has sent a new line, and crashed at once. */
function crashedInSave(initial = order(), options?) {
  const storage = memoryStorage()
  const { store, crash } = openTab(storage, initial, options)
  store.state.lines.push({ id: 'tmp', name: 'bolt' })
  const { request } = slowSave(store)
  crash()
  return { storage, request }
}

describe('a save that the page did not outlive', () => {
  test.each(['draft', 'state'])('has its row recognised, in %s mode', (mode) => {
    const { storage } = crashedInSave(order(), { mode })
    const saved = order({ lines: [nut, bolt] })
    const store = reloaded(storage, saved, { mode })
    if (mode === 'state') store.rebase(saved)
    expect([store.snapshot(), store.isDirty(), store.isUnconfirmed()]).toEqual([
      saved,
      false,
      false,
    ])
  })

  test('keeps its key, and is not resent', async () => {
    const { storage, request } = crashedInSave()
    const store = reloaded(storage, order())
    expect(store.isUnconfirmed()).toBe(true)
    const send = vi.fn()
    await store.save(send, { confirm: 'resend' })
    expect(send.mock.calls).toMatchObject([[{ idempotencyKey: request.idempotencyKey }]])
  })

  test('gives up its key once a server that honours keys has refused it', async () => {
    const store = reloaded(crashedInSave().storage, order())
    const send = vi.fn().mockRejectedValueOnce(httpError(422))
    await store.save(send, { confirm: 'resend' }).catch(() => {})
    await store.save(send, { confirm: 'resend' })
    expect(new Set(send.mock.calls.map(([request]) => request.idempotencyKey)).size).toBe(2)
  })

  test('may arrive after the reload', () => {
    const store = reloaded(crashedInSave().storage, order())
    store.rebase(order({ lines: [nut, bolt] }))
    expect([store.snapshot().lines, store.isDirty()]).toEqual([[nut, bolt], false])
  })

  test('keeps the draft though the store is clean, for a minute', async () => {
    const storage = memoryStorage()
    const { store, crash } = openTab(storage, order())
    store.set('isPublic', true)
    slowSave(store)
    store.set('isPublic', false)
    await wait()
    crash()
    const arrived = reloaded(storage, order({ isPublic: true }))
    expect([arrived.state.isPublic, arrived.isDirty()]).toEqual([false, true])
    vi.advanceTimersByTime(60_000)
    await openTab(storage, order()).flush()
    expect(storage.texts.size).toBe(0)
  })

  test('stores few rows of a long list, and takes no old row for the new one', () => {
    const lines = [{ id: 2, name: 'bolt' }, ...many(1000)]
    const { storage } = crashedInSave(order({ lines }))
    expect(storage.texts.get('k').length).toBeLessThan(1000)
    const [lost, arrived] = [lines, [...lines, bolt]].map((rows) =>
      reloaded(storage, order({ lines: rows })),
    )
    expect(lost.rowChanges('lines')).toMatchObject({
      added: [{ id: 'tmp' }],
      removed: [],
      edited: [],
    })
    expect([arrived.snapshot().lines, arrived.isDirty()]).toEqual([[...lines, bolt], false])
  })

  test('is found for each row of saveRows, whatever I did to that row since', async () => {
    const storage = memoryStorage()
    const { store, crash } = openTab(storage, order({ lines: many(50) }))
    store.update(({ lines }) => {
      lines[40].name = 'edited'
      lines.splice(20, 1)
      lines.push({ id: 'tmp', name: 'bolt' })
    })
    saveRows(store.at('lines'), { create: never, update: never, remove: never })
    store.revert()
    await wait()
    crash()
    const waiting = reloaded(storage, order({ lines: many(50) }))
    expect([19, 20, 40].map((at) => waiting.isUnconfirmed(['lines', at]))).toEqual([
      false,
      true,
      true,
    ])
    const lines = [...many(50).with(40, { id: 50, name: 'edited' }).toSpliced(20, 1), bolt]
    expect(reloaded(storage, order({ lines })).snapshot().lines).toEqual(many(50))
  })

  test('is found for a card that it moved, and in a part that is persisted', async () => {
    const group = rowGroup()
    const fields = { 'board.a': { group }, 'board.b': { group } }
    const storage = memoryStorage()
    const open = (board) => {
      const store = createStore({ board }, { fields })
      return [store.at('board'), persist(store.at('board'), { key: 'k', mode: 'draft', storage })]
    }
    const [board, link] = open({ a: [nut], b: [] })
    board.update((s) => s.b.push(s.a.pop()))
    saveRows(board.at('b'), { update: never })
    board.revert()
    await link.flush()
    const [again] = open({ a: [], b: [nut] })
    expect([again.snapshot(), again.isDirty()]).toEqual([{ a: [nut], b: [] }, true])
  })

  test('stores nothing that is omitted', () => {
    const [storage, options] = [memoryStorage(), { omit: ['note', 'lines.*.pin'] }]
    const { store, crash } = openTab(storage, order(), options)
    store.state.lines.push({ id: 'tmp', name: 'bolt', pin: 'secret' })
    slowSave(store.at('lines.1'))
    store.set('note', 'secret')
    slowSave(store.at('note'))
    crash()
    expect(storage.texts.get('k')).not.toContain('secret')
    expect(reloaded(storage, order({ lines: [nut, bolt] }), options).snapshot().lines).toEqual([
      nut,
      bolt,
    ])
  })

  test('outlasts a migration', () => {
    const migrate = ({ lines, ...rest }) => ({ ...rest, items: lines })
    const store = reloaded(crashedInSave().storage, migrate(order({ lines: [nut, bolt] })), {
      version: 1,
      migrate,
    })
    expect([store.snapshot().items, store.isDirty()]).toEqual([[nut, bolt], false])
  })

  test('opens from the committed sample', () => {
    const k = readFileSync(new URL('samples/format-1-unconfirmed.txt', import.meta.url), 'utf8')
    const store = reloaded(memoryStorage({ k }), order({ lines: [nut, bolt] }))
    expect([store.snapshot().lines, store.isDirty()]).toEqual([[nut, bolt], false])
  })

  test('saving many rows writes no more than a few times their size', async () => {
    const lengthFor = async (count) => {
      const storage = memoryStorage()
      const setItem = vi.spyOn(storage, 'setItem')
      const { store } = openTab(storage, { lines: [] })
      store.set('lines', many(count))
      await saveRows(store.at('lines'), { create: () => Promise.reject(new TypeError('Failed')) })
      return setItem.mock.calls.reduce((sum, [, text]) => sum + text.length, 0)
    }
    expect((await lengthFor(2000)) / (await lengthFor(500))).toBeLessThan(6)
  })
})

describe('a save that ends after dispose', () => {
  const blank = { title: '', text: '' }

  test.each([
    ['sync', (storage) => storage],
    ['async', slowly],
  ])('takes what it sent out of a %s draft, and adds no later edit', async (_, wrap) => {
    const storage = memoryStorage()
    const { store, dispose } = openTab(wrap(storage), blank)
    await wait()
    store.set('text', 'hello')
    const save = slowSave(store)
    store.set('title', 'typed since')
    dispose()
    store.set('title', 'after dispose')
    await save.end()
    await wait()
    expect(reloaded(storage, blank).snapshot()).toEqual({ title: 'typed since', text: '' })
  })

  test('removes a draft that it has sent whole, and leaves one that fails', async () => {
    for (const [end, size] of [
      ['end', 0],
      ['fail', 1],
    ]) {
      const storage = memoryStorage()
      const { store, dispose } = openTab(storage, blank)
      store.set('text', 'hello')
      const save = slowSave(store)
      dispose()
      await save[end]()
      expect(storage.texts.size).toBe(size)
    }
  })

  test('may still have been validating', async () => {
    const storage = memoryStorage()
    const { store, dispose } = openTab(storage, blank)
    store.set('text', 'hello')
    const submitted = createForm(store, { checks: { text: async () => undefined } }).handleSubmit(
      () => {},
    )()
    dispose()
    await wait()
    expect([await submitted, storage.texts.size]).toEqual([true, 0])
  })

  test('does not bring back a draft that was removed', async () => {
    const storage = memoryStorage()
    const { store, dispose } = openTab(storage, blank)
    const save = slowSave(store)
    store.set('title', 'typed since')
    dispose()
    storage.texts.clear()
    await save.end()
    expect(storage.texts.size).toBe(0)
  })
})

describe('a draft', () => {
  function draftOf(initial, edit, options?) {
    const storage = memoryStorage()
    const { store, dispose } = openTab(storage, initial, options)
    edit(store.state)
    dispose()
    return storage
  }
  const rush = (state) => Object.assign(state, { note: 'rush' })

  test('that finds no record is set aside, and only ready tells', async () => {
    const storage = draftOf({ order: order(), tab: 0 }, (s) => rush(s.order))
    const text = storage.texts.get('k')
    const { store, ready, errors } = openTab(storage, { order: null, tab: 0 })
    store.set('tab', 1)
    await wait()
    expect([await ready, errors]).toMatchObject([[{ path: ['order'] }], []])
    expect(storage.texts.get('k.unreadable')).toBe(text)
  })

  test('is read after the last write of a store that was disposed of', async () => {
    const memory = memoryStorage()
    const storage = { ...slowly(memory, () => 1), setItem: slowly(memory, () => 100).setItem }
    const [first, second] = [createStore(order()), createStore(order())]
    const link = persist(first, { key: 'k', mode: 'draft', storage })
    await wait()
    first.set('note', 'last')
    link.dispose()
    persist(second, { key: 'k', mode: 'draft', storage: { ...storage } })
    await wait()
    expect(second.state.note).toBe('last')
  })

  test('does not land on a record that was loaded before ready, and stays', async () => {
    const storage = draftOf(order(), rush)
    const text = storage.texts.get('k')
    const { store } = openTab(slowly(storage), order())
    store.load(order({ id: 2 }))
    await wait()
    expect([store.snapshot(), storage.texts.get('k')]).toEqual([order({ id: 2 }), text])
  })

  test('that cannot be brought up to date after a save is removed', async () => {
    const memory = memoryStorage()
    const setItem = (key, text) => {
      if (text.length > 2000) throw new Error('The quota is used up')
      memory.setItem(key, text)
    }
    const { store } = openTab({ ...memory, setItem }, order())
    store.state.lines.push({ id: 'tmp', name: 'bolt' })
    await wait()
    store.set('note', 'x'.repeat(2000))
    await store.at('lines.1').save(({ accept }) => accept(bolt))
    await wait()
    expect(reloaded(memory, order({ lines: [nut, bolt] })).snapshot().lines).toEqual([nut, bolt])
  })

  test('is removed though the first try fails', async () => {
    const memory = memoryStorage()
    const storage = slowly(memory)
    vi.spyOn(storage, 'removeItem').mockRejectedValueOnce(new Error('Busy'))
    const { store } = openTab(storage, order())
    store.set('note', 'rush')
    await wait()
    await store.save(() => {})
    await wait()
    expect(memory.texts.size).toBe(0)
  })

  test('opens from a storage that parses JSON, and is not taken for another tab’s', async () => {
    const memory = draftOf(order(), (s) => Object.assign(s, { note: '<b>' }))
    const { store, errors } = openTab(
      { ...memory, getItem: async (key) => JSON.parse(memory.getItem(key)) },
      order(),
    )
    await wait()
    expect([store.state.note, errors]).toEqual(['<b>', []])
    store.set('note', '<i>')
    await wait()
    store.rebase(order({ note: '<i>' }))
    await wait()
    expect(memory.texts.size).toBe(0)
  })

  test('waits for an async migration', async () => {
    const migrate = async ({ note }) => ({ memo: note })
    const { store, ready } = openTab(
      draftOf({ note: '' }, rush),
      { memo: '' },
      { version: 1, migrate },
    )
    await ready
    expect(store.snapshot()).toEqual({ memo: 'rush' })
  })

  test.each(['draft', 'state'])('keeps half an emoji in UTF-8, in %s mode', (mode) => {
    const note = `😀${'😀'[0]}`
    const { texts } = draftOf(order(), (s) => Object.assign(s, { note }), { mode })
    const k = Buffer.from(texts.get('k')).toString()
    expect(reloaded(memoryStorage({ k }), order(), { mode }).state.note).toBe(note)
  })
})

test('a new row that the server has trimmed is recognised after a reload, and its old twin is not', () => {
  const lines = [{ id: 2, name: 'bolt' }, ...many(50)]
  const storage = memoryStorage()
  const { store, crash } = openTab(storage, order({ lines }))
  store.state.lines.push({ id: 'tmp', name: 'bolt ' })
  slowSave(store)
  crash()
  const [lost, arrived] = [lines, [...lines, bolt]].map((rows) =>
    reloaded(storage, order({ lines: rows })),
  )
  expect(lost.rowChanges('lines')).toMatchObject({ added: [{ id: 'tmp' }], edited: [] })
  expect([arrived.snapshot().lines, arrived.isDirty()]).toEqual([[...lines, bolt], false])
})
