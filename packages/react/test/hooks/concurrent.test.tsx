import { createStore } from '@smudge/core'
import { useField, useSelector } from '@smudge/react'
import { act, fireEvent, render, screen } from '@testing-library/react'
import { StrictMode, Suspense, startTransition, useLayoutEffect, useRef, useState } from 'react'
import { expect, test, vi } from 'vitest'

test('in StrictMode a write renders, and after unmount nothing stays subscribed', () => {
  const store = createStore({ n: 0 })
  const read = vi.fn((s) => s.n)
  const Reader = () => useSelector(store, read)
  const { container, unmount } = render(<Reader />, { wrapper: StrictMode })
  act(() => void store.set('n', 1))
  expect(container.textContent).toBe('1')
  unmount()
  read.mockClear()
  store.set('n', 2)
  expect(read).not.toHaveBeenCalled()
})

test('in StrictMode a number can be typed', () => {
  const store = createStore({ n: 0 })
  const Input = () => <input {...useField(store, 'n').props} />
  const input = render(<Input />, { wrapper: StrictMode }).container.firstChild
  fireEvent.change(input, { target: { value: '1.' } })
  expect([input.value, store.get('n')]).toEqual(['1.', 1])
})

test('a write in the middle of a transition never shows two values in one frame', async () => {
  const store = createStore({ n: 0 })
  const committed = vi.fn()
  // Stands for an event that comes while React has paused between the two readers.
  const interrupt = vi.fn().mockImplementationOnce(() => store.set('n', 1))

  function Reader() {
    const n = useSelector(store, 'n')
    const element = useRef(null)
    useLayoutEffect(() => void committed(element.current.parentNode.textContent))
    return <i ref={element}>{n}</i>
  }
  function Pause() {
    interrupt()
    return null
  }
  function App() {
    const [open, setOpen] = useState(false)
    return (
      <button type="button" onClick={() => startTransition(() => setOpen(true))}>
        {open && [<Reader key="a" />, <Pause key="b" />, <Reader key="c" />]}
      </button>
    )
  }
  render(<App />)
  await act(async () => screen.getByRole('button').click())
  expect(new Set(committed.mock.calls.flat())).toEqual(new Set(['11']))
})

test('while a transition is suspended, the screen keeps following the old path', async () => {
  const store = createStore({ a: 'a1', b: 'b1' })
  const never = new Promise(() => {})
  const waitFor = (path) => {
    if (path === 'b') throw never
  }
  function Reader({ path }) {
    const value = useSelector(store, path)
    waitFor(path)
    return value
  }
  function App() {
    const [path, setPath] = useState('a')
    return (
      <button type="button" onClick={() => startTransition(() => setPath('b'))}>
        <Suspense>
          <Reader path={path} />
        </Suspense>
      </button>
    )
  }
  render(<App />)
  await act(async () => screen.getByRole('button').click())
  await act(async () => void store.set('a', 'a2'))
  expect(screen.getByRole('button').textContent).toBe('a2')
})
