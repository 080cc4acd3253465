import { type } from 'arktype'
import { type as type2 } from 'arktype2'
import Joi from 'joi'
import * as v from 'valibot'
import { describe, expect, test, vi } from 'vitest'
import * as yup from 'yup'
import { z } from 'zod'
import { z as z3 } from 'zod3'
import { formOf, messages, microtasks, waiting } from './support.js'

const lines = {
  Zod: z.object({ qty: z.number().min(1) }),
  Valibot: v.object({ qty: v.pipe(v.number(), v.minValue(1)) }),
  Yup: yup.object({ qty: yup.number().min(1) }),
  ArkType: type({ qty: 'number >= 1' }),
  'ArkType 2': type2({ qty: 'number >= 1' }),
  'Zod 3': z3.object({ qty: z3.number().min(1) }),
  Joi: Joi.object({ qty: Joi.number().min(1) }),
}

const orders = {
  Zod: z.object({ name: z.string().trim().min(1), lines: z.array(lines.Zod) }),
  Valibot: v.object({
    name: v.pipe(v.string(), v.trim(), v.minLength(1)),
    lines: v.array(lines.Valibot),
  }),
  Yup: yup.object({ name: yup.string().trim().required(), lines: yup.array(lines.Yup) }),
  ArkType: type({ name: type('string.trim').to('string > 0'), lines: lines.ArkType.array() }),
  'ArkType 2': type2({
    name: type2('string.trim').to('string > 0'),
    lines: lines['ArkType 2'].array(),
  }),
  'Zod 3': z3.object({ name: z3.string().trim().min(1), lines: z3.array(lines['Zod 3']) }),
  Joi: Joi.object({ name: Joi.string().trim().required(), lines: Joi.array().items(lines.Joi) }),
}

describe.each(Object.keys(orders))('%s', (library) => {
  const order = { name: '', lines: [{ qty: 1 }, { qty: 0 }] }
  const pathsOf = (form) => form.errors().map(({ path }) => path)

  test('errors are at their fields, and follow a row', async () => {
    const { form } = formOf(order, { schema: orders[library], show: 'always' })
    expect(await form.validate()).toBe(false)
    expect(pathsOf(form).sort()).toEqual(['lines.1.qty', 'name'])
    const line = form.at('lines.1')
    form.state.lines.reverse()
    expect(await line.validate()).toBe(false)
    expect(line.errors()).toEqual([{ path: 'qty', message: form.error('lines.0.qty') }])
    expect([form.error('lines.1.qty'), form.isValid('lines.1')]).toEqual([undefined, true])
  })

  test('a submit gives both the state and what the schema made of it', async () => {
    const { form } = formOf({ name: ' Ada ', lines: [] }, { schema: orders[library] })
    const send = vi.fn()
    expect(await form.handleSubmit(send)()).toBe(true)
    expect(send.mock.calls[0][0]).toMatchObject({
      value: { name: ' Ada ' },
      output: { name: 'Ada' },
    })
  })

  test("a row's schema is a check, with errors at the row's fields", async () => {
    const { form } = formOf(order, { checks: { 'lines.*': lines[library] } })
    expect(await form.at('lines.1.qty').validate()).toBe(false)
    expect(form.error('lines.1.qty')).toMatch(/1/)
    expect(await form.validate()).toBe(false)
    expect(pathsOf(form)).toEqual(['lines.1.qty'])
  })

  test("its issues serve as a server's errors", async () => {
    const { form } = formOf(order)
    const schema = orders[library].prefs?.({ abortEarly: false }) ?? orders[library]
    form.setErrors((await schema['~standard'].validate(order)).issues)
    expect(pathsOf(form).sort()).toEqual(['lines.1.qty', 'name'])
  })
})

test('a check across fields runs where Zod skips its refinement', () => {
  const schema = z.object({ age: z.number('A number'), to: z.number(), from: z.number() })
  const checks = { to: (to, { parent }) => to < parent.from && 'Too early' }
  const { form } = formOf({ age: null, from: 2, to: 1 }, { schema, checks })
  expect(messages(form)).toEqual(['age: A number', 'to: Too early'])
})

