import { createStore, opaque, shared } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { applyImmerPatches, produce } from '@smudge/core/immer'
import { applyJsonPatch, applyMergePatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { expect, test } from 'vitest'
import { memoryStorage, refusal } from '../support.js'

const frozen = Object.freeze({ tags: Object.freeze(['a']) })

function open() {
  const model = shared({ list: [], field: null })
  return { model, store: createStore({ model }) }
}

test.each([
  [
    'a JSON Patch',
    (store) =>
      applyJsonPatch(store, [
        { op: 'add', path: '/model/list/0', value: frozen },
        { op: 'copy', from: '/model/list/0', path: '/model/field' },
      ]),
  ],
  [
    'a merge patch',
    (store) => applyMergePatch(store, { model: { list: [frozen], field: frozen } }),
  ],
  [
    "Immer's patches",
    (store) =>
      applyImmerPatches(store, [
        { op: 'add', path: ['model', 'list', 0], value: frozen },
        { op: 'replace', path: ['model', 'field'], value: frozen },
      ]),
  ],
  [
    'a recipe',
    (store) =>
      produce(store, ({ model }) => {
        model.list.push(frozen)
        model.field = frozen
      }),
  ],
  [
    'an undo',
    (store) => {
      Object.assign(store.state.model, { list: [{ tags: ['a'] }], field: { tags: ['a'] } })
      const { undo } = createHistory(store)
      Object.assign(store.state.model, { list: [], field: null })
      undo()
    },
  ],
])('what %s puts in a held object can be changed there', (_, write) => {
  const { model, store } = open()
  write(store)
  model.list[0].tags.push('row')
  model.field.tags.push('field')
  const expected = { list: [{ tags: ['a', 'row'] }], field: { tags: ['a', 'field'] } }
  store.scan()
  expect([model, store.snapshot('model')]).toEqual([expected, expected])
})

test('a patch that is past a limit leaves a held list as it was', () => {
  const { model, store } = open()
  let value = []
  for (let level = 0; level < 997; level++) value = [value]
  const deep = [{ op: 'add', path: '/model/list/-', value }]
  const doubling = Array(80).fill({ op: 'copy', from: '/model/list', path: '/model/list/-' })
  const wide = { op: 'add', path: '/model/list', value: Array(1000).fill(0) }
  expect(refusal(() => applyJsonPatch(store, deep)).code).toBe('too-deep')
  expect(refusal(() => applyJsonPatch(store, [wide, ...doubling])).code).toBe('too-large')
  expect([model.list, store.isDirty()]).toEqual([[], false])
})

test('a Map keyed by objects keeps its keys through a recipe, and is clean after a reload', async () => {
  const key = { id: 1 }
  const store = createStore({ scores: new Map([[key, 1]]) })
  produce(store, ({ scores }) => {
    for (const [player, score] of scores) scores.set(player, score + 1)
  })
  expect([store.state.scores.size, store.state.scores.get(key)]).toEqual([1, 2])

  store.commit()
  const storage = memoryStorage()
  await persist(store, { key: 'k', storage }).flush()
  const next = createStore({ scores: new Map([[{ id: 1 }, 1]]) })
  persist(next, { key: 'k', storage }).dispose()
  expect([[...next.state.scores], next.isDirty()]).toEqual([[[key, 2]], false])
})

test('no patch writes into an opaque list, or into a member of a Set', () => {
  const [list, set, member] = [opaque([1]), opaque(new Set()), [1]]
  const store = createStore({ list, set, members: new Set([member]), n: 1 })
  for (const path of ['/list/-', '/members/0/-']) {
    refusal(() => applyJsonPatch(store, [{ op: 'add', path, value: 2 }]))
    refusal(() => applyJsonPatch(store, [{ op: 'move', from: '/n', path }]))
  }
  for (const [op, path] of [
    ['add', ['list', 0]],
    ['replace', ['list', 'length']],
    ['add', ['set', 0]],
  ]) {
    refusal(() => applyImmerPatches(store, [{ op, path, value: 0 }]))
  }
  expect([list, set.size, member]).toEqual([[1], 0, [1]])
})
