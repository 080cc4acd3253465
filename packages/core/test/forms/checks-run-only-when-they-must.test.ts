import { createStore, shared } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { createHistory } from '@smudge/core/history'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { refusal, rows, tick } from '../support.js'
import { formOf, messages, microtasks, required, waiting } from './support.js'

afterEach(() => vi.useRealTimers())

test('a key in 10,000 rows runs one check, and a field that it does not read runs none', () => {
  const check = vi.fn((row) => row.qty < 1 && 'Too few')
  const { form } = formOf({ rows: rows(10_000) }, { checks: { 'rows.*': check } })
  const heard = []
  form.select(() => form.isValid()).subscribe((isValid) => heard.push(isValid))
  check.mockClear()
  form.set('rows.7000.qty', 0)
  form.set('rows.7000.note', 'unread')
  expect([check.mock.calls.length, heard]).toEqual([1, [false]])
  form.state.rows.push({ id: -1, qty: 0 })
  expect(check).toHaveBeenCalledTimes(2)
  expect(messages(form)).toEqual(['rows.7000: Too few', 'rows.10000: Too few'])
})

test('no error is stale: across fields, or after revert, undo or a refresh', () => {
  const checks = { to: (to, { state }) => to < state.from && 'Too early' }
  const { form } = formOf({ from: 1, to: 2 }, { checks })
  const history = createHistory(form)
  const seen = []
  for (const step of [
    () => form.set('from', 3),
    () => form.revert(),
    () => history.undo(),
    () => form.rebase({ from: 1, to: 9 }),
  ]) {
    step()
    seen.push(form.isValid())
  }
  expect(seen).toEqual([false, true, false, true])
})

test('a check is given its parent, its original and its path', () => {
  const check = (qty, { parent, original, path }) =>
    `${path} of ${parent.id}: ${original} to ${qty}`
  const { form } = formOf({ rows: rows(2) }, { checks: { 'rows[*].qty': check } })
  form.state.rows.shift()
  form.set('rows.0.qty', 5)
  expect(form.errors()[0].message).toBe('rows.0.qty of 1: 1 to 5')
  form.commit()
  expect(form.errors()[0].message).toBe('rows.0.qty of 1: 5 to 5')
})

test('a check runs where its parent exists, even if its field is missing', () => {
  const checks = { 'address.city': required, 'tags.*': required, 'byId.*': required }
  const initial = { address: null, tags: ['', undefined], byId: new Map([[7, 0]]) }
  const { form } = formOf(initial, { checks, show: 'always' })
  expect(messages(form)).toEqual(['tags.0: Required', 'tags.1: Required', 'byId.7: Required'])
  expect([form.error('tags.2'), form.error('byId.7')]).toEqual([undefined, 'Required'])
  form.set('', { address: {}, tags: [], byId: new Map() })
  expect(messages(form)).toEqual(['address.city: Required'])
})

test('a list of checks stops at the first message', () => {
  const second = vi.fn(() => 'Second')
  const { form } = formOf({ a: '' }, { checks: { a: [required, second] } })
  expect([messages(form), second.mock.calls]).toEqual([['a: Required'], []])
  form.set('a', 'x')
  expect(messages(form)).toEqual(['a: Second'])
})

test('a check sees a write to a held object', () => {
  const held = shared({ n: 1 })
  const { form } = formOf({ held }, { checks: { 'held.n': required } })
  expect(form.isValid()).toBe(true)
  held.n = 0
  expect(form.isValid()).toBe(false)
})

test('a check that throws is an error, and goes once to an onError that may write', () => {
  const log = createStore([])
  const failure = new Error('Broken')
  const check = () => {
    throw failure
  }
  const options = { checks: { a: check }, message: (cause) => `Sorry: ${cause.message}` }
  const { form } = formOf({ a: 1 }, options, { onError: (error) => log.state.push(error.message) })
  expect([messages(form), form.isValid()]).toEqual([['a: Sorry: Broken'], false])
  expect(log.snapshot()).toEqual(['Broken'])
})

test('a check that gives true is told what to give', () => {
  const { form, reported } = formOf({ a: 1 }, { checks: { a: () => true } })
  expect(form.isValid()).toBe(false)
  expect(reported[0].message).toMatch(/"a" gave true. Give a message/)
})

test('a late answer for an old value is dropped, and its signal aborted', async () => {
  const { run, calls } = waiting()
  const { form, reported } = formOf({ a: 1 }, { checks: { a: run } })
  expect([form.isValid(), form.isValidating('a')]).toEqual([false, true])
  form.set('a', 2)
  expect(calls[0].signal.aborted).toBe(true)
  expect(form.isValidating()).toBe(true)
  calls[1].resolve('About 2')
  calls[0].reject(calls[0].signal.reason)
  await microtasks()
  expect([messages(form), reported, calls[1].signal.aborted]).toEqual([['a: About 2'], [], false])
})

