import { saveRows } from '@smudge/core'
import { describe, expect, test } from 'vitest'
import { formOf, messages } from './support.js'

const order = () => ({
  id: 1,
  title: 'Order',
  emailAddress: '',
  body: '',
  tags: [],
  lines: [1, 2].map((id) => ({ id, title: 'Line', qty: 1 })),
  'user.email': '',
})

async function submitted(send, initial = order()) {
  const { form, reported } = formOf(initial)
  form.set('title', 'Edited')
  const isSaved = await form.handleSubmit(send)()
  return { form, reported, isSaved, shown: messages(form).sort() }
}

const AT_BOTH = ['emailAddress: Taken', 'lines.1.qty: Too many']
const zod = { formErrors: ['Closed'], fieldErrors: { emailAddress: ['Taken'] } }

// Each has the shape that its framework documents.
describe.each([
  [
    'Rails',
    { email_address: ['Taken'], 'lines[1].qty': ['Too many'], base: ['Closed'] },
    [': Closed', ...AT_BOTH],
  ],
  [
    'Django REST',
    {
      email_address: ['Taken'],
      lines: [{}, { qty: ['Too many'], title: ['Short'] }],
      non_field_errors: ['Closed'],
    },
    [': Closed', ...AT_BOTH, 'lines.1.title: Short'],
  ],
  [
    'Laravel',
    {
      message: 'Taken (and 1 more error)',
      errors: { email_address: ['Taken'], 'lines.1.qty': ['Too many'] },
    },
    AT_BOTH,
  ],
  [
    'ASP.NET',
    {
      type: 'about:blank',
      title: 'One or more validation errors occurred.',
      status: 400,
      errors: { '$.emailAddress': ['Taken'], 'Lines[1].Qty': ['Too many'] },
    },
    AT_BOTH,
  ],
  [
    'FastAPI',
    {
      detail: [
        { type: 'value_error', loc: ['body', 'email_address'], msg: 'Taken', input: '' },
        { type: 'less_than', loc: ['body', 'lines', 1, 'qty'], msg: 'Too many' },
      ],
    },
    AT_BOTH,
  ],
  [
    'Spring',
    {
      status: 400,
      error: 'Bad Request',
      path: '/orders',
      errors: [
        { objectName: 'order', field: 'emailAddress', defaultMessage: 'Taken', codes: ['Unique'] },
        { field: 'lines[1].qty', defaultMessage: 'Too many' },
      ],
    },
    AT_BOTH,
  ],
  [
    'JSON:API',
    {
      errors: [
        {
          status: '422',
          title: 'Invalid',
          detail: 'Taken',
          source: { pointer: '/data/attributes/email-address' },
        },
        { status: '422', title: 'Closed' },
      ],
    },
    [': Closed', AT_BOTH[0]],
  ],
  [
    'RFC 9457',
    {
      type: 'about:blank',
      title: 'Not valid',
      errors: [
        { detail: 'Taken', pointer: '#/emailAddress' },
        { detail: 'Too many', pointer: '#/lines/1/qty' },
      ],
    },
    AT_BOTH,
  ],
  ['Zod', zod, [': Closed', AT_BOTH[0]]],
  ['Zod, under errors', { errors: zod }, [': Closed', AT_BOTH[0]]],
  [
    'a message with its type',
    { errors: { emailAddress: { message: 'Taken', type: 'unique' } } },
    [AT_BOTH[0]],
  ],
  ['a key with a dot', { errors: { 'user.email': 'Taken' } }, ['["user.email"]: Taken']],
])('the refusal of %s', (_, body, expected) => {
  const response = () => Response.json(body, { status: 422 })

  test.each([
    ['given as a Response', response],
    ['thrown as a Response', () => Promise.reject(response())],
    ['accepted as a Response', ({ accept }) => accept(response())],
    ['given as its body', () => body],
  ])('%s is shown at its fields', async (_, send) => {
    const { form, isSaved, shown } = await submitted(send)
    expect([isSaved, shown, form.dirtyPaths(), form.isUnconfirmed()]).toEqual([
      false,
      expected,
      ['title'],
      false,
    ])
  })
})

