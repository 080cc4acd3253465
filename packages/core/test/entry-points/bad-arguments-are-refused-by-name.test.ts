import { createStore } from '@smudge/core'
import { createHistory } from '@smudge/core/history'
import { applyImmerPatches, produce, toImmerPatches } from '@smudge/core/immer'
import { applyJsonPatch, applyMergePatch, toJsonPatch, toMergePatch } from '@smudge/core/patch'
import { persist } from '@smudge/core/persist'
import { autosave, events, observe } from '@smudge/core/rxjs'
import { expect, test } from 'vitest'
import { memoryStorage, refusal } from '../support.js'

function expectRefused(name: string, action: () => unknown): void {
  const message = expect.stringMatching(`^${name} needs`)
  expect(refusal(action)).toMatchObject({ code: 'bad-argument', message })
}

test.each(
  Object.entries({
    createHistory,
    toMergePatch,
    events,
    observe,
    applyJsonPatch: (store) => applyJsonPatch(store, []),
    applyMergePatch: (store) => applyMergePatch(store, {}),
    applyImmerPatches: (store) => applyImmerPatches(store, []),
    produce: (store) => produce(store, () => {}),
    autosave: (store) => autosave(store, () => {}),
    persist: (store) => persist(store, { key: 'k', storage: memoryStorage() }),
  }),
)('%s refuses what createStore did not make', (name, call) => {
  for (const wrong of [{}, null, undefined, 5]) expectRefused(name, () => call(wrong))
})

test('options must be an object', () => {
  const store = createStore({})
  expectRefused('createHistory', () => createHistory(store, null))
  expectRefused('autosave', () => autosave(store, () => {}, null))
  expectRefused('persist', () => persist(store, null))
})

test.each(Object.entries({ toJsonPatch, toImmerPatches }))(
  '%s takes only records',
  (name, call) => {
    for (const wrong of [null, {}, { type: 'set', path: [] }, { type: 'move', path: [0] }]) {
      expectRefused(name, () => call([wrong]))
    }
  },
)
