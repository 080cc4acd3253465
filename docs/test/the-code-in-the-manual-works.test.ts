import { setTimeout } from 'node:timers/promises'
import { describe, expect, test, vi } from 'vitest'
import { assertClaims, countClaims } from './claims.ts'
import { fileOf, manual, mistakes } from './pages.ts'
import { typeErrors } from './type-errors.ts'

test('every block compiles, and a wrong path does not', () => {
  expect(typeErrors([...manual, ...mistakes])).toEqual([
    expect.stringMatching(/^docs\/test\/mistakes\.md:10: .*nope/s),
  ])
})

test.for(manual)('$page:$line runs as it says', async (snippet) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  const error = vi.spyOn(console, 'error')
  vi.stubGlobal('fetch', () => Promise.reject(new Error('A snippet may not use the network')))

  await import(fileOf(snippet))
  // A claim in a callback that never ran was never checked.
  expect(expect.getState().assertionCalls).toBeGreaterThanOrEqual(countClaims(snippet.code))

  // Development warnings come at the end of the tick.
  await setTimeout()
  expect(warn).toHaveBeenCalledTimes(snippet.code.match(/\/\/ warns/g)?.length ?? 0)
  expect(error).not.toHaveBeenCalled()
})

describe('the check fails on', () => {
  test.for(mistakes.slice(1))('$heading', async (snippet) => {
    await expect(import(fileOf(snippet))).rejects.toThrow(/to strictly equal|instead of rejecting/)
  })

  test('a claim that it cannot check', () => {
    expect(() => assertClaims('const n = 1 // => 2')).toThrow('does not follow an expression')
  })
})
