import { signal } from '@preact/signals-core'
import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { expect, test, vi } from 'vitest'
import { callsOf, countCalls, expectRatio } from '../performance/calls.js'

countCalls()

/** Refuses each text that is longer than `limit()`. */
function formOf(data, limit = () => 2) {
  const validate = vi.fn((value) => {
    const long = Object.keys(value.texts).filter((name) => value.texts[name].length > limit())
    const issues = long.map((name) => ({ path: ['texts', name], message: 'Too long' }))
    return issues.length ? { issues } : { value }
  })
  const schema = { '~standard': { version: 1, vendor: 'test', validate } }
  return { form: createForm(createStore({ texts: data }), { schema, show: 'always' }), validate }
}

function watched(form, name) {
  const heard = []
  const selector = form.select(() => [form.get(['texts', name]), form.error(['texts', name])])
  return { heard, selector, stop: selector.subscribe((both) => heard.push(both)) }
}

test('a keystroke costs little more with a thousand fields watched than with one', async () => {
  const typing = (count) => {
    const names = Array.from({ length: 1000 }, (_, at) => `field${at}`)
    const { form } = formOf(Object.fromEntries(names.map((name) => [name, ''])))
    for (const name of names.slice(0, count)) watched(form, name)
    form.set('texts.field0', 'a')
    return () => form.set('texts.field0', 'abc')
  }
  expectRatio(await callsOf(typing, 1000), await callsOf(typing, 1), 1.1)
})

test('a field hears its value and its error together, and can read both inside an update', () => {
  const { form } = formOf({ a: '' })
  const { heard, selector } = watched(form, 'a')
  form.set('texts.a', 'a')
  form.update(() => {
    form.set('texts.a', 'abc')
    expect(selector.get()).toEqual(['abc', 'Too long'])
    form.set('texts.a', 'ab')
    expect(form.error('texts.a')).toBeUndefined()
  })
  form.set('texts.a', 'abcd')
  expect(heard).toEqual([
    ['a', undefined],
    ['ab', undefined],
    ['abcd', 'Too long'],
  ])
})

test.each([
  ['another store', () => createStore({ value: 2 }).state],
  ['a signal', () => signal(2)],
])('a schema that reads %s follows it', (_name, make) => {
  const limit = make()
  const { form } = formOf({ a: '' }, () => limit.value)
  const { heard } = watched(form, 'a')
  form.set('texts.a', 'ab')
  limit.value = 1
  expect(heard.at(-1)).toEqual(['ab', 'Too long'])
})

test('with no subscriber left, the schema runs only when it is asked', () => {
  const { form, validate } = formOf({ a: '' })
  const { selector, stop } = watched(form, 'a')
  form.set('texts.a', 'a')
  stop()
  validate.mockClear()
  form.set('texts.a', 'abc')
  expect(validate).not.toHaveBeenCalled()
  expect(selector.get()).toEqual(['abc', 'Too long'])
})
