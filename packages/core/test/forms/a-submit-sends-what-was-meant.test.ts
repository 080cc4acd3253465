import { createStore } from '@smudge/core'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { formOf, microtasks, required, waiting, waitingSend } from './support.js'

const eventFrom = (submitter) => ({ type: 'submit', submitter, preventDefault() {} })

test('a revert while a slow check runs sends nothing, and shows nothing', async () => {
  const { form, reported } = formOf(
    { name: 'a' },
    { checks: { name: { run: waiting().run, debounceMs: 0 } } },
  )
  const send = vi.fn()
  form.set('name', 'b')
  const submitted = form.handleSubmit(send)()
  form.revert()
  expect([await submitted, send.mock.calls, form.errors(), reported, form.submitStatus()]).toEqual([
    false,
    [],
    [],
    [],
    'idle',
  ])
})

test('a clientOnly field is checked, and is not in the output', async () => {
  const schema = z.object({ name: z.string(), again: z.string() })
  const { form } = formOf(
    { name: 'a', again: 'a' },
    { schema },
    { fields: { again: { clientOnly: true } } },
  )
  const send = vi.fn()
  await form.handleSubmit(send)()
  expect(send.mock.calls[0][0].output).toEqual({ name: 'a' })
})

test.each([
  ['check', (isFine) => ({ checks: { 'rows.*.at': (at) => !isFine(at) && 'Past' } })],
  [
    'schema',
    (isFine) => ({
      schema: z.object({ rows: z.array(z.object({ at: z.number().refine(isFine) })) }),
    }),
  ],
])('a submit and validate run a %s afresh', async (_, options) => {
  let now = 0
  const { form } = formOf(
    { rows: [{ at: 1 }] },
    options((at) => at > now),
  )
  expect(form.isValid()).toBe(true)
  now = 2
  expect(await form.handleSubmit(() => {})()).toBe(false)
  now = 0
  expect(await form.validate('rows.0')).toBe(true)
})

test.each([
  ['buttons', (form, send, intent) => form.handleSubmit(send)(eventFrom(intent))],
  ['names', (form, send, intent) => form.handleSubmit(send, { name: intent.value })()],
])('submits whose %s differ take turns, and the same one joins', async (_, submit) => {
  const check = waiting()
  const { form } = formOf({ text: '' }, { checks: { text: { run: check.run, debounceMs: 0 } } })
  const [draft, publish] = [{ value: 'draft' }, { value: 'publish' }]
  const sent = []
  const results = [draft, publish, publish, draft].map((intent) =>
    submit(form, () => sent.push(intent.value), intent),
  )
  check.calls[0].resolve()
  expect([await Promise.all(results), sent]).toEqual([
    [true, true, true, true],
    ['draft', 'publish'],
  ])
})

test('send gets the event and its button, and an action has neither', async () => {
  const { form } = formOf({})
  const [send, event] = [vi.fn(), eventFrom({ value: 'publish' })]
  for (const given of [event, new FormData()]) await form.handleSubmit(send)(given)
  expect(send.mock.calls.map(([request]) => [request.event, request.submitter])).toEqual([
    [event, event.submitter],
    [undefined, undefined],
  ])
})

test('submitStatus follows the latest submit, and submitError outlasts typing', async () => {
  const { form } = formOf({ name: '' }, { checks: { name: required } })
  const send = waitingSend()
  const seen = []
  form
    .select(() => `${form.submitStatus()} ${form.submitError()}`)
    .subscribe((now) => seen.push(now))
  const submit = async (name, result?) => {
    form.set('name', name)
    const done = form.handleSubmit(send.run)()
    await microtasks()
    send.calls.pop()?.resolve(result)
    await done
  }
  await submit('a', { error: 'Closed' })
  await submit('')
  expect(form.error()).not.toBe('Closed')
  await submit('b')
  await submit('c', { errors: { name: 'Taken' } })
  form.load({ name: '' })
  expect(seen).toEqual([
    ...['submitting undefined', 'failed Closed', 'submitting Closed', 'invalid Closed'],
    ...[
      'submitting Closed',
      'saved undefined',
      'submitting undefined',
      'failed Taken',
      'idle undefined',
    ],
  ])
})

test('message words a check’s object, in the language of the moment', async () => {
  const ui = createStore({ language: 'en' })
  const tooShort = { code: 'min', min: 3 }
  const run = vi.fn(() => tooShort)
  const message = (cause) => `${ui.state.language} ${cause.min ?? cause.name}`
  const { form } = formOf(
    { name: '', note: '' },
    { checks: { name: run }, message, show: 'always' },
  )
  await form.at('note').handleSubmit(() => Promise.reject(new TypeError()))()
  expect([form.error('name'), form.error('note')]).toEqual(['en 3', 'en TypeError'])
  const before = run.mock.calls.length
  ui.set('language', 'de')
  expect([form.error('name'), form.error('note'), form.submitError()]).toEqual([
    'de 3',
    'de TypeError',
    'de TypeError',
  ])
  const [error] = form.errors('name')
  expect([error.cause, Object.keys(error), run.mock.calls.length - before]).toEqual([
    tooShort,
    ['path', 'message'],
    0,
  ])
})
