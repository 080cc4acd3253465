// @vitest-environment jsdom
import { createStore, type Store } from '@smudge/core'
import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react'
import { indexedDB } from 'fake-indexeddb'
import { createMemoryRouter, RouterProvider, redirect } from 'react-router'
import { afterEach, expect, test, vi } from 'vitest'
import { fileOf, manual } from './pages.ts'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })
afterEach(cleanup)

function recipe(title: string, source = 'docs/recipes.md') {
  const found = manual.find(({ page, heading }) => page === source && heading === title)
  if (!found) throw new Error(`There is no recipe "${title}"`)
  return import(/* @vite-ignore */ fileOf(found))
}

const note = () => screen.getByLabelText<HTMLInputElement>('Note')
const button = (name: string) => screen.getByRole<HTMLButtonElement>('button', { name })
const type = (value: string) => fireEvent.change(note(), { target: { value } })

test('a refetch spares my edit, and one from before a save does not undo it', async () => {
  const { OrderPage } = await recipe('TanStack Query')
  let order = { id: 1, note: '', status: 'open' }
  let delay: Promise<void> | undefined
  vi.stubGlobal('fetch', async (_: string, init?: { body: string }) => {
    if (init) order = JSON.parse(init.body)
    const reply = Response.json(order)
    if (!init) await delay
    return reply
  })
  const client = new QueryClient()
  render(
    <QueryClientProvider client={client}>
      <OrderPage id={1} />
    </QueryClientProvider>,
  )
  await screen.findByText('open')

  type('rush')
  order = { ...order, status: 'packed' }
  await act(() => client.refetchQueries())
  await screen.findByText('packed')
  expect(note().value).toBe('rush')

  // The slow reply must differ from the cached one, or the query would not pass it on.
  order = { ...order, status: 'stale' }
  let release = () => {}
  delay = new Promise((resolve) => {
    release = resolve
  })
  void client.refetchQueries()
  fireEvent.click(button('Save'))
  await waitFor(() => expect(button('Save').disabled).toBe(true))
  release()
  await act(() => new Promise((resolve) => setTimeout(resolve, 20)))
  expect(order).toEqual({ id: 1, note: 'rush', status: 'packed' })
  expect(note().value).toBe('rush')
})

test('the router asks while the store is dirty, and not once it is saved', async () => {
  const { LeaveGuard } = await recipe("A router's leave guard")
  const store = createStore({ note: '' })
  const router = createMemoryRouter([{ path: '*', element: <LeaveGuard store={store} /> }])
  render(<RouterProvider router={router} />)

  store.set('note', 'rush')
  await act(() => router.navigate('/a'))
  fireEvent.click(button('Stay'))
  expect(router.state.location.pathname).toBe('/')

  await act(() => router.navigate('/a'))
  fireEvent.click(button('Leave'))
  await waitFor(() => expect(router.state.location.pathname).toBe('/a'))

  await store.save(() => {})
  await act(() => router.navigate('/b'))
  expect(router.state.location.pathname).toBe('/b')
})

test('a page hydrates without complaint, and then shows my draft', async () => {
  const { renderPage, hydratePage } = await recipe('Server rendering')
  const error = vi.spyOn(console, 'error')
  const order = { id: 1, note: '</script>', due: new Date(0) }

  for (const expected of [order.note, 'my draft']) {
    document.body.innerHTML = renderPage(order)
    const root = await act(async () => hydratePage())
    expect(note().value).toBe(expected)
    type('my draft')
    await act(async () => root.unmount())
  }
  expect(error).not.toHaveBeenCalled()
})

test('MUI’s components store values of the right type', async () => {
  const { Settings } = await recipe('MUI')
  const form = createStore({ name: '', size: 10, isPublic: false, city: null })
  render(<Settings form={form} />)

  fireEvent.change(screen.getByLabelText('Name'), { target: { value: 'Shop' } })
  fireEvent.click(screen.getByRole('switch'))
  fireEvent.keyDown(screen.getByLabelText('City'), { key: 'ArrowDown' })
  fireEvent.click(screen.getByRole('option', { name: 'Rome' }))
  fireEvent.mouseDown(screen.getByText('Ten'))
  fireEvent.click(screen.getByRole('option', { name: 'Twenty' }))
  expect(form.snapshot()).toEqual({ name: 'Shop', size: 20, isPublic: true, city: 'Rome' })
})

test('a grid sends each changed row that is valid, and shows each failure at its row', async () => {
  const { Grid } = await recipe('A grid that saves by row')
  const requests: string[] = []
  vi.stubGlobal(
    'fetch',
    async (url: string, { method, body }: { method: string; body: string }) => {
      requests.push(`${method} ${url}`)
      if (body?.includes('taken')) return new Response('Taken', { status: 409 })
      if (method === 'DELETE') return new Response('In use', { status: 409 })
      return Response.json({ ...JSON.parse(body), ...(method === 'POST' && { id: 9 }) })
    },
  )
  render(<Grid items={['a', 'b', 'c'].map((name, at) => ({ id: at + 1, name }))} />)
  const rename = (at: number, value: string) =>
    fireEvent.change(screen.getAllByLabelText('Name')[at] as Element, { target: { value } })
  const statuses = () => screen.getAllByRole('row').map((row) => row.children[1]?.textContent)

  fireEvent.click(button('Add'))
  rename(0, 'edited')
  rename(1, '')
  rename(3, 'new')
  fireEvent.click(screen.getAllByRole('button', { name: 'Remove' })[2] as Element)
  fireEvent.click(button('Save'))
  await waitFor(() => expect(statuses()).toEqual(['', 'Enter a name', '', '']))
  expect(screen.getByRole('alert').textContent).toBe('Could not remove c')
  expect(requests.splice(0).sort()).toEqual([
    'DELETE /api/items/3',
    'POST /api/items',
    'PUT /api/items/1',
  ])

  rename(2, 'newer')
  fireEvent.click(button('Save'))
  await waitFor(() => expect(requests).toEqual(['PUT /api/items/9']))

  rename(1, 'taken')
  fireEvent.click(button('Save'))
  await waitFor(() => expect(statuses()).toEqual(['', 'Taken', '', '']))
})

