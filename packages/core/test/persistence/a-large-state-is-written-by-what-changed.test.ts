import { createStore, opaque } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { memoryStorage, seeded } from '../support.js'

const newData = () => ({
  rows: Array.from({ length: 400 }, (_, id) => ({ id, name: `Row ${id}`, tags: [id] })),
})

function kept(data = newData(), options = {}) {
  const [store, storage] = [createStore(data), memoryStorage()]
  const { flush } = persist(store, { key: 'rows', storage, ...options })
  const write = () => {
    void flush()
    return storage.getItem('rows')
  }
  const reloaded = () => {
    const next = createStore({ rows: [] })
    persist(next, { key: 'rows', storage: memoryStorage({ rows: write() }), ...options }).dispose()
    return next
  }
  return { store, write, reloaded }
}

const values = fc.constantFrom(
  ...['', '</script>\u2028"\\', 7, 0, -0, 1e21, Number.NaN, -Infinity, null, undefined, true, 5n],
  ...[new Date(5), new Set([1, 'a']), new Map([[1, { a: [] }]]), [[], {}], { '<': 1 }, /a/g],
)
const edits = {
  set: (store, at, value) => store.set(['rows', at, 'name'], value),
  insert: (store, at, value) => store.state.rows.splice(at, 0, { value }),
  remove: (store, at) => store.state.rows.splice(at, at % 7 ? 1 : 150),
  commit: (store) => store.commit(),
  mark: (store, at) => store.markDirty(['rows', at]),
}

test('each write opens as the store was, whatever was written before it', () => {
  const edit = fc.tuple(fc.constantFrom(...Object.keys(edits)), fc.nat(40), values)
  fc.assert(
    fc.property(fc.array(edit, { minLength: 4, maxLength: 8 }), (program) => {
      const { store, write, reloaded } = kept()
      for (const [name, at, value] of program) {
        edits[name](store, at % Math.max(1, store.state.rows.length), value)
        expect(write()).not.toMatch(/[<\u2028]/)
      }
      const next = reloaded()
      expect([next.snapshot(), next.original(), next.changes()]).toEqual([
        store.snapshot(),
        store.original(),
        store.changes(),
      ])
    }),
    seeded(20),
  )
})

test('unchanged rows keep their text, and nothing stays of what is gone', () => {
  const { store, write } = kept()
  store.set('rows.7.name', 'A secret')
  const before = JSON.parse(write()).data
  store.set('rows.7.name', 'Public')
  const text = write()
  expect(text).not.toContain('secret')
  const changed = JSON.parse(text).data.filter(
    (slot, at) => JSON.stringify(slot) !== JSON.stringify(before[at]),
  )
  expect(changed.length).toBeLessThan(15)
  expect(write()).toBe(text)
})

test('the text shrinks with the state', () => {
  const { store, write } = kept()
  write()
  store.load({ rows: [] })
  expect(write().length).toBeLessThan(200)
})

test('an opaque object is written as it is by then', () => {
  const settings = opaque({ theme: 'light' })
  const { write, reloaded } = kept({ ...newData(), settings })
  write()
  settings.theme = 'dark'
  expect(reloaded().snapshot('settings')).toEqual({ theme: 'dark' })
})
