import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { beforeEach, test, vi } from 'vitest'
import { checkAgainstModel, stepsOf } from '../model/model.js'
import { jsonValue, keyedValue, oddValue, richValue, row } from '../model/writes.js'
import { seeded, tick } from '../support.js'

beforeEach(() => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
})

const stateOf = (value) =>
  fc.record(
    {
      rows: fc.array(row, { maxLength: 6 }),
      tags: fc.array(fc.nat(3), { maxLength: 5 }),
      legacy: fc.record(
        { a: value, b: fc.array(value, { maxLength: 3 }) },
        { noNullPrototype: true },
      ),
      a: value,
      b: value,
    },
    { noNullPrototype: true },
  )

const LONG = 3_600_000

test.each([
  ['JSON, with patches replayed by outside libraries', jsonValue, { isJson: true }],
  ['JSON under field rules', jsonValue, { isJson: true, hasRules: true }],
  ['Dates, Maps, Sets, null and undefined', richValue, {}],
  ['errors, private fields, objects as keys and members, dictionaries and -0', oddValue, {}],
  ['a shared object inside', richValue, { holds: true }],
])('random steps agree with the model: %s', { timeout: LONG }, (_, value, traits) => {
  const agrees = (initial, plan) => checkAgainstModel(initial, plan, traits)
  fc.assert(fc.property(stateOf(value), stepsOf(value), agrees), seeded(100))
})

test('random steps agree with the model: parts, a group and keyed objects, with history and persist', {
  timeout: LONG,
}, async () => {
  const withGroup = fc
    .tuple(stateOf(keyedValue), fc.array(row, { maxLength: 3 }))
    .map(([state, done]) => ({ ...state, done }))
  // An engine keeps what a WeakRef points to, and so each part, until the script yields.
  const agrees = (initial, plan) =>
    tick().then(() => checkAgainstModel(initial, plan, { hasParts: true }))
  await fc.assert(fc.asyncProperty(withGroup, stepsOf(keyedValue, true), agrees), seeded(100))
})

// `SMUDGE_DATA` names a JSON file to put through the same check.
for (const file of process.env.SMUDGE_DATA?.split(',') ?? []) {
  test('random steps agree with the model on real data', { timeout: LONG }, () => {
    const initial = JSON.parse(readFileSync(file, 'utf8'))
    const traits = { isJson: true, hasNulls: true, isLarge: true }
    const agrees = (plan) => checkAgainstModel(initial, plan, traits)
    fc.assert(fc.property(stepsOf(jsonValue), agrees), { ...seeded(8), endOnFailure: true })
  })
}