test('a dialog writes to its card only on OK, and keeps what reached the card meanwhile', async () => {
  const { CardDialog } = await recipe('A dialog with Cancel')
  const board = createStore({ cards: [{ id: 'a', title: 'saved', points: 1 }] })
  const close = vi.fn()
  board.set('cards.0.title', 'earlier')
  render(<CardDialog card={board.at('cards.0')} close={close} />)

  fireEvent.change(screen.getByLabelText('Title'), { target: { value: 'typed' } })
  act(() => void board.rebase({ cards: [{ id: 'a', title: 'saved', points: 9 }] }))
  expect(board.get('cards.0.title')).toBe('earlier')
  fireEvent.click(button('OK'))
  await waitFor(() => expect(close).toHaveBeenCalled())
  expect(board.snapshot('cards')).toEqual([{ id: 'a', title: 'typed', points: 9 }])
  expect(board.dirtyPaths()).toEqual(['cards.0.title'])

  act(() => board.delete('cards.0'))
  expect(button('OK').disabled).toBe(true)
})

test('the grouped grid keeps its totals', async () => {
  const { Grid } = await recipe('Build a grouped grid', 'docs/guides/queries.md')
  const { container } = render(<Grid />)
  fireEvent.change(screen.getByLabelText('Invoice 3'), { target: { value: '15' } })
  expect(container.textContent).toBe('AU owes 25NZ owes 55')
})

test('the review screen names each edit, and takes one back', async () => {
  const { order, Review } = await recipe('Build a review screen', 'docs/guides/reviewing.md')
  order.set('lines.0.qty', 3)
  order.state.lines.push({ id: 2, item: 'Milk', qty: 5 })
  const { container } = render(<Review />)
  const shown = () => [...container.querySelectorAll('span')].map((span) => span.textContent)
  expect(shown()).toEqual(['The quantity of Tea went from 1 to 3', 'Milk was added'])
  fireEvent.click(screen.getAllByText('Take back')[0] as HTMLElement)
  expect(shown()).toEqual(['Milk was added'])
})

test('a draft in IndexedDB comes back, and goes with a save', async () => {
  vi.stubGlobal('indexedDB', indexedDB)
  const { keepDraft } = await recipe('Keep drafts in IndexedDB', 'docs/guides/persistence.md')
  const visit = async (edit: (store: Store<{ note: string }>) => unknown) => {
    const store = createStore({ note: '' })
    const draft = await keepDraft(store, 'order:42')
    const { note } = store.state
    await edit(store)
    draft.dispose()
    return note
  }
  await visit((store) => store.set('note', 'rush'))
  expect([await visit((store) => store.save(() => {})), await visit(() => {})]).toEqual([
    'rush',
    '',
  ])
})

test('an outline keeps a node’s edits and errors as it is indented and outdented', async () => {
  const { Outline } = await recipe('An outline editor', 'docs/guides/trees.md')
  const nodes = ['a', 'b', 'c'].map((id) => ({ id, text: id, children: [] }))
  const { container } = render(<Outline nodes={nodes} />)
  const inputs = () => screen.getAllByLabelText<HTMLInputElement>('Text')
  const click = (name: string, at: number) =>
    fireEvent.click(screen.getAllByText(name)[at] as Element)
  const shown = () => [
    inputs().map(({ name }) => name.split('children').length - 1),
    [...container.querySelectorAll('output')].map((one) => one.textContent),
  ]
  fireEvent.change(inputs()[2] as Element, { target: { value: '' } })
  fireEvent.blur(inputs()[2] as Element)
  click('Indent', 2)
  click('Indent', 1)
  expect(shown()).toEqual([
    [1, 2, 3],
    ['', '', 'Enter a text'],
  ])
  click('Outdent', 2)
  expect(shown()).toEqual([
    [1, 2, 2],
    ['', '', 'Enter a text'],
  ])
})

test('only what a router’s action has saved counts as saved', async () => {
  const { OrderForm } = await recipe("React Router's actions")
  const action = vi.fn(async ({ request }: { request: Request }) => {
    const { note: text } = await request.json()
    if (text === 'expired') return redirect('/')
    return text === 'bad' ? { errors: { note: 'Not allowed' } } : { saved: { note: text } }
  })
  const router = createMemoryRouter([
    { path: '/', action, element: <OrderForm order={{ note: '' }} /> },
  ])
  render(<RouterProvider router={router} />)
  for (const [text, shown] of [
    ['bad', 'Not allowed'],
    ['good', 'Saved'],
    ['expired', 'Unsaved'],
    ['again', 'Saved'],
  ] as const) {
    action.mockClear()
    type(text)
    await act(async () => fireEvent.click(button('Save')))
    await waitFor(() =>
      expect([action.mock.calls.length, screen.getByRole('status').textContent]).toEqual([
        1,
        shown,
      ]),
    )
    expect(note().value).toBe(text)
  }
})
