import { expect, test } from 'vitest'
import { openEditor } from './editor.js'

const LEVELS = 8
const range = (length: number) => Array.from({ length }, (_, index) => index)

/** Each level holds the next one three times, so the paths outnumber the fields by far. */
function stateType(fieldsPerLevel: number) {
  const levels = range(LEVELS).map((level) => {
    const fields = range(fieldsPerLevel).map((field) => `field${field}: number`)
    const next = `Level${level + 1}`
    const children = level < LEVELS - 1 ? [`a: ${next}`, `b?: ${next}`, `rows: ${next}[]`] : []
    return `interface Level${level} { ${[...fields, ...children].join('; ')} }`
  })
  return `import type { Store } from '@smudge/core'
    ${levels.join('\n')}
    declare const store: Store<Level0>`
}

const pathTo = (level: number, field: number) =>
  [...range(level).map((step) => ['a', 'b', 'rows.0'][(step + field) % 3]), `field${field}`].join(
    '.',
  )

const uses = (fieldsPerLevel: number) =>
  range(LEVELS)
    .flatMap((level) => range(fieldsPerLevel).map((field) => pathTo(level, field)))
    .map((path) => `store.set('${path}', store.get('${path}') ?? 0)`)
    .join('\n')

const editor = openEditor()

function workFor(source: string) {
  expect(editor.errors(source)).toEqual([])
  return editor.instantiations()
}

test('reading and writing each of 500 fields, eight levels deep, takes the compiler little work', () => {
  // The compiler makes some hundreds of thousands of instantiations in a second.
  expect(workFor(`${stateType(63)}\n${uses(63)}`)).toBeLessThan(500_000)
})

test('a path costs no more in a state ten times as wide', () => {
  const narrow = workFor(`${stateType(63)}\n${uses(5)}`)
  expect(workFor(`${stateType(630)}\n${uses(5)}`)).toBeLessThan(narrow * 1.5)
})

test('a typo at the deepest level is still caught, and completed', () => {
  const parent = 'a.b.rows.0.a.b.rows.3.a'
  expect(editor.errors(`${stateType(63)}\nstore.set('${parent}.feild1', 1)`)).toHaveLength(1)
  expect(editor.completions(`${stateType(63)}\nstore.get('${parent}.▮')`)).toHaveLength(63)
})
