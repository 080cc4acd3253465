// Runs the built package on the json-patch-tests suite.
// Usage: node scripts/check-rfc6902.js <folder with json-patch-tests.json and json-patch-spec-tests.json>
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createStore, SmudgeError } from '../packages/core/dist/index.js'
import { applyJsonPatch, toJsonPatch } from '../packages/core/dist/patch.js'

const folder = process.argv[2]
if (!folder) {
  console.error('Usage: node scripts/check-rfc6902.js <data folder>')
  process.exit(2)
}

/** Applies a patch that must be refused with one of `codes`, and leave no trace. */
function checkRefusal({ doc, patch }, codes) {
  const store = createStore(doc)
  assert.throws(
    () => applyJsonPatch(store, patch),
    (error) => error instanceof SmudgeError && codes.includes(error.code),
  )
  assert.deepEqual(store.snapshot(), doc)
  assert.equal(store.isDirty(), false)
}

/** Applies a patch, then replays the store's own account of it on a second store. */
function checkResult({ doc, patch, expected }) {
  const store = createStore(doc)
  applyJsonPatch(store, patch)
  assert.deepEqual(store.snapshot(), expected)
  const replica = createStore(doc)
  applyJsonPatch(replica, toJsonPatch(store.changes()))
  assert.deepEqual(replica.snapshot(), expected)
}

const cases = ['json-patch-tests.json', 'json-patch-spec-tests.json']
  .flatMap((file) => JSON.parse(readFileSync(join(folder, file), 'utf8')))
  .filter((test) => !test.disabled)

const tally = { passed: 0, refused: 0, failed: 0 }
for (const test of cases) {
  const turnsRoot = 'expected' in test && Array.isArray(test.doc) !== Array.isArray(test.expected)
  try {
    if (turnsRoot) checkRefusal(test, ['bad-root'])
    else if ('error' in test) checkRefusal(test, ['bad-patch', 'patch-failed'])
    else checkResult(test)
    tally[turnsRoot ? 'refused' : 'passed']++
    if (turnsRoot) console.log(`refused as bad-root: ${test.comment}`)
  } catch (error) {
    tally.failed++
    console.error(`FAILED: ${test.comment ?? JSON.stringify(test.patch)}\n${error.message}`)
  }
}

console.log(`RFC 6902: ${tally.passed} passed, ${tally.refused} refused, ${tally.failed} failed`)
assert.deepEqual(tally, { passed: 106, refused: 2, failed: 0 })
