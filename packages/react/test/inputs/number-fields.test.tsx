import { createStore } from '@smudge/core'
import { act, fireEvent } from '@testing-library/react'
import { expect, test, vi } from 'vitest'
import { mountField } from '../helpers.js'

const enter = (input, value) => fireEvent.change(input, { target: { value } })

test.each(['text', 'number'])('21 and then 20 in a %s input is a clean number', async (type) => {
  const store = createStore({ age: 20 })
  const { input, user } = mountField(store, 'age', { type })
  await user.clear(input)
  await user.type(input, '21')
  expect(store.get('age')).toBe(21)
  await user.keyboard('{Backspace}0')
  expect([store.get('age'), store.isDirty()]).toEqual([20, false])
})

test('a minus sign, a point and trailing zeros can be typed on the way to a number', async () => {
  const store = createStore({ n: null })
  const { input, user } = mountField(store, 'n', { as: 'number' })
  await user.click(input)
  const steps = []
  for (const key of '-1.05') {
    await user.keyboard(key)
    steps.push([input.value, store.get('n')])
  }
  expect(steps).toEqual([
    ['-', null],
    ['-1', -1],
    ['-1.', -1],
    ['-1.0', -1],
    ['-1.05', -1.05],
  ])
})

test.each([
  ['en-US', '1,5', 1.5],
  ['en-US', '0,125', 0.125],
  ['en-US', '1,500', 1500],
  ['en-US', '1,234,567.5', 1234567.5],
  ['en-US', ' .5 ', 0.5],
  ['en-US', '1e3', 1000],
  ['de-DE', '1,5', 1.5],
  ['de-DE', '1,500', 1.5],
  ['de-DE', '1.5', 1.5],
  ['de-DE', '1.234,5', 1234.5],
  ['fr-FR', '1\u202f234,5', 1234.5],
  ['sv-SE', '−2', -2],
  ['ja-JP', '１２．５', 12.5],
])('in %s, "%s" is stored as %d', (locale, text, stored) => {
  vi.spyOn(Number.prototype, 'toLocaleString').mockImplementation(function () {
    return new Intl.NumberFormat(locale).format(this)
  })
  const store = createStore({ n: 0 })
  const { input } = mountField(store, 'n')
  enter(input, text)
  expect([input.value, store.get('n')]).toEqual([text, stored])
})

test.each(['abc', '12x', '0x10', 'Infinity', '1e999', '1,2,3', '1.2.3', '.'])(
  '"%s" is marked, is not stored, and is gone on blur',
  (text) => {
    const store = createStore({ n: 7 })
    const { input } = mountField(store, 'n')
    enter(input, text)
    expect([input.value, input.ariaInvalid, store.get('n')]).toEqual([text, 'true', 7])
    fireEvent.blur(input)
    expect([input.value, input.ariaInvalid]).toEqual(['7', null])
  },
)

test.each([
  [5, null],
  [null, null],
  [undefined, undefined],
  ['', ''],
])('cleared over a baseline of %j, it stores %j and stays a number field', (n, blank) => {
  const store = createStore({ n })
  store.set('n', 6)
  const { input } = mountField(store, 'n')
  enter(input, '')
  expect(store.get('n')).toBe(blank)
  enter(input, '8')
  expect(store.get('n')).toBe(8)
})

test('a write from elsewhere, or a revert, replaces what was being typed', () => {
  const store = createStore({ n: 1 })
  const { input, field } = mountField(store, 'n')
  enter(input, '2.')
  act(() => void store.set('n', 3))
  expect(input.value).toBe('3')
  act(() => void store.set('n', 2))
  expect(input.value).toBe('2')
  enter(input, '1.')
  act(() => field().revert())
  expect(input.value).toBe('1')
})

test('a listener that clamps the number has the last word', () => {
  const store = createStore({ n: 10 })
  store.subscribe('n', () => store.set('n', Math.min(store.get('n'), 10)))
  const { input } = mountField(store, 'n')
  enter(input, '105.')
  expect(input.value).toBe('10')
})

test('a BigInt stays a BigInt', () => {
  const store = createStore({ n: 1n })
  const { input } = mountField(store, 'n')
  enter(input, '9007199254740993')
  enter(input, '9007199254740993.5')
  expect(store.get('n')).toBe(9007199254740993n)
})

test('loading another record with the same number replaces what was being typed', () => {
  const store = createStore({ n: 5 })
  const { input } = mountField(store, 'n')
  enter(input, '5x')
  act(() => store.load({ n: 5 }))
  expect([input.value, input.ariaInvalid]).toEqual(['5', null])
})
