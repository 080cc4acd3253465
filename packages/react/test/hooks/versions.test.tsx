import { createStore } from '@smudge/core'
import { useSelector } from '@smudge/react'
import { fireEvent, render, screen } from '@testing-library/react'
import { version } from 'react'
import { expect, test } from 'vitest'

const { MODE } = import.meta.env

function Counter({ store }) {
  const { count } = useSelector(store, (s) => s.counter)
  return (
    <button type="button" onClick={() => increment(store)}>
      {count}
    </button>
  )
}

const increment = (store) => store.state.counter.count++

test('this run uses the React and the compiler that its mode names', () => {
  expect(version).toMatch(MODE === 'react-18' ? /^18\./ : /^19\./)
  expect(/\$\[0\]/.test(String(Counter))).toBe(MODE === 'compiled')
})

test('three increments in place show 3', () => {
  render(<Counter store={createStore({ counter: { count: 0 } })} />)
  for (let i = 0; i < 3; i++) fireEvent.click(screen.getByRole('button'))
  expect(screen.getByRole('button').textContent).toBe('3')
})
