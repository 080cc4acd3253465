import { saveRows } from '@smudge/core'
import { describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { rows, slowSave } from '../support.js'
import { formOf, messages, microtasks, required, waiting, waitingSend } from './support.js'

function edited(options = {}, storeOptions = {}) {
  const made = formOf({ name: 'old', rows: rows(3) }, options, storeOptions)
  made.form.set('name', 'new')
  return made
}

test('a submit prevents the default, saves, and forgets what was touched', async () => {
  const { form } = edited()
  const [event, { run, calls }] = [{ preventDefault: vi.fn() }, waitingSend()]
  form.touch('name')
  const done = form.handleSubmit(run)(event)
  expect([event.preventDefault.mock.calls.length, form.isSubmitting()]).toEqual([1, true])
  expect([calls[0].changes.length, calls[0].output]).toEqual([1, calls[0].value])
  calls[0].resolve()
  expect(await done).toBe(true)
  expect([form.isDirty(), form.isTouched(), form.isSubmitting()]).toEqual([false, false, false])
})

test('an invalid form is not sent, though its save is', async () => {
  const { form, reported } = edited({ checks: { name: () => 'No' } })
  const send = vi.fn()
  expect([await form.handleSubmit(send)(), send.mock.calls, reported]).toEqual([false, [], []])
  expect(form.error()).toBe('No')
  await form.save(send)
  expect(form.isDirty()).toBe(false)
})

test('a second submit of the same state joins the first, and one of a new state follows it', async () => {
  const { form } = edited()
  const { run, calls } = waitingSend()
  const submit = form.handleSubmit(run)
  const results = [submit(), submit()]
  form.set('name', 'newer')
  results.push(submit(), submit())
  calls[0].resolve()
  await microtasks()
  calls[1].resolve()
  expect(await Promise.all(results)).toEqual([true, true, true, true])
  expect(calls.map(({ value }) => value.name)).toEqual(['new', 'newer'])
})

test.each([
  ['', false, []],
  [' later ', true, ['later']],
])('a submit that had to wait validates %j again', async (name, result, outputs) => {
  const { form } = edited({ schema: z.object({ name: z.string().trim().min(1) }) })
  const earlier = slowSave(form)
  const sent = []
  const done = form.handleSubmit(({ output }) => void sent.push(output.name))()
  form.set('name', name)
  await earlier.end()
  expect([await done, sent, form.isDirty(), form.isSaving()]).toEqual([
    result,
    outputs,
    !result,
    false,
  ])
})

test('a submit that is validating when another record is loaded sends nothing', async () => {
  const { run, calls } = waiting()
  const { form, reported } = edited({ checks: { name: run } })
  const send = vi.fn()
  const done = form.handleSubmit(send)()
  form.load({ name: 'other', rows: [] })
  expect(form.isSubmitting()).toBe(false)
  calls.at(-1).resolve()
  expect([await done, send.mock.calls, form.errors(), reported]).toEqual([false, [], [], []])
})

describe('a submit fails, and loses no edit,', () => {
  const errors = { name: 'Taken' }
  const offline = new Error('Offline')

  test.each([
    ['on ok: false', () => new Response('', { status: 500 }), /^: Something went wrong/],
    ['on success: false', () => ({ success: false, message: 'Closed' }), /^: Closed/],
    ['on an error', () => ({ error: 'Denied' }), /^: Denied/],
    ['on an Error', () => ({ data: null, error: offline }), /^: Offline/],
    ['on errors', () => ({ errors }), /^name: Taken/],
    ['on errors that say nothing', () => ({ errors: [7] }), /^: Something went wrong/],
    ['on errors given to accept', ({ accept }) => accept({ errors }), /^name: Taken/],
    ['on setErrors', (_, form) => form.setErrors(errors), /^name: Taken/],
    ["on a part's setErrors", (_, form) => form.at('name').setErrors('Taken'), /^name: Taken/],
    ['on a throw', () => Promise.reject(offline), /^: Offline/, 1],
    ['on a throw with errors', () => Promise.reject({ errors }), /^name: Taken/, 1],
  ])('%s', async (_, send, shown, reports = 0) => {
    const { form, reported } = edited()
    expect(await form.handleSubmit((request) => send(request, form))()).toBe(false)
    expect(messages(form)).toEqual([expect.stringMatching(shown)])
    expect([form.get('name'), form.isDirty(), form.isValid()]).toEqual(['new', true, true])
    expect(reported).toHaveLength(reports)
    expect([await form.handleSubmit(() => {})(), form.errors()]).toEqual([true, []])
  })
})

test("a record's own field named errors is no failure, and nor are empty errors", async () => {
  const { form } = formOf({ errors: ['logged'] })
  expect(await form.handleSubmit(({ value, accept }) => accept(value))()).toBe(true)
  expect(await edited().form.handleSubmit(() => ({ errors: [], error: null }))()).toBe(true)
})

test("a server's errors go to the rows as they were sent, unless those have changed", async () => {
  const { form } = edited()
  const { run, calls } = waitingSend()
  form.state.rows.push({ qty: 4 })
  const done = form.handleSubmit(run)()
  form.state.rows.reverse()
  form.state.rows.splice(1, 1)
  form.set('rows.1.qty', 7)
  const errors = Object.fromEntries([0, 1, 2, 3].map((at) => [`rows.${at}.qty`, `Was ${at}`]))
  calls[0].resolve({ errors })
  expect([await done, messages(form)]).toEqual([false, ['rows.2.qty: Was 0', 'rows.0.qty: Was 3']])
})

test("an unordered list's errors go by the order that was sent", async () => {
  const { form } = edited({}, { fields: { rows: { unordered: true } } })
  form.state.rows.reverse()
  await form.handleSubmit(({ value }) => ({ errors: { 'rows.0': `id ${value.rows[0].id}` } }))()
  const [{ path, message }] = form.errors()
  expect(message).toBe(`id ${form.get(path).id}`)
})

test("a part's submit minds only its own errors, and fails alone", async () => {
  const { form } = edited({ checks: { name: () => 'No', 'rows.*.qty': required } })
  const { run, calls } = waitingSend()
  for (const [at, qty] of [5, 6, 0].entries()) form.set(`rows.${at}.qty`, qty)
  const results = [0, 1, 2].map((at) => form.at(`rows.${at}`).handleSubmit(run)())
  expect([calls.length, 'output' in calls[0], form.at('name').isSubmitting()]).toEqual([
    2,
    false,
    false,
  ])
  form.setErrors({ 'rows.1.qty': 'Sold out' })
  for (const call of calls) call.resolve()
  expect(await Promise.all(results)).toEqual([true, false, false])
  expect(form.dirtyPaths()).toEqual(['name', 'rows.1.qty', 'rows.2.qty'])
  expect([form.error('name'), form.error('rows.2.qty')]).toEqual([undefined, 'Required'])
})

test('saveRows does not send a row with errors, and gives it as a failure', async () => {
  const run = async (qty) => qty > 9 && 'Too many'
  const { form } = edited({ checks: { 'rows.*.qty': [required, { run, debounceMs: 9999 }] } })
  form.state.rows.shift()
  for (const [at, qty] of [10, 2].entries()) form.set(`rows.${at}.qty`, qty)
  form.state.rows.push({ qty: 0 })
  const sent = []
  const send = ({ value }) => void sent.push(value.id)
  const failures = await saveRows(form.at('rows'), { create: send, update: send, remove: send })
  expect(sent).toEqual([0, 2])
  expect(failures.map(({ row, error }) => [row.error('qty'), error.code])).toEqual([
    ['Too many', 'save-failed'],
    ['Required', 'save-failed'],
  ])
})

test('an error that I made during a submit is still shown when it has succeeded', async () => {
  const { form } = edited({ checks: { name: required } })
  const { run, calls } = waitingSend()
  form.touch('rows.0')
  const done = form.handleSubmit(run)()
  form.set('name', '')
  form.touch('name')
  calls[0].resolve()
  expect(await done).toBe(true)
  expect([form.error('name'), form.isTouched('rows')]).toEqual([required(''), false])
})

test.each([
  [{ error: true, message: 'Why' }, '', 'Why'],
  [{ errors: [{ path: 'name', msg: 'Taken' }] }, 'name', 'Taken'],
  [z.object({ name: z.string('Text') }).safeParse({}), 'name', 'Text'],
])('the refusal %j is shown as its message', async (reply, path, message) => {
  const { form } = edited()
  expect(await form.handleSubmit(() => reply)()).toBe(false)
  expect(form.errors()).toEqual([{ path, message }])
})

test('a record with its own `success` can be saved while that is false', async () => {
  const { form } = formOf({ success: true })
  expect(await form.handleSubmit(() => ({ success: false }))()).toBe(false)
  form.set('success', false)
  expect(await form.handleSubmit(({ value, accept }) => accept(value))()).toBe(true)
})

test('errors in a Map fail a submit', async () => {
  const { form } = edited()
  expect(await form.handleSubmit(() => ({ errors: new Map([['name', 'Taken']]) }))()).toBe(false)
  expect(form.isDirty()).toBe(true)
})

test('the whole form’s setErrors, during a part’s submit, means the rows as they were sent', async () => {
  const { form } = edited()
  const send = () => {
    form.state.rows.reverse()
    form.setErrors({ 'rows.0.qty': 'Too many' })
  }
  expect(await form.at('rows').handleSubmit(send)()).toBe(false)
  expect(form.errors()).toEqual([{ path: 'rows.2.qty', message: 'Too many' }])
})

test('the form shows why the removal of a row failed', async () => {
  const { form } = edited()
  const row = form.at('rows.0')
  row.delete()
  expect(await row.handleSubmit(() => ({ error: 'In use' }))()).toBe(false)
  expect(form.error()).toBe('In use')
})

test('a submit that load cancelled asks nothing about the new record', async () => {
  const run = vi.fn(async () => 'Taken')
  const { form } = edited({ checks: { name: { run, debounceMs: 1000 } } })
  const done = form.handleSubmit(() => {})()
  form.load({ name: 'next', rows: [] })
  expect(await done).toBe(false)
  expect(run.mock.calls.map(([name]) => name)).toEqual(['new'])
  expect(form.isValid()).toBe(true)
})

test('an issue about a member of a Set, whose key is null, is the Set’s', () => {
  const validate = () => ({
    issues: [{ path: [{ key: 'tags' }, { key: null }], message: 'Short' }],
  })
  const schema = { '~standard': { version: 1, vendor: 'test', validate } }
  const { form } = formOf({ tags: new Set(['a']) }, { schema })
  expect(form.errors()).toEqual([{ path: 'tags', message: 'Short' }])
})
