import { createHistory } from '@smudge/core/history'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { seeded } from '../support.js'
import { formOf, messages, microtasks, waiting, waitingSend } from './support.js'

afterEach(() => vi.useRealTimers())

const schema = z.object({
  limit: z.number().min(1, 'No limit'),
  rows: z.array(z.object({ qty: z.number().min(1, 'Too few') })),
})

const overLimit = (qty, limit) => qty > limit && 'Over the limit'
const isTaken = (name, limit) => name === limit && 'Taken'
const isUnknown = (code) => code === 3 && 'Unknown'

/** The errors of a state, but for the slow check's, with no form and no store. */
function afresh(state) {
  const issues = schema.safeParse(state).error?.issues ?? []
  const found = issues.map(({ path, message }) => `${path.join('.')}: ${message}`)
  const add = (path, message) => message && found.push(`${path}: ${message}`)
  add('name', isTaken(state.name, state.limit))
  add('rows', state.rows.length > 4 && 'Too long')
  state.rows.forEach(({ qty }, at) => {
    add(`rows.${at}.qty`, qty >= 1 && overLimit(qty, state.limit))
  })
  return found.sort()
}

const slowAfresh = ({ rows }) =>
  rows.flatMap(({ code }, at) => (isUnknown(code) ? [`rows.${at}.code: Unknown`] : []))

function createWorld(isWatched, isSchemaAsync) {
  const late = waiting((answer) => ({ answer }))
  const sends = waitingSend()
  const validate = (value) => late.run(schema['~standard'].validate(value))
  const options = {
    schema: isSchemaAsync ? { '~standard': { validate } } : schema,
    checks: {
      name: (name, { parent }) => late.run(isTaken(name, parent.limit)),
      rows: (rows) => rows.length > 4 && 'Too long',
      'rows.*.qty': (qty, { state }) => overLimit(qty, state.limit),
      'rows.*.code': { run: (code) => late.run(isUnknown(code)), debounceMs: 100 },
    },
  }
  const rows = [1, 2, 3].map((id) => ({ id, qty: 1, code: 0 }))
  const { form, reported } = formOf({ name: 0, limit: 4, rows }, options)
  const history = createHistory(form)
  const watched = { errors: [] }
  const selector = form.select(() => messages(form))
  if (isWatched) selector.subscribe((errors) => Object.assign(watched, { errors }))
  const [sent, submits] = [[], []]
  const send = (request) => {
    sent.push(request)
    return sends.run(request)
  }
  let lastId = 3
  const row = (at) => at % (form.state.rows.length || 1)
  const inRow = (at, act) => form.state.rows.length && act(`rows.${row(at)}`)
  const take = (calls, at) => calls.splice(at % (calls.length || 1), 1)[0]
  const actions = {
    name: (_, value) => form.set('name', value),
    limit: (_, value) => form.set('limit', value),
    qty: (at, value) => inRow(at, (path) => form.set(`${path}.qty`, value)),
    code: (at, value) => inRow(at, (path) => form.set(`${path}.code`, value)),
    add: (at, code) => form.state.rows.splice(at, 0, { id: ++lastId, qty: 1, code }),
    remove: (at) => form.state.rows.splice(row(at), 1),
    move: (at, to) => form.update(({ rows }) => rows.splice(to, 0, ...rows.splice(row(at), 1))),
    revertRow: (at) => inRow(at, form.revert),
    revert: () => form.revert(),
    undo: () => history.undo(),
    redo: () => history.redo(),
    refresh(at, qty) {
      const next = structuredClone(form.original())
      Object.assign(next.rows.reverse()[at] ?? {}, { qty, code: qty })
      form.rebase(next)
    },
    submit: () => submits.push(form.handleSubmit(send)()),
    answer(at) {
      const call = take(late.calls, at)
      call?.resolve(call.answer)
    },
    async answerAll() {
      while (late.calls.length) {
        actions.answer(0)
        await microtasks()
      }
    },
    reply: (at, value) => take(sends.calls, at)?.resolve(value ? undefined : { error: 'Down' }),
    wait: (_, value) => vi.advanceTimersByTimeAsync(value * 40),
  }
  return { form, reported, watched, sent, submits, actions, late, sends }
}

const names =
  'name limit qty code code add remove move revertRow revert undo redo refresh submit submit answer answerAll answerAll reply wait'
const steps = fc.array(
  fc.tuple(fc.constantFrom(...names.split(' ')), fc.nat(4), fc.nat(5), fc.boolean()),
  { maxLength: 40, size: 'max' },
)

test('errors equal those found afresh, and nothing invalid is sent', async () => {
  vi.useFakeTimers()
  let sentCount = 0
  const property = fc.asyncProperty(
    steps,
    fc.boolean(),
    fc.boolean(),
    async (all, isWatched, isAsync) => {
      const { form, reported, watched, sent, submits, actions, late, sends } = createWorld(
        isWatched,
        isAsync,
      )
      const derived = () => messages(form).filter((text) => text !== ': Down')
      const expected = () => [...afresh(form.snapshot()), ...slowAfresh(form.snapshot())].sort()
      for (const [name, at, value, isRead] of all) {
        await actions[name](at, value)
        if (!isRead) continue
        await microtasks()
        expect(expected()).toEqual(expect.arrayContaining(derived()))
        if (isWatched) expect(watched.errors).toEqual(messages(form))
        if (form.isValidating()) continue
        // A slow check leaves a clean place alone until a submit.
        const isDue = (text) => form.isDirty(text.split(':')[0])
        const due = [...afresh(form.snapshot()), ...slowAfresh(form.snapshot()).filter(isDue)]
        expect(derived()).toEqual(expect.arrayContaining(due))
      }
      const isValid = form.validate()
      do {
        await actions.answerAll()
        actions.reply(0, 1)
        await microtasks()
      } while (late.calls.length || sends.calls.length)
      await Promise.all(submits)
      expect(derived().sort()).toEqual(expected())
      expect([await isValid, form.isSubmitting(), reported]).toEqual([
        !expected().length,
        false,
        [],
      ])
      for (const { value, output } of sent) {
        expect([...afresh(value), ...slowAfresh(value)]).toEqual([])
        expect(output).toEqual(schema.parse(value))
      }
      sentCount += sent.length
    },
  )
  await fc.assert(property, seeded(300))
  expect(sentCount).toBeGreaterThan(50)
})
