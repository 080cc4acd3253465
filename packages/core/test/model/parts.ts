import assert from 'node:assert/strict'
import { persist } from '@smudge/core/persist'
import { memoryStorage } from '../support.js'
import { at, byValue, clone, exactly, pathsOf, replay } from './plain.js'

/** An observer: a part says all that its owner says of its place, and its events lead to its value. */
export function partAt(store, start) {
  const part = store.at(start)
  const isFixed = !start.some((key) => typeof key === 'number')
  let copy = clone(part.snapshot())
  let heard = part.snapshot()
  part.subscribe(({ changes }) => {
    copy = replay(copy, changes)
  })
  part
    .select((value) => value)
    .subscribe((value) => {
      heard = value
    })
  return (state) => {
    const path = isFixed ? start : pathsOf(state).find((one) => store.at(one) === part)
    assert.equal(exactly(heard), exactly(part.snapshot()), `the selector of the part ${start}`)
    if (!path) return
    assert.equal(store.at(path), part)
    assert.equal(exactly(part.snapshot()), exactly(at(state, path)))
    assert.equal(byValue(copy), byValue(at(state, path)), `the events of the part ${start}`)
    for (const name of ['original', 'status', 'isDirty'])
      assert.equal(part[name](), store[name](path))
    assert.equal(part.dirtyPaths().length > 0, part.isDirty())
    assert.equal(byValue(replay(part.original(), part.changes())), byValue(part.snapshot()))
  }
}

/** A store that is persisted comes back with its state and its baseline. */
export function checkReload(store, createAnother) {
  const options = { key: 'model', storage: memoryStorage(), onError: assert.fail }
  const stored = persist(store, options)
  stored.flush()
  stored.dispose()
  const other = createAnother()
  persist(other, options).dispose()
  for (const name of ['snapshot', 'original'])
    assert.equal(byValue(other[name]()), byValue(store[name]()), name)
}
