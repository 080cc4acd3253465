import { initialValues } from '@smudge/core/form'
import { expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { refusal } from '../support.js'
import { formOf, messages, required } from './support.js'

const company = z.object({ name: z.string().min(1, 'Required') })
const when = { company: (_, { parent }) => parent.isCompany }
const customer = () => ({ isCompany: false, company: { name: '' } })

async function outputOf(form) {
  const send = vi.fn()
  await form.handleSubmit(send)()
  return send.mock.calls[0]?.[0].output
}

test('an inactive place has no checks, is not in the output, and keeps its value', async () => {
  const slow = vi.fn()
  const checks = { 'company.name': [required, { run: slow, debounceMs: 0 }] }
  const { form } = formOf(customer(), { when, checks })
  expect([form.isActive(), form.isActive('company'), form.isActive('company.name')]).toEqual([
    true,
    false,
    false,
  ])
  expect([await outputOf(form), slow.mock.calls, form.snapshot()]).toEqual([
    { isCompany: false },
    [],
    customer(),
  ])
  form.set('isCompany', true)
  expect([form.isActive('company.name'), messages(form)]).toEqual([
    true,
    ['company.name: Required'],
  ])
})

test('the schema sees it missing, and if it needs it, that error is the form’s own', async () => {
  const formWith = (schema) =>
    formOf(customer(), { when, schema: z.object({ isCompany: z.boolean(), company: schema }) }).form
  expect(await outputOf(formWith(company.optional()))).toEqual({ isCompany: false })
  const needy = formWith(company)
  expect([await outputOf(needy), needy.errors().map(({ path }) => path)]).toEqual([undefined, ['']])
  expect(needy.error()).toMatch(/expected object/)
})

test('an inactive row is left out, and the errors of the rows behind it stay at them', () => {
  const lines = [
    { on: false, qty: 0 },
    { on: true, qty: 1 },
    { on: true, qty: 0 },
  ]
  const schema = z.object({ lines: z.array(z.object({ qty: z.number().min(1, 'Small') })) })
  const { form } = formOf({ lines }, { schema, when: { 'lines.*': (line) => line.on } })
  expect(messages(form)).toEqual(['lines.2.qty: Small'])
  form.set('lines.0.on', true)
  expect(messages(form)).toEqual(['lines.0.qty: Small', 'lines.2.qty: Small'])
})

test('a row’s schema sees an inactive field missing too', () => {
  const checks = { 'rows.*': z.object({ company: company.optional() }) }
  const { form } = formOf(
    { rows: [customer()] },
    { checks, when: { 'rows.*.company': when.company } },
  )
  expect(messages(form)).toEqual([])
  form.set('rows.0.isCompany', true)
  expect(messages(form)).toEqual(['rows.0.company.name: Required'])
})

test('a row or a section that comes after a failed submit starts untouched', async () => {
  const checks = { '**.name': required }
  const { form } = formOf(
    { ...customer(), rows: [{ id: 1, name: '' }], ship: null },
    { when, checks },
  )
  expect(await form.handleSubmit(() => {})()).toBe(false)
  form.update((s) => {
    s.rows.unshift({ id: 2, name: '' })
    Object.assign(s, { isCompany: true, ship: { name: '' } })
  })
  const shown = () =>
    ['rows.1.name', 'rows.0.name', 'company.name', 'ship.name'].map((path) => !!form.error(path))
  expect(shown()).toEqual([true, false, false, false])
  form.touch('rows.0.name')
  expect(shown()).toEqual([true, true, false, false])
  await form.validate()
  expect(shown()).toEqual([true, true, true, true])
})

const someRowsOff = () => ({ rows: [false, true, true].map((isOn, id) => ({ id, isOn, qty: id })) })
const whenOn = { 'rows.*': (row) => row.isOn }

test('Yup, whose positions are text, finds the row after an inactive one', async () => {
  const schema = yup.object({
    rows: yup.array(yup.object({ qty: yup.number().min(2, 'Few') })),
    company: yup.object({ name: yup.string().required() }).default(undefined),
  })
  const { form } = formOf(
    { ...customer(), ...someRowsOff() },
    { schema, when: { ...when, ...whenOn } },
  )
  await form.validate()
  expect(messages(form)).toEqual(['rows.1.qty: Few'])
})

test.each(['value', 'output'])(
  'a server’s positions are those of the %s that was sent',
  async (name) => {
    const { form } = formOf(someRowsOff(), { when: whenOn })
    await form.handleSubmit((request) => {
      const at = request[name].rows.findIndex((row) => row.id === 2)
      return Response.json({ [`rows.${at}.qty`]: ['Too many'] }, { status: 422 })
    })()
    expect(messages(form)).toEqual(['rows.2.qty: Too many'])
  },
)

test('send may replace the output of its request', async () => {
  const { form, reported } = formOf(customer())
  const post = vi.fn()
  const isSaved = await form.handleSubmit((request) => {
    request.output = { ...request.output, source: 'web' }
    post(request.output)
  })()
  expect([isSaved, post.mock.calls, reported]).toEqual([
    true,
    [[{ ...customer(), source: 'web' }]],
    [],
  ])
})

test('a condition that throws or is async is reported, and leaves its place active', () => {
  const { form, reported } = formOf(
    { a: 0, b: 0 },
    { when: { a: () => JSON.parse('{'), b: async () => false } },
  )
  expect([form.isActive('a'), form.isActive('b'), reported.length]).toEqual([true, true, 2])
})

test('malformed options are refused', () => {
  for (const options of [
    { when: { a: true } },
    { when: [] },
    { when: { '': () => true } },
    { reveal: 'a' },
  ])
    expect(refusal(() => formOf({}, options)).code).toBe('bad-argument')
  const values = { name: '' }
  expect([
    initialValues(company, values) === values,
    refusal(() => initialValues({}, values)).code,
  ]).toEqual([true, 'bad-argument'])
})