test('a check does not run where the schema has an error, or is yet to answer', async () => {
  const check = vi.fn((name) => name.length < 3 && 'Short')
  const schema = yup.object({ name: yup.string().required('Required'), note: yup.string() })
  const { form } = formOf({ name: null, note: '' }, { schema, checks: { name: check } })
  await form.validate()
  expect([messages(form), check.mock.calls]).toEqual([['name: Required'], []])
  form.set('name', 'A')
  await form.validate()
  form.set('note', 'other')
  expect([messages(form), form.isValidating('name')]).toEqual([['name: Short'], true])
  expect(check).toHaveBeenCalledTimes(1)
})

test("an async Zod schema's late answer is dropped, however often it ran", async () => {
  const { run, calls } = waiting((value) => ({ value }))
  const schema = z.object({ name: z.string().refine(run, 'Taken') })
  const { form } = formOf({ name: 'a' }, { schema })
  expect(form.isValid()).toBe(false)
  form.set('name', 'b')
  expect(form.isValidating('name')).toBe(true)
  await microtasks()
  for (const call of calls.toReversed()) call.resolve(call.value === 'b')
  await microtasks()
  expect([form.isValid(), form.errors()]).toEqual([true, []])
})

test('the schema sees client-only fields, which are not sent', async () => {
  const schema = z.object({ word: z.string(), again: z.literal('x', 'Differs') })
  const fields = { again: { clientOnly: true } }
  const { form } = formOf({ word: 'x', again: '' }, { schema }, { fields })
  expect(messages(form)).toEqual(['again: Differs'])
  form.set('again', 'x')
  const send = vi.fn()
  await form.handleSubmit(send)()
  expect(send.mock.calls[0][0].value).toEqual({ word: 'x' })
})

test('each of many errors is found by its own field', () => {
  const rows = Array.from({ length: 30 }, (_, at) => ({ qty: at % 2 }))
  const schema = z.object({ rows: z.array(z.object({ qty: z.number().min(1, 'Few') })) })
  const { form } = formOf({ rows }, { schema, show: 'always' })
  expect(rows.map((_, at) => form.error(`rows.${at}.qty`))).toEqual(
    rows.map(({ qty }) => (qty ? undefined : 'Few')),
  )
  expect([form.isValid('rows.1'), form.errors('rows').length]).toEqual([true, 15])
})

test('an issue finds its field by a dotted path, or by a Map’s position, and a missing field keeps its own', () => {
  const prices = new Map([
    ['a', { n: 1 }],
    ['b', { n: 0 }],
  ])
  const schema = z3
    .object({
      variants: z3.any(),
      prices: z3.map(z3.string(), z3.object({ n: z3.number().min(1, 'Small') })),
    })
    .superRefine((_, context) => {
      for (const path of [['variants.1.sku'], ['prices', 'c', 'n'], ['no.such']])
        context.addIssue({ code: 'custom', path, message: 'No' })
    })
  const { form } = formOf({ variants: [{}, {}], prices }, { schema })
  expect(messages(form)).toEqual([
    'prices.b.n: Small',
    'variants.1.sku: No',
    'prices: No',
    '["no.such"]: No',
  ])
})

test.each([
  ['schema', (schema) => ({ schema })],
  ['check', (schema) => ({ checks: { '': schema } })],
])('with Yup as a %s, an error stays while I type in another field', async (_, options) => {
  const schema = yup.object({ name: yup.string().required('Required'), note: yup.string() })
  const { form } = formOf({ name: '', note: '' }, { ...options(schema), show: 'always' })
  await form.validate()
  const seen = []
  form.select(() => form.error('name')).subscribe((error) => seen.push(error))
  for (const note of ['a', 'ab']) form.set('note', note)
  await form.validate()
  expect(seen).toEqual([])
  form.set('name', 'Ada')
  expect(seen).toEqual([undefined])
})
