import { createStore, shared } from '@smudge/core'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { seeded } from '../support.js'

const PATHS = ['a', 'a.0', 'a.0.b', 'a.1', 'c']
const values = fc.constantFrom(
  ...[0, -0, 1, Number.NaN, '', true, null, undefined].map((value) => () => value),
  () => [1, 2],
  () => [{ b: 1 }],
  () => ({ 0: { b: 2 }, 1: 'x' }),
  () => new Map([[1, 3]]),
  () => shared({ 1: 4 }),
)

test('the selector of a path tells the same values, in the same order, as a function that reads it', () => {
  const writes = fc.array(fc.tuple(fc.constantFrom('a', 'c', 'a.0', 'a.1'), values), {
    maxLength: 3,
  })
  fc.assert(
    fc.property(fc.array(writes, { minLength: 8 }), (steps) => {
      const heardBy = (select) => {
        const store = createStore({ a: [1, 2], c: 0 })
        const heard = []
        for (const path of PATHS)
          select(store, path).subscribe((value) => heard.push([path, value]))
        const canWrite = (path) => !path.includes('.') || typeof store.state.a === 'object'
        for (const step of steps) {
          store.update(() => {
            for (const [path, make] of step) if (canWrite(path)) store.set(path, make())
          })
        }
        return heard
      }
      expect(heardBy((store, path) => store.select(path))).toEqual(
        heardBy((store, path) => store.select(() => store.get(path))),
      )
    }),
    seeded(200),
  )
})
