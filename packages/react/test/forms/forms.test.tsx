import { createStore } from '@smudge/core'
import { createForm } from '@smudge/core/form'
import { useField, useForm, useRows, useSelector } from '@smudge/react'
import { act, fireEvent, render, renderHook, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { memo, StrictMode } from 'react'
import { renderToString } from 'react-dom/server.browser'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { expectRefusal, makeRows, mountField } from '../helpers.js'

const required = (value) => !value && 'Required'
const enter = (input, value) => fireEvent.change(input, { target: { value } })
const pause = () => act(() => new Promise((resolve) => setTimeout(resolve, 20)))

function Input({ field, disabled }) {
  const { props, error } = useField(field)
  return (
    <p>
      <input aria-label={props.name} disabled={disabled} {...props} />
      {error}
    </p>
  )
}

function Failure({ form }) {
  return <output>{useSelector(form, () => form.error())}</output>
}

const schema = z.object({ a: z.string().min(1, 'Need a'), b: z.string().min(1, 'Need b') })

function Pair({ send = () => {}, names = ['b', 'a'], show = undefined }) {
  const form = useForm({ a: '', b: '' }, { schema, show })
  const isSubmitting = useSelector(form, () => form.isSubmitting())
  return (
    <form onSubmit={form.handleSubmit(send)}>
      {names.map((name) => (
        <Input key={name} field={form.at(name)} disabled={isSubmitting} />
      ))}
      <Failure form={form} />
      <button type="submit" />
    </form>
  )
}

test('an error shows once its field is left, and a valid form is sent once', async () => {
  const [send, user] = [vi.fn(), userEvent.setup()]
  const { container } = render(<Pair send={send} />, { wrapper: StrictMode })
  await user.click(screen.getByLabelText('b'))
  expect(container.textContent).toBe('')
  await user.tab()
  expect([container.textContent, screen.getByLabelText('b').ariaInvalid]).toEqual([
    'Need b',
    'true',
  ])
  await user.keyboard('1{Shift>}{Tab}{/Shift}2{Enter}')
  expect(send.mock.calls.map(([{ output }]) => output)).toEqual([{ a: '1', b: '2' }])
  expect(container.textContent).toBe('')
})

test("a submit focuses the first error in the page's order, within its own form", async () => {
  render([<Pair key={1} />, <Pair key={2} />])
  await userEvent.click(screen.getAllByRole('button')[1])
  expect(document.activeElement).toBe(screen.getAllByLabelText('b')[1])
})

test("an error that no mounted field shows is the form's", async () => {
  const { rerender } = render(<Pair names={['a']} />, { wrapper: StrictMode })
  await userEvent.click(screen.getByRole('button'))
  expect(screen.getByRole('status').textContent).toBe('Need b')
  rerender(<Pair />)
  expect(screen.getByRole('status').textContent).toBe('')
})

test('a message stays text', async () => {
  render(<Pair send={() => ({ errors: { a: '<img>', other: '<img>' } })} />)
  for (const name of ['a', 'b']) enter(screen.getByLabelText(name), 'x')
  await userEvent.click(screen.getByRole('button'))
  expect([screen.getAllByText('<img>').length, document.images.length]).toEqual([2, 0])
})

test('a key in 10,000 rows runs one check, and renders one row and not the form', () => {
  const [check, rendered] = [vi.fn((row) => required(row.name)), vi.fn()]
  const options = { checks: { 'rows.*': check }, show: 'always' }
  const Line = memo(({ line }) => {
    const { props } = useField(line, 'name')
    rendered('line')
    return (
      <div>
        <input {...props} />
        {useSelector(line, () => line.error(), [])}
      </div>
    )
  })
  const Lines = ({ form }) => (
    <div>
      {useRows(form, 'rows').map((row) => (
        <Line key={row.key} line={row.part} />
      ))}
    </div>
  )
  function Grid() {
    const form = useForm(() => ({ rows: makeRows(10_000) }), options)
    rendered('form')
    return <Lines form={form} />
  }
  const { container } = render(<Grid />)
  vi.clearAllMocks()
  enter(container.querySelector('[name="rows.5000.name"]'), '')
  expect([check.mock.calls.length, rendered.mock.calls]).toEqual([1, [['line']]])
  expect(container.textContent).toBe('Required')
})

test('a new quick check runs again, and a new slow check keeps its answers', async () => {
  const asked = vi.fn()
  const useLimited = ({ max }) => {
    const run = async (name) => {
      asked(name)
      return 'Taken'
    }
    const checks = { qty: (qty) => qty > max && `Over ${max}`, name: { run, debounceMs: 0 } }
    const form = useForm({ qty: 5, name: '' }, { checks })
    return { form, errors: useSelector(form, () => form.errors().map(({ message }) => message)) }
  }
  const { result, rerender, unmount } = renderHook(useLimited, {
    initialProps: { max: 9 },
    wrapper: StrictMode,
  })
  act(() => void result.current.form.set('name', 'a'))
  await pause()
  rerender({ max: 3 })
  await pause()
  expect([result.current.errors, asked.mock.calls]).toEqual([['Over 3', 'Taken'], [['a']]])
  unmount()
  result.current.form.set('name', 'b')
  await pause()
  expect(asked).toHaveBeenCalledTimes(1)
})

test('an inline async schema and an inline async check cause no loop', async () => {
  const rendered = vi.fn()
  const { result } = renderHook(() => {
    const inline = z.object({ a: z.string().refine(async (a) => !!a, 'Need a') })
    const form = useForm(
      { a: '', b: '' },
      { schema: inline, checks: { b: async (b) => required(b) } },
    )
    rendered()
    return useSelector(form, () => [form.isValidating(), form.errors().length])
  })
  await pause()
  await pause()
  const renders = rendered.mock.calls.length
  await pause()
  expect([result.current, rendered.mock.calls.length]).toEqual([[false, 2], renders])
})

test.each([true, false])('an inline condition that gives %s causes no loop', async (isOn) => {
  let renders = 0
  const { result } = renderHook(() => {
    if (++renders > 20) throw new Error('It loops')
    const schema = z.object({ a: z.string().refine(async (a) => !!a, 'Need a') })
    const form = useForm(
      { a: '', rows: [{ b: '' }] },
      { schema, checks: { 'rows.*.b': async (b) => required(b) }, when: { 'rows.*': () => isOn } },
    )
    return useSelector(form, () => [form.isValidating(), form.errors().length])
  })
  await pause()
  await pause()
  const settled = renders
  await pause()
  expect([result.current, renders]).toEqual([[false, isOn ? 2 : 1], settled])
})

test('initial data is read once with its options, and another store is followed', () => {
  const fields = { seen: { ignore: true } }
  const own = renderHook((seen) => useForm({ seen }, { fields }), { initialProps: 0 })
  own.result.current.set('seen', 1)
  own.rerender(2)
  expect([own.result.current.get('seen'), own.result.current.isDirty()]).toEqual([1, false])

  const given = renderHook((store) => useForm(store), { initialProps: createStore({ n: 1 }) })
  given.rerender(createStore({ n: 2 }))
  expect(given.result.current.get('n')).toBe(2)
  expectRefusal(() => renderHook(() => useForm(createStore({}), { fields })), /no option "fields"/)
})

test('a form renders on the server, and hydrates', () => {
  vi.stubGlobal('document', undefined)
  const html = renderToString(<Pair show="always" />)
  vi.unstubAllGlobals()
  const container = document.body.appendChild(document.createElement('div'))
  container.innerHTML = html
  const onRecoverableError = vi.fn()
  render(<Pair show="always" />, { container, hydrate: true, onRecoverableError })
  enter(screen.getByLabelText('a'), 'x')
  expect([html.includes('Need a'), container.textContent]).toEqual([true, 'Need b'])
  expect(onRecoverableError).not.toHaveBeenCalled()
})

test('text that is no number blocks the form, with its row, until its input unmounts', () => {
  const message = (cause) => `${cause.code}!`
  const form = createForm(createStore([{ n: 1 }, { n: 2 }]), { message })
  const List = () => useRows(form).map((row) => <Input key={row.key} field={row.part.at('n')} />)
  const { container, unmount } = render(<List />, { wrapper: StrictMode })
  const input = screen.getByLabelText('0.n')
  enter(input, '1x')
  fireEvent.blur(input)
  act(() => void form.state.reverse())
  expect([input.value, container.textContent]).toEqual(['1x', 'bad-input!'])
  expect(form.errors()).toEqual([{ path: '1.n', message: 'bad-input!' }])
  unmount()
  expect(form.isValid()).toBe(true)
})

test('a field tells of its conflict', () => {
  const store = createStore({ a: 'old' })
  const { input, field } = mountField(store, 'a')
  enter(input, 'mine')
  act(() => void store.rebase({ a: 'theirs' }))
  expect(field().conflict).toMatchObject({ local: 'mine', remote: 'theirs' })
  act(() => store.resolve(field().conflict, 'remote'))
  expect([input.value, field().conflict]).toEqual(['theirs', undefined])
})

test('your own parse and format keep what is typed, and mark what they refuse', () => {
  const as = {
    parse: (text) => (/^\d+\.?\d*$/.test(text) ? Math.round(text * 100) : undefined),
    format: (cents) => (cents / 100).toFixed(2),
  }
  const store = createStore({ cents: 150 })
  const { input } = mountField(store, 'cents', { as })
  const steps = ['2.', '2x', '', '3'].map((text) => {
    enter(input, text)
    return [input.value, store.get('cents'), input.validity.valid]
  })
  expect(steps).toEqual([
    ['2.', 200, true],
    ['2x', 200, false],
    ['', null, true],
    ['3', 300, true],
  ])
  fireEvent.blur(input)
  expect(input.value).toBe('3.00')
})

test.each([
  [5, '7', 7],
  [5, 0, 0],
  [5, null, null],
  ['a', undefined, ''],
  [[1], null, []],
  [{ id: 1 }, { id: 2, target: 'x' }, { id: 2, target: 'x' }],
])('over %j, onChange takes the bare value %j', (x, given, stored) => {
  const store = createStore({ x })
  const { result } = renderHook(() => useField(store, 'x'))
  act(() => result.current.props.onChange(given))
  expect(store.snapshot('x')).toEqual(stored)
})

test.each([
  [
    'datetime',
    '2030-01-31T00:15:20Z',
    '2030-01-31T09:15',
    '2030-02-01T10:00',
    '2030-02-01T01:00:20.000Z',
  ],
  [
    'datetime',
    '2030-01-31 09:15:20',
    '2030-01-31T09:15',
    '2030-02-01T10:00',
    '2030-02-01 10:00:20',
  ],
  ['time', '09:15:00', '09:15', '10:00', '10:00:00'],
  ['month', '2030-01-31', '2030-01', '2030-02', '2030-02-28'],
])('as %s, the string %s stays a string', (as, x, shown, typed, stored) => {
  vi.stubEnv('TZ', 'Asia/Tokyo')
  const store = createStore({ x })
  const { input } = mountField(store, 'x', { as })
  expect(input.value).toBe(shown)
  enter(input, typed)
  expect(store.get('x')).toBe(stored)
})

test('a keystroke looks at no held object elsewhere', () => {
  const looks = vi.fn()
  const held = new Proxy(new (class Held {})(), {
    ownKeys(target) {
      looks()
      return Reflect.ownKeys(target)
    },
  })
  const store = createStore({ name: 'a', held })
  const { input } = mountField(createForm(store), 'name')
  expect(looks).toHaveBeenCalled()
  looks.mockClear()
  enter(input, 'ab')
  expect(looks).not.toHaveBeenCalled()
})
