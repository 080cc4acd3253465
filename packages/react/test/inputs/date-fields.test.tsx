import { createStore } from '@smudge/core'
import { act, fireEvent } from '@testing-library/react'
import { beforeEach, describe, expect, test, vi } from 'vitest'
import { mountField } from '../helpers.js'

const enter = (input, value) => fireEvent.change(input, { target: { value } })

describe.each([
  ['Pacific/Auckland', -780],
  ['America/Los_Angeles', 480],
])('in %s', (zone, januaryOffset) => {
  beforeEach(() => {
    vi.stubEnv('TZ', zone)
    expect(new Date(2030, 0, 15).getTimezoneOffset()).toBe(januaryOffset)
  })

  test.each([0, 23])('a Date at %d:30 shows its local day and keeps its time', (hour) => {
    const store = createStore({ due: new Date(2030, 0, 31, hour, 30) })
    const { input } = mountField(store, 'due')
    expect([input.type, input.value]).toEqual(['date', '2030-01-31'])
    enter(input, '2030-06-01')
    expect(store.snapshot('due')).toEqual(new Date(2030, 5, 1, hour, 30))
  })

  test('retyping the same day, through a blank and early years, is clean', () => {
    const store = createStore({ due: new Date(2030, 0, 31, 9, 15) })
    const { input } = mountField(store, 'due')
    enter(input, '')
    expect(store.get('due')).toBe(null)
    for (const year of ['0002', '0020', '0203', '2030']) {
      enter(input, `${year}-01-31`)
      expect(input.value).toBe(`${year}-01-31`)
    }
    expect(store.isDirty()).toBe(false)
  })

  test('a first date is at local midnight, whatever the record before it had', () => {
    const store = createStore({ due: new Date(2030, 0, 1, 9, 15) })
    const { input } = mountField(store, 'due', { as: 'date' })
    act(() => store.load({ due: null }))
    enter(input, '2030-06-01')
    expect(store.snapshot('due')).toEqual(new Date(2030, 5, 1))
  })

  test.each([
    ['2030-01-31', '2030-02-01'],
    ['', '2030-02-01'],
    ['2030-01-31T09:15:00Z', '2030-02-01T09:15:00Z'],
  ])('the string "%s" stays a string', (due, stored) => {
    const store = createStore({ due })
    const { input } = mountField(store, 'due', { as: 'date' })
    enter(input, '')
    expect(store.get('due')).toBe('')
    enter(input, '2030-02-01')
    expect(store.get('due')).toBe(stored)
  })
})

test('an invalid Date shows as blank, and a day that does not exist is not stored', () => {
  const store = createStore({ due: new Date(Number.NaN) })
  const { input, field } = mountField(store, 'due')
  expect(input.value).toBe('')
  act(() => field().props.onChange({ target: { value: '2030-02-30' } }))
  expect(store.isDirty()).toBe(false)
})
