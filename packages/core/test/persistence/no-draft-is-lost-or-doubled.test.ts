import { readFileSync } from 'node:fs'
import { createStore } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { memoryStorage, refusal, slowly } from '../support.js'

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => void vi.useRealTimers())

const wait = () => vi.advanceTimersByTimeAsync(10_000)

function open(storage, initial, options = {}) {
  const store = createStore(initial)
  const errors = []
  const onError = (error) => errors.push(error)
  const link = () => persist(store, { key: 'k', storage, onError, ...options })
  return { store, errors, link, ...link() }
}

/** A storage that holds what `edit` did to `initial`. */
function stored(initial, edit, options = {}) {
  const storage = memoryStorage()
  const { store, dispose } = open(storage, initial, options)
  edit(store.state, store)
  dispose()
  return storage
}

class Money {
  #cents
  constructor(cents) {
    this.#cents = cents
  }
  toJSON() {
    return this.#cents
  }
  clone() {
    return new Money(this.#cents)
  }
}
const money = {
  name: 'Money',
  test: (value) => value instanceof Money,
  encode: (value) => value.toJSON(),
  decode: (cents) => new Money(cents),
}

describe.each(['state', 'draft'])('in %s mode', (mode) => {
  test.each([
    ['sync', (storage) => storage],
    ['async', slowly],
  ])('persisting again, with %s storage, is the same as once', async (_, wrap) => {
    const initial = (note) => ({ note, rows: [{ n: 1 }, { n: 2 }] })
    const edit = (s) => Object.assign(s, { note: 'mine' }).rows.splice(0, 1, { n: 3 }, { n: 3 })
    const storage = wrap(stored(initial(''), edit, { mode }))
    const first = open(storage, initial('theirs'), { mode })
    await wait()
    first.store.state.rows.push({ n: 4 })
    const once = first.store.snapshot()
    first.dispose()
    const second = first.link()
    await wait()
    expect([first.store.snapshot(), await second.ready]).toEqual([once, await first.ready])
    expect(await second.ready).toHaveLength(mode === 'draft' ? 1 : 0)
  })

  test('a store that was hidden takes what another tab made of its draft', async () => {
    const storage = memoryStorage()
    const hidden = open(storage, { rows: [] }, { mode })
    hidden.store.state.rows.push({ n: 1 })
    hidden.dispose()
    const other = open(storage, { rows: [] }, { mode })
    other.store.state.rows[0].n = 2
    other.dispose()
    hidden.link()
    expect(hidden.store.snapshot()).toEqual({ rows: [{ n: 2 }] })
  })

  test("a tab that only polls leaves the other tab's typing alone", async () => {
    const storage = memoryStorage()
    const initial = { note: '', seen: 0, label: '' }
    const [typing, polling] = [open(storage, initial, { mode }), open(storage, initial, { mode })]
    polling.store.subscribe('seen', () => polling.store.set('label', 'new'))
    typing.store.set('note', 'rush')
    for (const seen of [1, 2]) {
      await wait()
      polling.store.rebase({ ...initial, seen })
    }
    await wait()
    polling.dispose()
    expect(open(storage, initial, { mode }).store.state.note).toBe('rush')
  })

  test('a file is left out and reported once, and the rest is stored', async () => {
    const storage = memoryStorage()
    const initial = { note: '', file: null, rows: [], files: [] }
    const { store, errors } = open(storage, initial, { mode })
    const file = new File(['x'], 'a.txt')
    store.update((s) => Object.assign(s, { file, rows: [{ id: 1, file }], files: [file] }))
    await wait()
    store.set('note', 'rush')
    await wait()
    expect(errors).toMatchObject([{ code: 'not-storable', path: ['file'] }])
    const again = open(storage, initial, { mode }).store
    expect(again.snapshot()).toEqual({ ...initial, note: 'rush', rows: [{ id: 1 }] })
    expect(again.isDirty('file')).toBe(false)
  })

  test("what is omitted is not in the text, and has the store's value afterwards", () => {
    const options = { mode, omit: ['card', 'rows.*.pin'] }
    const initial = (pin) => ({
      card: { pin },
      rows: [
        { id: 1, pin, n: 1 },
        { id: 2, pin: `${pin}2`, n: 1 },
      ],
    })
    const edit = (s) => {
      s.card.pin = s.rows[0].pin = 'secret'
      s.rows.reverse()[0].n = 2
    }
    const storage = stored(initial('secret too'), edit, options)
    expect(storage.texts.get('k')).not.toContain('secret')
    const { store } = open(storage, initial('now'), options)
    expect(store.snapshot()).toEqual({
      card: { pin: 'now' },
      rows: [
        { id: 2, pin: 'now2', n: 2 },
        { id: 1, pin: 'now', n: 1 },
      ],
    })
    expect(store.dirtyPaths()).toEqual(['rows', 'rows.0.n'])
  })

  test('a row without a key gets its own omitted field, and keeps its edit', () => {
    const options = { mode, omit: ['rows.*.pin'] }
    const initial = (names) => ({ rows: [...names].map((name) => ({ name, n: 1, pin: name })) })
    const storage = stored(initial('abc'), (s) => s.rows[1].n++, options)
    const { rows } = open(storage, initial('qabc'), options).store.snapshot()
    expect(rows.slice(-3)).toEqual(initial('abc').rows.with(1, { name: 'b', n: 2, pin: 'b' }))
  })

  test("a file that took an item's place leaves that item there", () => {
    const initial = { rows: [{ id: 1 }, { id: 2 }], slots: [null, null, null] }
    const edit = (s) => {
      s.rows[1] = s.slots[0] = new Blob()
      s.slots[2] = 'x'
    }
    const { store } = open(stored(initial, edit, { mode }), initial, { mode })
    expect(store.snapshot()).toEqual({ ...initial, slots: [null, null, 'x'] })
  })

  test("a load, or an omitted field, leaves the other tab's typing alone", async () => {
    const [storage, initial, options] = [
      memoryStorage(),
      { note: '', pin: '' },
      { mode, omit: ['pin'] },
    ]
    const [typing, other] = [open(storage, initial, options), open(storage, initial, options)]
    typing.store.set('note', 'rush')
    await wait()
    other.store.load({ note: 'new', pin: '' })
    other.store.set('pin', '1')
    await wait()
    expect(open(storage, initial, options).store.state.note).toBe('rush')
  })

  test('an instance with a type comes back, through a migration too', () => {
    const initial = () => ({ price: new Money(1) })
    const storage = stored(initial(), (s) => Object.assign(s, { price: new Money(2) }), {
      mode,
      types: [money],
    })
    const text = storage.texts.get('k')
    const { store } = open(storage, initial(), {
      mode,
      types: [money],
      version: 1,
      migrate: (data) => data,
    })
    expect([
      store.state.price instanceof Money,
      +store.state.price.toJSON(),
      store.isDirty(),
    ]).toEqual([true, 2, true])
    expect(open(memoryStorage({ k: text }), initial(), { mode }).errors).toMatchObject([
      { code: 'storage-outdated' },
    ])
  })

  test.each([
    ['a subclass of Date', () => new (class Day extends Date {})(0)],
    ['a subclass of Map', () => new (class Index extends Map {})([[1, 2]])],
    [
      'a Temporal polyfill',
      () =>
        new (class PlainDate {
          get [Symbol.toStringTag]() {
            return 'Temporal.PlainDate'
          }
          toJSON() {
            return '2026-01-01'
          }
        })(),
    ],
  ])('%s is refused when it is written', async (_, make) => {
    const storage = memoryStorage()
    const { store, errors } = open(storage, { value: null }, { mode })
    store.set('value', make())
    await wait()
    expect(errors).toMatchObject([{ code: 'not-storable', path: ['value'] }])
    expect(storage.texts.size).toBe(0)
  })

  test('the committed sample with types and omitted values opens', () => {
    const initial = (pin) => ({ note: '', gone: 1, pin, price: new Money(1) })
    const options = { mode, omit: ['pin'], types: [money] }
    const url = new URL(`samples/format-1-${mode}-with-types.txt`, import.meta.url)
    const storage = memoryStorage({ k: readFileSync(url, 'utf8') })
    const { store } = open(storage, { ...initial('now'), added: true }, options)
    expect(JSON.parse(JSON.stringify(store.snapshot()))).toEqual({
      note: 'rush',
      pin: 'now',
      price: 2,
      added: true,
    })
    expect(store.dirtyPaths().sort()).toEqual(['gone', 'note', 'price'])
  })
})

test('a new default is kept, and a key that was deleted and saved stays deleted', () => {
  const edit = (s, store) => {
    delete s.view.zoom
    store.commit()
  }
  const storage = stored({ view: { zoom: 1 }, rows: [{ id: 1 }] }, edit)
  const { store } = open(storage, {
    view: { zoom: 1, theme: 'dark' },
    rows: [{ id: 1, n: 1 }],
    page: 1,
  })
  expect([store.snapshot(), store.isDirty()]).toEqual([
    { view: { theme: 'dark' }, rows: [{ id: 1 }], page: 1 },
    false,
  ])
})

test('a draft of omitted fields alone is not stored', () => {
  const edit = (s) => Object.assign(s, { pin: '1' })
  expect(stored({ pin: '' }, edit, { mode: 'draft', omit: ['pin'] }).texts.size).toBe(0)
})

test('migrate changes each row once, even where older text shares their parts', () => {
  const data =
    '[{"state":1,"baseline":1,"origins":7,"marks":8},{"rows":2},[3,4],{"price":5},{"price":5},{"n":6},2,["Map"],[]]'
  const storage = memoryStorage({ k: `{"smudge":1,"mode":"state","version":0,"data":${data}}` })
  const migrate = (old) => {
    for (const row of old.rows) row.price.n *= 100
    return old
  }
  const { store } = open(storage, { rows: [] }, { version: 1, migrate })
  expect(store.state.rows.map((row) => row.price.n)).toEqual([200, 200])
})

test('clear removes unreadable text that there is no room to set aside', async () => {
  const storage = memoryStorage({ k: 'junk' })
  const setItem = (key, text) => {
    if (key !== 'k') throw new Error('quota exceeded')
    storage.setItem(key, text)
  }
  const { store, clear } = open({ ...storage, setItem }, { n: 0 })
  await clear()
  expect(storage.texts.size).toBe(0)
  store.set('n', 1)
  await wait()
  expect(open(storage, { n: 0 }).store.state.n).toBe(1)
})

test.each([{ omit: 'pin' }, { omit: [''] }, { types: [{ name: 'a' }] }, { types: [money, money] }])(
  'the option %j is refused at once',
  (options) => {
    expect(refusal(() => open(memoryStorage(), {}, options)).code).toBe('bad-argument')
  },
)

test('text that records no keys gets no new default', () => {
  const data = '[{"state":1,"baseline":1,"origins":3,"marks":4},{"n":2},1,["Map"],[]]'
  const storage = memoryStorage({ k: `{"smudge":1,"mode":"state","version":0,"data":${data}}` })
  expect(open(storage, { n: 0, added: true }).store.snapshot()).toEqual({ n: 1 })
})

test('writes that leave the store clean wait for a pause, with an async storage too', async () => {
  const storage = memoryStorage()
  const setItem = vi.spyOn(storage, 'setItem')
  const store = createStore({ search: '' }, { fields: { search: { clientOnly: true } } })
  persist(store, { key: 'k', storage: slowly(storage) })
  await wait()
  for (const search of ['a', 'ab', 'abc']) {
    store.set('search', search)
    await vi.advanceTimersByTimeAsync(50)
  }
  await wait()
  expect(setItem).toHaveBeenCalledTimes(1)
})

test.each(['state', 'draft'])('a root that has a type comes back in %s mode', (mode) => {
  class Cart {
    constructor(count) {
      this.count = count
    }
  }
  const cart = {
    name: 'Cart',
    test: (value) => value instanceof Cart,
    encode: ({ count }) => count,
    decode: (count) => new Cart(count),
  }
  const options = { mode, types: [cart] }
  const { store } = open(
    stored(new Cart(1), (s) => s.count++, options),
    new Cart(1),
    options,
  )
  expect([store.snapshot(), store.original()]).toStrictEqual([new Cart(2), new Cart(1)])
})