describe('a slow check', () => {
  function slowForm(initial = { name: 'old', other: 0 }, pattern = 'name') {
    vi.useFakeTimers()
    const { run, calls } = waiting()
    const checks = { [pattern]: [required, { run, debounceMs: 300 }] }
    return { ...formOf(initial, { checks, show: 'always' }), calls }
  }

  test('starts after a pause, though nobody asks', async () => {
    const { store, form, calls } = slowForm()
    store.set('name', 'a')
    await vi.advanceTimersByTimeAsync(200)
    store.set('name', 'ab')
    await vi.advanceTimersByTimeAsync(200)
    store.set('other', 1)
    await vi.advanceTimersByTimeAsync(99)
    expect(calls).toEqual([])
    await vi.advanceTimersByTimeAsync(1)
    expect([calls.map(({ value }) => value), form.isValidating()]).toEqual([['ab'], true])
    calls[0].resolve('Taken')
    await microtasks()
    expect([form.error('name'), form.isValidating()]).toEqual(['Taken', false])
  })

  test('does not start for a clean place, or for one with another error', async () => {
    const { form, calls } = slowForm()
    for (const name of ['', 'old']) {
      form.set('name', 'a')
      form.set('name', name)
      await vi.advanceTimersByTimeAsync(1000)
    }
    expect([calls, form.isValid()]).toEqual([[], true])
  })

  test('runs at once on submit, unless it has an answer for this value', async () => {
    const { form, calls } = slowForm()
    const submit = form.handleSubmit(() => {})
    const first = submit()
    calls[0].resolve('Taken')
    expect([await first, await submit(), form.error('name')]).toEqual([false, false, 'Taken'])
    expect(calls).toHaveLength(1)
  })

  test('that rejected is tried again by the next submit', async () => {
    const { form, calls, reported } = slowForm()
    const submit = form.handleSubmit(() => {})
    const first = submit()
    calls[0].reject(new Error('Offline'))
    expect([await first, form.error('name'), reported.length]).toEqual([false, 'Offline', 1])
    const second = submit()
    calls[1].resolve()
    expect(await second).toBe(true)
  })

  test('keeps its answer with its row, and not for the next record', async () => {
    const { form, calls } = slowForm({ rows: rows(3) }, 'rows.*.qty')
    form.set('rows.0.qty', 9)
    await vi.advanceTimersByTimeAsync(300)
    form.state.rows.reverse()
    calls[0].resolve('Sold out')
    await microtasks()
    form.state.rows.shift()
    await vi.advanceTimersByTimeAsync(1000)
    expect([messages(form), calls.length]).toEqual([['rows.1.qty: Sold out'], 1])
    form.load(form.snapshot())
    expect(messages(form)).toEqual([])
  })

  test('runs again when another field that it read changes', async () => {
    vi.useFakeTimers()
    const run = async (zip, { parent }) => `${zip} is not in ${parent.land}`
    const { form } = formOf({ zip: '', land: 'NO' }, { checks: { zip: { run, debounceMs: 10 } } })
    form.set('zip', '1')
    await vi.advanceTimersByTimeAsync(10)
    form.set('land', 'SE')
    expect(messages(form)).toEqual([])
    await vi.advanceTimersByTimeAsync(10)
    expect(messages(form)).toEqual(['zip: 1 is not in SE'])
  })
})

test('a store does not keep its form alive', async () => {
  const store = createStore({ a: '' })
  const check = (() => {
    const run = () => form.get('a')
    const form = createForm(store, { checks: { a: [run, { run, debounceMs: 0 }] } })
    form.touch('a')
    form.setErrors({ a: 'No' })
    form.errors()
    return new WeakRef(run)
  })()
  await tick()
  globalThis.gc()
  expect(check.deref()).toBeUndefined()
  expect(store.set('a', 'x')).toBe(true)
})

test.each([
  [{ schema: {} }, /Standard Schema/],
  [{ checks: { a: 'required' } }, /checks.a/],
  [{ checks: { a: { run() {} } } }, /debounceMs/],
  [{ checks: { 'a..b': required } }, /Cannot read the path/],
  [{ show: 'blur' }, /'touched'/],
  [{ resolver: 1 }, /no option "resolver"/],
])('the options %j are refused', (options, reason) => {
  expect(refusal(() => formOf({}, options)).message).toMatch(reason)
})

test('a check that also finds its own row through the state follows that row after a shift', () => {
  const form = createForm(createStore({ rows: [{ qty: 1 }] }), {
    checks: { 'rows.*': (row, { state }) => state.rows[0] && row.qty > 1 && 'Too many' },
  })
  expect(form.isValid()).toBe(true)
  form.state.rows.unshift({ qty: 1 })
  expect(form.isValid()).toBe(true)
  form.set('rows.1.qty', 2)
  expect(form.errors()).toEqual([{ path: 'rows.1', message: 'Too many' }])
})
