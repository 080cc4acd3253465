import { createStore } from '@smudge/core'
import { persist } from '@smudge/core/persist'
import { describe, expect, test } from 'vitest'
import { memoryStorage } from '../support.js'
import { boardRules, moveCard, newBoard } from '../yjs/support.js'

describe.each(['draft', 'state'])('in %s mode', (mode) => {
  /** Gives the store that a reload makes of one that was edited, and what was reported. */
  function reloaded(makeStore, edit) {
    const errors = []
    const onError = ({ code }) => errors.push(code)
    const where = { key: 'k', mode, storage: memoryStorage(), onError }
    const [first, second] = [makeStore(), makeStore()]
    const stored = persist(first, where)
    edit(first)
    stored.dispose()
    persist(second, where).dispose()
    return { store: second, errors }
  }

  test('a restore is one step, also beside an edit that was made before it', () => {
    const where = { key: 'k', mode, storage: memoryStorage() }
    const [first, second] = [0, 1].map(() => createStore({ a: 0, b: 0, c: 0 }))
    const stored = persist(first, where)
    first.set('a', 1)
    first.markDirty('c')
    stored.dispose()
    second.set('b', 2)
    const heard = []
    second.subscribe(({ label, changes }) => heard.push([label, changes.map(({ path }) => path)]))
    persist(second, where).dispose()
    expect(heard).toEqual([['restore', [['a']]]])
    expect([second.snapshot(), second.isDirty('c')]).toEqual([{ a: 1, b: 2, c: 0 }, true])
  })

  test('a marked field that was also edited stays dirty when its old value is typed', () => {
    const { store } = reloaded(
      () => createStore({ x: 1 }),
      (first) => {
        first.markDirty('x')
        first.set('x', 2)
      },
    )
    store.set('x', 1)
    expect(store.isDirty('x')).toBe(true)
  })

  test('a mark on a card that was moved comes back', () => {
    const { store } = reloaded(
      () => createStore(newBoard(), boardRules),
      (first) => {
        first.markDirty('columns.0.cards.0.text')
        moveCard({ store: first }, 'columns.0.cards', 0, 'archive')
      },
    )
    expect(store.isDirty('archive.0.text')).toBe(true)
  })

  test.each([400, 498])(
    '%i rows nested in each other open again, or are refused when written',
    (count) => {
      const nested = (text) => {
        let row = { id: 0, text }
        for (let id = 1; id < count; id++) row = { id, rows: [row] }
        return row
      }
      const { store, errors } = reloaded(
        () => createStore({ rows: [nested('old')] }),
        (first) => first.set('rows.0', nested('new')),
      )
      const isBack = JSON.stringify(store.snapshot()).includes('new')
      expect(errors).toEqual(isBack ? [] : ['not-storable'])
    },
  )
})

test('an update that is labelled as a restore is stored like any other, after another tab wrote', () => {
  const where = { key: 'k', storage: memoryStorage() }
  const [mine, other, next] = [0, 1, 2].map(() => createStore({ n: 0 }))
  const [myTab, otherTab] = [persist(mine, where), persist(other, where)]
  other.set('n', 1)
  otherTab.dispose()
  mine.update((state) => Object.assign(state, { n: 2 }), { label: 'restore' })
  myTab.dispose()
  persist(next, where).dispose()
  expect(next.state.n).toBe(2)
})
