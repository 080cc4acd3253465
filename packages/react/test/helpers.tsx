import { useField } from '@smudge/react'
import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { expect, vi } from 'vitest'

/** Mounts one element that is bound to a path. */
export function mountField(store, path, { as, tag: Tag = 'input', ...attributes } = {}) {
  const latest = {}
  function Bound() {
    latest.field = useField(store, path, { as })
    return <Tag data-testid="field" {...attributes} {...latest.field.props} />
  }
  render(<Bound />)
  return { input: screen.getByTestId('field'), user: userEvent.setup(), field: () => latest.field }
}

/** Checks that a render throws, and forgives what React logs about it. */
export function expectRefusal(run, message, name = 'SmudgeError') {
  const silence = (event) => event.preventDefault()
  window.addEventListener('error', silence)
  expect(run).toThrow(expect.objectContaining({ name, message: expect.stringMatching(message) }))
  window.removeEventListener('error', silence)
  vi.mocked(console.error).mockClear()
}

/** Lets React finish, and collects all that is unreachable. */
export async function collectGarbage() {
  for (let round = 0; round < 4; round++) {
    await new Promise((resolve) => setTimeout(resolve, 5))
    globalThis.gc()
  }
}

export function makeRows(count) {
  return Array.from({ length: count }, (_, i) => ({ id: i + 1, name: `row ${i + 1}` }))
}
