import { readdirSync, readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { openEditor } from './editor.js'

const cases = new URL('cases/', import.meta.url)

// A wrong line in a case is marked `@ts-expect-error`, which is itself an error if the line passes.
describe.each([
  ['the strictest options', {}],
  ['plain `strict`', { exactOptionalPropertyTypes: false, noUncheckedIndexedAccess: false }],
])('under %s', (_, options) => {
  const editor = openEditor(options)

  test.each(readdirSync(cases))('%s', (name) => {
    expect(editor.errors(readFileSync(new URL(name, cases), 'utf8'))).toEqual([])
  })
})

test('the error for a typo names the paths that could have been meant', () => {
  const [error] = openEditor().errors(`
    import { createStore } from '@smudge/core'
    createStore({ lines: [{ qty: 1, price: 5 }] }).set('lines.0.qyt', 2)`)
  expect(error).toContain('"lines.0.qty"')
  expect(error).toContain('"lines.0.price"')
})
