import { createStore, SmudgeError, shared } from '@smudge/core'
import { applyImmerPatches } from '@smudge/core/immer'
import { applyJsonPatch, applyMergePatch, toJsonPatch, toMergePatch } from '@smudge/core/patch'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { refusal, seeded } from '../support.js'

class Cart {
  items = [{}]
}

const builtIns = [Object, Array, Map, Set, Date, Function, String, Cart]
const prototypes = () =>
  builtIns.flatMap((type) => [type, type.prototype]).map((object) => Reflect.ownKeys(object))
const untouched = prototypes()

test('__proto__ and constructor are ordinary keys', () => {
  const store = createStore({})
  refusal(() => applyJsonPatch(store, [{ op: 'add', path: '/__proto__/x', value: 1 }]))
  refusal(() => applyJsonPatch(store, [{ op: 'add', path: '/constructor/prototype/x', value: 1 }]))
  refusal(() => applyImmerPatches(store, [{ op: 'add', path: ['__proto__', 'x'], value: 1 }]))
  const text = '{"__proto__":{"x":1},"constructor":{"prototype":{"x":1}}}'
  applyMergePatch(store, JSON.parse(text))
  applyJsonPatch(store, [{ op: 'test', path: '/__proto__/x', value: 1 }])
  expect(JSON.stringify(store.snapshot())).toBe(text)
  expect(JSON.stringify(toMergePatch(store))).toBe(text)
  expect({}.x).toBeUndefined()
})

test('any pointer is either followed through own keys or refused', () => {
  const places = ['a', 'list', 'map', 'set', 'day', 'cart', 'held', 'call', 'items', 'text']
  const traps = ['__proto__', 'constructor', 'prototype', 'length', 'toString', 'size', 'x']
  const token = fc.constantFrom(...places, ...traps, '0', '1', '-', '-1', '01', '', '~', '~0', '~1')
  const tokens = fc.array(token, { maxLength: 4 })
  const pointer = fc.oneof(
    { arbitrary: tokens.map((keys) => keys.map((key) => `/${key}`).join('')), weight: 9 },
    { arbitrary: fc.string(), weight: 1 },
  )
  const value = fc.constantFrom(1, { x: 1 }, JSON.parse('{"__proto__":{"x":1}}'))
  const op = fc.constantFrom('add', 'remove', 'replace', 'move', 'copy', 'test')
  const attempt = fc.record({ op, path: pointer, from: pointer, value, keys: tokens })

  const property = fc.property(fc.array(attempt, { maxLength: 5 }), (attempts) => {
    const [cart, held] = [new Cart(), shared({ a: {} })]
    const collections = { list: [{}], map: new Map([['a', {}]]), set: new Set([{}]) }
    const leaves = { day: new Date(0), call: Cart, text: 'abc' }
    const store = createStore({ a: { a: {} }, cart, held, ...collections, ...leaves })
    for (const { keys, ...operation } of attempts) {
      const nested = keys.reduceRight((inner, key) => ({ [key]: inner }), operation.value)
      for (const apply of [
        () => applyJsonPatch(store, [operation]),
        () => applyImmerPatches(store, [{ ...operation, path: keys }]),
        () => applyMergePatch(store, nested),
      ]) {
        const before = store.snapshot()
        try {
          apply()
        } catch (error) {
          if (!(error instanceof SmudgeError)) throw error
          expect(store.snapshot()).toEqual(before)
        }
      }
    }
    expect(prototypes()).toEqual(untouched)
    expect([cart, held].map(Object.getPrototypeOf)).toEqual([Cart.prototype, Object.prototype])
  })
  fc.assert(property, seeded(500))
})

test('any key survives the trip through a pointer', () => {
  const key = fc.string({ unit: fc.constantFrom('~', '/', '0', '1', '-', '.', '%', 'é') })
  const property = fc.property(key, key, (outer, inner) => {
    const [store, replica] = [createStore({ [outer]: {} }), createStore({ [outer]: {} })]
    store.set([outer, inner], 1)
    applyJsonPatch(replica, toJsonPatch(store.changes()))
    expect(replica.snapshot()).toEqual({ [outer]: { [inner]: 1 } })
  })
  fc.assert(property, seeded(300))
})
