import { cleanup } from '@testing-library/react'
import { afterEach, beforeEach, expect, vi } from 'vitest'

Object.assign(globalThis, { IS_REACT_ACT_ENVIRONMENT: true })

beforeEach(() => {
  vi.spyOn(console, 'error').mockImplementation(() => {})
})

// React reports most misuse only on the console. A test that expects an error clears it.
afterEach(() => {
  cleanup()
  const logged = [...vi.mocked(console.error).mock.calls]
  vi.restoreAllMocks()
  vi.unstubAllEnvs()
  expect(logged).toEqual([])
})
