import { createStore, rowGroup } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { describe, expect, test } from 'vitest'
import { refusal, rows } from '../support.js'
import { formOf, messages, required } from './support.js'

const checks = { a: required, b: required }

test.each([
  [undefined, [false, true, true]],
  ['submit', [false, false, true]],
  ['always', [true, true, true]],
])('with show: %s', async (show, expected) => {
  const { form } = formOf({ a: '', b: '' }, { checks, show })
  const isShown = form.select(() => !!form.error('a'))
  const seen = [isShown.get()]
  form.touch('a')
  seen.push(isShown.get())
  await form.handleSubmit(() => {})()
  expect([...seen, isShown.get()]).toEqual(expected)
})

test('validate shows the errors of its places alone, and saves nothing', async () => {
  const { form } = formOf({ a: 'x', b: 'x', c: 0 }, { checks })
  form.set('', { a: '', b: '', c: 1 })
  expect([await form.validate('c'), await form.validate('a', 'c')]).toEqual([true, false])
  expect([form.error('a'), form.error('b'), form.isDirty('c')]).toEqual([
    'Required',
    undefined,
    true,
  ])
})

test('a form leaves its store as it was, and two forms of one store share only its data', () => {
  const { form, store } = formOf({ a: '', b: '' }, { checks })
  const other = createForm(form)
  form.touch()
  form.state.b = 'x'
  expect(['error' in store, other.isTouched(), other.isValid()]).toEqual([false, false, true])
  expect([other.get('b'), form.at('a') === form.at(['a'])]).toEqual(['x', true])
})

test('a form of a part has paths of its own, and follows its row', () => {
  const store = createStore({ rows: rows(2) })
  const form = createForm(store.at('rows.0'), { checks: { qty: required } })
  form.set('qty', 0)
  form.touch('qty')
  store.state.rows.reverse()
  store.revert('rows.0')
  expect([form.error('qty'), messages(form)]).toEqual(['Required', ['qty: Required']])
  store.revert()
  expect(form.isTouched()).toBe(false)
})

describe('touched flags', () => {
  test('hold for all below, and are seen from above', () => {
    const { form } = formOf({ home: { city: '', zip: '' }, name: '' })
    form.touch('home')
    const flags = () => ['', 'home.city', 'home.zip', 'name'].map((path) => form.isTouched(path))
    expect(flags()).toEqual([true, true, true, false])
    form.revert('home.city')
    expect(flags()).toEqual([true, false, true, false])
    form.touch()
    expect(flags()).toEqual([true, true, true, true])
  })

  test("follow a row into another list, with a server's error", () => {
    const group = { group: rowGroup() }
    const { form } = formOf(
      { todo: rows(2), done: [] },
      {},
      { fields: { todo: group, done: group } },
    )
    form.touch('todo.0.qty')
    form.setErrors({ 'todo.0.qty': 'No' })
    form.update(({ todo, done }) => done.push(todo.shift()))
    expect([form.isTouched('todo'), form.isTouched('done.0.qty')]).toEqual([false, true])
    expect(messages(form)).toEqual(['done.0.qty: No'])
  })

  test('stay with a row when its new neighbour is reverted away', () => {
    const { form } = formOf({ rows: rows(1) })
    form.touch('rows.0')
    form.state.rows.unshift({ id: 9, qty: 1 })
    form.revert('rows.0')
    expect(form.isTouched('rows.0')).toBe(true)
  })

  test.each([
    ['revert', (store) => store.revert('a')],
    ['load', (store) => store.load({ a: 1 })],
    ["a part's load", (store) => store.at('a').load(1)],
  ])("are forgotten by the store's %s, unless that is rolled back", (_, reset) => {
    const { form, store } = formOf({ a: 1 })
    form.touch('a')
    form.setErrors({ a: 'No' })
    const attempt = () => {
      reset(store)
      throw new Error('Not after all')
    }
    expect(() => store.update(attempt)).toThrow('Not after all')
    expect([form.isTouched(), form.error('a')]).toEqual([true, 'No'])
    reset(store)
    expect([form.isTouched(), form.error('a')]).toEqual([false, undefined])
  })

  test('cannot be set in a selector', () => {
    const { form } = formOf({ a: 1 })
    expect(refusal(() => form.select(() => form.touch()).get()).code).toBe('write-in-selector')
  })
})

describe("a server's errors", () => {
  const initial = { name: 'x', rows: rows(2), home: null }

  test.each([
    [{ name: ['One', 'Two'] }, ['name: One', 'name: Two']],
    [{ 'rows[1].qty': 'No', 'home.city': 'No' }, ['rows.1.qty: No', 'home.city: No']],
    [{ rows: [{}, { qty: ['No'] }] }, ['rows.1.qty: No']],
    [
      [{ path: ['rows', { key: 0 }], message: 'No' }, 'Own'],
      ['rows.0: No', ': Own'],
    ],
    ['<b>Own</b>', [': <b>Own</b>']],
    [{ name: null, rows: [] }, []],
  ])('%j', (errors, expected) => {
    const { form } = formOf(initial)
    form.setErrors(errors)
    expect([messages(form), form.isValid()]).toEqual([expected, true])
  })

  test.each([
    'nope',
    'rows.7.qty',
    'rows.length',
    'name.first',
    'a..b',
    '__proto__.polluted',
    'constructor.prototype.polluted',
    'a.'.repeat(5000).concat('a'),
  ])("path %# names no field, and is shown as the form's own", (path) => {
    const { form } = formOf(initial)
    form.setErrors({ [path]: 'Lost' })
    expect([form.error(), {}.polluted, form.isDirty()]).toEqual(['Lost', undefined, false])
  })

  test('that are cyclic are read once, and a number is refused', () => {
    const { form } = formOf(initial)
    const errors = { name: 'No' }
    errors.home = errors
    form.setErrors(errors)
    expect(messages(form)).toEqual(['name: No'])
    expect(refusal(() => form.setErrors(422)).code).toBe('bad-argument')
  })

  test('last until their own value changes, and do not come back with it', () => {
    const { form } = formOf(initial)
    form.setErrors({ name: 'Taken' })
    form.set('rows.0.qty', 5)
    expect(form.error('name')).toBe('Taken')
    form.set('name', 'y')
    form.set('name', 'x')
    expect(form.errors()).toEqual([])
  })
})