test.each([
  [{ errors: { tags: [] } }],
  [{ message: 'Saved' }],
  [{ detail: 'Saved' }],
  [{ tags: ['a'] }],
  [{ ids: ['a1'] }],
  [{ messages: ['Saved'] }],
  [{ id: 1, status: 404 }],
  [{ id: 1, warnings: ['Low stock'] }],
  [['a', 'b']],
  [new Response('Done')],
])('%j is no refusal', async (reply) => {
  const { form, isSaved } = await submitted(() => reply)
  expect([isSaved, form.isDirty(), form.submitStatus()]).toEqual([true, false, 'saved'])
})

const PLAIN = 'Something went wrong. Please try again.'

test.each([
  ['HTML', '<h1>Bad gateway</h1>', PLAIN],
  ['empty', '', PLAIN],
  ['null', 'null', PLAIN],
  ['huge', JSON.stringify({ title: ['x'.repeat(3_000_000)] }), PLAIN],
  ['deep', `${'['.repeat(5000)}"x"${']'.repeat(5000)}`, PLAIN],
  ['the record', JSON.stringify(order()), PLAIN],
  ['a lone detail', '{"detail":"<b>No access</b>"}', '<b>No access</b>'],
  ['a problem', '{"type":"about:blank","title":"Out of stock","status":409}', 'Out of stock'],
])('a body that is %s gives the form one message of its own', async (_, body, message) => {
  const { shown, reported } = await submitted(() => new Response(body, { status: 400 }))
  expect([shown, reported]).toEqual([[`: ${message}`], []])
})

test('a server’s keys reach no prototype, and one that names no field keeps its path', async () => {
  const body =
    '{"__proto__":{"polluted":["a"]},"constructor.prototype.polluted":["b"],"nickname":["c"]}'
  const { shown } = await submitted(() => new Response(body, { status: 422 }))
  expect([shown.length, shown.at(-1), {}.polluted]).toEqual([3, 'nickname: c', undefined])
})

test('an exact path wins, and the body can still be read', async () => {
  const response = Response.json(
    ['a_b', 'base', 'body'].map((name) => ({ loc: [name], msg: 'No' })),
    { status: 422 },
  )
  const { shown } = await submitted(() => response, {
    title: '',
    aB: '',
    a_b: '',
    base: '',
    body: '',
  })
  expect([shown, (await response.json()).length]).toEqual([['a_b: No', 'base: No', 'body: No'], 3])
})

test.each([
  [400, { detail: ['Required'], title: ['Taken'] }, ['detail: Required', 'title: Taken']],
  [422, { message: 'Required' }, ['message: Required']],
  [401, { message: 'Sign in' }, [': Sign in']],
  [403, { detail: 'No access' }, [': No access']],
  [400, { statusCode: 400, message: ['Too short'], error: 'Bad Request' }, [': Too short']],
])('a %i with %j is told apart from the fields of those names', async (status, body, expected) => {
  const initial = { title: '', message: '', detail: '' }
  expect((await submitted(() => Response.json(body, { status }), initial)).shown).toEqual(expected)
})

test('saveRows shows each row’s refusal at its field', async () => {
  const { form } = formOf(order())
  form.set('lines.1.qty', 9)
  await saveRows(form.at('lines'), {
    update: () => Response.json({ Qty: ['Too many'] }, { status: 422 }),
  })
  expect(messages(form)).toEqual([AT_BOTH[1]])
})

test.each([
  [
    'Next.js',
    Object.assign(new Error('NEXT_REDIRECT'), { digest: 'NEXT_REDIRECT;push;/sign-in;307;' }),
  ],
  ['a router', Response.redirect('https://example.com/sign-in')],
])('a redirect that %s throws is an unconfirmed save, with no message', async (_, redirect) => {
  const { form, isSaved, shown, reported } = await submitted(() => Promise.reject(redirect))
  expect([isSaved, shown, reported, form.submitError(), form.isUnconfirmed()]).toEqual([
    false,
    [],
    [],
    undefined,
    true,
  ])
})

test('a thrown Response is shown and not reported, and another throw is both', async () => {
  const { form, reported } = formOf({ title: '' })
  const fault = new TypeError('Broken')
  const shown = []
  for (const thrown of [Response.json({ detail: 'Closed' }, { status: 503 }), fault]) {
    await form.handleSubmit(() => Promise.reject(thrown))()
    shown.push(form.error())
  }
  expect([shown, reported]).toEqual([['Closed', 'Broken'], [fault]])
})
